#pragma once

// A new lab's folder.

#include "base/platform.h"
#include "lab/tasks/task.h"

namespace clipspace {

enum class Language { Cpp, Python };
inline constexpr std::array<std::string_view, 2> kLanguageKeys{"cpp", "python"};

/// Writes the file to edit, its harness, the handout and lab.json. Throws InputError, and writes nothing, if any of
/// them is there already.
void writeLab(const Path& folder, Language language, const std::vector<const Task*>& tasks, bool withSolution);

} // namespace clipspace
