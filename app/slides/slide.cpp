#include "slides/slide.h"

#include "figure/label_placer.h"
#include "scene/lesson.h"
#include "slides/maths/maths.h"
#include "slides/maths/scope.h"
#include "slides/maths/type.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <string>

namespace clipspace {

bool Challenge::isMet(Scope& scope) const {
    try {
        return allOf(goals, [&](const Claim& goal) { return scope.holds(goal, tolerance); });
    } catch (const MathsError&) {
        return false;
    }
}

std::string Slide::symbolOf(const std::string& parameter) const {
    for (const auto& [name, meaning] : bindings) {
        const Maths& bare = meaning.kind == Maths::Kind::Degrees ? meaning.parts[0] : meaning;
        if (bare.isSymbol(parameter)) return name;
    }
    return parameter;
}

const Slide& slideOf(const LessonStep& step) {
    static const Slide kBlank;
    return step.slide ? *step.slide : kBlank;
}

BoardPlace placeBoard(const Type& board, size_t pictures, const std::function<double(double)>& controlsHeight,
                      const PageBox& area, double textHeight) {
    constexpr double kLargestText = 1.24;
    constexpr double kWidestShare = 0.54;
    constexpr double kTallestShare = 0.52;
    const bool hasPictures = pictures > 0;
    const double margin = 0.5 * textHeight;
    const Vec2 natural(std::max(board.width, 1.0), std::max(board.height(), 1e-3));
    const auto fitted = [&](const Vec2& room) {
        return std::min({kLargestText * textHeight, (room.x - 2 * margin) / natural.x, (room.y - margin) / natural.y});
    };
    const auto centred = [&](const PageBox& room, double size) { return room.center() - size * natural / 2.0; };

    BoardPlace under{.pictures = area, .controls = area};
    under.controls.low.y = under.pictures.high.y = area.high.y - controlsHeight(area.size().x);
    if (board.width == 0) return under;
    PageBox room = under.pictures;
    under.textHeight = fitted(room.size() * Vec2(1, hasPictures ? kTallestShare : 1));
    if (hasPictures && natural.y > 2.5) {
        under.textHeight = std::min(under.textHeight, textHeight); // The pictures need the room more.
    }
    if (hasPictures) room.low.y = under.pictures.high.y = room.high.y - under.textHeight * natural.y - margin;
    under.corner = centred(room, under.textHeight);
    if (!hasPictures || area.size().y > area.size().x || (pictures > 1 && under.textHeight > 0.85 * textHeight)) {
        return under;
    }

    // Its width goes up in steps, so that the pictures hold still while its numbers change.
    const double step = 2 * textHeight;
    const double widest = kWidestShare * area.size().x;
    const double size = fitted({widest, area.size().y - controlsHeight(widest)});
    const double width =
        std::clamp(step * std::ceil((size * natural.x + 2 * margin) / step), 0.3 * area.size().x, widest);
    BoardPlace beside{.pictures = area, .controls = area};
    beside.controls.low = {area.high.x - width, area.high.y - controlsHeight(width)};
    beside.pictures.high.x = beside.controls.low.x;
    room = {{beside.controls.low.x, area.low.y}, {area.high.x, beside.controls.low.y}};
    beside.textHeight = fitted(room.size());
    beside.corner = centred(room, beside.textHeight);
    return beside.textHeight < 0.86 * textHeight && under.textHeight > 1.1 * beside.textHeight ? under : beside;
}

} // namespace clipspace
