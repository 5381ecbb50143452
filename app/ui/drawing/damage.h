// Finds where a frame differs from the one before, by keeping a hash of all that is drawn on each tile of the screen.
#pragma once

#include "ui/drawing/rect.h"

#include <cstdint>
#include <vector>

namespace clipspace {

class Damage {
public:
    static constexpr int kTileSide = 16;

    /// At a new size, all of the frame has changed.
    void beginFrame(const glm::ivec2& size);

    /// Something is drawn within `area`, over what was added before. Things that look different need different hashes.
    void add(const Rect& area, std::uint64_t hash);

    /// They cover each pixel that may have changed. No two overlap.
    std::vector<Rect> changedAreas() const;

private:
    bool hasChanged(int column, int row) const;

    glm::ivec2 size_{0};
    glm::ivec2 tileCount_{0};
    std::vector<std::uint64_t> tiles_;
    std::vector<std::uint64_t> tilesBefore_; ///< Empty if there is no frame to compare with.
};

} // namespace clipspace
