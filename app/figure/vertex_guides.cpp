// What belongs to the pick: the vertex and its projector, its triangle, and its mesh's normals and numbers.
#include "figure/observer_figure.h"
#include "figure/view_volume.h"
#include "scene/trace.h"

namespace clipspace {
namespace {

Mat4 partialModel(const Observation& o) {
    return o.focus.object ? o.pose.worldFromObject[o.pipeline.indexOf(*o.focus.object)] : kIdentity;
}

void addProjector(const Pen& world, const Vec4& point, const Observation& o) {
    const auto volume = WorldVolume::of(o.pipeline);
    const Vec4 clip = o.pipeline.glClipFromWorld() * point;
    const Vec3 ndc = divided(clip);
    if (!volume || !o.view.show.frustum || !isFinite(ndc) || largestMagnitude(Vec3(ndc.x, ndc.y, 0)) > 50) return;
    const bool direction = point.w == 0;
    if (clip.w < 0 && !direction && o.pose.divided > 0) return;
    const Vec4 onNearPlane = volume->at({ndc.x, ndc.y, -1});
    const Stroke stroke{o.palette.vertex, 1.3F, direction || clip.w < 0, false, true};
    world.line(onNearPlane, direction ? volume->at({ndc.x, ndc.y, 1}) : point, stroke);
    if (const auto apex = volume->apex())
        world.faded(1 - ramp(0, 0.4, o.pose.divided)).line(*apex, onNearPlane, stroke);
    world.faded(1 - ramp(5, 5.8, o.pose.stage)).dot(onNearPlane, o.palette.vertex, 2.5F, direction);
    if (direction) world.label(onNearPlane, volume->at({ndc.x, ndc.y - 1, -1}), "vanishing point", o.palette.vertex);
}

void addVertex(Figure& figure, const Observation& o) {
    const Pen world(figure, o.pose.displayFromWorld);
    const Mat4 model = partialModel(o);
    const Vec4 point = model * o.focus.point * (o.focus.point.w < 0 ? -1.0 : 1.0);
    if (point.w == 0) {
        if (const auto way = unit(Vec3(point)); way && o.pose.divided == 0) {
            world.arrow(divided(model[3]), divided(model[3]) + Vec3(point), "direction", o.palette.vertex, 2.5F);
        }
    }
    const bool dropped = o.pose.divided > 0 && (o.pipeline.glClipFromWorld() * point).w <= 0;
    if (!dropped)
        world.dot(point, o.palette.vertex, 3.5F, true);
    else if (o.pipeline.render.divideBeforeClipping && o.pose.divided >= 1)
        world.dot(-point, o.palette.error, 3.5F, true);
    addProjector(world.faded(ramp(1.8, 2, o.pose.stage)), point, o);
}

void addTriangle(Figure& figure, const Observation& o) {
    const PlacedObject& object = *o.focus.object;
    const auto triangle = static_cast<size_t>(o.focus.triangle);
    const Pen world(figure, o.pose.displayFromWorld);
    const auto corners = object.mesh->triangle(triangle, partialModel(o));
    world.loop(corners, {o.palette.vertex, 1.3F, true, false, true});
    for (size_t i = 0; i < 3; ++i)
        world.label(corners[i], corners[0] + corners[1] + corners[2], std::string(1, "ABC"[i]), o.palette.vertex);

    const auto planes = static_cast<size_t>(o.view.planesApplied);
    const ClipPolygon polygon = clipTriangle(o.pipeline, object, triangle)[planes];
    std::vector<Vec4> kept;
    for (const ClipVertex& vertex : polygon) {
        kept.push_back(vertex.weights.x * corners[0] + vertex.weights.y * corners[1] + vertex.weights.z * corners[2]);
        if (vertex.madeBy >= 0) world.dot(kept.back(), o.palette.error, 4);
    }
    world.polygon(kept, faded(o.palette.vertex, 0.3));
    world.loop(kept, {o.palette.vertex, 2.5F, false, false, true});

    const auto volume = WorldVolume::of(o.pipeline);
    if (!volume || planes == 0 || planes == 6) return;
    std::vector<Vec4> face; // The plane that has just cut.
    const int axis = static_cast<int>(planes - 1) / 2;
    for (const Vec2& corner : {Vec2(-1, -1), Vec2(1, -1), Vec2(1, 1), Vec2(-1, 1)}) {
        Vec3 ndc(planes % 2 == 1 ? -1 : 1);
        ndc[(axis + 1) % 3] = corner.x;
        ndc[(axis + 2) % 3] = corner.y;
        face.push_back(volume->at(ndc));
    }
    world.faded(ramp(1.8, 2, o.pose.stage)).polygon(face, faded(o.palette.error, 0.2));
}

void addNormals(Figure& figure, const Observation& o) {
    constexpr size_t kMostArrows = 160;
    const Mesh& mesh = *o.focus.object->mesh;
    const Mat4 model = partialModel(o);
    const bool wrong = o.pipeline.render.normalsByModelMatrix;
    const auto matrix = wrong ? Mat3(model) : normalMatrix(model);
    if (!matrix) return;
    const Pen world(figure, o.pose.displayFromWorld);
    const double length = 0.1 * glm::length(Mat3(model) * mesh.bounds.size());
    const size_t stride = (mesh.vertices.size() / kMostArrows) | 1U;
    for (size_t i = 0; i < mesh.vertices.size(); i += stride) {
        const auto normal = unit(*matrix * Vec3(mesh.vertices[i].normal));
        const Vec3 foot = divided(model * asPoint(mesh.positions[mesh.vertices[i].position]));
        if (normal)
            world.line(foot, foot + length * *normal,
                       {.color = wrong ? o.palette.error : o.palette.good, .width = 1.3F, .arrow = true});
    }
}

void addVertexNumbers(Figure& figure, const Observation& o) {
    const Mesh& mesh = *o.focus.object->mesh;
    const Pen pen(figure, o.pose.displayFromWorld * partialModel(o));
    for (size_t i = 0; i < std::min<size_t>(mesh.positions.size(), 64); ++i) {
        pen.dot(asPoint(mesh.positions[i]), o.palette.text, 2.5F);
        pen.label(asPoint(mesh.positions[i]), asPoint(mesh.bounds.center()), std::to_string(i), o.palette.text);
    }
}

} // namespace

void addVertexGuides(Figure& figure, const Observation& o) {
    const Overlays& show = o.view.show;
    if (show.vertex && (o.focus.object || o.view.pick.point)) addVertex(figure, o);
    if (!o.focus.object || !o.focus.object->mesh) return;
    if (o.focus.triangle >= 0 && (show.triangle || o.view.tab == Tab::Clipping || o.view.tab == Tab::Pixels))
        addTriangle(figure, o);
    if (show.normals) addNormals(figure, o);
    if (show.vertexNumbers) addVertexNumbers(figure, o);
}

} // namespace clipspace
