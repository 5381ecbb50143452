#include "figure/caption.h"

#include "figure/markup.h"

#include <fmt/format.h>

#include <cmath>

namespace clipspace {
namespace {

std::string clipSpaceDetail(Convention convention, const ViewState& view) {
    if (view.clipShowsW) return "drawn as x, y, w: the divide projects onto w = 1";
    if (convention == Convention::Shirley) return "inside is where x/w, y/w and z/w lie within ±1";
    if (traitsOf(convention).ndcNear == 0) return "inside is −w ≤ x, y ≤ w and 0 ≤ z ≤ w";
    return "inside is −w ≤ x, y, z ≤ w";
}

std::string ndcDetail(Convention convention) {
    switch (convention) {
    case Convention::OpenGL: return "z runs from −1 to 1, away from the eye: left-handed";
    case Convention::Vulkan: return "z runs from 0 to 1, and y points down";
    case Convention::Shirley: return "z runs from 1 to −1, near to far";
    case Convention::Direct3D:
    case Convention::WebGPU: break;
    }
    return "z runs from 0 to 1, away from the eye: left-handed";
}

std::string windowDetail(Convention convention) {
    if (traitsOf(convention).windowYDown) return "pixels from the top left, and a depth";
    if (convention == Convention::Shirley) return "pixels from the bottom-left pixel's centre";
    return "pixels from the bottom left, and a depth";
}

std::string spaceDetail(Convention convention, const ViewState& view, const PlacedObject* focus, Space space) {
    const bool leftHanded = traitsOf(convention).handedness == Handedness::Left;
    switch (space) {
    case Space::Object: return (focus ? escapeMarkup(focus->name) : "a model") + " in its own coordinates";
    case Space::World:
        return leftHanded ? "every model in one shared frame, here left-handed"
                          : "every model placed in one shared frame";
    case Space::View:
        if (view.cameraMoves) return "the same world, measured along the camera's axes";
        return fmt::format("the eye is at the origin, looking down {}z", leftHanded ? "+" : "−");
    case Space::Clip: return clipSpaceDetail(convention, view);
    case Space::Ndc: return ndcDetail(convention);
    case Space::Window: break;
    }
    return windowDetail(convention);
}

/// What follows the arrow's symbol.
std::string arrowDoing(const Pipeline& pipeline, const ViewState& view, Arrow arrow) {
    const bool isParallel = isAffine(pipeline.glProjection);
    switch (arrow) {
    case Arrow::Model: return " places the model in the world";
    case Arrow::View:
        return view.cameraMoves ? "^{−1} carries the axes to the camera" : " swings the world round to the camera";
    case Arrow::Projection:
        return isParallel ? " moves and scales the box to the cube" : " scales the frustum, and puts the distance in w";
    case Arrow::Divide:
        return isParallel ? " changes nothing: w is 1" : " shrinks what is far, and the frustum becomes a cube";
    case Arrow::Viewport: break;
    }
    return " flattens the cube onto pixels";
}

std::string factorDetail(const Pipeline& pipeline, const RailFactor& factor) {
    std::string name = symbolOf(factor.link.step);
    if (factor.owner >= 0) name += " of " + escapeMarkup(pipeline.objects[factor.owner].name);
    return name + ": " + sentenceOf(factor.link.step);
}

} // namespace

Caption captionOf(const Pipeline& pipeline, const ViewState& view, const PlacedObject* focus, const RailPose& pose) {
    const bool restsAtASpace = pose.stage == std::round(pose.stage);
    if (restsAtASpace) {
        const auto space = static_cast<Space>(pose.stage);
        if (space == Space::Clip && isDrawnDivided(pipeline, view)) {
            return {"Clip space ÷ w", "divided already, so that the warp shows: this is NDC"};
        }
        return {headingOf(space), spaceDetail(pipeline.convention, view, focus, space)};
    }
    const std::string title = fmt::format("{} → {}", kSpaceTitles[indexOf(spaceBefore(pose.arrow))],
                                          kSpaceTitles[indexOf(spaceAfter(pose.arrow))]);
    if (isDrawnDivided(pipeline, view) && pose.arrow == Arrow::Divide) {
        return {title, "the picture has been divided already, so nothing moves"};
    }
    if (isDrawnDivided(pipeline, view) && pose.arrow == Arrow::Projection && pose.factor) {
        return {title + " ÷ w", factorDetail(pipeline, *pose.factor)};
    }
    if (pose.factor) return {title, factorDetail(pipeline, *pose.factor)};
    return {title, pipeline.symbolOf(pose.arrow) + arrowDoing(pipeline, view, pose.arrow)};
}

} // namespace clipspace
