// A lab's lab.json. docs/instructors.md describes the format.
#pragma once

#include "base/files.h"
#include "base/processes.h"
#include "lab/tasks/task.h"

namespace clipspace {

inline constexpr std::string_view kLabFile = "lab.json";
inline constexpr std::string_view kShaderFile = "vertex.glsl";

struct Lab {
    struct Entry {
        const Task* task = nullptr;
        double points = 10;
    };
    Path folder;                    ///< Absolute.
    std::vector<std::string> files; ///< The ones that a student hands in.
    Command build;
    Command run;
    std::vector<Entry> tasks;
    double timeLimit = 2;
    bool showsHints = true;
    bool showsExpected = true;
    std::vector<std::string> forbidden;
    std::vector<std::string> packages; ///< What an autograder must install.
    std::vector<std::string> warnings;

    Path pathOf(std::string_view file) const { return folder / pathFromText(file); }
    bool hasTask(std::string_view id) const;
    /// False where the shader is its only task.
    bool runsProgram() const { return tasks.size() != 1 || !hasTask(kShaderTask); }
    double maxScore() const;
    void leaveOutShaderTask();
};

/// Takes the folder, or its lab.json. Throws InputError.
Lab readLab(const Files& files, const Path& path);
/// A source file, decoded. Empty if it cannot be read.
std::string readSource(const Files& files, const Path& path);

} // namespace clipspace
