#include "scene/visibility.h"

#include "base/words.h"
#include "math/clipping.h"
#include "math/number_text.h"
#include "math/raster.h"
#include "math/step_kinds.h"
#include "scene/camera_edits.h"

#include <fmt/core.h>

#include <cmath>

namespace clipspace {
namespace {

using Fix = Problem::Fix;

/// What is left of some meshes after clipping, in window pixels.
class Survey {
public:
    explicit Survey(const Pipeline& pipeline) : pipeline_(pipeline), windowFromNdc_(pipeline.glWindowFromGlNdc()) {}

    void add(const PlacedObject& object) {
        const Mesh& mesh = *object.mesh;
        const Mat4 clipFromObject = pipeline_.glClipFromWorld() * object.worldFromObject;
        const auto clip = [&](std::uint32_t vertex) { return clipFromObject * asPoint(mesh.positionOf(vertex)); };
        for (size_t i = 0; i < mesh.triangleCount() && !clearlySeen(); ++i)
            addTriangle(mesh.triangle(i, clipFromObject));
        for (size_t i = 0; i < mesh.lines.size() && !clearlySeen(); i += 2) {
            if (const auto segment = clipSegment(clip(mesh.lines[i]), clip(mesh.lines[i + 1]))) {
                addPoint(segment->first);
                addPoint(segment->second);
                hasArea = facesFront = true;
            }
        }
        for (size_t i = 0; i < mesh.points.size() && !clearlySeen(); ++i) {
            if (!isInside(clip(mesh.points[i]))) continue;
            addPoint(clip(mesh.points[i]));
            hasArea = facesFront = hasPoints = true;
        }
    }

    double pixels() const { return std::max(covered.size().x, covered.size().y); }
    bool tooSmall() const { return pixels() < 1 && !hasPoints; }
    bool onWindow() const {
        return covered.high.x >= 0 && covered.high.y >= 0 && covered.low.x <= pipeline_.window.x &&
               covered.low.y <= pipeline_.window.y;
    }
    bool culled() const { return pipeline_.render.cullBackFaces && !facesFront; }
    bool clearlySeen() const { return hasArea && !tooSmall() && onWindow() && !culled(); }

    Bounds covered;
    bool hasArea = false, facesFront = false, hasPoints = false;

private:
    Vec3 addPoint(const Vec4& clip) {
        const Vec3 window(Vec2(windowFromNdc_ * asPoint(divided(clip))), 0);
        if (isFinite(window)) covered.add(window);
        return window;
    }

    void addTriangle(const std::array<Vec4, 3>& corners) {
        for (size_t plane = 0; plane < 6; ++plane) {
            if (clipDistance(corners[0], plane) < 0 && clipDistance(corners[1], plane) < 0 &&
                clipDistance(corners[2], plane) < 0)
                return;
        }
        std::vector<Vec3> polygon;
        const auto stages = clipTriangleByPlanes(corners);
        for (const ClipVertex& vertex : stages.back()) polygon.push_back(addPoint(vertex.clip));
        for (size_t i = 2; i < polygon.size(); ++i) {
            const Vec3 a = polygon[i - 1] - polygon[0], b = polygon[i] - polygon[0];
            const double area = glm::cross(a, b).z * viewMirror(pipeline_.convention)[2][2];
            hasArea |=
                std::abs(area) > 1e-9 * (glm::dot(a, a) + glm::dot(b, b)) || pipeline_.render.shading != Shading::Solid;
            facesFront |= area > 0;
        }
    }

