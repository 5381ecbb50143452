#include "models/gltf/gltf_meshes.h"

#include "base/lists.h"
#include "models/gltf/gltf_accessor.h"
#include "models/gltf/gltf_materials.h"
#include "models/model_limits.h"
#include "scene/mesh_builder.h"

namespace clipspace {
namespace {

/// A primitive whose vertices have been added to its mesh's.
struct GltfPrimitive {
    std::string place;
    int mode = TINYGLTF_MODE_TRIANGLES;
    int material = -1;
    RawMesh::Corner first = {}; ///< Its uv or its normal is −1 where it has none.
    size_t vertexCount = 0;
    std::optional<GltfAccessor> indices = {};

    size_t cornerCount() const { return indices ? indices->count() : vertexCount; }
};

class GltfMeshReader {
public:
    GltfMeshReader(const GltfSource& source, GltfMaterials& materials, Progress& progress, size_t& cornersInFile)
        : source_(source), materials_(materials), progress_(progress), cornersInFile_(cornersInFile) {}

    Mesh read(const tinygltf::Mesh& given, size_t number) {
        std::vector<GltfPrimitive> primitives;
        size_t corners = 0;
        for (size_t i = 0; i < given.primitives.size(); ++i) {
            if (!given.primitives[i].attributes.contains("POSITION")) continue;
            primitives.push_back(
                readVertices(given.primitives[i], fmt::format("meshes[{}].primitives[{}]", number, i)));
            corners += primitives.back().cornerCount();
        }
        if (!raw_.colors.empty()) raw_.colors.resize(raw_.positions.size(), glm::vec3(1));

        MeshBuilder builder(std::move(raw_), corners / 3, progress_);
        for (const GltfPrimitive& primitive : primitives) addElements(primitive, builder);
        return builder.finish();
    }

private:
    GltfPrimitive readVertices(const tinygltf::Primitive& given, const std::string& place) {
        const GltfAccessor positions(source_, given.attributes.at("POSITION"), place);
        GltfPrimitive primitive{.place = place, .mode = given.mode, .vertexCount = positions.count()};
        if (given.indices >= 0) primitive.indices.emplace(source_, given.indices, place);
        cornersInFile_ += std::max(primitive.cornerCount(), primitive.vertexCount);
        if (cornersInFile_ > 3 * kMostTriangles) source_.refuse(place, kTooManyTriangles);

        const auto attribute = [&](const std::string& name) -> std::optional<GltfAccessor> {
            if (!given.attributes.contains(name)) return std::nullopt;
            GltfAccessor accessor(source_, given.attributes.at(name), place);
            if (accessor.count() < positions.count()) {
                source_.refuse(place, "It has fewer of " + name + " than of POSITION.");
            }
            return accessor;
        };

        // Primitives that differ only in their materials share their vertices.
        const auto [shared, isNew] = firstCorners_.try_emplace(given.attributes);
        if (isNew) shared->second = addAttributes(positions, attribute("NORMAL"), attribute("COLOR_0"), place);
        primitive.first = shared->second;
        if (given.material < 0) return primitive;

        const GltfMaterial& material = materials_.at(given.material, place);
        if (!contains(raw_.materials, material.material)) raw_.materials.push_back(material.material);
        primitive.material = static_cast<int>(*positionOf(raw_.materials, material.material));
        if (const auto uvs =
                material.material.texture ? attribute(fmt::format("TEXCOORD_{}", material.uvSet)) : std::nullopt) {
            primitive.first.uv = static_cast<int>(raw_.uvs.size());
            for (size_t i = 0; i < positions.count(); ++i) {
                const Vec3 uv = material.uvTransform * Vec3(Vec2(uvs->at(i)), 1);
                raw_.uvs.push_back(usableUv(uv.x, uv.y));
            }
        }
        return primitive;
    }

