#include "base/memory_files.h"
#include "lab/checking/lab_folder.h"
#include "lab/checking/toolchain.h"
#include "support/support.h"

namespace clipspace {
namespace {

using testing::ElementsAre;

/// A machine that has only the programs which a test names. Each prints what it is given here, and ends.
class Toolchain : public testing::Test, public Processes {
protected:
    struct Ended : Process {
        void send(std::string) override {}
        void wait(double) override { end = {out.starts_with("@"), "ended"}; }
        double secondsSinceStart() const override { return 0; }
    };

    std::unique_ptr<Process> start(const Command& command, const Path&) override {
        auto process = std::make_unique<Ended>();
        process->out = programs.at(textOf(pathFromText(command[0]).stem()));
        return process;
    }

    std::vector<Path> programsNamed(const std::string& name) const override {
        if (!programs.contains(name)) return {};
        return {"/bin/" + name + ".exe"};
    }

    Path ownProgram() const override { return "/download/clipspace.exe"; }

    Lab labWith(const std::string& commands) {
        files.makeFolder("/lab");
        files.write("/lab/lab.json", R"({"files": ["a"], "tasks": {"scale": {}}, )" + commands + "}");
        Lab lab = readLab(files, "/lab");
        findTools(lab, {files, desktop().jobs, this});
        return lab;
    }

    std::map<std::string, std::string> programs;
    MemoryFiles files;
};

TEST_F(Toolchain, ThePythonThatOnlyOpensTheStoreIsPassedOver) {
    programs = {{"python3", "Python was not found; run without arguments to install"},
                {"py", "@python C:\\gone.exe\r\n"}};
    EXPECT_THAT(labWith(R"("run": ["python3", "h.py"])").run, ElementsAre("/bin/py.exe", "-X", "utf8", "h.py"));
}

TEST_F(Toolchain, CommandsWrittenOnWindowsWorkElsewhere) {
    programs = {{"python3", "@python \n"}, {"clang++", ""}};
    EXPECT_THAT(labWith(R"("run": ["py.exe", "-3", "h.py"])").run,
                ElementsAre("/bin/python3.exe", "-X", "utf8", "h.py"));
    const Lab lab = labWith(R"("build": ["g++.exe", "h.cpp", "-o", "h.exe"], "run": [".\\h.exe"])");
    EXPECT_THAT(lab.build, ElementsAre("/bin/clang++.exe", "h.cpp", "-o", "h"));
    EXPECT_THAT(lab.run, ElementsAre("./h"));
}

TEST_F(Toolchain, MicrosoftsCompilerGetsItsOwnFlagsAndTheDownloadsGlm) {
    programs = {{"cl", ""}};
    files.makeFolder("/download/include/glm");
    files.write("/download/include/glm/glm.hpp", "");
    EXPECT_THAT(labWith(R"("build": ["c++", "-std=c++17", "-Wall", "h.cpp", "-o", "h"], "run": ["./h"])").build,
                ElementsAre("/bin/cl.exe", "-nologo", "-EHsc", "-utf-8", "-D_USE_MATH_DEFINES", "-std:c++17", "h.cpp",
                            "-Feh", "-I/download/include"));
}

} // namespace

} // namespace clipspace
