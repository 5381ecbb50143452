// Turns the pointer's travel along a gizmo into new values for its step.
#pragma once

#include "figure/handles.h"

namespace clipspace {

class HandleDrag {
public:
    explicit HandleDrag(Handle handle) : handle_(std::move(handle)) {}

    const Handle& handle() const { return handle_; }

    /// The step's values if the handle were dragged between two pixels. Empty if its frame is flat.
    std::optional<std::vector<double>> valuesAfter(const ObserverCamera& camera, const Vec2& from, const Vec2& to,
                                                   bool snap);

private:
    Handle handle_;
    double turned_ = 0; ///< A ring's angle is carried from call to call, so that it can pass half a turn.
};

/// Sets the handle's fields to those values, as far as a drag may change them.
void applyDrag(Scene& scene, const Handle& handle, const std::vector<double>& values);

} // namespace clipspace
