#pragma once

#include "scene/scene.h"

#include <deque>

namespace clipspace {

/// Undo and redo, as a list of whole scenes.
class History {
public:
    explicit History(Scene start) : states_{std::move(start)} {}

    /// Ends a gesture. Returns false, and records nothing, if the scene is as it was.
    bool commit(const Scene& scene);

    const Scene& current() const { return states_[position_]; }
    bool canUndo() const { return position_ > 0; }
    bool canRedo() const { return position_ + 1 < states_.size(); }
    const Scene& undo() { return states_[canUndo() ? --position_ : position_]; }
    const Scene& redo() { return states_[canRedo() ? ++position_ : position_]; }

private:
    std::deque<Scene> states_;
    size_t position_ = 0;
};

} // namespace clipspace
