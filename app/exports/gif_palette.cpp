#include "exports/gif_palette.h"

#include <algorithm>

namespace clipspace {

namespace {

std::uint32_t packed(const std::uint8_t* rgb) {
    return std::uint32_t{rgb[0]} << 16U | std::uint32_t{rgb[1]} << 8U | rgb[2];
}

glm::ivec3 unpacked(std::uint32_t color) {
    return {color >> 16U, (color >> 8U) & 255U, color & 255U};
}

/// The eye is keenest in green.
int colorDistance(const glm::ivec3& a, const glm::ivec3& b) {
    const glm::ivec3 squares = (a - b) * (a - b);
    return 2 * squares.r + 4 * squares.g + squares.b;
}

} // namespace

void countColors(const Image& image, ColorCounts& counts) {
    // Most pixels are like their neighbour, so whole runs are counted at once.
    for (size_t start = 0; start < image.pixels.size();) {
        const std::uint32_t color = packed(&image.pixels[start]);
        size_t end = start + 4;
        while (end < image.pixels.size() && packed(&image.pixels[end]) == color) end += 4;
        counts[color] += (end - start) / 4;
        start = end;
    }
}

// Each new entry is the colour that the palette so far serves worst, by its area and its distance.
GifPalette::GifPalette(const ColorCounts& counts, size_t most) : nearest_(1U << 24U) {
    struct Candidate {
        std::uint32_t color;
        double weight, distance = 1e6;
    };
    std::vector<Candidate> candidates;
    for (const auto& entry : counts) candidates.push_back({entry.first, static_cast<double>(entry.second)});
    const auto servedBetter = [](const Candidate& a, const Candidate& b) {
        return std::pair(a.weight * a.distance, a.color) < std::pair(b.weight * b.distance, b.color);
    };
    while (colors_.size() < std::min(most, candidates.size())) {
        colors_.push_back(unpacked(std::max_element(candidates.begin(), candidates.end(), servedBetter)->color));
        for (Candidate& candidate : candidates) {
            candidate.distance =
                std::min<double>(candidate.distance, colorDistance(unpacked(candidate.color), colors_.back()));
        }
    }
}

std::uint8_t GifPalette::nearestTo(const std::uint8_t* rgb) {
    std::uint8_t& known = nearest_[packed(rgb)];
    if (known == 0) {
        const glm::ivec3 color = unpacked(packed(rgb));
        const auto nearer = [&](const glm::ivec3& a, const glm::ivec3& b) {
            return colorDistance(a, color) < colorDistance(b, color);
        };
        known =
            static_cast<std::uint8_t>(1 + std::min_element(colors_.begin(), colors_.end(), nearer) - colors_.begin());
    }
    return known - 1;
}

} // namespace clipspace
