#include "scene/model.h"
#include "scene/pipeline.h"
#include "scene/triangulate.h"

namespace clipspace {
namespace {

void appendShifted(std::vector<std::uint32_t>& indices, const std::vector<std::uint32_t>& more, size_t shift) {
    for (const std::uint32_t index : more) indices.push_back(index + static_cast<std::uint32_t>(shift));
}

int placeOfMaterial(Mesh& whole, const Material& material) {
    if (!contains(whole.materials, material)) whole.materials.push_back(material);
    return static_cast<int>(*positionOf(whole.materials, material));
}

/// Call it before the indices are added.
void appendParts(Mesh& whole, const Mesh& mesh) {
    const std::array before{whole.triangles.size(), whole.lines.size(), whole.points.size()};
    for (Mesh::Part part : mesh.parts) {
        if (const Material* material = mesh.materialOf(part)) part.material = placeOfMaterial(whole, *material);
        part.first += static_cast<std::uint32_t>(before[indexOf(part.primitive)]);
        whole.parts.push_back(part);
    }
    whole.hasPlainParts = whole.hasPlainParts || mesh.hasPlainParts;
}

void appendVertices(Mesh& whole, const Mesh& mesh, const Mat4& placement) {
    const size_t firstPosition = whole.positions.size();
    for (const Vec3& position : mesh.positions) whole.positions.emplace_back(placement * asPoint(position));
    if (!mesh.colors.empty()) whole.colors.resize(firstPosition, glm::vec3(1));
    append(whole.colors, mesh.colors);
    if (!whole.colors.empty()) whole.colors.resize(whole.positions.size(), glm::vec3(1));

    const Mat3 turn = normalMatrix(placement).value_or(Mat3(0.0));
    for (Mesh::Vertex vertex : mesh.vertices) {
        vertex.position += static_cast<std::uint32_t>(firstPosition);
        vertex.normal = unit(turn * Vec3(vertex.normal)).value_or(Vec3(0));
        whole.bounds.add(whole.positions[vertex.position]);
        whole.vertices.push_back(vertex);
    }
}

void appendInstance(Mesh& whole, const Mesh& mesh, const Mat4& placement) {
    const size_t firstVertex = whole.vertices.size();
    const size_t firstTriangle = whole.triangleCount();
    appendParts(whole, mesh);
    appendVertices(whole, mesh, placement);
    appendShifted(whole.triangles, mesh.triangles, firstVertex);
    appendShifted(whole.lines, mesh.lines, firstVertex);
    appendShifted(whole.points, mesh.points, firstVertex);

    const bool isMirrored = glm::determinant(placement) < 0;
    for (size_t triangle = firstTriangle; triangle < whole.triangleCount(); ++triangle) {
        std::uint32_t* corners = &whole.triangles[3 * triangle];
        if (isMirrored) std::swap(corners[1], corners[2]); // So that its front stays outside.
        const std::array points{whole.positionOf(corners[0]), whole.positionOf(corners[1]),
                                whole.positionOf(corners[2])};
        whole.area += glm::length(areaVector(points)) / 2;
    }
}

} // namespace

MeshPtr wholeMeshOf(const Model& model) {
    const Pipeline pipeline = evaluate(model.scene, model.meshes, 0);
    const PlacedObject& first = pipeline.objects.front();
    if (pipeline.objects.size() == 1 && first.worldFromObject == kIdentity) return first.mesh;

    Mesh whole;
    whole.sourceFiles = model.meshes.begin()->second->sourceFiles;
    for (const PlacedObject& object : pipeline.objects) {
        if (object.mesh) appendInstance(whole, *object.mesh, object.worldFromObject);
    }
    return std::make_shared<const Mesh>(std::move(whole));
}

} // namespace clipspace
