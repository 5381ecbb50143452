#include "lab/course/autograder.h"

#include "base/embedded.h"
#include "base/words.h"
#include "lab/checking/grading.h"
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

/// One of Gradescope's two scripts, with its blank filled in.
ZipEntry gradescopeScript(const std::string& name, std::string_view blank, const std::string& value) {
    const std::string text(embeddedAsset("assets/lab/gradescope/" + name));
    return {.name = name, .bytes = replacedAll(text, blank, value), .isExecutable = true};
}

} // namespace

void packAutograder(const Lab& lab, const System& system, const Path& output, std::uint64_t seed) {
    Files& files = system.files;
    std::vector<ZipEntry> entries{
        gradescopeScript("setup.sh", "@PACKAGES@", shellWords(packagesOf(lab))),
        gradescopeScript("run_autograder", "@SEED@", std::to_string(seed)),
        {.name = "clipspace-grader", .bytes = files.read(graderPath(system), kPackedLimit), .isExecutable = true},
    };

    std::vector<Path> leftOut{output};
    if (!lab.build.empty()) {
        // These hold the solution, compiled on one system or another.
        for (const char* ending : {"", ".exe", ".obj"}) leftOut.push_back(lab.pathOf(lab.run[0] + ending));
    }
    for (const Path& file : instructorFiles(lab, files, leftOut)) {
        entries.push_back({.name = "lab/" + portableTextOf(file),
                           .bytes = files.read(lab.folder / file, kPackedLimit),
                           .isExecutable = files.statusOf(lab.folder / file).isExecutable});
    }
    files.write(output, zipped(entries));
}

} // namespace clipspace
