#pragma once

// Exports a picture from the window by running `clipspace render`, so that the window never waits for it, and the
// menu and the command cannot differ.

#include "base/files.h"
#include "lab/checking/child_process.h"
#include "workspace/workspace.h"

namespace clipspace {

enum class PictureOf { Camera, Observer, App };
inline constexpr std::array<std::string_view, 3> kPictureOfKeys{"camera", "observer", "app"};

class PictureExport {
public:
    /// With `lessonStep`, it draws that step as the lesson has it. Otherwise, the workspace as it is now.
    /// Throws InputError.
    PictureExport(const Workspace& work, std::optional<size_t> lessonStep, Command flags, Path output);

    /// Returns whether it has ended.
    bool poll();
    double fraction() const { return fraction_; }
    const Path& output() const { return output_; }
    /// Empty if it succeeded.
    std::string failure() const;

private:
    TemporaryFolder folder_;
    Path output_;
    std::optional<ChildProcess> child_;
    double fraction_ = 0;
};

/// What `render` writes to standard error before each percentage.
inline constexpr std::string_view kProgressWord = "Drawing: ";

} // namespace clipspace
