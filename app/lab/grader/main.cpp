// The grader inside a Gradescope autograder. It is linked statically, and has no OpenGL.

#include "base/files.h"
#include "base/words.h"
#include "lab/checking/grade_files.h"
#include "lab/checking/toolchain.h"

#include <fmt/core.h>

int main(int argc, char** argv) {
    using namespace clipspace;
    const auto seed = argc == 5 ? parseNumber(argv[3]) : std::nullopt;
    if (!seed || *seed < 0 || *seed > 1e15) {
        fmt::print(stderr, "Usage: clipspace-grader LAB SUBMISSION SEED RESULTS.json\n");
        return 2;
    }
    try {
        ignoreWriteSignals();
        Lab lab = readLab(pathFromText(argv[1]));
        lab.leaveOutShaderTask();
        findTools(lab);
        const auto grades =
            gradeAll(lab, {pathFromText(argv[2])}, static_cast<std::uint64_t>(*seed), [](const Grade&) {});
        writeFileAtomically(pathFromText(argv[4]), gradescopeJson(lab, grades));
        return 0;
    } catch (const std::exception& error) {
        fmt::print(stderr, "{}\n", error.what());
        return 2;
    }
}
