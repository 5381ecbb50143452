#include "models/obj/habits.h"

#include "base/lists.h"
#include "models/binary_numbers.h"
#include "models/obj/piece.h"
#include "scene/triangulate.h"

#include <charconv>

namespace clipspace {
namespace {

/// The same for the same corners in any order, even where the file lists them twice.
struct FaceKey {
    std::uint64_t corners = 0;
    std::uint32_t element = 0;
    bool facesForward = false; ///< Along an arbitrary direction, so it differs between a face's two sides.
};

FaceKey keyOfFace(std::span<const Vec3> polygon, size_t element) {
    const Vec3 arbitrary(0.5381, 0.7193, 0.4397);
    FaceKey key{.element = static_cast<std::uint32_t>(element),
                .facesForward = glm::dot(areaVector(polygon), arbitrary) > 0};
    for (const Vec3& corner : polygon) {
        std::uint64_t mixed = 0;
        for (int axis = 0; axis < 3; ++axis) {
            const double coordinate = corner[axis] + 0.0; // Adding zero turns −0 into 0.
            mixed = (mixed ^ storedAt<std::uint64_t>(&coordinate)) * 0x9E3779B97F4A7C15U + 1;
            mixed ^= mixed >> 29U;
        }
        key.corners += mixed;
    }
    return key;
}

} // namespace

void takeColorsFromComments(std::string_view text, RawMesh& raw) {
    constexpr std::string_view kMark = "#MRGB ";
    constexpr size_t kDigits = 8;
    if (!raw.colors.empty()) return;
    for (size_t at = text.find(kMark); at != std::string_view::npos; at = text.find(kMark, at + 1)) {
        for (std::string_view unread = text.substr(at + kMark.size()); unread.size() >= kDigits;
             unread.remove_prefix(kDigits)) {
            std::uint32_t mrgb = 0;
            if (std::from_chars(unread.data(), unread.data() + kDigits, mrgb, 16).ptr != unread.data() + kDigits) break;
            raw.colors.emplace_back((mrgb >> 16U) & 255U, (mrgb >> 8U) & 255U, mrgb & 255U);
            raw.colors.back() /= 255.0F;
        }
    }
    if (!raw.colors.empty()) raw.colors.resize(raw.positions.size(), kNoColor);
}

void markBackToBackFaces(RawMesh& raw) {
    const auto differsFromFirst = [&](const RawMesh::Element& element) {
        return element.material != raw.elements[0].material;
    };
    const bool isTextured = anyOf(raw.materials, [](const Material& material) { return material.texture != nullptr; });
    if (!isTextured && !anyOf(raw.elements, differsFromFirst)) return; // Both sides would look alike.

    std::vector<FaceKey> keys;
    std::vector<Vec3> polygon;
    size_t corner = 0;
    for (size_t element = 0; element < raw.elements.size(); ++element) {
        polygon.resize(raw.elements[element].cornerCount);
        for (Vec3& position : polygon) position = raw.positions[raw.corners[corner++].position];
        if (raw.elements[element].primitive == Primitive::Triangles) keys.push_back(keyOfFace(polygon, element));
    }

    std::sort(keys.begin(), keys.end(), [](const FaceKey& a, const FaceKey& b) { return a.corners < b.corners; });
    for (size_t i = 1; i < keys.size(); ++i) {
        if (keys[i].corners != keys[i - 1].corners || keys[i].facesForward == keys[i - 1].facesForward) continue;
        raw.elements[keys[i - 1].element].oneSided = true;
        raw.elements[keys[i].element].oneSided = true;
    }
}

} // namespace clipspace