    RawMesh::Corner addAttributes(const GltfAccessor& positions, const std::optional<GltfAccessor>& normals,
                                  const std::optional<GltfAccessor>& colors, const std::string& place) {
        const RawMesh::Corner first{.position = static_cast<int>(raw_.positions.size()),
                                    .normal = normals ? static_cast<int>(raw_.normals.size()) : -1};
        if (colors) raw_.colors.resize(raw_.positions.size(), glm::vec3(1));
        if (raw_.positions.empty()) raw_.positions.reserve(positions.count());
        if (raw_.normals.empty() && normals) raw_.normals.reserve(positions.count());
        for (size_t i = 0; i < positions.count(); ++i) {
            raw_.positions.push_back(positions.at(i));
            if (!isUsablePosition(raw_.positions.back())) {
                source_.refuse(place, fmt::format("Vertex {} is not a finite number below 1e30.", i));
            }
            if (normals) raw_.normals.emplace_back(unit(normals->at(i)).value_or(Vec3(0)));
            if (colors) raw_.colors.emplace_back(srgbOf(colors->at(i)));
        }
        return first;
    }

    RawMesh::Corner cornerAt(const GltfPrimitive& primitive, size_t item) const {
        const double index = primitive.indices ? primitive.indices->partAt(item, 0) : static_cast<double>(item);
        const bool exists = index >= 0 && index < static_cast<double>(primitive.vertexCount);
        if (!exists) {
            source_.refuse(primitive.place,
                           fmt::format("It uses vertex {}, but has {}, counted from 0.", index, primitive.vertexCount));
        }
        const auto after = [vertex = static_cast<int>(index)](int first) { return first < 0 ? -1 : first + vertex; };
        return {after(primitive.first.position), after(primitive.first.uv), after(primitive.first.normal)};
    }

    void addElements(const GltfPrimitive& primitive, MeshBuilder& builder) {
        const size_t count = primitive.cornerCount();
        const auto add = [&](auto... items) {
            const std::array corners{cornerAt(primitive, items)...};
            reportItem(progress_, builder.triangleCount(), builder.triangleCount() + count / 3 + 1, 0.2, 1);
            builder.add({.material = primitive.material,
                         .primitive = primitiveWith(corners.size()),
                         .smoothing = RawMesh::kFlat},
                        corners);
        };
        switch (primitive.mode) {
        case TINYGLTF_MODE_POINTS:
            for (size_t i = 0; i < count; ++i) add(i);
            break;
        case TINYGLTF_MODE_LINE:
            for (size_t i = 1; i < count; i += 2) add(i - 1, i);
            break;
        case TINYGLTF_MODE_LINE_LOOP:
            for (size_t i = 0; i < count; ++i) add(i, (i + 1) % count);
            break;
        case TINYGLTF_MODE_LINE_STRIP:
            for (size_t i = 1; i < count; ++i) add(i - 1, i);
            break;
        case TINYGLTF_MODE_TRIANGLES:
            for (size_t i = 2; i < count; i += 3) add(i - 2, i - 1, i);
            break;
        case TINYGLTF_MODE_TRIANGLE_STRIP: // Every other one is turned over, so that all face the same way.
            for (size_t i = 2; i < count; ++i) add(i - 2, i - 1 + i % 2, i - i % 2);
            break;
        case TINYGLTF_MODE_TRIANGLE_FAN:
            for (size_t i = 2; i < count; ++i) add(i - 1, i, size_t{0});
            break;
        default: source_.refuse(primitive.place, fmt::format("{} is no mode.", primitive.mode));
        }
    }

    const GltfSource& source_;
    GltfMaterials& materials_;
    Progress& progress_;
    size_t& cornersInFile_;
    RawMesh raw_;
    std::map<std::map<std::string, int>, RawMesh::Corner> firstCorners_; ///< By a primitive's attributes.
};

} // namespace

std::vector<Mesh> readGltfMeshes(GltfSource& source, Progress& progress) {
    GltfMaterials materials(source);
    size_t corners = 0;
    std::vector<Mesh> meshes;
    for (const tinygltf::Mesh& given : source.model.meshes) {
        meshes.push_back(GltfMeshReader(source, materials, progress, corners).read(given, meshes.size()));
    }
    return meshes;
}

} // namespace clipspace
