// What the pointer does in the observer's picture: orbit, pan, zoom, pick, and drag a handle.
#pragma once

#include "figure/handle_drag.h"
#include "ui/widgets/editor.h"

namespace clipspace {

class ObserverInput {
public:
    /// Draws the handles too.
    void handle(const Editor& editor, const Rect& rect, const Observation& observation, const Figure& figure);

private:
    void dragHandle(const Editor& editor, const Hit& hit, const ObserverCamera& camera, const Vec2& pixel);

    std::optional<HandleDrag> drag_;
};

} // namespace clipspace
