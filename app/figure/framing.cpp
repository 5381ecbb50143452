#include "figure/framing.h"

#include "figure/view_volume.h"

#include <cmath>

namespace clipspace {
namespace {

/// Points to keep in view. One that matters only in part is pulled towards the middle, so the framing never jumps.
class Subject {
public:
    void add(const Vec4& display, double weight = 1) {
        if (weight <= 0 || display.w <= 0 || !isFinite(divided(display))) return;
        points_.emplace_back(divided(display), weight);
        if (weight >= 1) core_.add(divided(display));
    }

    void addObject(const PlacedObject& object, const Mat4& displayFromObject, double weight) {
        if (!object.visible) return;
        if (object.mesh) {
            for (const Vec3& corner : object.mesh->bounds.corners()) add(displayFromObject * asPoint(corner), weight);
        }
        for (const PlacedMark& mark : object.marks) {
            if (mark.mark.space != Space::Object) continue;
            for (const Vec3& point : mark.points) add(displayFromObject * asPoint(point), weight);
        }
    }

    /// The origin belongs in the picture, unless it would make the models specks.
    void addOriginIfNear(const Mat4& displayFromSpace, double weight) {
        if (core_.empty() || glm::distance(Vec3(displayFromSpace[3]), core_.center()) < 8 * core_.radius()) {
            add(displayFromSpace[3], weight);
        }
    }

