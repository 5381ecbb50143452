// What belongs to the pick: the vertex and its projector, its triangle, and its mesh's normals and numbers.

#include "figure/observer_figure.h"
#include "figure/view_volume.h"
#include "scene/trace.h"

namespace clipspace {
namespace {

Mat4 partialModel(const Observation& seen) {
    return seen.focus.object ? seen.pose.worldFromObject[seen.pipeline.indexOf(*seen.focus.object)] : kIdentity;
}

void addProjector(const Pen& world, const Vec4& point, const Observation& seen) {
    const auto volume = WorldVolume::of(seen.pipeline);
    const Vec4 clip = seen.pipeline.glClipFromWorld() * point;
    const Vec3 ndc = divided(clip);
    if (!volume || !seen.view.show.frustum || !isFinite(ndc) || largestMagnitude(Vec3(ndc.x, ndc.y, 0)) > 50) return;
    const bool direction = point.w == 0;
    if (clip.w < 0 && !direction && seen.pose.divided > 0) return;
    const Vec4 onNearPlane = volume->at({ndc.x, ndc.y, -1});
    const Stroke stroke{.color = seen.palette.vertex, .width = 1.3F, .dashed = direction || clip.w < 0, .xray = true};
    world.line(onNearPlane, direction ? volume->at({ndc.x, ndc.y, 1}) : point, stroke);
    if (const auto apex = volume->apex()) {
        world.faded(1 - ramp(0, 0.4, seen.pose.divided)).line(*apex, onNearPlane, stroke);
    }
    world.faded(1 - ramp(5, 5.8, seen.pose.stage)).dot(onNearPlane, seen.palette.vertex, 2.5F, direction);
    if (direction) world.label(onNearPlane, volume->at({ndc.x, ndc.y - 1, -1}), "vanishing point", seen.palette.vertex);
}

void addVertex(Figure& figure, const Observation& seen) {
    const Pen world(figure, seen.pose.displayFromWorld);
    const Mat4 model = partialModel(seen);
    const Vec4 point = model * withPositiveW(seen.focus.point);
    const bool isDirection = point.w == 0 && unit(Vec3(point));
    if (isDirection && seen.pose.divided == 0) {
        world.arrow(divided(model[3]), divided(model[3]) + Vec3(point), "direction", seen.palette.vertex, 2.5F);
    }
    const bool dropped = seen.pose.divided > 0 && (seen.pipeline.glClipFromWorld() * point).w <= 0;
    if (!dropped) {
        world.dot(point, seen.palette.vertex, 3.5F, true);
    } else if (seen.pipeline.render.divideBeforeClipping && seen.pose.divided >= 1) {
        world.dot(-point, seen.palette.error, 3.5F, true);
    }
    addProjector(world.faded(ramp(1.8, 2, seen.pose.stage)), point, seen);
}

void addTriangle(Figure& figure, const Observation& seen) {
    const PlacedObject& object = *seen.focus.object;
    const auto triangle = static_cast<size_t>(seen.focus.triangle);
    const Pen world(figure, seen.pose.displayFromWorld);
    const auto corners = object.mesh->triangle(triangle, partialModel(seen));
    world.loop(corners, {.color = seen.palette.vertex, .width = 1.3F, .dashed = true, .xray = true});
    for (size_t i = 0; i < 3; ++i) {
        world.label(corners[i], corners[0] + corners[1] + corners[2], std::string(1, "ABC"[i]), seen.palette.vertex);
    }

    const auto planes = static_cast<size_t>(seen.view.planesApplied);
    const ClipPolygon polygon = clipTriangle(seen.pipeline, object, triangle)[planes];
    std::vector<Vec4> kept;
    for (const ClipVertex& vertex : polygon) {
        kept.push_back(vertex.weights.x * corners[0] + vertex.weights.y * corners[1] + vertex.weights.z * corners[2]);
        if (vertex.madeBy >= 0) world.dot(kept.back(), seen.palette.error, 4);
    }
    world.polygon(kept, faded(seen.palette.vertex, 0.3));
    world.loop(kept, {.color = seen.palette.vertex, .width = 2.5F, .xray = true});

    const auto volume = WorldVolume::of(seen.pipeline);
    if (!volume || planes == 0 || planes == 6) return;
    const size_t planeThatHasJustCut = planes - 1;
    world.faded(ramp(1.8, 2, seen.pose.stage))
        .polygon(volume->face(planeThatHasJustCut), faded(seen.palette.error, 0.2));
}

void addNormals(Figure& figure, const Observation& seen) {
    constexpr size_t kMostArrows = 160;
    const Mesh& mesh = *seen.focus.object->mesh;
    const Mat4 model = partialModel(seen);
    const bool wrong = seen.pipeline.render.normalsByModelMatrix;
    const auto matrix = wrong ? Mat3(model) : normalMatrix(model);
    if (!matrix) return;
    const Pen world(figure, seen.pose.displayFromWorld);
    const double length = 0.1 * glm::length(Mat3(model) * mesh.bounds.size());
    size_t stride = mesh.vertices.size() / kMostArrows;
    if (stride % 2 == 0) ++stride; // An even one would line the arrows up along a sphere's meridians.
    for (size_t i = 0; i < mesh.vertices.size(); i += stride) {
        const auto normal = unit(*matrix * Vec3(mesh.vertices[i].normal));
        const Vec3 foot = divided(model * asPoint(mesh.positions[mesh.vertices[i].position]));
        if (normal) {
            world.line(foot, foot + length * *normal,
                       {.color = wrong ? seen.palette.error : seen.palette.good, .width = 1.3F, .arrow = true});
        }
    }
}

void addVertexNumbers(Figure& figure, const Observation& seen) {
    const Mesh& mesh = *seen.focus.object->mesh;
    const Pen pen(figure, seen.pose.displayFromWorld * partialModel(seen));
    for (size_t i = 0; i < std::min<size_t>(mesh.positions.size(), 64); ++i) {
        pen.dot(asPoint(mesh.positions[i]), seen.palette.text, 2.5F);
        pen.label(asPoint(mesh.positions[i]), asPoint(mesh.bounds.center()), std::to_string(i), seen.palette.text);
    }
}

} // namespace

void addVertexGuides(Figure& figure, const Observation& seen) {
    const Overlays& show = seen.view.show;
    if (show.vertex && (seen.focus.object || seen.view.pick.point)) addVertex(figure, seen);
    if (!seen.focus.object || !seen.focus.object->mesh) return;
    if (seen.focus.triangle >= 0 && (show.triangle || seen.view.tabShowsTriangle())) addTriangle(figure, seen);
    if (show.normals) addNormals(figure, seen);
    if (show.vertexNumbers) addVertexNumbers(figure, seen);
}

} // namespace clipspace
