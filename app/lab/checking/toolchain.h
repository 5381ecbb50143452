// The compiler or the interpreter that a lab runs. A lab names them as its author's system does, and gets this one's.
#pragma once

#include "base/system.h"
#include "lab/checking/lab_folder.h"

#include <string>

namespace clipspace {

bool isPython(const std::string& program);
bool isCppCompiler(const std::string& program);

/// Puts into the lab's commands a Python that has NumPy if it is needed, or whichever C++ compiler there is.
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
