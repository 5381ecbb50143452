// Undo and redo, as a list of whole scenes.
#pragma once

#include "scene/view_state.h"

#include <deque>

namespace clipspace {

class History {
public:
    History(Scene start, ViewState view) : states_{{std::move(start), std::move(view)}} {}

    /// Ends a gesture. Returns false, and records nothing, if the scene is as it was.
    bool commit(const Scene& scene);
    /// The same for going back to an earlier scene, which puts the current one aside without discarding it.
    void commitReset(const Scene& scene);

    const Scene& current() const { return states_[position_].scene; }
    /// How the current scene is being looked at, or was when it was left.
    const ViewState& view() const { return states_[position_].view; }
    void noteView(const ViewState& view) { states_[position_].view = view; }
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
        ViewState view;
        bool isReset = false;
    };

    std::deque<State> states_;
    size_t position_ = 0;
};

} // namespace clipspace
