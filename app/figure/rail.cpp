#include "figure/rail.h"

#include "math/raster.h"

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
        Mat4 hold = kIdentity; // Undoes the view matrix on screen, where it is the camera that should seem to move.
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
    /// How much of the arrow is done.
    double along(Arrow arrow) const { return std::clamp(pose_.stage - stageOf(spaceBefore(arrow)), 0.0, 1.0); }
    bool unfolded(Arrow arrow) const { return view_.isUnfolded(arrow); }
    std::vector<RailFactor> factors(Arrow arrow) const { return factorsOf(pipeline_, view_, focus_, arrow); }

    void noteFactor() {
        pose_.startStage = stageOf(spaceBefore(pose_.arrow));
        if (!unfolded(pose_.arrow)) return;
        const auto all = factors(pose_.arrow);
        const auto count = static_cast<double>(all.size());
        const double current = std::ceil(pose_.along * count - 1e-3) - 1;
        if (current < 0) return;
        pose_.factor = all[current];
        pose_.startStage += current / count;
    }

    /// How far one of the focus's ancestors, or the focus itself, has come.
    struct Level {
        Mat4 parentFromObject{1};
        double progress = 0; ///< Of its last step, or of the last one below it.
    };

    /// By index, from the focus up to the top.
    std::map<int, Level> levelsAboveFocus() const {
        const std::vector<RailFactor> all = factors(Arrow::Model);
        std::map<int, Level> levels;
        double progress = pose_.along;
        for (const PlacedObject* object = focus_; object; object = pipeline_.parentOf(*object)) {
            const auto index = static_cast<int>(pipeline_.indexOf(*object));
            Mat4 partial = kIdentity;
            for (size_t i = 0; i < all.size(); ++i) {
                if (all[i].owner != index) continue;
                progress = progressOf(i, all.size(), pose_.along, unfolded(Arrow::Model));
                partial = partialMatrixOf(all[i].link.step, progress) * partial;
            }
            levels[index] = {partial, progress};
        }
        return levels;
    }

    /// Before world space, the focus is on its way, and the rest of the scene appears as it reaches each parent.
    void placeObjects() {
        const std::vector<PlacedObject>& objects = pipeline_.objects;
        pose_.presence.assign(objects.size(), 1);
        for (const PlacedObject& object : objects) pose_.worldFromObject.push_back(object.worldFromObject);
        if (pose_.stage >= stageOf(Space::World) || !focus_) return;

        const std::map<int, Level> levels = levelsAboveFocus();
        std::map<int, double> arrivalIn; // By the parent whose space it is. −1 is the world.
        for (const auto& [index, level] : levels) arrivalIn[objects[index].parent] = ramp(0.25, 1, level.progress);

        for (int i = 0; i < static_cast<int>(objects.size()); ++i) {
            const int parent = objects[i].parent;
            const Mat4& worldFromParent = parent < 0 ? kIdentity : pose_.worldFromObject[parent];
            const Mat4& parentFromObject =
                levels.contains(i) ? levels.at(i).parentFromObject : objects[i].parentFromObject;
            pose_.worldFromObject[i] = worldFromParent * parentFromObject;

            if (arrivalIn.contains(i)) {
                pose_.presence[i] = arrivalIn[i];
            } else if (!levels.contains(i)) {
                pose_.presence[i] = arrivalIn.contains(parent) ? arrivalIn[parent] : pose_.presence[parent];
            }
        }
    }

    Mat4 partialView(double t) const {
        if (t <= 0) return kIdentity;
        const auto all = factors(Arrow::View);
        Mat4 product = kIdentity;
        for (size_t i = 0; i < all.size(); ++i) {
            product = partialMatrixOf(all[i].link.step, progressOf(i, all.size(), t, unfolded(Arrow::View))) * product;
        }
        return product;
    }

    /// Factor by factor, drawn after the divide: otherwise the warp would not look like a box.
    Mat4 unfoldedProjection() {
        const auto all = factors(Arrow::Projection);
        Mat4 product = all.empty() ? partWay(kReverseZ, along(Arrow::Projection)) : kIdentity;
        for (size_t i = 0; i < all.size(); ++i) {
            const Step& step = all[i].link.step;
            const double t = progressOf(i, all.size(), along(Arrow::Projection), true);
            const bool isLast = i + 1 == all.size(); // It reverses z, which the picture must not.
            product = (isLast ? partWay(kReverseZ * matrixOf(step), t) : partialMatrixOf(step, t)) * product;
            if (!isAffine(matrixOf(step))) pose_.divided = std::max(pose_.divided, t);
        }
        if (isAffine(pipeline_.glProjection)) pose_.divided = along(Arrow::Projection);
        return product;
    }

    Mat4 partialProjection() {
        if (pose_.stage <= stageOf(Space::View)) return kIdentity;
        if (unfolded(Arrow::Projection)) return unfoldedProjection();
        if (pose_.stage <= stageOf(Space::Clip)) return partWay(undividedProjection(), along(Arrow::Projection));
        return partlyDividedProjection();
    }

    /// Three of clip space's four coordinates, with no divide.
    Mat4 undividedProjection() const {
        const Mat4& p = pipeline_.glProjection;
        const Vec4 depth = view_.clipShowsW ? -rowOf(p, 3) : -rowOf(p, 2);
        return fromRows(rowOf(p, 0), rowOf(p, 1), depth, {0, 0, 0, 1});
    }

    /// Drawn as x, y, w, the first half of the arrow is the projection onto w = 1, and the second brings z back.
    Mat4 partlyDividedProjection() {
        const Mat4& p = pipeline_.glProjection;
        const Mat4 undivided = undividedProjection();
        const double t = along(Arrow::Divide);
        pose_.divided = view_.clipShowsW ? std::min(2 * t, 1.0) : t;
        const Vec4 depth = glm::mix(rowOf(undivided, 2), -rowOf(p, 2), std::max(2 * t - 1, 0.0));

        // Mixing w in evenly would do most of the shrinking at once. This share shrinks a typical point at an even
        // pace.
        const double share = pose_.divided / (pose_.divided + (1 - pose_.divided) * typicalW());
        return fromRows(rowOf(p, 0), rowOf(p, 1), depth, glm::mix(rowOf(undivided, 3), rowOf(p, 3), share));
    }

    double typicalW() const {
        const DepthCurve curve(pipeline_.glProjection);
        const double n = std::abs(curve.distanceAt(-1).value_or(1));
        const double f = std::abs(curve.distanceAt(1).value_or(100 * n));
        const Vec4 between(0, 0, -std::sqrt(n * f), 1);
        return std::max(std::abs(glm::dot(rowOf(pipeline_.glProjection, 3), between)), 1e-30);
    }

    /// The window is drawn in units of the viewport's half size, so that the cube flattens without leaving the view.
    Mat4 partialViewport() {
        const double unit = std::max({pipeline_.viewport.width, pipeline_.viewport.height, 1.0}) / 2;
        pose_.displayFromGlWindow = scaling({1 / unit, 1 / unit, -kWindowThickness});
        if (pose_.stage <= stageOf(Space::Ndc)) return kIdentity;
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

} // namespace