    std::vector<Vec3> points() const {
        std::vector<Vec3> pulled;
        for (const auto& point : points_) pulled.push_back(glm::mix(core_.center(), point.first, point.second));
        return pulled;
    }

private:
    std::vector<std::pair<Vec3, double>> points_;
    Bounds core_;
};

void addVolume(Subject& subject, const Pipeline& pipeline, const RailPose& pose) {
    const auto volume = WorldVolume::of(pipeline);
    const double weight = ramp(1.55, 2, pose.stage);
    if (!volume) {
        for (const Vec3& corner : Bounds{Vec3(-1), Vec3(1)}.corners()) {
            subject.add(pose.displayFromGlNdc * asPoint(corner), pose.divided);
        }
        return;
    }
    const double shown = depthWorthShowing(pipeline);
    for (const double depth : {-1.0, glm::mix(shown, 1.0, ramp(0.7, 1, pose.divided))}) {
        for (const Vec4& corner : volume->section(depth)) subject.add(pose.displayFromWorld * corner, weight);
    }
    if (const auto apex = volume->apex()) {
        subject.add(pose.displayFromWorld * *apex, weight * (1 - ramp(0, 0.3, pose.divided)));
    }
}

std::vector<Vec3> subjectAt(const Pipeline& pipeline, const ViewState& view, double stage) {
    const PlacedObject* picked = pipeline.find(view.pick.object, view.pick.copy);
    const RailPose pose = poseAt(pipeline, view, picked, stage);
    Subject subject;

    // Past view space it is the frustum that is framed, since the divide may throw a model anywhere.
    const double modelsMatter = 1 - ramp(3, 3.5, stage);
    const double undivided = 1 - ramp(0, 0.1, pose.divided);
    for (size_t i = 0; i < pipeline.objects.size() && modelsMatter > 0; ++i) {
        subject.addObject(pipeline.objects[i], pose.displayFromObject(i), pose.presence[i] * undivided * modelsMatter);
    }
    if (picked && view.pick.point && view.show.vertex && pose.divided == 0) {
        subject.add(pose.displayFromObject(pipeline.indexOf(*picked)) * *view.pick.point, modelsMatter);
    }
    subject.addOriginIfNear(pose.displayFromWorld, 1 - ramp(2, 3, stage));
    if (view.show.frustum || stage > stageOf(Space::World)) addVolume(subject, pipeline, pose);
    for (const Vec3& corner : Bounds{Vec3(0), Vec3(pipeline.window, 0)}.corners()) {
        subject.add(pose.displayFromGlWindow * asPoint(corner), ramp(5, 5.6, stage));
    }
    return subject.points();
}

/// The window is seen through a long lens, so that it looks flat.
Lens lensAt(const ViewState& view, double stage, const Vec2& size) {
    return {.size = glm::max(size, 1.0),
            .halfAngle = glm::mix(15.0, 2.0, ramp(5, 6, stage)),
            .orthographic = view.orthographic};
}

/// Unless the view says otherwise, from the side and a little behind the camera, where the frustum's length and its
/// picture both show.
Vec2 anglesOf(const Pipeline& pipeline, const ViewState& view, Space space) {
    const Vec2 besideFrustum(-55, 20);
    const Vec2 besideCube(-34, 18);
    const Viewpoint& viewpoint = view.viewpointAt(space);
    if (viewpoint.orbit) return {viewpoint.orbit->yaw, viewpoint.orbit->pitch};
    if (viewpoint.angles) return *viewpoint.angles;

    switch (space) {
    case Space::Object: return anglesOf(pipeline, view, Space::World);
    case Space::World: {
        const Vec4 backward = rowOf(pipeline.glViewFromWorld() * viewMirror(pipeline.convention), 2);
        return besideFrustum + Vec2(glm::degrees(std::atan2(backward.x, backward.z)), 0);
    }
    case Space::View: return view.cameraMoves ? anglesOf(pipeline, view, Space::World) : besideFrustum;
    case Space::Clip: return view.isUnfolded(Arrow::Projection) ? besideCube : besideFrustum;
    case Space::Ndc: return besideCube;
    case Space::Window: break;
    }
    return {0, 0};
}

Orbit fitAt(const Pipeline& pipeline, const ViewState& view, double stage, const Vec2& angles, const Vec2& size) {
    // The share of the view that the subject fills. A lone model leaves room for its axes.
    const double inWorld = ramp(1.5, 2, stage);
    double fill = glm::mix(0.62, 0.82, inWorld);
    if (!view.show.frustum) fill -= 0.12 * inWorld;
    fill -= 0.13 * ramp(5, 6, stage) * (1 - ramp(400, 650, size.y)); // A low view needs room for the window's rulers.
    return fitted(subjectAt(pipeline, view, stage), angles, lensAt(view, stage, size), fill);
}

} // namespace

ObserverCamera observerCameraAt(const Pipeline& pipeline, const ViewState& view, double stage, const Vec2& size) {
    const Lens lens = lensAt(view, stage, size);
    const auto from = static_cast<Space>(std::floor(stage));
    const auto to = static_cast<Space>(std::ceil(stage));
    if (from == to && view.viewpointAt(from).orbit) return {*view.viewpointAt(from).orbit, lens};

    const double t = ramp(0, 1, stage - std::floor(stage));
    const Vec2 start = anglesOf(pipeline, view, from);
    const Vec2 turn = anglesOf(pipeline, view, to) - start;
    const Vec2 shorterTurn(std::remainder(turn.x, 360.0), turn.y);
    const Orbit fit = fitAt(pipeline, view, stage, start + t * shorterTurn, size);

    // An orbit that is set at either end pulls the fit its way, the more the nearer the rail is to it.
    Orbit orbit = fit;
    const auto pullTowards = [&](Space space, double weight) {
        const std::optional<Orbit>& set = view.viewpointAt(space).orbit;
        if (!set || weight == 0) return;
        const Orbit usual = fitAt(pipeline, view, stageOf(space), {set->yaw, set->pitch}, size);
        orbit.target += (set->target - usual.target) * (weight * fit.radius / usual.radius);
        orbit.radius *= std::pow(set->radius / usual.radius, weight);
    };
    pullTowards(from, 1 - t);
    pullTowards(to, t);
    return {orbit, lens};
}

std::optional<Orbit> orbitFraming(const Pipeline& pipeline, const RailPose& pose, const PlacedObject& object,
                                  const ObserverCamera& camera) {
    Subject subject;
    for (size_t i = pipeline.indexOf(object); i < object.end; ++i) {
        subject.addObject(pipeline.objects[i], pose.displayFromObject(i), pose.presence[i] > 0 ? 1 : 0);
    }
    const auto points = subject.points();
    if (points.empty()) return std::nullopt;
    return fitted(points, {camera.orbit.yaw, camera.orbit.pitch}, camera.lens, 0.7);
}

void moveObserver(ViewState& view, const Pipeline& pipeline, const ObserverCamera& from, const Orbit& to) {
    for (const double stage : std::set{std::floor(view.stage), std::ceil(view.stage)}) {
        Orbit orbit = to;
        if (stage != view.stage) {
            orbit = turned(observerCameraAt(pipeline, view, stage, from.lens.size).orbit,
                           {to.yaw - from.orbit.yaw, to.pitch - from.orbit.pitch});
            orbit.target += (to.target - from.orbit.target) * (orbit.radius / from.orbit.radius);
            orbit.radius *= to.radius / from.orbit.radius;
        }
        view.viewpointAt(static_cast<Space>(stage)) = {.orbit = orbit, .byUser = true};
    }
}

} // namespace clipspace
