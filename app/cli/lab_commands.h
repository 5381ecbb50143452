// The lab's commands.
#pragma once

#include "cli/commands.h"
#include "lab/checking/lab_folder.h"

namespace clipspace {

struct LabArguments {
    std::string folder;
    std::string output;
    std::optional<std::string> seed;
    bool json = false;
    WindowArguments window;

    // For a new lab.
    std::string language;
    std::string from;
    std::optional<std::string> tasks;
    std::optional<std::string> convention;
    std::optional<std::string> vectors;
    std::optional<std::string> angles;
    std::optional<std::string> tolerance;
    std::optional<std::string> partial;
    bool solution = false;

    // For grading.
    std::vector<std::string> submissions;
    std::string gradescope;
    std::string csv;
    std::string gradeBook;
    std::string column;
    std::string feedback;
    std::string summary;
};

/// The lab in `folder`, with its warnings printed.
Lab labArgument(const System& system, const std::string& folder);

std::uint64_t seedArgument(const std::string& text);
/// Throws NoOpenGl.
void requireOpenGl();

int runLabNew(const System& system, const LabArguments& arguments);
int runLabOpen(const System& system, const LabArguments& arguments);
int runLabCheck(const System& system, const LabArguments& arguments);
int runLabGrade(const System& system, const LabArguments& arguments);
int runLabPack(const System& system, const LabArguments& arguments);

/// Answers the shader task by the lab's protocol, on standard input and output, for the file in `folder`. In a process
/// of its own, a shader that hangs or crashes the driver costs only its task.
int runShaderHarness(const System& system, const LabArguments& arguments);

} // namespace clipspace
