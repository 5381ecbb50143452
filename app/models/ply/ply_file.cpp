#include "models/ply/ply_file.h"

#include "base/text_file.h"
#include "base/words.h"
#include "models/model_limits.h"
#include "models/ply/ply_header.h"
#include "models/ply/ply_rows.h"
#include "scene/mesh_builder.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

constexpr double kPlyVerticesRead = 0.3;

/// Three properties that belong together, where the element has them all.
class PlyTriple {
public:
    using Names = std::initializer_list<std::string_view>;

    PlyTriple(const PlyElement& element, Names x, Names y, Names z)
        : at_{element.find(x), element.find(y), element.find(z)} {
        if (at_[0]) fullScale_ = fullScaleOf(element.properties[*at_[0]].type);
    }

    static PlyTriple colorsOf(const PlyElement& element) {
        return {element, {"red", "r", "diffuse_red"}, {"green", "g", "diffuse_green"}, {"blue", "b", "diffuse_blue"}};
    }

    explicit operator bool() const { return at_[0] && at_[1] && at_[2]; }
    Vec3 in(const PlyRows& rows) const { return {rows.value(*at_[0]), rows.value(*at_[1]), rows.value(*at_[2])}; }

    glm::vec3 colorIn(const PlyRows& rows) const {
        Vec3 color = in(rows) / fullScale_;
        if (largestMagnitude(color) >= 2) color /= 255.0; // Floats that count as bytes do.
        return {limitedFloat(color.r, 0, 1), limitedFloat(color.g, 0, 1), limitedFloat(color.b, 0, 1)};
    }

private:
    std::array<std::optional<size_t>, 3> at_;
    double fullScale_ = 1;
};

class PlyReader {
public:
    PlyReader(std::string_view bytes, const std::string& name, Progress& progress)
        : name_(name), progress_(progress), header_(readPlyHeader(bytes, name)), rows_(bytes, header_, name) {}

    Mesh read() {
        if (header_.namesTexture) warn("Its texture is left out. Export it as OBJ or glTF to keep that.");
        for (const PlyElement& element : header_.elements) {
            if (element.count > 0 && !element.properties.empty()) readElement(element);
        }
        if (!builder_) rows_.refuse("The model is empty: the file has no vertices.");
        if (!hasElements_) addCloud();

        Mesh mesh = builder_->finish();
        mesh.materials = std::move(faceColors_);
        mesh.warnings = std::move(warnings_);
        for (Vec3& position : mesh.positions) {
            if (!isUsablePosition(position)) position = Vec3(0);
        }
        return mesh;
    }

private:
    void warn(const std::string& what) { warnings_.push_back(name_ + ": " + what); }

    void readElement(const PlyElement& element) {
        if (element.name == "vertex" && !builder_) return readVertices(element);
        const auto corners = element.find({"vertex_indices", "vertex_index"});
        const auto from = element.find({"vertex1"});
        const auto to = element.find({"vertex2"});
        const bool isFace = element.name == "face" && corners;
        const bool isEdge = element.name == "edge" && from && to;
        if (!isFace && !isEdge) warn("Its elements " + inQuotes(element.name) + " are left out.");
        if ((isFace || isEdge) && !builder_) rows_.refuse("The vertices must come first in the file.");

        const PlyTriple color = PlyTriple::colorsOf(element);
        for (size_t row = 0; row < element.count; ++row) {
            reportItem(progress_, row, element.count, kPlyVerticesRead, 1);
            rows_.read(element);
            const int material = color && !hasVertexColors_ ? materialOf(color.colorIn(rows_)) : -1;
            if (isFace) addElement(rows_.list(*corners), material);
            if (isEdge) addElement(std::array{rows_.value(*from), rows_.value(*to)}, material);
        }
    }

