#include "figure/framing.h"

#include "figure/view_volume.h"

#include <algorithm>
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
        if (core_.empty() || glm::distance(Vec3(displayFromSpace[3]), core_.center()) < 8 * core_.radius())
            add(displayFromSpace[3], weight);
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
        for (const Vec3& corner : Bounds{Vec3(-1), Vec3(1)}.corners())
            subject.add(pose.displayFromGlNdc * asPoint(corner), pose.divided);
        return;
    }
    const double shown = depthWorthShowing(pipeline);
    for (const double depth : {-1.0, glm::mix(shown, 1.0, ramp(0.7, 1, pose.divided))}) {
        for (const Vec4& corner : volume->section(depth)) subject.add(pose.displayFromWorld * corner, weight);
    }
    if (const auto apex = volume->apex())
        subject.add(pose.displayFromWorld * *apex, weight * (1 - ramp(0, 0.3, pose.divided)));
}

std::vector<Vec3> subjectAt(const Pipeline& pipeline, const ViewState& view, double stage) {
    const RailPose pose = poseAt(pipeline, view, pipeline.find(view.pick.object, view.pick.copy), stage);
    const double modelsMatter = 1 - ramp(3, 3.5, stage);
    Subject subject;
    for (size_t i = 0; i < pipeline.objects.size() && modelsMatter > 0; ++i) {
        subject.addObject(pipeline.objects[i], pose.displayFromObject(i),
                          pose.presence[i] * (pose.divided > 0 ? 1 - ramp(0, 0.1, pose.divided) : 1) * modelsMatter);
    }
    if (const PlacedObject* picked = pipeline.find(view.pick.object, view.pick.copy);
        picked && view.pick.point && view.show.vertex && pose.divided == 0)
        subject.add(pose.displayFromObject(pipeline.indexOf(*picked)) * *view.pick.point, modelsMatter);
    subject.addOriginIfNear(pose.displayFromWorld, 1 - ramp(2, 3, stage));
    if (view.show.frustum || stage > 2) addVolume(subject, pipeline, pose);
    for (const Vec3& corner : Bounds{Vec3(0), Vec3(pipeline.window, 0)}.corners())
        subject.add(pose.displayFromGlWindow * asPoint(corner), ramp(5, 5.6, stage));
    return subject.points();
}

Lens lensAt(const ViewState& view, double stage, const Vec2& size) {
    return {glm::max(size, 1.0), glm::mix(15.0, 2.0, ramp(5, 6, stage)), view.orthographic};
}

/// From the side and a little behind the camera, where the frustum's length and its picture both show.
Vec2 anglesOf(const Pipeline& pipeline, const ViewState& view, Space space) {
    const Viewpoint& viewpoint = view.viewpoints[indexOf(space)];
    if (viewpoint.orbit) return {viewpoint.orbit->yaw, viewpoint.orbit->pitch};
    if (viewpoint.angles) return *viewpoint.angles;
    if (space == Space::Object || (space == Space::View && view.cameraMoves))
        return anglesOf(pipeline, view, Space::World);
    if (space == Space::World) {
        const Mat4 mirror = viewMirror(pipeline.convention);
        const Vec4 backward = rowOf(mirror * pipeline.viewFromWorld * mirror, 2);
        return {glm::degrees(std::atan2(backward.x, backward.z)) - 55, 20};
    }
    if (space == Space::Window) return {0, 0};
    return space == Space::Ndc || (space == Space::Clip && view.unfolded[indexOf(Arrow::Projection)]) ? Vec2(-34, 18)
                                                                                                      : Vec2(-55, 20);
}

Orbit fitAt(const Pipeline& pipeline, const ViewState& view, double stage, const Vec2& angles, const Vec2& size) {
    const double fill =
        glm::mix(0.62, 0.82, ramp(1.5, 2, stage)) - (view.show.frustum ? 0 : 0.12 * ramp(1.5, 2, stage));
    const double rulers = 0.13 * ramp(5, 6, stage) * (1 - ramp(400, 650, size.y)); // A low view needs room for them.
    return fitted(subjectAt(pipeline, view, stage), angles, lensAt(view, stage, size), fill - rulers);
}

} // namespace

ObserverCamera observerCameraAt(const Pipeline& pipeline, const ViewState& view, double stage, const Vec2& size) {
    const Lens lens = lensAt(view, stage, size);
    const auto from = static_cast<Space>(std::floor(stage)), to = static_cast<Space>(std::ceil(stage));
    if (from == to && view.viewpoints[indexOf(from)].orbit) return {*view.viewpoints[indexOf(from)].orbit, lens};

    const double t = ramp(0, 1, stage - std::floor(stage));
    const Vec2 start = anglesOf(pipeline, view, from), turn = anglesOf(pipeline, view, to) - start;
    const Orbit fit = fitAt(pipeline, view, stage, start + t * Vec2(std::remainder(turn.x, 360.0), turn.y), size);
    Orbit orbit = fit;
    for (const auto& end : {std::pair(from, 1 - t), std::pair(to, t)}) {
        const auto& set = view.viewpoints[indexOf(end.first)].orbit;
        if (!set || end.second == 0) continue;
        const Orbit usual = fitAt(pipeline, view, static_cast<double>(end.first), {set->yaw, set->pitch}, size);
        orbit.target += (set->target - usual.target) * (end.second * fit.radius / usual.radius);
        orbit.radius *= std::pow(set->radius / usual.radius, end.second);
    }
    return {orbit, lens};
}

std::optional<Orbit> orbitFraming(const Pipeline& pipeline, const RailPose& pose, const PlacedObject& object,
                                  const ObserverCamera& camera) {
    Subject subject;
    for (size_t i = pipeline.indexOf(object); i < object.end; ++i)
        subject.addObject(pipeline.objects[i], pose.displayFromObject(i), pose.presence[i] > 0);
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
        view.viewpoints[indexOf(static_cast<Space>(stage))] = {std::nullopt, orbit, true};
    }
}

} // namespace clipspace
