// A matrix on screen: monospaced, lined up at the decimal point, with its exact zeros dimmed.
#pragma once

#include "figure/chain_reading.h"
#include "ui/widgets/gui.h"
#include "workspace/document.h"

namespace clipspace {

/// Cells are numbered row by row as the maths has them, wherever they are drawn.
class MatrixView {
public:
    /// Steady leaves room for signs and decimals that are not there now, so that the columns hold still.
    enum class Spacing { Steady, Tight };

    MatrixView(const Gui& gui, const Mat4& matrix, Font font, bool transposed, Spacing spacing = Spacing::Steady);
    MatrixView(const Gui& gui, const MatrixFormula& formula, Font font, bool transposed);

    Point size() const;
    Rect cellRect(const Point& topLeft, size_t cell) const;
    void draw(const Canvas& canvas, const Point& topLeft, const Color& color, const Glow& glow = {}) const;

private:
    size_t rowOnScreen(size_t cell) const { return transposed_ ? cell % 4 : cell / 4; }
    size_t columnOnScreen(size_t cell) const { return transposed_ ? cell / 4 : cell % 4; }
    bool isSmall() const { return font_ == Font::MonoSmall || font_ == Font::Small; }
    void lineUpAtPoints(size_t leastBefore, size_t leastAfter);
    void measure(const Canvas& canvas, float padding);

    std::array<std::string, 16> cells_;
    std::array<float, 4> widths_{};
    Font font_;
    bool transposed_;
    float rowHeight_ = 0;
    float margin_ = 0;
};

/// Whether the scene's convention writes matrices for row vectors.
bool showsTransposed(const Pipeline& pipeline);

/// In the form that the user has chosen for it. Empty for the divide, and for the inverse of a singular matrix.
std::optional<MatrixView> viewOfLeg(const Gui& gui, const Document& document, const Leg& leg, Font font,
                                    MatrixView::Spacing spacing = MatrixView::Spacing::Steady);
MatrixForm formOfLeg(const Document& document, const Leg& leg);
std::string titleOfLeg(const Document& document, const Leg& leg);
/// A merged one belongs to no single arrow, and has no colour of its own.
const Color& colorOfLeg(const Palette& palette, const Leg& leg);

} // namespace clipspace