std::vector<RailFactor> factorsOf(const Pipeline& pipeline, const ViewState& view, const PlacedObject* focus,
                                  Arrow arrow) {
    const bool opensRotations = view.unfoldRotations && view.isUnfolded(arrow);
    std::vector<RailFactor> factors;
    const auto add = [&](const Chain& chain, int owner) {
        for (const Link& link : chain) {
            const bool staysWhole = turnsAboutAnyLine(link.step) && !opensRotations;
            for (const Step& step : staysWhole ? std::vector{link.step} : unfold(link.step)) {
                factors.push_back({{step, link.source}, owner});
            }
        }
    };

    if (arrow == Arrow::Model) {
        for (const PlacedObject* level : pipeline.ancestryOf(focus)) {
            add(level->steps, static_cast<int>(pipeline.indexOf(*level)));
        }
    } else if (arrow == Arrow::Projection) {
        add(pipeline.glProjectionSteps, -1);
    } else {
        add(pipeline.chainOf(arrow, focus), -1);
    }
    std::reverse(factors.begin(), factors.end());
    return factors;
}

std::vector<double> railStops(const Pipeline& pipeline, const ViewState& view, const PlacedObject* focus) {
    std::vector<double> stops{stageOf(Space::Object)};
    for (const Arrow arrow : kArrows) {
        const size_t factors = view.isUnfolded(arrow) ? factorsOf(pipeline, view, focus, arrow).size() : 1;
        const size_t count = std::max<size_t>(factors, 1);
        for (size_t i = 1; i <= count; ++i) {
            stops.push_back(stageOf(spaceBefore(arrow)) + static_cast<double>(i) / static_cast<double>(count));
        }
    }
    return stops;
}

RailPose poseAt(const Pipeline& pipeline, const ViewState& view, const PlacedObject* focus, double stage) {
    return Poser(pipeline, view, focus, stage).pose();
}

} // namespace clipspace
