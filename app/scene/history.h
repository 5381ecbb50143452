// Undo and redo, as a list of whole scenes.
#pragma once

#include "scene/scene.h"

#include <deque>

namespace clipspace {

class History {
public:
    explicit History(Scene start) : states_{{std::move(start)}} {}

    /// Ends a gesture. Returns false, and records nothing, if the scene is as it was.
    bool commit(const Scene& scene);
    /// The same for going back to an earlier scene, which puts the current one aside without discarding it.
    void commitReset(const Scene& scene);

    const Scene& current() const { return states_[position_].scene; }
    /// What the last commit put aside, if it was a reset. It is one undo away.
    const Scene* putAside() const;
    /// It stays one undo away, but the user has no more use for it.
    void forgetPutAside() { states_[position_].isReset = false; }

    bool canUndo() const { return position_ > 0; }
    bool canRedo() const { return position_ + 1 < states_.size(); }
    /// These stay where they are at either end.
    const Scene& undo();
    const Scene& redo();

private:
    struct State {
        Scene scene;
        bool isReset = false;
    };

    std::deque<State> states_;
    size_t position_ = 0;
};

} // namespace clipspace
