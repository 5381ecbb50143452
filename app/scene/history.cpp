#include "scene/history.h"

namespace clipspace {

bool History::commit(const Scene& scene) {
    if (scene == current()) return false;
    states_.resize(position_ + 1);
    states_.push_back({scene, view()});

    // A small scene keeps every state. A huge one forgets its oldest, to stay near a gigabyte.
    constexpr size_t kObjectBudget = 1'500'000;
    size_t objects = 1;
    forEachObject(scene.objects, [&](const Object&) { ++objects; });
    while (states_.size() > std::max<size_t>(8, kObjectBudget / objects)) states_.pop_front();
    position_ = states_.size() - 1;
    return true;
}

void History::commitReset(const Scene& scene) {
    if (commit(scene)) states_[position_].isReset = true;
}

const Scene* History::putAside() const {
    return canUndo() && states_[position_].isReset ? &states_[position_ - 1].scene : nullptr;
}

const Scene& History::undo() {
    if (canUndo()) --position_;
    return current();
}

const Scene& History::redo() {
    if (canRedo()) ++position_;
    return current();
}

} // namespace clipspace
