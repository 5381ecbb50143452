#include "scene/model.h"

#include "math/number_text.h"
#include "math/step_kinds.h"
#include "scene/builtin_meshes.h"
#include "scene/camera_edits.h"
#include "scene/object_edits.h"
#include "scene/pipeline.h"

#include <cmath>

namespace clipspace {
namespace {

/// Calls `visit` with each point that is drawn, in the space of the object's parent.
template <typename Visit>
void forEachDrawnPoint(const Object& object, const MeshLibrary& meshes, const Visit& visit) {
    Scene alone = emptyScene();
    alone.objects = {object};
    for (const PlacedObject& placed : evaluate(alone, meshes, 0).objects) {
        if (!placed.mesh) continue;
        for (const Mesh::Vertex& vertex : placed.mesh->vertices) {
            visit(Vec3(placed.worldFromObject * asPoint(placed.mesh->positions[vertex.position])));
        }
    }
}

Steps::iterator scaleStepOf(Object& object) {
    return std::find_if(object.transform.begin(), object.transform.end(),
                        [](const SceneStep& step) { return step.kind == &kinds::scale(); });
}

/// The largest value of the object's scale step at which it stays in the default camera's picture, however far it is
/// turned about y, and has a margin as it stands.
double fittingScale(Object object, const MeshLibrary& meshes, const glm::ivec2& window) {
    constexpr double kShareOfPicture = 0.9;
    object.transform.erase(object.transform.begin(), scaleStepOf(object) + 1);

    Scene usual = emptyScene();
    setWindowSize(usual, window);
    const Mat4 clipFromWorld = evaluate(usual, {}, 0).glClipFromWorld();

    // Turning takes a point round a level circle, which comes nearest to a plane by its radius and its height alone.
    struct Wall {
        double perRadius;
        double perHeight;
    };
    std::vector<Wall> walls;
    std::vector<Vec3> margins;
    double steepest = 0;
    for (const Vec2& side : {Vec2(1, 0), Vec2(-1, 0), Vec2(0, 1), Vec2(0, -1)}) {
        const Vec4 edge = Vec4(side, 0, 1) * clipFromWorld;
        walls.push_back({std::hypot(edge.x, edge.z) / edge.w, -edge.y / edge.w});
        const Vec4 margin = Vec4(side, 0, kShareOfPicture) * clipFromWorld;
        margins.push_back(-Vec3(margin) / margin.w);
        steepest = std::max(steepest, glm::length(margins.back()));
    }

    double reach = 0;
    forEachDrawnPoint(object, meshes, [&](const Vec3& point) {
        if (glm::dot(point, point) * steepest * steepest <= reach * reach) return; // Too near the middle to matter.
        const double radius = glm::length(Vec2(point.x, point.z));
        for (const Wall& wall : walls) reach = std::max(reach, wall.perRadius * radius + wall.perHeight * point.y);
        for (const Vec3& margin : margins) reach = std::max(reach, glm::dot(margin, point));
    });
    return reach > 1e-25 ? roundedToDigits(0.99 / reach, 3) : 1; // Three digits read well in a field.
}

void scaleToFit(Object& object, const MeshLibrary& meshes, const glm::ivec2& window) {
    const double scale = fittingScale(object, meshes, window);
    scaleStepOf(object)->values.assign(3, {scale});
}

/// Whether its scale is still the one that fits, and not the user's own.
bool isFitted(Object object, const MeshLibrary& meshes, const glm::ivec2& window) {
    if (scaleStepOf(object) == object.transform.end()) return false;
    return scaleStepOf(object)->values == std::vector<Number>(3, {fittingScale(object, meshes, window)});
}

const Object* firstWithMeshIn(const Object& object) {
    if (!object.mesh.empty()) return &object;
    for (const Object& child : object.children) {
        if (const Object* found = firstWithMeshIn(child)) return found;
    }
    return nullptr;
}

bool standsUp(const SceneStep& step) {
    return step.kind == &kinds::rotateX() && step.values[0] == Number{-90} && step.enabled && !step.inverse;
}

} // namespace

Id addModel(Scene& scene, const std::string& name, const Model& model) {
    const std::vector<Object>& parts = model.scene.objects;
    const bool isLoneMesh = parts.size() == 1 && parts[0].transform.empty();
    Object holder{.name = name, .transform = usualSteps()};
    if (isLoneMesh) {
        holder.mesh = parts[0].mesh;
    } else {
        holder.children = parts;
    }

    const Bounds bounds = evaluate(model.scene, model.meshes, 0).worldBounds();
    const int magnitude = orderOfMagnitude(bounds.radius() > 1e-25 ? bounds.radius() : 1);
    Vec3 offset = -bounds.center();
    for (int axis = 0; axis < 3; ++axis) offset[axis] = roundedTo(offset[axis], 2 - magnitude);
    holder.transform.push_back(stepWithoutId(translateStep(offset)));

    scaleToFit(holder, model.meshes, scene.window);
    return insertObject(scene, 0, std::move(holder));
}

bool holdsModel(const Object& object) {
    const Object* first = firstWithMeshIn(object);
    return first && !isBuiltInMesh(first->mesh);
}

bool isStoodUp(const Object& object) {
    return anyOf(object.transform, standsUp);
}

void toggleStandingUp(Scene& scene, Id id, const MeshLibrary& meshes) {
    Object& object = *findObject(scene, id);
    const bool wasFitted = isFitted(object, meshes, scene.window);
    Steps& steps = object.transform;
    if (std::erase_if(steps, standsUp) == 0) {
        // It acts first, but for the step that centres the model.
        const bool isCentred = steps.size() > 1 && steps.back().kind == &kinds::translate();
        steps.insert(steps.end() - (isCentred ? 1 : 0), newStep(scene, Step{&kinds::rotateX(), {-90}}));
    }
    if (wasFitted) scaleToFit(object, meshes, scene.window);
}

void resizeWindowRound(Scene& scene, Id object, const MeshLibrary& meshes, glm::ivec2 size) {
    setWindowSize(scene, size);
    scaleToFit(*findObject(scene, object), meshes, size);
}

void reshapeWindow(Scene& scene, glm::ivec2 size) {
    Mat4 projection = evaluate(scene, {}, 0).glProjection;
    setWindowSize(scene, size);
    const double wanted = projection[1][1] * size.y / size.x;
    if (std::abs(wanted / projection[0][0] - 1) < 1e-2) return; // No more than the rounding to whole pixels.
    if (scene.projection[0].kind == &kinds::perspective()) {
        scene.projection[0].field("aspect") = Number::automatic();
        return;
    }
    projection[0][0] = wanted;
    scene.projection = {newStep(scene, matrixStep(projection))};
}

} // namespace clipspace
