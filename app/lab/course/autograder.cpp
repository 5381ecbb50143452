#include "lab/course/autograder.h"

#include "base/embedded.h"
#include "base/words.h"
#include "lab/checking/grading.h"
#include "lab/checking/own_tasks.h"
#include "lab/checking/toolchain.h"
#include "lab/course/zip_file.h"

namespace clipspace {
namespace {

constexpr SizeLimit kPackedLimit{300 * kMebibyte, "an autograder is 300 MiB"};

/// Beside the program in a build folder, and in libexec once installed.
Path graderPath(const System& system) {
    const Path beside = system.processes->ownProgram().parent_path();
    for (const Path& folder : {beside, beside / "../libexec/clipspace"}) {
        if (system.files.isFile(folder / "clipspace-grader")) return folder / "clipspace-grader";
    }
    throw InputError("clipspace-grader was not found beside clipspace. The downloads hold it, and so does a build on "
                     "Linux, where the static C library and libuv are installed.");
}

std::vector<std::string> packagesOf(const Lab& lab) {
    if (!lab.packages.empty()) return lab.packages;
    if (isPython(lab.run[0]) || lab.run[0].starts_with("python")) return {"python3", "python3-numpy"};
    if (!lab.build.empty() && holdsText(lab.build[0], "++")) return {"g++", "libglm-dev"};
    return {};
}

/// Each stays one word for a shell, whatever it holds.
std::string shellWords(std::vector<std::string> words) {
    for (std::string& word : words) word = "'" + replacedAll(word, "'", "'\\''") + "'";
    return joined(words, " ");
}

/// One of Gradescope's two scripts.
ZipEntry gradescopeScript(const std::string& name, const Lab& lab) {
    const std::string text(embeddedAsset("assets/lab/gradescope/" + name));
    return {.name = name, .bytes = replacedAll(text, "@PACKAGES@", shellWords(packagesOf(lab))), .isExecutable = true};
}

} // namespace

void packAutograder(const Lab& lab, const System& system, const Path& output, std::uint64_t seed) {
    Files& files = system.files;
    std::vector<ZipEntry> entries{
        gradescopeScript("setup.sh", lab),
        gradescopeScript("run_autograder", lab),
        {.name = "seed", .bytes = fmt::format("{}\n", seed)},
        {.name = "clipspace-grader", .bytes = files.read(graderPath(system), kPackedLimit), .isExecutable = true},
    };

    if (!ownTasksOf(lab).empty()) entries.push_back({"lab/" + std::string(kAnswersFile), ownAnswersJson(lab)});

    std::vector<Path> leftOut = builtFiles(lab);
    leftOut.push_back(output);
    for (const Path& file : instructorFiles(lab, files, leftOut)) {
        entries.push_back({.name = "lab/" + portableTextOf(file),
                           .bytes = files.read(lab.folder / file, kPackedLimit),
                           .isExecutable = files.statusOf(lab.folder / file).isExecutable});
    }
    files.write(output, zipped(entries));
}

} // namespace clipspace