    const Pipeline& pipeline_;
    Mat4 windowFromNdc_;
};

Problem whyClipped(const Pipeline& pipeline, const std::vector<const PlacedObject*>& parts) {
    std::array<bool, 6> allOutside{true, true, true, true, true, true};
    Bounds inView;
    for (const PlacedObject* part : parts) {
        const Mat4 viewFromObject = viewMirror(pipeline.convention) * pipeline.viewFromWorld * part->worldFromObject;
        for (const Mesh::Vertex& vertex : part->mesh->vertices) {
            const Vec4 view = viewFromObject * asPoint(part->mesh->positions[vertex.position]);
            const Vec4 clip = pipeline.glProjection * view;
            for (size_t plane = 0; plane < 6; ++plane)
                allOutside[plane] = allOutside[plane] && clipDistance(clip, plane) < 0;
            if (isFinite(divided(view))) inView.add(divided(view));
        }
    }
    const double nearest = inView.empty() ? 0 : -inView.high.z, farthest = inView.empty() ? 0 : -inView.low.z;
    const DepthCurve depth(pipeline.glProjection);
    if (farthest <= 0 && (allOutside[kNearPlane] || allOutside[kFarPlane])) {
        return {"behind_camera", fmt::format("It is {} behind the camera.", shortText(-farthest, 3)), Fix::AimCamera};
    }
    if (allOutside[kNearPlane]) {
        return {"before_near",
                fmt::format("It is at most {} away, and near is {}.", shortText(farthest),
                            shortText(depth.distanceAt(-1).value_or(0))),
                Fix::MoveNear, nearest > 0 ? nearest / 2 : farthest / 4};
    }
    if (allOutside[kFarPlane]) {
        return {"beyond_far",
                fmt::format("It is {} away, and far is {}.", shortText(nearest),
                            shortText(depth.distanceAt(1).value_or(0))),
                Fix::MoveFar, farthest * 1.25};
    }
    const Vec3 middle = divided(pipeline.clipFromView * viewMirror(pipeline.convention) * asPoint(inView.center()));
    for (size_t plane = 0; plane < 4; ++plane) {
        if (!allOutside[plane] || !isFinite(middle) || nearest <= 0) continue;
        return {"outside_sides",
                fmt::format("It is outside the {} plane: its middle has NDC {} = {}, and the picture ends at ±1.",
                            kClipPlaneNames[plane], "xy"[plane / 2], shortText(middle[static_cast<int>(plane / 2)], 3)),
                Fix::AimCamera};
    }
    return {"outside_sides", "Every face of it passes outside the view volume.", Fix::AimCamera};
}

std::optional<Problem> whyNoPixels(const Pipeline& pipeline, const Survey& survey) {
    if (survey.tooSmall()) {
        return Problem{"too_small",
                       fmt::format("It is {} pixels across, which is less than one.", shortText(survey.pixels(), 2)),
                       Fix::AimCamera};
    }
    if (!survey.hasArea)
        return Problem{"edge_on", "It is flat, and the camera sees only its edge. Turn it, or move the eye."};
    if (survey.culled())
        return Problem{"back_faces_culled", "It shows only back faces, and those are culled.", Fix::StopCulling};
    if (survey.onWindow()) return std::nullopt;
    const Viewport& v = pipeline.viewport;
    return Problem{"viewport_off_window",
                   fmt::format("It lands outside the {} × {} window: the viewport covers x {} to {} and y {} to {}.",
                               pipeline.window.x, pipeline.window.y, shortText(v.x), shortText(v.x + v.width),
                               shortText(v.y), shortText(v.y + v.height)),
                   Fix::ResetViewport};
}

/// Two significant digits make a number that reads well in a field.
double tidy(double value) {
    return value == 0 ? 0 : roundedTo(value, 1 - static_cast<int>(std::floor(std::log10(std::abs(value)))));
}

} // namespace

std::vector<Problem> problemsOf(const Pipeline& pipeline, const PlacedObject& object) {
    std::vector<const PlacedObject*> parts;
    const size_t first = pipeline.indexOf(object);
    for (size_t i = first; i < (object.mesh ? first + 1 : object.end); ++i) {
        if (pipeline.objects[i].mesh) parts.push_back(&pipeline.objects[i]);
    }
    if (parts.empty()) return {};

    std::vector<Problem> problems;
    if (!object.visible) problems.push_back({"hidden", "It is hidden, or inside a hidden group.", Fix::Show});
    Survey survey(pipeline);
    for (const PlacedObject* part : parts) survey.add(*part);
    if (survey.covered.empty()) problems.push_back(whyClipped(pipeline, parts));

    const int rank = rankOf(Mat3(object.worldFromObject));
    if (rank < 2) {
        problems.push_back({"collapsed",
                            fmt::format("Its model matrix has rank {}, so it is squashed to a {}.", rank,
                                        rank == 0 ? "point" : "line"),
                            Fix::ResetScale});
    } else if (!survey.covered.empty()) {
        if (const auto problem = whyNoPixels(pipeline, survey)) problems.push_back(*problem);
    }

    const Viewport& v = pipeline.viewport;
    const bool offWindow =
        v.x >= pipeline.window.x || v.y >= pipeline.window.y || v.x + v.width <= 0 || v.y + v.height <= 0;
    if (offWindow) {
        std::erase_if(problems, [](const Problem& problem) { return problem.id == "viewport_off_window"; });
        problems.push_back({"viewport_off_window",
                            fmt::format("The viewport, {} × {} from ({}, {}), lies wholly outside the {} × {} window.",
                                        shortText(v.width), shortText(v.height), shortText(v.x), shortText(v.y),
                                        pipeline.window.x, pipeline.window.y),
                            Fix::ResetViewport});
    }
    return problems;
}

std::string fixLabel(const Problem& problem) {
    switch (problem.fix) {
    case Fix::Show: return "Show it";
    case Fix::AimCamera: return "Aim the camera at it";
    case Fix::MoveNear: return "Set near to " + shortText(tidy(problem.distance));
    case Fix::MoveFar: return "Set far to " + shortText(tidy(problem.distance));
    case Fix::ResetScale: return "Switch off the flattening step";
    case Fix::ResetViewport: return "Fill the window";
    case Fix::StopCulling: return "Stop culling";
    case Fix::None: break;
    }
    return "";
}

void applyFix(Scene& scene, const Pipeline& pipeline, const PlacedObject& object, const Problem& problem) {
    const bool movesPlane = problem.fix == Fix::MoveNear || problem.fix == Fix::MoveFar;
    if (movesPlane && !usesFreeProjection(scene)) {
        auto& values = scene.projection[0].values;
        Number& plane = values[values.size() - (problem.fix == Fix::MoveNear ? 2 : 1)];
        if (problem.fix == Fix::MoveNear && scene.projection[0].kind == &kinds::frustum()) { // Keep the angle of view.
            const Step& frustum = pipeline.glProjectionSteps[0].step;
            for (size_t i = 0; i < 4; ++i) values[i] = {frustum.values[i] * tidy(problem.distance) / frustum.values[4]};
        }
        plane = {tidy(problem.distance)};
    } else if (movesPlane || problem.fix == Fix::AimCamera) {
        aimCameraAt(scene, pipeline, object);
    } else if (problem.fix == Fix::Show) {
        for (const Object* ancestor : pathTo(scene, object.id)) findObject(scene, ancestor->id)->hidden = false;
    } else if (problem.fix == Fix::ResetScale) {
        for (const Link& link : pipeline.chainOf(Arrow::Model, &object)) {
            SceneStep* step = findStep(scene, link.source);
            if (step && rankOf(Mat3(matrixOf(link.step))) < 3) step->enabled = false;
        }
    } else if (problem.fix == Fix::ResetViewport) {
        fillWindow(scene);
    } else if (problem.fix == Fix::StopCulling) {
        scene.render.cullBackFaces = false;
    }
}

} // namespace clipspace
