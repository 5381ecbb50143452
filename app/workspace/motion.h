// What a GIF shows: the workspace, posed frame by frame.
#pragma once

#include "workspace/workspace.h"

namespace clipspace {

class Motion {
public:
    /// It starts from the workspace as it is now. Throws InputError if nothing would move.
    Motion(Workspace& workspace, MotionKind kind, std::optional<double> seconds);

    /// How long each frame is shown. It rests on each space, and at both ends of a step.
    std::vector<int> centiseconds() const;
    void pose(size_t frame);

private:
    double usualSeconds() const;
    void poseSweep(size_t frame);
    void poseStep(size_t frame);

    Workspace& workspace_;
    MotionKind kind_;
    Scene scene_;
    ViewState view_;
    size_t intervals_ = 1; ///< Between the first frame and the last.
};

} // namespace clipspace
