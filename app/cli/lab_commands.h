// The lab's commands.
#pragma once

#include "cli/commands.h"

namespace clipspace {

struct LabArguments {
    std::string folder;
    std::string language;
    std::string output;
    std::string gradescope;
    std::string csv;
    std::vector<std::string> submissions;
    std::optional<std::string> tasks;
    std::optional<std::string> seed;
    bool solution = false;
    bool json = false;
    WindowArguments window;
};

int runLabNew(const System& system, const LabArguments& arguments);
int runLabOpen(const System& system, const LabArguments& arguments);
int runLabCheck(const System& system, const LabArguments& arguments);
int runLabGrade(const System& system, const LabArguments& arguments);
int runLabPack(const System& system, const LabArguments& arguments);

/// Answers the shader task by the lab's protocol, on standard input and output, for the file in `folder`. In a process
/// of its own, a shader that hangs or crashes the driver costs only its task.
int runShaderHarness(const System& system, const LabArguments& arguments);

} // namespace clipspace
