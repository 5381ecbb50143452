// What a lesson's step draws for itself: its figures, its board, and the goal of its challenge.
#pragma once

#include "figure/label_placer.h"
#include "scene/lesson.h"
#include "slides/drawing/drawing.h"
#include "slides/maths/maths.h"
#include "slides/maths/scope.h"
#include "slides/maths/shown.h"
#include "slides/maths/type.h"

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace clipspace {

struct Challenge {
    std::vector<Claim> goals;
    double tolerance = 0.05;
    std::string hint;
    std::map<std::string, double> solution; ///< One set of the parameters' values that meets the goals.

    bool isMet(Scope& scope) const;
};

struct Slide {
    Bindings bindings;
    Inks inks;
    std::vector<Drawing> figures;
    std::vector<MathsLine> board;
    std::optional<Challenge> challenge;
    int clicks = 0; ///< Until all of it is shown.

    bool hasOwnPicture() const { return !figures.empty() || !board.empty(); }

    /// The symbol that stands for nothing but this parameter, or else its own name.
    std::string symbolOf(const std::string& parameter) const;
};

/// A blank one, for a step that has none.
const Slide& slideOf(const LessonStep& step);

/// The board's size and place, and what it leaves for the pictures and the controls.
struct BoardPlace {
    Vec2 corner{0};
    double textHeight = 0;
    PageBox pictures;
    PageBox controls;
};

/// The board goes beside the pictures, or under them if there are several or it would be too small there.
/// `controlsHeight` is for a width.
BoardPlace placeBoard(const Type& board, size_t pictures, const std::function<double(double)>& controlsHeight,
                      const PageBox& area, double textHeight);

} // namespace clipspace
