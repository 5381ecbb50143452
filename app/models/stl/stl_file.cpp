#include "models/stl/stl_file.h"

#include "base/text_decoding.h"
#include "base/text_file.h"
#include "base/words.h"
#include "models/binary_numbers.h"
#include "models/model_limits.h"
#include "models/word_reader.h"
#include "scene/mesh_builder.h"

#include <fmt/format.h>

#include <unordered_map>
#include <utility>

namespace clipspace {
namespace {

// A binary file is 80 bytes of any text, a count, and for each triangle a normal, three corners and two spare bytes.
constexpr size_t kStlCountAt = 80;
constexpr size_t kStlHeaderSize = 84;
constexpr size_t kStlTriangleSize = 50;
constexpr double kStlRead = 0.7;

/// Gathers faces, whose corners STL repeats in full.
class FaceGatherer {
public:
    void addCorner(const Vec3& position) {
        const auto [entry, isNew] = indices_.try_emplace(position, static_cast<int>(raw.positions.size()));
        if (isNew) raw.positions.push_back(position);
        raw.corners.push_back({entry->second});
    }

    void endFace(std::uint32_t corners) {
        raw.elements.push_back({.cornerCount = corners, .smoothing = RawMesh::kFlat});
    }

    RawMesh raw;

private:
    struct PositionHash {
        size_t operator()(const Vec3& p) const { return std::hash<double>()(p.x + 1009.7 * p.y + 1000003.3 * p.z); }
    };
    std::unordered_map<Vec3, int, PositionHash> indices_;
};

/// A binary file may start with "solid" too, but text never holds a zero byte there.
bool isBinaryStl(std::string_view bytes) {
    if (bytes.size() < kStlHeaderSize) return false;
    if (hasSizeOfBinaryStl(bytes)) return true;
    const std::string_view start = bytes.substr(0, 1024);
    const bool isWideText = holdsText(decodeText(std::string(start)).text, "facet");
    return holdsText(start, std::string_view("\0", 1)) && !isWideText &&
           (start.starts_with("solid") || recognizeForeignFile(bytes).empty());
}

RawMesh readBinaryStl(std::string_view bytes, const std::string& name, Progress& progress) {
    const size_t held = (bytes.size() - kStlHeaderSize) / kStlTriangleSize;
    const size_t promised = storedAt<std::uint32_t>(&bytes[kStlCountAt]);
    if (promised > held) {
        throw InputError(
            fmt::format("{}: byte {}: It should hold {} triangles, but ends after {}. Is the file cut off?", name,
                        bytes.size(), promised, held));
    }
    const size_t count = promised == 0 ? held : promised; // A program that writes to a pipe cannot go back to count.

    FaceGatherer faces;
    for (size_t triangle = 0; triangle < count; ++triangle) {
        reportItem(progress, triangle, count, 0, kStlRead);
        for (size_t corner = 1; corner <= 3; ++corner) {
            const size_t at = kStlHeaderSize + triangle * kStlTriangleSize + corner * 12;
            const Vec3 position(storedAt<float>(&bytes[at]), storedAt<float>(&bytes[at + 4]),
                                storedAt<float>(&bytes[at + 8]));
            if (!isUsablePosition(position)) {
                throw InputError(fmt::format("{}: byte {}: A corner of triangle {} is not a finite number below 1e30.",
                                             name, at, triangle));
            }
            faces.addCorner(position);
        }
        faces.endFace(3);
    }
    return std::move(faces.raw);
}

RawMesh readTextStl(std::string_view text, const std::string& name, Progress& progress) {
    WordReader words(text, name);
    FaceGatherer faces;
    std::uint32_t corners = 0;
    for (std::string word = lowerCase(words.next()); !word.empty(); word = lowerCase(words.next())) {
        if (word == "solid" && corners == 0 && holdsText(text, "\n")) { // Its name may be any word at all.
            words.skipRestOfLine();
        } else if (word == "vertex") {
            const Vec3 position{words.number(), words.number(), words.number()};
            if (!isUsablePosition(position)) words.refuse("This vertex is not a finite number below 1e30.");
            faces.addCorner(position);
            ++corners;
        } else if (word == "endloop") {
            if (corners < 3) words.refuse(fmt::format("A facet needs 3 vertices, but this has {}.", corners));
            faces.endFace(std::exchange(corners, 0));
            progress.report(kStlRead * static_cast<double>(words.offset()) / static_cast<double>(text.size()));
        }
    }
    if (corners > 0) words.refuse("The last facet has no \"endloop\". Is the file cut off?");
    return std::move(faces.raw);
}

} // namespace

bool hasSizeOfBinaryStl(std::string_view bytes) {
    if (bytes.size() < kStlHeaderSize) return false;
    const std::uint64_t count = storedAt<std::uint32_t>(&bytes[kStlCountAt]);
    return bytes.size() == kStlHeaderSize + count * kStlTriangleSize;
}

Mesh parseStl(std::string bytes, const Path& path, const Loading& loading) {
    const std::string name = textOf(path);
    RawMesh raw;
    if (isBinaryStl(bytes)) {
        raw = readBinaryStl(std::exchange(bytes, {}), name, loading.progress);
    } else {
        raw = readTextStl(decodeTextFile(std::move(bytes), name, "an STL model").text, name, loading.progress);
    }
    if (raw.elements.empty()) throw InputError(name + ":1: The model is empty: the file has no facets.");
    return buildMesh(std::move(raw), loading.progress);
}

} // namespace clipspace