    void readVertices(const PlyElement& element) {
        const PlyTriple position(element, {"x"}, {"y"}, {"z"});
        const PlyTriple normal(element, {"nx", "normal_x"}, {"ny", "normal_y"}, {"nz", "normal_z"});
        const PlyTriple color = PlyTriple::colorsOf(element);
        if (!position) rows_.refuse("The header gives the vertices no x, y and z.");

        RawMesh raw;
        raw.positions.reserve(element.count);
        for (size_t row = 0; row < element.count; ++row) {
            reportItem(progress_, row, element.count, 0, kPlyVerticesRead);
            rows_.read(element);
            raw.positions.push_back(position.in(rows_));
            if (normal) raw.normals.emplace_back(unit(normal.in(rows_)).value_or(Vec3(0)));
            if (color) raw.colors.push_back(color.colorIn(rows_));
        }
        hasNormals_ = !raw.normals.empty();
        hasVertexColors_ = !raw.colors.empty();

        size_t faces = 0;
        for (const PlyElement& other : header_.elements) faces += other.name == "face" ? other.count : 0;
        builder_.emplace(std::move(raw), faces, progress_);
    }

    /// Each colour costs a draw call, so there is a limit to them.
    int materialOf(const glm::vec3& color) {
        constexpr size_t kMostFaceColors = 20'000;
        const std::array key{color.r, color.g, color.b};
        if (const auto known = materialByColor_.find(key); known != materialByColor_.end()) return known->second;
        if (faceColors_.size() == kMostFaceColors) return -1;
        faceColors_.push_back({.name = fmt::format("colour {}", faceColors_.size() + 1), .diffuse = color});
        if (faceColors_.size() == kMostFaceColors) {
            warn("Its faces have over 20,000 colours. The rest are drawn plain.");
        }
        return materialByColor_[key] = static_cast<int>(faceColors_.size()) - 1;
    }

    void addElement(std::span<const double> indices, int material) {
        const std::vector<Vec3>& positions = builder_->positions();
        corners_.clear();
        for (const double index : indices) {
            const bool exists = index >= 0 && index < static_cast<double>(positions.size());
            if (!exists) {
                rows_.refuse(
                    fmt::format("It uses vertex {}, but the file has {}, counted from 0.", index, positions.size()));
            }
            const auto vertex = static_cast<int>(index);
            if (!isUsablePosition(positions[vertex])) {
                rows_.refuse(
                    fmt::format("Vertex {} is not a finite number below 1e30, and the model uses it.", vertex));
            }
            corners_.push_back({.position = vertex, .normal = hasNormals_ ? vertex : -1});
        }
        if (corners_.empty()) return;
        builder_->add({.material = material, .primitive = primitiveWith(corners_.size())}, corners_);
        if (builder_->triangleCount() > kMostTriangles) rows_.refuse(kTooManyTriangles);
        hasElements_ = true;
    }

    void addCloud() {
        const std::vector<Vec3>& positions = builder_->positions();
        for (int vertex = 0; vertex < static_cast<int>(positions.size()); ++vertex) {
            if (isUsablePosition(positions[vertex])) corners_.push_back({vertex});
        }
        if (corners_.empty()) rows_.refuse("No vertex of the file is a finite number.");
        if (corners_.size() < positions.size()) warn("Vertices that are not finite numbers are not drawn.");
        builder_->add({.primitive = Primitive::Points}, corners_);
    }

    const std::string& name_;
    Progress& progress_;
    PlyHeader header_;
    PlyRows rows_;
    std::optional<MeshBuilder> builder_; ///< Once the vertices are read.
    bool hasNormals_ = false;
    bool hasVertexColors_ = false;
    bool hasElements_ = false;
    std::vector<RawMesh::Corner> corners_;
    std::vector<Material> faceColors_;
    std::map<std::array<float, 3>, int> materialByColor_;
    std::vector<std::string> warnings_;
};

} // namespace

Mesh parsePly(std::string bytes, const Path& path, const Loading& loading) {
    const std::string name = textOf(path);
    const bool mayBeBinary = holdsText(bytes.substr(0, bytes.find("end_header")), "format binary");
    if (!mayBeBinary) bytes = decodeTextFile(std::move(bytes), name, "a PLY model").text;
    return PlyReader(bytes, name, loading.progress).read();
}

} // namespace clipspace
