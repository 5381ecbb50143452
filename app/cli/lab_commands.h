#pragma once

// The lab's commands.

#include "cli/commands.h"

namespace clipspace {

struct LabArguments {
    std::string folder, language, output, gradescope, csv;
    std::vector<std::string> submissions;
    std::optional<std::string> tasks, seed;
    bool solution = false, json = false;
    WindowArguments window;
};

int runLabNew(const LabArguments& arguments);
int runLabOpen(const LabArguments& arguments);
int runLabCheck(const LabArguments& arguments);
int runLabGrade(const LabArguments& arguments);
int runLabPack(const LabArguments& arguments);

/// Answers the shader task by the lab's protocol, on standard input and output. In a process of its own, a shader
/// that hangs or crashes the driver costs only its task.
int runShaderHarness(const std::string& file);

} // namespace clipspace
