#include "models/gltf/gltf_nodes.h"

#include "math/step_kinds.h"
#include "models/gltf/gltf_camera.h"
#include "models/model_limits.h"

#include <set>

namespace clipspace {
namespace {

Vec3 tripleOr(const std::vector<double>& numbers, const Vec3& usual) {
    return numbers.size() == 3 ? Vec3(numbers[0], numbers[1], numbers[2]) : usual;
}

/// T·R·S where that gives the matrix, as glTF says it must.
std::vector<Step> factorsOfNodeMatrix(const Mat4& matrix) {
    Vec3 scale(glm::length(Vec3(matrix[0])), glm::length(Vec3(matrix[1])), glm::length(Vec3(matrix[2])));
    if (glm::determinant(matrix) < 0) scale.x = -scale.x;
    const glm::dquat turn = glm::quat_cast(Mat3(matrix * scaling(1.0 / scale)));
    const std::vector factors{translateStep(Vec3(matrix[3])), quaternionStep(turn), scaleStep(scale)};
    if (anyOf(factors, faultOf) || !isFinite(Vec3(turn.x, turn.y, turn.z))) return {matrixStep(matrix)};

    const Mat4 product = productOf(factors);
    for (int column = 0; column < 4; ++column) {
        const bool isSame = glm::distance(product[column], matrix[column]) <= 1e-6 * glm::length(matrix[column]);
        if (!isSame) return {matrixStep(matrix)};
    }
    return factors;
}

std::vector<Step> stepsOfNode(const tinygltf::Node& node) {
    if (node.matrix.size() == 16) {
        Mat4 matrix;
        for (int cell = 0; cell < 16; ++cell) matrix[cell / 4][cell % 4] = node.matrix[cell];
        return factorsOfNodeMatrix(matrix);
    }
    const std::vector<double>& xyzw = node.rotation;
    const glm::dquat turn = xyzw.size() == 4 ? glm::dquat(xyzw[3], xyzw[0], xyzw[1], xyzw[2]) : glm::dquat(1, 0, 0, 0);
    return {translateStep(tripleOr(node.translation, Vec3(0))), quaternionStep(turn),
            scaleStep(tripleOr(node.scale, Vec3(1)))};
}

/// Those of the default scene, or else all that are no node's child.
std::vector<int> rootsOf(const GltfSource& source) {
    const tinygltf::Model& file = source.model;
    if (!file.scenes.empty()) {
        return source.itemOf(file.scenes, "scenes", std::max(file.defaultScene, 0), "scene").nodes;
    }
    std::set<int> roots;
    for (size_t i = 0; i < file.nodes.size(); ++i) roots.insert(static_cast<int>(i));
    for (const tinygltf::Node& node : file.nodes) {
        for (const int child : node.children) roots.erase(child);
    }
    return {roots.begin(), roots.end()};
}

class NodeReader {
public:
    NodeReader(GltfSource& source, const Path& file, Model& model) : source_(source), file_(file), model_(model) {}

    std::vector<Object> objectsOf(const std::vector<int>& nodes, const Mat4& worldFromParent, size_t depth,
                                  const std::string& place) {
        std::vector<Object> objects;
        objects.reserve(nodes.size());
        for (const int node : nodes) objects.push_back(objectOf(node, worldFromParent, depth, place));
        return objects;
    }

    std::optional<GltfCamera> camera;
    Bounds bounds;

private:
    Object objectOf(int index, const Mat4& worldFromParent, size_t depth, const std::string& referrer) {
        const tinygltf::Node& node = source_.itemOf(source_.model.nodes, "nodes", index, referrer);
        const std::string place = fmt::format("nodes[{}]", index);
        if (!seen_.insert(index).second) source_.refuse(place, "It has two parents, or is inside itself.");
        // One object may yet be needed to hold them all.
        if (seen_.size() >= kMostObjects) source_.refuse(place, "A scene holds at most 100,000 objects.");
        if (depth >= kDeepestNesting) source_.refuse(place, "Objects nest at most 256 deep.");

        Object object{.id = model_.scene.newId(), .name = nameOf(node, index)};
        const std::vector<Step> steps = stepsOfNode(node);
        for (const Step& step : steps) {
            if (const auto fault = faultOf(step)) source_.refuse(place, fault->message);
            object.transform.push_back(newStep(model_.scene, step));
        }
        const Mat4 worldFromNode = worldFromParent * productOf(steps);
        const auto isUsable = [&](int column) { return isUsablePosition(Vec3(worldFromNode[column])); };
        const auto isTooLarge = [](const Step& step) {
            return anyOf(step.values, [](double value) { return std::abs(value) > kLargestNumber; });
        };
        if (!allOf(std::array{0, 1, 2, 3}, isUsable) || anyOf(steps, isTooLarge)) {
            source_.refuse(place, "Its transform has numbers past 1e30.");
        }

        if (node.mesh >= 0) object.mesh = instanceOf(node.mesh, worldFromNode, place);
        if (node.camera >= 0 && camera) source_.warn("Only its first camera is used.");
        if (node.camera >= 0 && !camera) camera = {node.camera, worldFromNode, place};
        object.children = objectsOf(node.children, worldFromNode, depth + 1, place);
        return object;
    }

    /// No two are alike, so that --object can name each.
    std::string nameOf(const tinygltf::Node& node, int index) {
        std::string name = node.name;
        if (name.empty() && node.mesh >= 0) {
            name = source_.itemOf(source_.model.meshes, "meshes", node.mesh, fmt::format("nodes[{}]", index)).name;
        }
        if (name.empty()) name = fmt::format("node {}", index);
        while (!names_.insert(name).second) name += fmt::format(" {}", index);
        return name;
    }

    /// The mesh's name, or nothing where it draws nothing.
    std::string instanceOf(int mesh, const Mat4& worldFromNode, const std::string& place) {
        source_.itemOf(source_.model.meshes, "meshes", mesh, place);
        std::string name = gltfMeshName(file_, static_cast<size_t>(mesh));
        if (!model_.meshes.contains(name)) return "";

        const Mesh& drawn = *model_.meshes.at(name);
        corners_ += drawn.triangles.size() + drawn.lines.size() + drawn.points.size();
        if (corners_ > 3 * kMostTriangles) source_.refuse(place, kTooManyTriangles);
        for (const Vec3& corner : drawn.bounds.corners()) bounds.add(Vec3(worldFromNode * asPoint(corner)));
        if (!isUsablePosition(bounds.size())) source_.refuse(place, "It takes vertices past 1e30.");
        return name;
    }

    GltfSource& source_;
    const Path& file_;
    Model& model_;
    std::set<int> seen_;
    std::set<std::string> names_;
    size_t corners_ = 0;
};

} // namespace

std::string gltfMeshName(const Path& file, size_t mesh) {
    return fmt::format("{}#{}", textOf(absolutePath(file)), mesh);
}

void readGltfNodes(GltfSource& source, const Path& file, Model& model) {
    NodeReader reader(source, file, model);
    model.scene.objects = reader.objectsOf(rootsOf(source), kIdentity, 1, "scenes");
    if (reader.bounds.empty()) source.refuse("scenes", "The model is empty: no node of its scene has a mesh to draw.");
    if (reader.camera) model.hasCamera = takeGltfCamera(source, *reader.camera, reader.bounds.center(), model.scene);
}

} // namespace clipspace
