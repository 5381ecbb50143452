#include "lab/checking/toolchain.h"

#include "base/files.h"
#include "base/input_error.h"
#include "base/words.h"

#include <fmt/core.h>

#include <algorithm>

namespace clipspace {

namespace {

constexpr size_t kMostBuildOutput = 1U << 20U;

ChildProcess::End runToEnd(const Command& command, const Path& folder, double seconds, std::string& output,
                           const Progress& progress) {
    ChildProcess child(command, folder);
    for (const double start = secondsNow(); !child.end && secondsNow() - start < seconds;) {
        progress.checkCancelled();
        child.wait(0.02);
        if (output.size() < kMostBuildOutput) output += child.out + child.err;
        child.out = child.err = "";
    }
    return child.end.value_or(ChildProcess::End{false, fmt::format("was stopped after {} seconds", seconds)});
}

/// Every program of that name on the PATH, in order.
std::vector<Path> programsNamed(const std::string& name) {
    std::vector<Path> found;
    for (const std::string& folder : split(environmentVariable("PATH"), kPathSeparator)) {
        for (const std::string& file : {name, name + ".exe"}) {
            const Path path = pathFromText(folder) / pathFromText(file);
            if (!folder.empty() && isFile(path)) found.push_back(absolutePath(path));
        }
    }
    return found;
}

bool needsNumPy(const Lab& lab) {
    const auto files = entriesOf(lab.folder);
    return std::any_of(files.begin(), files.end(), [](const Path& file) {
        const std::string source = extensionOf(file) == ".py" ? readSource(file) : "";
        return source.find("import numpy") != std::string::npos || source.find("from numpy") != std::string::npos;
    });
}

std::string findPython(const Lab& lab, const Progress& progress) {
    std::vector<Path> candidates = programsNamed(lab.run[0]);
    for (const char* name : {"python3", "python", "py"}) {
        for (const Path& path : programsNamed(name)) {
            if (std::find(candidates.begin(), candidates.end(), path) == candidates.end()) candidates.push_back(path);
        }
    }
    // It prints its real path, so that a version manager's slow wrapper is passed through only once.
    const std::string probe = fmt::format("import importlib.util as u, sys; print(sys.executable); sys.exit({})",
                                          needsNumPy(lab) ? "not u.find_spec('numpy')" : "0");
    std::vector<std::string> without;
    for (const Path& candidate : candidates) {
        std::string output;
        const bool works = runToEnd({textOf(candidate), "-c", probe}, lab.folder, 20, output, progress).succeeded;
        const std::string real(trimmed(output));
        if (works) return isFile(pathFromText(real)) ? real : textOf(candidate);
        if (isFile(pathFromText(real)) && std::find(without.begin(), without.end(), real) == without.end())
            without.push_back(real);
    }
    if (without.empty())
        throw InputError(
            fmt::format("This lab needs Python 3, and {} was not found. Install it and NumPy. On Debian or Ubuntu: "
                        "sudo apt install python3 python3-numpy",
                        lab.run[0]));
    throw InputError(fmt::format("This lab needs NumPy, and no Python here has it (tried {}). Install it with: "
                                 "sudo apt install python3-numpy, or python3 -m pip install numpy",
                                 joined(without, ", ")));
}

void requireProgram(const std::string& name) {
    if (name.find_first_of("/\\") != std::string::npos || !programsNamed(name).empty())
        return; // The build may make it.
    const bool isCompiler = name.find("++") != std::string::npos;
    throw InputError(
        fmt::format("This lab needs {}, and {} was not found. {}", isCompiler ? "a C++ compiler" : name, name,
                    isCompiler ? "Install one and GLM. On Debian or Ubuntu: sudo apt install g++ libglm-dev"
                               : "Install it, or add its folder to the PATH."));
}

} // namespace

void findTools(Lab& lab, const Progress& progress) {
    if (!lab.runsProgram()) return;
    if (!lab.build.empty()) requireProgram(lab.build[0]);
    if (lab.run[0] == "python3" || lab.run[0] == "python")
        lab.run[0] = findPython(lab, progress);
    else
        requireProgram(lab.run[0]);
}

bool buildLab(const Lab& lab, std::string& output, const Progress& progress) {
    if (lab.build.empty()) return true;
    const ChildProcess::End end = runToEnd(lab.build, lab.folder, 120, output, progress);
    if (!end.succeeded) output += "The build " + end.words + ".\n";
    return end.succeeded;
}

} // namespace clipspace
