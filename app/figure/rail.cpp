#include "figure/rail.h"

#include "figure/markup.h"
#include "math/raster.h"
#include "math/step_kinds.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace clipspace {
namespace {

const Mat4 kReverseZ = diagonal({1, 1, -1, 1});

/// Window depth is drawn this thick, as a share of the viewport's half size: flat to the eye, but enough to sort by.
constexpr double kWindowThickness = 0.08;

/// Folded, an arrow's factors all move together. Unfolded, they take turns.
double progressOf(size_t factor, size_t count, double along, bool unfolded) {
    return unfolded ? std::clamp(along * static_cast<double>(count) - static_cast<double>(factor), 0.0, 1.0) : along;
}

class Poser {
public:
    Poser(const Pipeline& pipeline, const ViewState& view, const PlacedObject* focus, double stage)
        : pipeline_(pipeline), view_(view), focus_(focus) {
        pose_.stage = stage;
        pose_.arrow = static_cast<Arrow>(std::clamp(static_cast<int>(std::ceil(stage)) - 2, 0, 4));
        pose_.along = along(pose_.arrow);
    }

    RailPose pose() {
        noteFactor();
        placeObjects();
        const Mat4 mirror = viewMirror(pipeline_.convention);
        Mat4 hold = kIdentity;
        if (view_.cameraMoves) {
            const double held = along(Arrow::View) - along(Arrow::Projection);
            hold = inverseOf(mirror * partialView(held) * mirror).value_or(kIdentity);
        }
        const Mat4 glViewFromWorld = mirror * partialView(along(Arrow::View));
        pose_.rigidFromWorld = hold * glViewFromWorld;
        const Mat4 viewport = partialViewport();
        pose_.displayFromGlNdc = viewport * kReverseZ;
        pose_.displayFromGlView = hold * viewport * partialProjection();
        pose_.displayFromWorld = pose_.displayFromGlView * glViewFromWorld;
        return std::move(pose_);
    }

private:
    double along(Arrow arrow) const {
        return std::clamp(pose_.stage - 1 - static_cast<double>(indexOf(arrow)), 0.0, 1.0);
    }
    bool unfolded(Arrow arrow) const { return view_.unfolded[indexOf(arrow)]; }
    std::vector<RailFactor> factors(Arrow arrow) const { return factorsOf(pipeline_, view_, focus_, arrow); }

    void noteFactor() {
        pose_.startStage = 1.0 + static_cast<double>(indexOf(pose_.arrow));
        if (!unfolded(pose_.arrow)) return;
        const auto all = factors(pose_.arrow);
        const auto count = static_cast<double>(all.size());
        const double current = std::ceil(pose_.along * count - 1e-3) - 1;
        if (current < 0) return;
        pose_.factor = all[static_cast<size_t>(current)];
        pose_.startStage += current / count;
    }

    void placeObjects() {
        const auto& objects = pipeline_.objects;
        pose_.presence.assign(objects.size(), 1);
        for (const PlacedObject& object : objects) pose_.worldFromObject.push_back(object.worldFromObject);
        if (pose_.stage >= 2 || !focus_) return;

        // For the focus and each ancestor: its own steps so far, and how far the steps up to it have come.
        std::map<int, std::pair<Mat4, double>> path;
        const auto all = factors(Arrow::Model);
        size_t next = 0;
        for (int index = static_cast<int>(pipeline_.indexOf(*focus_)); index >= 0;
             index = objects[static_cast<size_t>(index)].parent) {
            Mat4 partial = kIdentity;
            for (; next < all.size() && all[next].owner == index; ++next) {
                partial = partialMatrixOf(all[next].link.step,
                                          progressOf(next, all.size(), pose_.along, unfolded(Arrow::Model))) *
                          partial;
            }
            path[index] = {partial, next == 0 ? pose_.along
                                              : progressOf(next - 1, all.size(), pose_.along, unfolded(Arrow::Model))};
        }
        std::map<int, double> arrivalIn;
        for (const auto& entry : path)
            arrivalIn[objects[static_cast<size_t>(entry.first)].parent] = ramp(0.25, 1, entry.second.second);

        for (size_t i = 0; i < objects.size(); ++i) {
            const int parent = objects[i].parent;
            const auto onPath = path.find(static_cast<int>(i));
            const Mat4& worldFromParent = parent < 0 ? kIdentity : pose_.worldFromObject[static_cast<size_t>(parent)];
            pose_.worldFromObject[i] =
                worldFromParent * (onPath != path.end() ? onPath->second.first : objects[i].parentFromObject);
            if (arrivalIn.contains(static_cast<int>(i)))
                pose_.presence[i] = arrivalIn[static_cast<int>(i)];
            else if (onPath == path.end())
                pose_.presence[i] =
                    arrivalIn.contains(parent) ? arrivalIn[parent] : pose_.presence[static_cast<size_t>(parent)];
        }
    }

