// The compiler or the interpreter that a lab runs.
#pragma once

#include "base/system.h"
#include "lab/checking/lab_folder.h"

namespace clipspace {

/// Checks that they are there, and swaps "python3" for a Python that has NumPy if the lab needs it.
/// Throws InputError, saying what to install.
void findTools(Lab& lab, const System& system, const Progress& progress = {});

/// What a program printed, and how it ended.
struct FinishedRun {
    Process::End end;
    std::string output;
};

/// Runs the lab's build, if it has one.
FinishedRun buildLab(const Lab& lab, Processes& processes, const Progress& progress);

} // namespace clipspace
