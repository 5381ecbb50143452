#pragma once

#include "lab/checking/lab_folder.h"

#include <map>

// What can be told from a student's source without running it.

namespace clipspace {

/// For each task that uses one of the lab's forbidden names, a sentence that says where. A use outside any task's
/// function counts against them all.
std::map<std::string, std::string> forbiddenUses(const Lab& lab, const Files& files);

/// Whether the shader still sets gl_Position as the stub does, and in no other way.
bool isShaderStub(const std::string& source);

} // namespace clipspace
