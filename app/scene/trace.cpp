#include "scene/trace.h"

#include "math/step_kinds.h"

#include <cmath>

namespace clipspace {
namespace {

Mat4 absolute(const Mat4& m) {
    return {glm::abs(m[0]), glm::abs(m[1]), glm::abs(m[2]), glm::abs(m[3])};
}

} // namespace

std::optional<Vec4> Trace::in(Space space) const {
    switch (space) {
    case Space::Object: return object;
    case Space::World: return world;
    case Space::View: return view;
    case Space::Clip: return clip;
    case Space::Ndc:
    case Space::Window: break;
    }
    if (!ndc) return std::nullopt;
    return asPoint(space == Space::Ndc ? *ndc : *window);
}

double distanceAlongView(const Pipeline& pipeline, const Trace& traced) {
    return -divided(viewMirror(pipeline.convention) * traced.view).z;
}

std::vector<std::string> namesOfPlanesOutside(const Trace& traced) {
    std::vector<std::string> names;
    for (const size_t plane : traced.outside) names.emplace_back(kClipPlaneNames[plane]);
    return names;
}

Trace trace(const Pipeline& pipeline, const PlacedObject* object, const Vec4& point) {
    Trace result;
    result.object = point;
    result.world = pipeline.matrixOf(Arrow::Model, object) * point;
    result.view = pipeline.viewFromWorld * result.world;
    result.clip = pipeline.clipFromView * result.view;
    result.glClip = pipeline.glClipFromView() * result.view;
    result.outside = planesOutside(result.glClip);

    // A w that is only the rounding error of its terms is zero: the point lies in the eye's own plane.
    const Vec4 terms = absolute(pipeline.clipFromView) * absolute(pipeline.viewFromWorld) * glm::abs(result.world);
    if (std::abs(result.clip.w) <= 1e-15 * terms.w) result.clip.w = result.glClip.w = 0;

    const Vec3 ndc = divided(result.clip);
    const Vec3 window(pipeline.windowFromNdc * asPoint(ndc));
    if (isFinite(ndc) && isFinite(window)) {
        result.ndc = ndc;
        result.window = window;
    }
    return result;
}

std::array<ClipPolygon, 7> clipTriangle(const Pipeline& pipeline, const PlacedObject& object, size_t triangle) {
    return clipTriangleByPlanes(object.mesh->triangle(triangle, pipeline.glClipFromWorld() * object.worldFromObject));
}

bool gpuAgrees(const Pipeline& pipeline, const PlacedObject* object, const Vec4& point, const Vec4& gpuClip) {
    const Vec3 offset = uploadOffset(object ? object->mesh.get() : nullptr);
    const Uniforms u = uniformsFor(pipeline, pipeline.matrixOf(Arrow::Model, object), offset);
    const Vec4 terms =
        absolute(u.projection) * absolute(u.view) * absolute(u.model) * glm::abs(translation(-offset) * point);
    const Vec4 difference = glm::abs(gpuClip - trace(pipeline, object, point).glClip);
    constexpr double kFloatError = 2e-6; // A dozen roundings of a float, as a share of the terms that are summed.
    return glm::all(glm::lessThanEqual(difference, kFloatError * terms + 1e-30));
}

Uniforms uniformsFor(const Pipeline& pipeline, const Mat4& worldFromObject, const Vec3& meshOffset) {
    Uniforms uniforms{worldFromObject * translation(meshOffset), pipeline.viewFromWorld, pipeline.glClipFromView()};
    const Vec3 place = divided(uniforms.model[3]);
    const double fromCamera = largestMagnitude(Vec3(uniforms.view * asPoint(place)));
    constexpr double kFarFromOrigin = 64; // Times the distance from the camera: six bits of the float would be lost.
    if (isFinite(place) && largestMagnitude(place) > kFarFromOrigin * fromCamera) {
        uniforms.model = translation(-place) * uniforms.model;
        uniforms.view = uniforms.view * translation(place);
    }
    return uniforms;
}

Vec3 uploadOffset(const Mesh* mesh) {
    constexpr double kRadiiAway = 8;
    if (!mesh || glm::length(mesh->bounds.center()) <= kRadiiAway * mesh->bounds.radius()) return Vec3(0);
    return mesh->bounds.center();
}

Pipeline eyePipeline(const Pipeline& pipeline, int side) {
    Pipeline eye;
    eye.viewSteps = pipeline.viewSteps;
    eye.glProjectionSteps = pipeline.glProjectionSteps;
    eye.viewportStep = pipeline.viewportStep;
    eye.opaqueViewport = pipeline.opaqueViewport;
    eye.viewport = pipeline.viewport;
    eye.window = pipeline.window;
    eye.convention = pipeline.convention;

    const double shift = -side * pipeline.stereo.separation / 2;
    const double slope = shift / pipeline.stereo.convergence;
    eye.viewSteps.insert(eye.viewSteps.begin(), {translateStep({shift, 0, 0})});
    if (pipeline.stereo.toeIn) {
        const double angle = glm::degrees(std::atan(slope)) * viewMirror(pipeline.convention)[2][2];
        eye.viewSteps.insert(eye.viewSteps.begin(), {Step{&kinds::rotateY(), {angle}}});
    } else { // A shear slides the frustum sideways, so that both eyes share one rectangle where they converge.
        eye.glProjectionSteps.push_back({Step{&kinds::shear(), {0, slope, 0, 0, 0, 0}}});
    }
    eye.multiply();
    return eye;
}

} // namespace clipspace
