// The grader inside a Gradescope autograder. It is linked statically, and has no OpenGL.
#include "base/words.h"
#include "hosts/desktop/system/desktop_system.h"
#include "hosts/desktop/system/platform.h"
#include "lab/checking/grade_files.h"
#include "lab/checking/toolchain.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

int gradeForGradescope(const std::vector<std::string>& arguments) {
    const std::optional<double> seed = arguments.size() == 4 ? parseNumber(arguments[2]) : std::nullopt;
    if (!seed || *seed < 0 || *seed > kLargestSeed) {
        throw InputError("Usage: clipspace-grader LAB SUBMISSION SEED RESULTS.json");
    }
    const Path submission = pathFromText(arguments[1]);
    const Path results = pathFromText(arguments[3]);

    failQuietly();
    DesktopSystem desktop;
    Lab lab = readLab(desktop.disk, pathFromText(arguments[0]));
    lab.leaveOutShaderTask();
    findTools(lab, desktop.system());
    const auto grades =
        gradeAll(lab, desktop.system(), {submission}, static_cast<std::uint64_t>(*seed), [](const Grade&) {});
    desktop.disk.write(results, gradescopeJson(lab, grades));
    return 0;
}

} // namespace
} // namespace clipspace

int main(int argc, char** argv) {
    try {
        return clipspace::gradeForGradescope({argv + 1, argv + argc});
    } catch (const std::exception& error) {
        clipspace::printError(error.what());
        return 2;
    }
}