    Mat4 partialView(double t) const {
        if (t <= 0) return kIdentity;
        const auto all = factors(Arrow::View);
        Mat4 product = kIdentity;
        for (size_t i = 0; i < all.size(); ++i)
            product = partialMatrixOf(all[i].link.step, progressOf(i, all.size(), t, unfolded(Arrow::View))) * product;
        return product;
    }

    /// Factor by factor, drawn after the divide: otherwise the warp would not look like a box.
    Mat4 unfoldedProjection() {
        const auto all = factors(Arrow::Projection);
        Mat4 product = all.empty() ? partWay(kReverseZ, along(Arrow::Projection)) : kIdentity;
        for (size_t i = 0; i < all.size(); ++i) {
            const Step& step = all[i].link.step;
            const double t = progressOf(i, all.size(), along(Arrow::Projection), true);
            product =
                (i + 1 == all.size() ? partWay(kReverseZ * matrixOf(step), t) : partialMatrixOf(step, t)) * product;
            if (!isAffine(matrixOf(step))) pose_.divided = std::max(pose_.divided, t);
        }
        if (isAffine(pipeline_.glProjection)) pose_.divided = along(Arrow::Projection);
        return product;
    }

    Mat4 partialProjection() {
        if (pose_.stage <= 3) return kIdentity;
        if (unfolded(Arrow::Projection)) return unfoldedProjection();

        const Mat4& p = pipeline_.glProjection;
        const Vec4 w = rowOf(p, 3), keepW(0, 0, 0, 1);
        const Vec4 depth = view_.clipShowsW ? -w : -rowOf(p, 2);
        if (pose_.stage <= 4)
            return partWay(fromRows(rowOf(p, 0), rowOf(p, 1), depth, keepW), along(Arrow::Projection));

        // Drawn as x, y, w, the first half of the arrow is the projection onto w = 1, and the second brings z back.
        const double t = along(Arrow::Divide);
        pose_.divided = view_.clipShowsW ? std::min(2 * t, 1.0) : t;
        const DepthCurve curve(p);
        const double n = std::abs(curve.distanceAt(-1).value_or(1)),
                     f = std::abs(curve.distanceAt(1).value_or(100 * n));
        const double typicalW = std::max(std::abs(glm::dot(w, Vec4(0, 0, -std::sqrt(n * f), 1))), 1e-30);
        const double u = pose_.divided / (pose_.divided + (1 - pose_.divided) * typicalW); // Shrinks at an even pace.
        return fromRows(rowOf(p, 0), rowOf(p, 1), glm::mix(depth, -rowOf(p, 2), std::max(2 * t - 1, 0.0)),
                        glm::mix(keepW, w, u));
    }

    /// The window is drawn in units of the viewport's half size, so that the cube flattens without leaving the view.
    Mat4 partialViewport() {
        const double unit = std::max({pipeline_.viewport.width, pipeline_.viewport.height, 1.0}) / 2;
        pose_.displayFromGlWindow = scaling({1 / unit, 1 / unit, -kWindowThickness});
        if (pose_.stage <= 5) return kIdentity;
        Mat4 whole = pose_.displayFromGlWindow * pipeline_.glWindowFromGlNdc() * kReverseZ;
        const Vec3 offset(whole[3]);
        whole[3] = {0, 0, 0, 1};
        const auto progress = [&](size_t factor) {
            return progressOf(factor, 2, along(Arrow::Viewport), unfolded(Arrow::Viewport));
        };
        return translation(offset * progress(1)) * partWay(whole, progress(0));
    }

