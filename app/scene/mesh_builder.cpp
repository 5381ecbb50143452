#include "scene/mesh_builder.h"

#include "scene/triangulate.h"

namespace clipspace {
namespace {

constexpr std::uint32_t kNoVertex = ~std::uint32_t{0};

/// What stands for a computed normal among the indices of the file's own.
constexpr int computedNormalOf(int smoothing) {
    return -2 - smoothing;
}

/// Whether a face shares the normal that other faces have added up at a position.
bool blendsWith(const glm::vec3& sum, const glm::vec3& faceNormal, int smoothing) {
    constexpr float kShallowCosine = 0.766F;   // Of 40°.
    constexpr float kFoldedBackCosine = -0.5F; // Even in one group, opposite normals would only cancel.
    if (smoothing == RawMesh::kFlat) return sum == faceNormal;
    const float leastCosine = smoothing == RawMesh::kSmoothWhereShallow ? kShallowCosine : kFoldedBackCosine;
    return glm::dot(sum, faceNormal) >= leastCosine * glm::length(sum);
}

} // namespace

void RawMesh::addFace(const std::vector<int>& cornerPositions, int material) {
    for (const int position : cornerPositions) corners.push_back({position});
    elements.push_back({static_cast<std::uint32_t>(cornerPositions.size()), material});
}

MeshBuilder::MeshBuilder(RawMesh attributes, size_t expectedTriangles, const Progress& progress)
    : progress_(progress), normals_(std::move(attributes.normals)), uvs_(std::move(attributes.uvs)),
      newestAt_(attributes.positions.size(), kNoVertex) {
    mesh_.positions = std::move(attributes.positions);
    mesh_.colors = std::move(attributes.colors);
    mesh_.materials = std::move(attributes.materials);
    mesh_.vertices.reserve(mesh_.positions.size());
    mesh_.triangles.reserve(3 * expectedTriangles);
    origins_.reserve(mesh_.positions.size());
}

std::vector<std::uint32_t>& MeshBuilder::indicesOf(Primitive primitive) {
    if (primitive == Primitive::Triangles) return mesh_.triangles;
    return primitive == Primitive::Lines ? mesh_.lines : mesh_.points;
}

void MeshBuilder::add(const RawMesh::Element& element, Corners corners) {
    progress_.checkCancelled();
    std::vector<Index>& indices = indicesOf(element.primitive);
    const auto first = static_cast<Index>(indices.size());
    switch (element.primitive) {
    case Primitive::Triangles: addPolygon(element, corners); break;
    case Primitive::Lines:
        for (size_t i = 1; i < corners.size(); ++i) {
            indices.push_back(vertexFor(corners[i - 1], {}, RawMesh::kFlat));
            indices.push_back(vertexFor(corners[i], {}, RawMesh::kFlat));
        }
        break;
    case Primitive::Points:
        for (const RawMesh::Corner& corner : corners) indices.push_back(vertexFor(corner, {}, RawMesh::kFlat));
        break;
    }

    const Mesh::Part* last = mesh_.parts.empty() ? nullptr : &mesh_.parts.back();
    const bool continuesPart = last && last->primitive == element.primitive && last->material == element.material &&
                               last->oneSided == element.oneSided;
    if (!continuesPart) mesh_.parts.push_back({element.primitive, element.material, first, 0, element.oneSided});
    mesh_.parts.back().count += static_cast<Index>(indices.size()) - first;
    if (element.material < 0) mesh_.hasPlainParts = true;
}

void MeshBuilder::addPolygon(const RawMesh::Element& element, Corners corners) {
    polygon_.resize(corners.size());
    bool needsNormal = element.oneSided;
    for (size_t i = 0; i < corners.size(); ++i) {
        polygon_[i] = mesh_.positions[corners[i].position];
        if (!hasNormal(corners[i])) needsNormal = true;
    }
    const glm::vec3 faceNormal = needsNormal ? unit(areaVector(polygon_)).value_or(Vec3(0)) : Vec3(0);

    vertices_.resize(corners.size());
    for (size_t i = 0; i < corners.size(); ++i) {
        RawMesh::Corner corner = corners[i];
        // The normals say which side shows, and a script that doubles faces often leaves them as they were.
        if (element.oneSided && hasNormal(corner) && glm::dot(normals_[corner.normal], faceNormal) < 0) {
            corner.normal = -1;
        }
        vertices_[i] = vertexFor(corner, faceNormal, element.smoothing);
    }

    const auto addTriangle = [&](Index a, Index b, Index c) {
        for (const Index corner : {a, b, c}) mesh_.triangles.push_back(vertices_[corner]);
        mesh_.area += glm::length(glm::cross(polygon_[b] - polygon_[a], polygon_[c] - polygon_[a])) / 2;
    };
    if (corners.size() == 3) return addTriangle(0, 1, 2);
    triangulate(polygon_, split_, progress_);
    for (size_t i = 0; i < split_.size(); i += 3) addTriangle(split_[i], split_[i + 1], split_[i + 2]);
}

bool MeshBuilder::hasNormal(const RawMesh::Corner& corner) const {
    return corner.normal >= 0 && normals_[corner.normal] != glm::vec3(0);
}

std::uint32_t MeshBuilder::vertexFor(RawMesh::Corner corner, const glm::vec3& faceNormal, int smoothing) {
    constexpr int kMostTries = 24; // So that a fan of a million triangles round one position stays quick.
    const bool isComputed = !hasNormal(corner);
    if (isComputed) corner.normal = computedNormalOf(smoothing);

    Index sum = kNoVertex;
    Index candidate = newestAt_[corner.position];
    for (int tries = 0; candidate != kNoVertex && tries < kMostTries; ++tries, candidate = origins_[candidate].older) {
        const Origin& origin = origins_[candidate];
        if (origin.normal != corner.normal) continue;
        if (isComputed && sum == kNoVertex && blendsWith(mesh_.vertices[origin.sum].normal, faceNormal, smoothing)) {
            sum = origin.sum;
            if (smoothing != RawMesh::kFlat) mesh_.vertices[sum].normal += faceNormal;
        }
        if (origin.uv == corner.uv && (!isComputed || origin.sum == sum)) return candidate;
    }

    const auto made = static_cast<Index>(mesh_.vertices.size());
    mesh_.vertices.push_back({.position = static_cast<Index>(corner.position),
                              .normal = isComputed ? faceNormal : normals_[corner.normal],
                              .uv = corner.uv >= 0 ? uvs_[corner.uv] : glm::vec2(0)});
    origins_.push_back({corner.uv, corner.normal, newestAt_[corner.position], sum == kNoVertex ? made : sum});
    newestAt_[corner.position] = made;
    return made;
}

/// Many exporters list a position once for each side of a texture's seam. Others do so for a hard edge, and so only
/// shallow edges are smoothed.
void MeshBuilder::blendAcrossSeams() {
    const double grain = 1e-6 * largestMagnitude(mesh_.bounds.size());
    if (uvs_.empty() || !(grain > 0)) return;

    using PlaceAndSmoothing = std::tuple<double, double, double, int>;
    std::vector<std::pair<PlaceAndSmoothing, Index>> sums;
    for (Index i = 0; i < origins_.size(); ++i) {
        const Origin& origin = origins_[i];
        if (origin.sum != i || origin.normal >= 0 || origin.normal == computedNormalOf(RawMesh::kFlat)) continue;
        const Vec3 place = glm::round((mesh_.positionOf(i) - mesh_.bounds.low) / grain);
        sums.push_back({{place.x, place.y, place.z, origin.normal}, i});
    }
    std::sort(sums.begin(), sums.end());

    for (size_t i = 1; i < sums.size(); ++i) {
        if (sums[i].first != sums[i - 1].first) continue;
        const Index shared = origins_[sums[i - 1].second].sum;
        const glm::vec3& own = mesh_.vertices[sums[i].second].normal;
        const glm::vec3 direction = unit(Vec3(own)).value_or(Vec3(0));
        if (!blendsWith(mesh_.vertices[shared].normal, direction, RawMesh::kSmoothWhereShallow)) continue;
        mesh_.vertices[shared].normal += own;
        origins_[sums[i].second].sum = shared;
    }
    for (Origin& origin : origins_) origin.sum = origins_[origin.sum].sum;
}

Mesh MeshBuilder::finish() {
    for (const Mesh::Vertex& vertex : mesh_.vertices) mesh_.bounds.add(mesh_.positions[vertex.position]);
    blendAcrossSeams();
    for (size_t i = 0; i < mesh_.vertices.size(); ++i) {
        const bool isComputed = origins_[i].normal < 0;
        if (!isComputed) continue;
        mesh_.vertices[i].normal = unit(Vec3(mesh_.vertices[origins_[i].sum].normal)).value_or(Vec3(0));
    }
    return std::move(mesh_);
}

Mesh buildMesh(RawMesh raw, const Progress& progress) {
    const std::vector<RawMesh::Corner> corners = std::move(raw.corners);
    const std::vector<RawMesh::Element> elements = std::move(raw.elements);
    size_t triangles = 0;
    for (const RawMesh::Element& element : elements) {
        if (element.primitive == Primitive::Triangles) triangles += element.cornerCount - 2;
    }

    MeshBuilder builder(std::move(raw), triangles, progress);
    MeshBuilder::Corners unread = corners;
    for (const RawMesh::Element& element : elements) {
        builder.add(element, unread.first(element.cornerCount));
        unread = unread.subspan(element.cornerCount);
    }
    return builder.finish();
}

} // namespace clipspace
