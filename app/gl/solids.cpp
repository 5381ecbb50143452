#include "gl/solids.h"

#include <meshoptimizer.h>

#include <numeric>
#include <random>

namespace clipspace {
namespace {

/// Numbers the positions so that equal ones share a number. A file may repeat them along a seam, or for each face.
std::vector<std::uint32_t> weldedPositions(const Mesh& mesh) {
    std::vector<Vec3> positions = mesh.positions;
    for (Vec3& position : positions) position += 0.0; // Turns −0 into 0, since bytes are compared.
    std::vector<std::uint32_t> welded(positions.size());
    meshopt_generateVertexRemap(welded.data(), nullptr, positions.size(), positions.data(), positions.size(),
                                sizeof(Vec3));
    return welded;
}

/// Which points are connected, by union and find.
class ConnectedPieces {
public:
    explicit ConnectedPieces(size_t points) : parents_(points) { std::iota(parents_.begin(), parents_.end(), 0); }

    std::uint32_t pieceOf(std::uint32_t point) {
        while (parents_[point] != point) {
            parents_[point] = parents_[parents_[point]];
            point = parents_[point];
        }
        return point;
    }

    void join(std::uint32_t a, std::uint32_t b) { parents_[pieceOf(b)] = pieceOf(a); }

private:
    std::vector<std::uint32_t> parents_;
};

/// In a closed surface each edge is walked once each way. So any sum over the edges, of a term that changes sign with
/// the direction, is zero. With random terms of 64 bits it is as good as never zero otherwise.
bool isClosed(const std::vector<std::uint32_t>& corners, size_t points) {
    std::mt19937_64 random(points);
    std::vector<std::array<std::uint64_t, 2>> tags(points);
    for (auto& tag : tags) tag = {random(), random()};

    std::uint64_t sum = 0;
    for (size_t first = 0; first < corners.size(); first += 3) {
        for (size_t side = 0; side < 3; ++side) {
            const auto& from = tags[corners[first + side]];
            const auto& to = tags[corners[first + (side + 1) % 3]];
            sum += from[0] * to[1] - from[1] * to[0];
        }
    }
    return sum == 0;
}

} // namespace

bool enclosesSolids(const Mesh& mesh) {
    if (mesh.triangles.empty()) return false;
    const std::vector<std::uint32_t> welded = weldedPositions(mesh);
    std::vector<std::uint32_t> corners;
    corners.reserve(mesh.triangles.size());
    for (const std::uint32_t vertex : mesh.triangles) corners.push_back(welded[mesh.vertices[vertex].position]);
    if (!isClosed(corners, welded.size())) return false;

    ConnectedPieces pieces(welded.size());
    for (size_t first = 0; first < corners.size(); first += 3) {
        pieces.join(corners[first], corners[first + 1]);
        pieces.join(corners[first], corners[first + 2]);
    }

    // A piece that is inside out, as a mirrored copy often is, has a volume below zero.
    std::vector<double> volumes(welded.size());
    const Vec3 middle = mesh.bounds.center();
    for (size_t first = 0; first < corners.size(); first += 3) {
        const auto corner = [&](size_t which) { return mesh.positionOf(mesh.triangles[first + which]) - middle; };
        volumes[pieces.pieceOf(corners[first])] += glm::dot(corner(0), glm::cross(corner(1), corner(2))) / 6;
    }
    return *std::min_element(volumes.begin(), volumes.end()) >= 0;
}

bool hasOutwardNormals(const Mesh& mesh) {
    constexpr double kShareThatMayDisagree = 0.01; // A scan has slivers.
    size_t disagreeing = 0;
    for (size_t first = 0; first < mesh.triangles.size(); first += 3) {
        const auto corner = [&](size_t which) { return mesh.positionOf(mesh.triangles[first + which]); };
        const Vec3 outward = glm::cross(corner(1) - corner(0), corner(2) - corner(0));
        if (glm::dot(outward, Vec3(mesh.vertices[mesh.triangles[first]].normal)) <= 0) ++disagreeing;
    }
    return static_cast<double>(disagreeing) <= kShareThatMayDisagree * static_cast<double>(mesh.triangleCount());
}

std::optional<Winding> windingOfNearSide(const Bounds& bounds, const Mat4& clipFromObject) {
    constexpr double kThinnestInDepth = 1e-4; // In NDC: about 800 steps of a 24-bit buffer.
    Bounds inNdc;
    for (const Vec3& corner : bounds.corners()) {
        const Vec4 clip = clipFromObject * asPoint(corner);
        const bool isPastNearPlane = clip.w > 0 && clip.z > -clip.w;
        if (!isPastNearPlane) return std::nullopt;
        inNdc.add(divided(clip));
    }

    const double determinant = glm::determinant(clipFromObject);
    if (determinant == 0 || inNdc.high.z - inNdc.low.z < kThinnestInDepth) return std::nullopt;
    // NDC is left-handed, so the usual matrices have a determinant below zero.
    return determinant < 0 ? Winding::Anticlockwise : Winding::Clockwise;
}

} // namespace clipspace
