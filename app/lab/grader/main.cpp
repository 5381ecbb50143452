// The grader inside a Gradescope autograder. It is linked statically, and has no OpenGL.

#include "base/words.h"
#include "hosts/desktop/system/desktop_system.h"
#include "hosts/desktop/system/platform.h"
#include "lab/checking/grade_files.h"
#include "lab/checking/toolchain.h"
#include "lab/grader/student_account.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

int gradeForGradescope(const std::vector<std::string>& arguments) {
    if (arguments.size() > 2 && arguments[0] == kAsStudentFlag) {
        becomeStudentsProgram(std::stoul(arguments[1]), {arguments.begin() + 2, arguments.end()});
    }
    // The seed is in a file, since anyone can read a command line.
    if (arguments.size() != 4) throw InputError("Usage: clipspace-grader LAB SUBMISSION SEED-FILE RESULTS.json");
    failQuietly();
    DesktopSystem desktop;
    const std::optional<double> seed = parseNumber(trimmed(readSource(desktop.disk, pathFromText(arguments[2]))));
    if (!seed || *seed < 0 || *seed > kLargestSeed) throw InputError(arguments[2] + ": It does not hold a seed.");

    Lab lab = readLab(desktop.disk, pathFromText(arguments[0]));
    lab.leaveOutShaderTask();
    StudentProcesses processes(lab);
    const System system{desktop.disk, desktop.threads, &processes};
    findTools(lab, system);

    const Submission submission{{}, [&] { return filesHandedInAt(desktop.disk, pathFromText(arguments[1])); }};
    const auto grades = gradeAll(lab, system, {submission}, {}, static_cast<std::uint64_t>(*seed), [](const Grade&) {});
    desktop.disk.write(pathFromText(arguments[3]), gradescopeJson(lab, grades));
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
