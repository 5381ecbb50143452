#include "ui/drawing/damage.h"

namespace clipspace {
namespace {

/// Lengthens the area that ends just above the strip, if one is as wide.
void addStrip(std::vector<Rect>& areas, const Rect& strip) {
    for (Rect& area : areas) {
        if (area.bottomLeft() == strip.min && area.max.x == strip.max.x) {
            area.max.y = strip.max.y;
            return;
        }
    }
    areas.push_back(strip);
}

} // namespace

void Damage::beginFrame(const glm::ivec2& size) {
    std::swap(tiles_, tilesBefore_);
    if (size != size_) tilesBefore_.clear();
    size_ = size;
    tileCount_ = (size + kTileSide - 1) / kTileSide;
    tiles_.assign(static_cast<size_t>(tileCount_.x) * tileCount_.y, 0);
}

void Damage::add(const Rect& area, std::uint64_t hash) {
    const Rect onScreen = area.cutTo({{0, 0}, size_});
    if (onScreen.isEmpty()) return;
    // A pixel is drawn if its centre is covered.
    const glm::ivec2 first = glm::ivec2(onScreen.min) / kTileSide;
    const glm::ivec2 end = (glm::ivec2(onScreen.max + 0.75F) + kTileSide - 1) / kTileSide;

    constexpr std::uint64_t kLargeOddNumber = 0x9E37'79B9'7F4A'7C15; // Multiplying by it makes the order count.
    for (int row = first.y; row < end.y; ++row) {
        for (int column = first.x; column < end.x; ++column) {
            std::uint64_t& tile = tiles_[row * tileCount_.x + column];
            tile = tile * kLargeOddNumber + hash;
        }
    }
}

bool Damage::hasChanged(int column, int row) const {
    const int tile = row * tileCount_.x + column;
    return tilesBefore_.empty() || tiles_[tile] != tilesBefore_[tile];
}

std::vector<Rect> Damage::changedAreas() const {
    std::vector<Rect> areas;
    for (int row = 0; row < tileCount_.y; ++row) {
        for (int column = 0; column < tileCount_.x; ++column) {
            const int first = column;
            while (column < tileCount_.x && hasChanged(column, row)) ++column;
            if (column == first) continue;
            const Rect strip{kTileSide * glm::ivec2(first, row), kTileSide * glm::ivec2(column, row + 1)};
            addStrip(areas, strip.cutTo({{0, 0}, size_}));
        }
    }
    return areas;
}

} // namespace clipspace
