// A matrix on screen: monospaced, lined up at the decimal point, with its exact zeros dimmed.
#pragma once

#include "figure/chain_reading.h"
#include "ui/widgets/widgets.h"

namespace clipspace {

/// Cells are numbered row by row as the maths has them, wherever they are drawn.
class MatrixView {
public:
    MatrixView(const Ui& ui, const Mat4& matrix, Font font, bool transposed);
    MatrixView(const Ui& ui, const Formula& formula, Font font, bool transposed);

    Point size() const;
    Rect cellRect(const Point& topLeft, size_t cell) const;

    /// `glow` is how strongly each cell is lit, from 0 to 1.
    void draw(const Ui& ui, const Point& topLeft, const Color& color, const std::array<float, 16>& glow = {}) const;

private:
    void measure(const Ui& ui);
    size_t columnOf(size_t cell) const { return transposed_ ? cell / 4 : cell % 4; }

    std::array<std::string, 16> cells_;
    std::array<float, 4> widths_{};
    Font font_;
    bool transposed_, symbolic_;
    float rowHeight_ = 0, margin_ = 0;
};

/// Whether the scene's convention writes matrices for row vectors.
bool showsTransposed(const Ui& ui);

/// In the form that the user has chosen for it. Empty for the divide, and for the inverse of a singular matrix.
std::optional<MatrixView> viewOfLeg(const Ui& ui, const Leg& leg, Font font);
std::string titleOfLeg(const Leg& leg, MatrixForm form);

/// Cells that have just changed glow for a moment.
std::array<float, 16> glowOf(Ui& ui, const std::string& id, const Mat4& matrix);

/// Only rounding error keeps it from being zero.
bool isExactZero(double value, double largestNearby);

/// Draws a titled matrix at the top of `area`, and cuts that much off it.
void captionedMatrix(Ui& ui, Rect& area, const std::string& caption, const Mat4& matrix, const Color& color);

} // namespace clipspace
