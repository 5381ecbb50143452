// The commands, a file each. Each returns its exit code, or throws InputError or NoOpenGl.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace clipspace {

enum ExitCode { kDone = 0, kCheckFailed = 1, kBadInput = 2, kNoOpenGl = 3 };

/// What every command that takes a FILE accepts. Values stay as they were typed, so that errors can quote them.
struct FileArguments {
    std::string file;
    std::vector<std::string> settings;
    std::optional<std::string> time, step;
};

struct WindowArguments : FileArguments {
    std::optional<std::string> size;
    bool play = false, present = false;
    std::string report;
};

struct PointArguments : FileArguments {
    std::optional<std::string> object, point, vertex, triangle;
};

struct ExportArguments : PointArguments {
    std::string format, output;
};

struct TraceArguments : PointArguments {
    bool gpu = false, json = false;
};

struct RenderArguments : FileArguments {
    std::string output, view = "camera", theme = "dark";
    std::optional<std::string> stage, size, samples, animate, seconds;
    bool transparent = false, present = false;
};

struct InfoArguments : FileArguments {
    bool json = false;
};

int runWindowCommand(const WindowArguments& arguments);
int runTrace(const TraceArguments& arguments);
int runRender(const RenderArguments& arguments);
int runExport(const ExportArguments& arguments);
int runInfo(const InfoArguments& arguments);
int runLessons(bool asJson);

/// Parses the arguments, runs the command, and turns each kind of failure into its message and exit code.
int runCommandLine(int argc, char** argv);

} // namespace clipspace
