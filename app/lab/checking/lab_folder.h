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
        std::shared_ptr<const Task> task; ///< Under the lab's rules.
        double points = 10;
        double partial = 0; ///< The share of them for an answer with one slip.
    };

    Path folder;                    ///< Absolute.
    std::vector<std::string> files; ///< The ones that a student hands in.
    /// The instructor's files that theirs may import. Without the list, nothing tells those from a student's own.
    std::optional<std::vector<std::string>> provides;
    Command build;
    Command run;
    Rules rules;
    std::vector<Entry> tasks;
    double timeLimit = 2;
    int memoryLimit = 512; ///< In MiB, for the autograder.
    bool showsHints = true;
    bool showsExpected = true;
    std::vector<std::string> forbidden;
    std::vector<std::string> packages; ///< What an autograder must install.
    std::vector<std::string> warnings;

    Path pathOf(std::string_view file) const { return folder / pathFromText(file); }
    /// Null if the lab does not have it.
    const Task* taskNamed(std::string_view id) const;
    bool hasTask(std::string_view id) const { return taskNamed(id) != nullptr; }
    /// False where the shader is its only task.
    bool runsProgram() const { return tasks.size() != 1 || !hasTask(kShaderTask); }
    double maxScore() const;
    void leaveOutShaderTask();
};

/// Takes the folder, or its lab.json. Throws InputError.
Lab readLab(const Files& files, const Path& path);

/// From the text of that lab.json alone.
Lab parseLab(const std::string& text, const Path& file);
/// A source file, decoded. Empty if it cannot be read.
std::string readSource(const Files& files, const Path& path);

/// What a compiler should be given in place of these bytes: it does not read UTF-16, which some Windows tools save.
std::string decodedUnlessBinary(const std::string& bytes);

} // namespace clipspace
