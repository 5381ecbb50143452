#pragma once

// The compiler or the interpreter that a lab runs.

#include "base/progress.h"
#include "lab/checking/lab_folder.h"

namespace clipspace {

/// Checks that they are there, and swaps "python3" for a Python that has NumPy if the lab needs it.
/// Throws InputError, saying what to install.
void findTools(Lab& lab, const Progress& progress = {});

/// Runs the lab's build, if it has one. Returns whether it succeeded, and adds the compiler's words to `output`.
bool buildLab(const Lab& lab, std::string& output, const Progress& progress);

} // namespace clipspace