    const Pipeline& pipeline_;
    const ViewState& view_;
    const PlacedObject* focus_;
    RailPose pose_;
};

std::string spaceDetail(const Pipeline& pipeline, const ViewState& view, const PlacedObject* focus, Space space) {
    const ConventionTraits& traits = traitsOf(pipeline.convention);
    const bool leftHanded = traits.handedness == Handedness::Left;
    switch (space) {
    case Space::Object: return (focus ? escapeMarkup(focus->name) : "a model") + " in its own coordinates";
    case Space::World:
        return leftHanded ? "every model in one shared frame, here left-handed"
                          : "every model placed in one shared frame";
    case Space::View:
        return view.cameraMoves ? "the same world, measured along the camera's axes"
                                : fmt::format("the eye is at the origin, looking down {}z", leftHanded ? "+" : "−");
    case Space::Clip:
        if (view.unfolded[indexOf(Arrow::Projection)]) return "drawn after ÷ w, so that the warp shows";
        if (view.clipShowsW) return "drawn as x, y, w: the divide projects onto w = 1";
        if (pipeline.convention == Convention::Shirley) return "inside is where x/w, y/w and z/w lie within ±1";
        return traits.ndcNear == 0 ? "inside is −w ≤ x, y ≤ w and 0 ≤ z ≤ w" : "inside is −w ≤ x, y, z ≤ w";
    case Space::Ndc:
        return fmt::format("z runs from {} to {}{}",
                           traits.ndcNear < 0   ? "−1"
                           : traits.ndcNear > 0 ? "1"
                                                : "0",
                           traits.ndcFar < 0 ? "−1" : "1",
                           traits.ndcYDown     ? ", and y points down"
                           : traits.ndcFar > 0 ? ", away from the eye: left-handed"
                                               : ", near to far");
    case Space::Window: break;
    }
    return traits.windowYDown                           ? "pixels from the top left, and a depth"
           : pipeline.convention == Convention::Shirley ? "pixels from the bottom-left pixel's centre"
                                                        : "pixels from the bottom left, and a depth";
}

} // namespace

std::vector<RailFactor> factorsOf(const Pipeline& pipeline, const ViewState& view, const PlacedObject* focus,
                                  Arrow arrow) {
    std::vector<RailFactor> factors;
    const auto add = [&](const Chain& chain, int owner) {
        for (auto link = chain.rbegin(); link != chain.rend(); ++link) {
            const bool whole =
                link->step.kind == &kinds::rotate() && !(view.unfoldRotations && view.unfolded[indexOf(arrow)]);
            const std::vector<Step> steps = whole ? std::vector{link->step} : unfold(link->step);
            for (auto step = steps.rbegin(); step != steps.rend(); ++step)
                factors.push_back({{*step, link->source}, owner});
        }
    };
    if (arrow == Arrow::Model) {
        for (int i = focus ? static_cast<int>(pipeline.indexOf(*focus)) : -1; i >= 0;
             i = pipeline.objects[static_cast<size_t>(i)].parent) {
            add(pipeline.objects[static_cast<size_t>(i)].steps, i);
        }
    } else {
        add(arrow == Arrow::Projection ? pipeline.glProjectionSteps : pipeline.chainOf(arrow, focus), -1);
    }
    return factors;
}

RailPose poseAt(const Pipeline& pipeline, const ViewState& view, const PlacedObject* focus, double stage) {
    return Poser(pipeline, view, focus, stage).pose();
}

Caption captionOf(const Pipeline& pipeline, const ViewState& view, const PlacedObject* focus, const RailPose& pose) {
    if (pose.stage == std::round(pose.stage)) {
        const auto space = static_cast<Space>(pose.stage);
        const std::string title(kSpaceTitles[indexOf(space)]);
        return {space == Space::Ndc ? title : title + " space", spaceDetail(pipeline, view, focus, space)};
    }
    const size_t arrow = indexOf(pose.arrow);
    const std::string title = fmt::format("{} → {}", kSpaceTitles[arrow], kSpaceTitles[arrow + 1]);
    if (pose.factor) {
        const int owner = pose.factor->owner;
        const std::string of =
            owner < 0 ? "" : " of " + escapeMarkup(pipeline.objects[static_cast<size_t>(owner)].name);
        return {title, symbolOf(pose.factor->link.step) + of + ": " + sentenceOf(pose.factor->link.step)};
    }
    const bool parallel = isAffine(pipeline.glProjection);
    const std::array<std::string_view, 5> doings{
        " places the model in the world",
        view.cameraMoves ? "^{−1} carries the axes to the camera" : " swings the world round to the camera",
        parallel ? " moves and scales the box to the cube" : " scales the frustum, and puts the distance in w",
        parallel ? " changes nothing: w is 1" : " shrinks what is far, and the frustum becomes a cube",
        " flattens the cube onto pixels"};
    return {title, pipeline.symbolOf(pose.arrow) + std::string(doings[arrow])};
}

} // namespace clipspace
