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
    /// These stay where they are at either end.
    const Scene& undo();
    const Scene& redo();

private:
    std::deque<Scene> states_;
    size_t position_ = 0;
};

} // namespace clipspace
