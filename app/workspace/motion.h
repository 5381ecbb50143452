#pragma once

// What a GIF shows: the workspace, posed frame by frame.

#include "workspace/app_state.h"

namespace clipspace {

enum class MotionKind { Sweep, Step, Clock };
inline constexpr std::array<std::string_view, 3> kMotionKeys{"sweep", "step", "clock"};

class Motion {
public:
    /// It starts from the workspace as it is now. Throws InputError if nothing would move.
    Motion(AppState& app, MotionKind kind, std::optional<double> seconds);

    /// How long each frame is shown. It rests on each space, and at both ends of a step.
    std::vector<int> centiseconds() const;
    void pose(size_t frame);

private:
    AppState& app_;
    MotionKind kind_;
    Scene scene_;
    ViewState view_;
    size_t intervals_ = 1;
};

} // namespace clipspace
