#include "lab/checking/toolchain.h"

#include "base/words.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

constexpr size_t kMostBuildOutput = kMebibyte;
constexpr double kSecondsForBuild = 120;
constexpr double kSecondsForPythonToStart = 20;

FinishedRun runToEnd(Process& process, double seconds, const Progress& progress) {
    FinishedRun run{.end = {.words = fmt::format("was stopped after {} seconds", seconds)}};
    while (!process.end && process.secondsSinceStart() < seconds) {
        progress.checkCancelled();
        process.wait(0.02);
        if (run.output.size() < kMostBuildOutput) run.output += process.out + process.err;
        process.out.clear();
        process.err.clear();
    }
    if (process.end) run.end = *process.end;
    return run;
}

bool needsNumPy(const Lab& lab, const Files& files) {
    return anyOf(files.entriesOf(lab.folder), [&](const Path& file) {
        if (extensionOf(file) != ".py") return false;
        const std::string source = readSource(files, file);
        return holdsText(source, "import numpy") || holdsText(source, "from numpy");
    });
}

/// Each once, with the lab's own choice first.
std::vector<Path> pythonsOnPath(const Lab& lab, const Processes& processes) {
    std::vector<Path> pythons;
    for (const std::string& name : std::vector<std::string>{lab.run[0], "python3", "python", "py"}) {
        for (const Path& path : processes.programsNamed(name)) {
            if (!contains(pythons, path)) pythons.push_back(path);
        }
    }
    return pythons;
}

std::string findPython(const Lab& lab, const System& system, const Progress& progress) {
    // It prints its real path, so that a version manager's slow wrapper is passed through only once.
    const std::string probe = fmt::format("import importlib.util as u, sys; print(sys.executable); sys.exit({})",
                                          needsNumPy(lab, system.files) ? "not u.find_spec('numpy')" : "0");
    std::vector<std::string> withoutNumPy;
    for (const Path& python : pythonsOnPath(lab, *system.processes)) {
        const auto process = system.processes->start({textOf(python), "-c", probe}, lab.folder);
        const FinishedRun run = runToEnd(*process, kSecondsForPythonToStart, progress);
        const std::string realPath(trimmed(run.output));
        const bool gavePath = system.files.isFile(pathFromText(realPath));
        if (run.end.succeeded) return gavePath ? realPath : textOf(python);
        if (gavePath && !contains(withoutNumPy, realPath)) withoutNumPy.push_back(realPath);
    }
    if (withoutNumPy.empty()) {
        throw InputError(
            fmt::format("This lab needs Python 3, and {} was not found. Install it and NumPy. On Debian or Ubuntu: "
                        "sudo apt install python3 python3-numpy",
                        lab.run[0]));
    }
    throw InputError(fmt::format("This lab needs NumPy, and no Python here has it (tried {}). Install it with: "
                                 "sudo apt install python3-numpy, or python3 -m pip install numpy",
                                 joined(withoutNumPy, ", ")));
}

void requireProgram(const std::string& name, const Processes& processes) {
    const bool isPath = holdsText(name, "/") || holdsText(name, "\\"); // The build may yet make it.
    if (isPath || !processes.programsNamed(name).empty()) return;
    if (holdsText(name, "++")) {
        throw InputError("This lab needs a C++ compiler, and " + name +
                         " was not found. Install one and GLM. On Debian or Ubuntu: sudo apt install g++ libglm-dev");
    }
    throw InputError(
        fmt::format("This lab needs {0}, and {0} was not found. Install it, or add its folder to the PATH.", name));
}

} // namespace

void findTools(Lab& lab, const System& system, const Progress& progress) {
    if (!lab.runsProgram()) return;
    if (!lab.build.empty()) requireProgram(lab.build[0], *system.processes);
    if (lab.run[0] == "python3" || lab.run[0] == "python") {
        lab.run[0] = findPython(lab, system, progress);
    } else {
        requireProgram(lab.run[0], *system.processes);
    }
}

FinishedRun buildLab(const Lab& lab, Processes& processes, const Progress& progress) {
    if (lab.build.empty()) return {.end = {.succeeded = true}};
    FinishedRun run = runToEnd(*processes.start(lab.build, lab.folder), kSecondsForBuild, progress);
    if (!run.end.succeeded) run.output += "The build " + run.end.words + ".\n";
    return run;
}

} // namespace clipspace
