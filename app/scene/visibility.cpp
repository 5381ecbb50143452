#include "scene/visibility.h"

#include "math/clipping.h"
#include "math/number_text.h"
#include "math/raster.h"

#include <fmt/format.h>

#include <cmath>

namespace clipspace {
namespace {

using Fix = Problem::Fix;

/// What is left of some meshes after clipping, in window pixels.
class Survey {
public:
    explicit Survey(const Pipeline& pipeline) : pipeline_(pipeline), windowFromNdc_(pipeline.glWindowFromGlNdc()) {}

    /// It stops as soon as something is clearly seen, so a large mesh in plain view costs little.
    void add(const PlacedObject& object) {
        const Mesh& mesh = *object.mesh;
        const Mat4 clipFromObject = pipeline_.glClipFromWorld() * object.worldFromObject;
        const auto clipOf = [&](std::uint32_t vertex) { return clipFromObject * asPoint(mesh.positionOf(vertex)); };
        for (size_t i = 0; i < mesh.triangleCount() && !clearlySeen(); ++i) {
            addTriangle(mesh.triangle(i, clipFromObject));
        }
        for (size_t i = 0; i < mesh.lines.size() && !clearlySeen(); i += 2) {
            addLine(clipOf(mesh.lines[i]), clipOf(mesh.lines[i + 1]));
        }
        for (size_t i = 0; i < mesh.points.size() && !clearlySeen(); ++i) addDot(clipOf(mesh.points[i]));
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

    void addLine(const Vec4& from, const Vec4& to) {
        const auto segment = clipSegment(from, to);
        if (!segment) return;
        addPoint(segment->first);
        addPoint(segment->second);
        hasArea = true; // It is drawn with a width.
        facesFront = true;
    }

    void addDot(const Vec4& clip) {
        if (!isInside(clip)) return;
        addPoint(clip);
        hasArea = true;
        facesFront = true;
        hasPoints = true;
    }

    void addTriangle(const std::array<Vec4, 3>& corners) {
        for (size_t plane = 0; plane < 6; ++plane) { // Far quicker than clipping, and it settles most triangles.
            if (allOf(corners, [&](const Vec4& corner) { return clipDistance(corner, plane) < 0; })) return;
        }
        std::vector<Vec3> polygon;
        const auto stages = clipTriangleByPlanes(corners);
        for (const ClipVertex& vertex : stages.back()) polygon.push_back(addPoint(vertex.clip));

        const double frontSign = viewMirror(pipeline_.convention)[2][2];
        const bool edgesAreDrawn = pipeline_.render.shading != Shading::Solid;
        for (size_t i = 2; i < polygon.size(); ++i) {
            const Vec3 a = polygon[i - 1] - polygon[0];
            const Vec3 b = polygon[i] - polygon[0];
            const double area = frontSign * glm::cross(a, b).z;
            const bool isEdgeOn = std::abs(area) <= 1e-9 * (glm::dot(a, a) + glm::dot(b, b));
            if (!isEdgeOn || edgesAreDrawn) hasArea = true;
            if (area > 0) facesFront = true;
        }
    }

    const Pipeline& pipeline_;
    Mat4 windowFromNdc_;
};

/// For meshes of which clipping leaves nothing.
Problem whyClipped(const Pipeline& pipeline, const std::vector<const PlacedObject*>& parts) {
    std::array<bool, 6> allOutside{true, true, true, true, true, true};
    Bounds inView;
    bool hasPositiveW = false;
    for (const PlacedObject* part : parts) {
        const Mat4 viewFromObject = pipeline.glViewFromWorld() * part->worldFromObject;
        for (const Mesh::Vertex& vertex : part->mesh->vertices) {
            const Vec4 view = viewFromObject * asPoint(part->mesh->positions[vertex.position]);
            const Vec4 clip = pipeline.glProjection * view;
            hasPositiveW = hasPositiveW || clip.w >= 0;
            for (size_t plane = 0; plane < 6; ++plane) {
                allOutside[plane] = allOutside[plane] && clipDistance(clip, plane) < 0;
            }
            if (isFinite(divided(view))) inView.add(divided(view));
        }
    }
    const double nearest = inView.empty() ? 0 : -inView.high.z;
    const double farthest = inView.empty() ? 0 : -inView.low.z;
    const DepthCurve depth(pipeline.glProjection);
    if (farthest <= 0 && (allOutside[kNearPlane] || allOutside[kFarPlane])) {
        return {"behind_camera", fmt::format("It is {} behind the camera.", shortText(-farthest, 3)), Fix::AimCamera};
    }
    if (!hasPositiveW) {
        return {"behind_camera", "Every vertex has w < 0, so to the projection it is behind the camera. Is one of the "
                                 "view and the projection left-handed, and the other right-handed?"};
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
                            kClipPlaneNames[plane], axisName(static_cast<int>(plane / 2)),
                            shortText(middle[static_cast<int>(plane / 2)], 3)),
                Fix::AimCamera};
    }
    return {"outside_sides", "Every face of it passes outside the view volume.", Fix::AimCamera};
}

/// For meshes of which clipping leaves something.
std::optional<Problem> whyNoPixels(const Pipeline& pipeline, const Survey& survey) {
    if (survey.tooSmall()) {
        return Problem{"too_small",
                       fmt::format("It is {} pixels across, which is less than one.", shortText(survey.pixels(), 2)),
                       Fix::AimCamera};
    }
    if (!survey.hasArea) {
        return Problem{"edge_on", "It is flat, and the camera sees only its edge. Turn it, or move the eye."};
    }
    if (survey.culled()) {
        return Problem{"back_faces_culled", "It shows only back faces, and those are culled.", Fix::StopCulling};
    }
    if (survey.onWindow()) return std::nullopt;
    const Viewport& v = pipeline.viewport;
    return Problem{"viewport_off_window",
                   fmt::format("It lands outside the {} × {} window: the viewport covers x {} to {} and y {} to {}.",
                               pipeline.window.x, pipeline.window.y, shortText(v.x), shortText(v.x + v.width),
                               shortText(v.y), shortText(v.y + v.height)),
                   Fix::ResetViewport};
}

} // namespace

std::vector<Problem> problemsOf(const Pipeline& pipeline, const PlacedObject& object) {
    std::vector<const PlacedObject*> parts;
    const size_t first = pipeline.indexOf(object);
    const size_t end = object.mesh ? first + 1 : object.end;
    for (size_t i = first; i < end; ++i) {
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

} // namespace clipspace
