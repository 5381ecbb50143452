// The commands, a file each. Each returns its exit code, or throws InputError or NoOpenGl.
#pragma once

#include "base/system.h"

#include <optional>
#include <string>
#include <vector>

namespace clipspace {

enum ExitCode { kDone = 0, kCheckFailed = 1, kBadInput = 2, kNoOpenGl = 3 };

/// What every command that takes a FILE accepts. Values stay as they were typed, so that errors can quote them.
struct FileArguments {
    std::string file;
    std::vector<std::string> settings;
    std::optional<std::string> time;
    std::optional<std::string> step;
    std::optional<std::string> up;
};

struct WindowArguments : FileArguments {
    std::optional<std::string> size;
    std::string report;
    bool play = false;
    bool present = false;
};

struct PointArguments : FileArguments {
    std::optional<std::string> object;
    std::optional<std::string> point;
    std::optional<std::string> vertex;
    std::optional<std::string> triangle;
};

struct ExportArguments : PointArguments {
    std::string format;
    std::string output;
};

struct TraceArguments : PointArguments {
    bool gpu = false;
    bool json = false;
};

struct RenderArguments : FileArguments {
    std::string output;
    std::string view = "camera";
    std::string theme = "dark";
    std::optional<std::string> stage;
    std::optional<std::string> size;
    std::optional<std::string> samples;
    std::optional<std::string> animate;
    std::optional<std::string> seconds;
    bool transparent = false;
    bool present = false;
};

struct InfoArguments : FileArguments {
    bool json = false;
};

struct ExplainArguments {
    std::string file;
    std::string convention = "opengl";
    std::string output;
    bool json = false;
};

int runWindowCommand(const System& system, const WindowArguments& arguments);
int runTrace(const System& system, const TraceArguments& arguments);
int runRender(const System& system, const RenderArguments& arguments);
int runExport(const System& system, const ExportArguments& arguments);
int runInfo(const System& system, const InfoArguments& arguments);
int runExplain(const System& system, const ExplainArguments& arguments);
int runLessons(bool asJson);

/// Parses the arguments, runs the command, and turns each kind of failure into its message and exit code.
int runCommandLine(const std::vector<std::string>& arguments);

} // namespace clipspace
