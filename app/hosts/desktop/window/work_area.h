// Fitting a window to a monitor. A place is that of the window's content, and its frame lies outside that.
#pragma once

#include "workspace/settings.h"

#include <optional>

namespace clipspace {

/// The frame's thickness. The title bar is part of it, and grows with the monitor's scale.
struct WindowBorders {
    glm::ivec2 leftAndTop{0};
    glm::ivec2 rightAndBottom{0};
};

/// A monitor, less its task bars.
struct WorkArea {
    glm::ivec2 corner{0};
    glm::ivec2 size{0};

    /// Whether the window can be taken by its title bar here, and is no larger than this.
    bool holds(const WindowPlace& place, const WindowBorders& frame) const;

    /// In the middle, with all of its frame in sight. On a laptop's small screen, it is maximised too.
    std::optional<WindowPlace> placeFor(const glm::ivec2& wanted, const WindowBorders& frame) const;
};

} // namespace clipspace
