#include "lab/checking/toolchain.h"

#include "base/files.h"
#include "base/processes.h"
#include "base/system.h"
#include "base/words.h"
#include "lab/checking/lab_folder.h"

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

/// Each once, in the order of the names.
std::vector<Path> programsOnPath(const std::vector<std::string>& names, const Processes& processes) {
    std::vector<Path> programs;
    for (const std::string& name : names) {
        for (const Path& path : processes.programsNamed(name)) {
            if (!contains(programs, path)) programs.push_back(path);
        }
    }
    return programs;
}

/// Each is asked a question, since on Windows "python3" may be only an advertisement for the Store.
Command findPython(const Lab& lab, const System& system, const Progress& progress) {
    // It prints its real path, so that a version manager's slow wrapper is passed through only once.
    const std::string mark = "@python ";
    const std::string probe = fmt::format("import importlib.util as u, sys; print('{}' + sys.executable); sys.exit({})",
                                          mark, needsNumPy(lab, system.files) ? "not u.find_spec('numpy')" : "0");
    const auto commandFor = [](const std::string& python) {
        return Command{python, "-X", "utf8"}; // Or on Windows, printing an arrow would be an exception.
    };

    std::vector<std::string> withoutNumPy;
    for (const Path& python : programsOnPath({lab.run[0], "python3", "python", "py"}, *system.processes)) {
        Command question = commandFor(textOf(python));
        append(question, Command{"-c", probe});
        const FinishedRun run =
            runToEnd(*system.processes->start(question, lab.folder), kSecondsForPythonToStart, progress);
        const size_t answer = run.output.find(mark);
        if (answer == std::string::npos) continue;

        std::string path(trimmed(split(run.output.substr(answer + mark.size()), '\n')[0]));
        if (!system.files.isFile(pathFromText(path))) path = textOf(python);
        if (run.end.succeeded) return commandFor(path);
        if (!contains(withoutNumPy, path)) withoutNumPy.push_back(path);
    }
    if (withoutNumPy.empty()) {
        throw InputError(
            "This lab needs Python 3, and none was found. Install it and NumPy. On Debian or Ubuntu: sudo apt "
            "install python3 python3-numpy. Elsewhere, get it from python.org.");
    }
    throw InputError(fmt::format("This lab needs NumPy, and no Python here has it (tried {}). Install it with: "
                                 "sudo apt install python3-numpy, or \"{}\" -m pip install numpy",
                                 joined(withoutNumPy, ", "), withoutNumPy[0]));
}

/// The flags that labs use, as Microsoft's compiler spells them. It takes -I and -D as they are.
Command forMicrosoftsCompiler(const Command& flags) {
    Command spelled{"-nologo", "-EHsc", "-utf-8", "-D_USE_MATH_DEFINES"};
    for (size_t i = 0; i < flags.size(); ++i) {
        const std::string& flag = flags[i];
        if (flag == "-o" && i + 1 < flags.size()) {
            spelled.push_back("-Fe" + flags[++i]);
        } else if (flag.starts_with("-std=")) {
            spelled.push_back(replacedAll(flag, "=", ":"));
        } else if (flag == "-Werror=return-type") {
            spelled.emplace_back("-we4715");
        } else if (!flag.starts_with("-W")) {
            spelled.push_back(flag);
        }
    }
    return spelled;
}

Command findCompiler(const Lab& lab, const System& system) {
    const std::vector<Path> compilers =
        programsOnPath({lab.build[0], "c++", "g++", "clang++", "cl"}, *system.processes);
    if (compilers.empty()) {
        throw InputError(
            "This lab needs a C++ compiler, and none was found. On Debian or Ubuntu: sudo apt install g++ "
            "libglm-dev. On macOS: xcode-select --install, and brew install glm. On Windows, add MinGW's g++ "
            "to the PATH, or start clipspace from Visual Studio's Developer Command Prompt.");
    }

    // The Windows download brings GLM, and Homebrew keeps it where Apple's compiler does not look.
    Command flags(lab.build.begin() + 1, lab.build.end());
    for (const Path& folder :
         {system.processes->ownProgram().parent_path() / "include", Path("/opt/homebrew/include")}) {
        if (system.files.isFile(folder / "glm/glm.hpp")) flags.push_back("-I" + textOf(folder));
    }

    Command command{textOf(compilers[0])};
    append(command, compilers[0].stem() == "cl" ? forMicrosoftsCompiler(flags) : flags);
    return command;
}

void requireProgram(const std::string& name, const Processes& processes) {
    const bool isPath = holdsText(name, "/"); // The build may yet make it.
    if (isPath || !processes.programsNamed(name).empty()) return;
    throw InputError(
        fmt::format("This lab needs {0}, and {0} was not found. Install it, or add its folder to the PATH.", name));
}

} // namespace

bool isPython(const std::string& program) {
    return program == "python3" || program == "python" || program == "py";
}

bool isCppCompiler(const std::string& program) {
    return program == "c++" || program == "g++" || program == "clang++";
}

void findTools(Lab& lab, const System& system, const Progress& progress) {
    if (!lab.runsProgram()) return;
    if (!lab.build.empty() && isCppCompiler(lab.build[0])) {
        lab.build = findCompiler(lab, system);
    } else if (!lab.build.empty()) {
        requireProgram(lab.build[0], *system.processes);
    }

    if (isPython(lab.run[0])) {
        Command command = findPython(lab, system, progress);
        const auto isForLauncher = [](const std::string& word) { return word.starts_with("-3"); }; // As in "py -3".
        std::remove_copy_if(lab.run.begin() + 1, lab.run.end(), std::back_inserter(command), isForLauncher);
        lab.run = command;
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
