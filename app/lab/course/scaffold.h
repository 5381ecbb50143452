// A new lab's folder.
#pragma once

#include "base/files.h"
#include "lab/tasks/task.h"

#include <array>

namespace clipspace {

enum class Language { Cpp, Python };
inline constexpr std::array<std::string_view, 2> kLanguageKeys{"cpp", "python"};

struct LabPlan {
    Language language;
    std::vector<const Task*> tasks;
    bool withSolution = false;

    /// The file that the student edits.
    std::string sourceFile() const;
};

/// Writes the file to edit, its harness, the handout and lab.json. Throws InputError, and writes nothing, if any of
/// them is there already.
void writeLab(Files& files, const Path& folder, const LabPlan& plan);

} // namespace clipspace
