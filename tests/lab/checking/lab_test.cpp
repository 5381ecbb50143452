#include "base/words.h"
#include "lab/checking/lab_fixture.h"
#include "lab/tasks/task.h"

#include <glm/gtc/matrix_transform.hpp>

namespace clipspace {

namespace {

using testing::AllOf;

class Labs : public LabFixture {
protected:
    void expectOfEveryTask(const std::string& language, const std::string& status) {
        scratch.shell("rm -rf lab");
        create("--language " + language);
        const auto tasks = check();
        EXPECT_EQ(tasks.size(), 17);
        for (const auto& task : tasks) EXPECT_EQ(task.second["status"], status) << language << task.second;
    }

    /// A command line that no other test runs.
    static std::string uniqueSleep() { return "sleep 9" + std::to_string(std::random_device()()); }

    /// One that is right, one that calls GLM's own, and one that starts from zeros.
    void createMixedCppLab() {
        create("--language cpp --tasks look_at,scale,translate");
        scratch.write("lab/transforms.cpp", R"(#include <glm/gtc/matrix_transform.hpp>
struct Todo {};
glm::mat4 translate(float x, float y, float z) { /* not glm::translate */ glm::mat4 m(1); m[3] = {x, y, z, 1}; return m; }
glm::mat4 look_at(glm::vec3 e, glm::vec3 c, glm::vec3 u) {
    return glm :: lookAt(e, c, u);
}
glm::mat4 scale(float x, float y, float z) { glm::mat4 m(0); m[0][0] = x; m[1][1] = y; m[2][2] = z; return m; })");
    }

    bool leavesNothingRunning(const std::string& mark) const {
        return scratch.shell("sleep 0.3; pgrep -f '[" + mark.substr(0, 1) + "]" + mark.substr(1) + "'").code == 1;
    }

    /// Checks the file's functions in rounds, with one for each task in a round.
    void checkStudents(const std::string& language, const std::string& extension) {
        const auto sections =
            split(replacedAll(contentsOf(kData / ("lab/students" + extension + ".txt")), "\n### ", "\n\f"), '\f');
        std::vector<std::map<std::string, std::string>> rounds;
        std::map<std::string, size_t> seen;
        for (size_t i = 1; i < sections.size(); ++i) {
            const std::string task = split(sections[i], ':')[0];
            rounds.resize(std::max(rounds.size(), seen[task] + 1));
            rounds[seen[task]++][task] = sections[i].substr(task.size() + 2);
        }
        for (size_t round = 0; round < rounds.size(); ++round) {
            std::string source = sections[0];
            std::vector<std::string> ids;
            for (const auto& entry : rounds[round]) {
                source += entry.second.substr(entry.second.find('\n'));
                ids.push_back(entry.first);
            }
            scratch.shell("rm -rf lab");
            create("--language " + language + " --tasks " + joined(ids, ","));
            scratch.write("lab/transforms" + extension, source);
            for (const auto& result : check("--seed " + std::to_string(round))) {
                const std::string& written = rounds[round][result.first];
                const auto expected = split(split(written, '\n')[0], ' ');
                const bool named = expected[0] != "pass" && expected[0] != "unknown";
                EXPECT_EQ(result.second["status"], expected[0] == "pass" ? "pass" : "fail") << written << result.second;
                EXPECT_THAT(result.second["mistakes"].get<std::vector<std::string>>(),
                            testing::UnorderedElementsAreArray(named ? expected : std::vector<std::string>()))
                    << written;
            }
        }
    }
};

TEST_F(Labs, StubsAreTodo) {
    expectOfEveryTask("python", "todo");
    expectOfEveryTask("cpp", "todo");
}

TEST_F(Labs, SolutionsPass) {
    expectOfEveryTask("python --solution", "pass");
    expectOfEveryTask("cpp --solution", "pass");
}

TEST_F(Labs, TheHandoutHasAPictureOfEveryTask) {
    create("--language python");
    for (const std::string& task : taskIds()) {
        EXPECT_THAT(contentsOf(scratch / "lab/handout.html"), HasSubstr("pictures/" + task + ".svg"));
        EXPECT_THAT(contentsOf(scratch / ("lab/pictures/" + task + ".svg")), HasSubstr("<poly"));
    }
}

TEST_F(Labs, ANewLabOverwritesNothing) {
    scratch.write("lab/transforms.cpp", "mine");
    EXPECT_EQ(scratch.run("lab new lab --language cpp").code, 2);
    EXPECT_EQ(contentsOf(scratch / "lab/transforms.cpp"), "mine");
}

TEST_F(Labs, NamesTheMistakesOfPythonStudents) {
    checkStudents("python", ".py");
}

TEST_F(Labs, NamesTheMistakesOfCppStudents) {
    checkStudents("cpp", ".cpp");
}

TEST_F(Labs, EachDisasterCostsOneTaskAndLeavesNothingRunning) {
    create("--language python --solution");
    const std::string mark = uniqueSleep();
    append("lab/transforms.py", R"(
import os, subprocess
def translate(*a):
    subprocess.Popen(")" + mark + R"(".split())
    while True: pass
def scale(*a): os.kill(os.getpid(), 11)
def rotate_x(a):
    while True: print("x" * 999, end="")
def rotate_y(a): return np.full((4, 4), np.nan)
def rotate_z(a): print("@result 1 two"); return np.eye(4)
def model(*a): return np.eye(3)
def ortho(*a): raise ValueError("\x1b[2J no")
def divide(p): print("mine", end=""); return p[:3] / p[3]
def mvp(*a): exit(0)
)");
    auto tasks = check();
    const std::map<std::string, std::string> expected{
        {"translate", "timeout"}, {"scale", "error"}, {"rotate_x", "error"}, {"rotate_y", "fail"},
        {"rotate_z", "error"},    {"model", "fail"},  {"ortho", "error"},    {"mvp", "error"}};
    for (const auto& task : tasks) {
        EXPECT_EQ(task.second["status"], expected.contains(task.first) ? expected.at(task.first) : "pass")
            << task.second;
        EXPECT_TRUE(task.second["mistakes"].empty());
    }
    EXPECT_THAT(tasks["ortho"]["message"], AllOf(StartsWith("transforms.py:"), Not(HasSubstr("\x1b"))));
    EXPECT_THAT(tasks["divide"]["output"], StartsWith("minemine"));
    EXPECT_TRUE(leavesNothingRunning(mark));
}

TEST_F(Labs, NothingIsLeftRunningWhenClipspaceIsKilled) {
    create("--language python --tasks translate");
    const std::string mark = uniqueSleep();
    append("lab/transforms.py", "\nimport subprocess\ndef translate(*a): subprocess.run('" + mark + "'.split())\n");
    configure({{"time_limit", 100}});
    scratch.shell("'" CLIPSPACE_PROGRAM "' lab check lab & for i in $(seq 300); do pgrep -xf '" + mark +
                  "' && break; sleep 0.1; done; kill -9 $!");
    EXPECT_TRUE(leavesNothingRunning(mark));
}

TEST_F(Labs, AnyProgramThatSpeaksTheProtocolWillDo) {
    scratch.shell("mkdir lab");
    scratch.write("lab/once.sh", "read -r task x y z w; [ $task = divide ] && awk \"BEGIN { print \\\"note "
                                 "@result\\\", $x/($w), $y/($w), $z/($w) }\" || echo @result todo\n");
    scratch.write(
        "lab/lab.json",
        R"({"version": 1, "files": ["once.sh"], "run": ["sh", "once.sh"], "tasks": {"divide": {"points": 2.5}, "scale": {"points": 1}}})");
    EXPECT_TRUE(holds(scratch.run("lab check lab --json").json(),
                      R"({"score": 2.5, "max_score": 3.5, "tasks": [{"status": "pass"}, {"status": "todo"}]})"_json,
                      0));
}

TEST_F(Labs, AForbiddenCallFailsOnlyItsOwnTask) {
    createMixedCppLab();
    auto tasks = check();
    EXPECT_EQ(tasks["translate"]["status"], "pass");
    EXPECT_EQ(tasks["look_at"]["message"], "transforms.cpp:5: glm::lookAt may not be used in this lab.");
}

TEST_F(Labs, TheInstructorCanHideHintsAndRightAnswers) {
    createMixedCppLab();
    EXPECT_THAT(scratch.run("lab check lab").out,
                AllOf(HasSubstr("zero_start"), HasSubstr("right\n"), HasSubstr("0*")));
    configure({{"hints", false}, {"show_expected", false}});
    EXPECT_THAT(scratch.run("lab check lab").out,
                AllOf(Not(HasSubstr("zero_start")), Not(HasSubstr("|")), HasSubstr("0*")));
}

TEST_F(Labs, ACompileErrorHasItsLine) {
    createMixedCppLab();
    append("lab/transforms.cpp", "\noops");
    EXPECT_THAT(check()["translate"]["message"], HasSubstr("transforms.cpp:8:"));
}

TEST_F(Labs, TheShaderIsRunOnTheGpu) {
    create("--language python --tasks vertex_shader --solution");
    scratch.write("lab/vertex.glsl",
                  replacedAll(contentsOf(scratch / "lab/vertex.glsl"), "uView * uModel", "uModel * uView"));
    EXPECT_EQ(check()["vertex_shader"]["status"], "fail");
}

TEST_F(Labs, AShadersErrorHasItsLine) {
    create("--language python --tasks vertex_shader --solution");
    scratch.write("lab/vertex.glsl", replacedAll(contentsOf(scratch / "lab/vertex.glsl"), "* uView", "* uVew"));
    EXPECT_THAT(check()["vertex_shader"]["message"], AllOf(StartsWith("vertex.glsl:11:"), HasSubstr("uVew")));
}

TEST_F(Labs, CheckingAShaderWithoutOpenGlExitsWithThree) {
    create("--language python --tasks vertex_shader --solution");
    EXPECT_EQ(scratch.shell("MESA_GL_VERSION_OVERRIDE=2.1 '" CLIPSPACE_PROGRAM "' lab check lab").code, 3);
}

TEST_F(Labs, AMissingToolIsNamedAndThePythonWithNumPyIsFound) {
    create("--language python --tasks scale --solution");
    scratch.shell(
        "mkdir bare; printf '#!/bin/sh\\nexec /usr/bin/python3 -S \"$@\"\\n' >bare/python3; chmod +x bare/python3");
    const auto withPath = [&](const std::string& path) {
        return scratch.shell("PATH=" + path + " '" CLIPSPACE_PROGRAM "' lab check lab");
    };
    EXPECT_EQ(withPath("$PWD/bare:/usr/bin").code, 0);
    EXPECT_THAT(withPath("$PWD/bare").err, AllOf(HasSubstr("needs NumPy"), HasSubstr("apt install python3-numpy")));
    EXPECT_THAT(withPath("$PWD/nowhere").err, HasSubstr("needs Python 3"));
    configure({{"build", {"c++"}}});
    EXPECT_THAT(withPath("$PWD/bare").err, HasSubstr("apt install g++"));
}

TEST_F(Labs, GradesEveryKindOfSubmissionOnCopies) {
    create("--language python --tasks scale,divide --solution");
    const std::string right = contentsOf(scratch / "lab/transforms.py");
    scratch.shell("mkdir -p s/ann/deep s/empty s/link s/own; ln -s ../../lab/transforms.py s/link/");
    scratch.write("s/ann/deep/Transforms.py", right + "open('litter', 'w')\n");
    scratch.write("s/=1+1,\"b\".py", replacedAll(right, "clip[:3] / clip[3]", "clip[:3]"));
    scratch.write("s/broken.py", "def (");
    scratch.shell("mkdir -p s/two/a s/two/b; touch s/two/a/transforms.py s/two/b/transforms.py");
    scratch.write("s/own/transforms.py", "");
    scratch.write("s/own/harness.py", "print('@result 1')");
    const Outcome outcome = scratch.run("lab grade lab s/* gone --csv g.csv --gradescope g.json");
    EXPECT_EQ(outcome.code, 0);
    EXPECT_THAT(outcome.err, AllOf(HasSubstr("[8/8]"), Not(HasSubstr("--seed 0\n"))));
    EXPECT_THAT(contentsOf(scratch / "g.csv"),
                AllOf(StartsWith("submission,score,max_score,scale,divide,mistakes,notes,id,late\r\n"),
                      HasSubstr("\n\"ann\",20,20,"),
                      HasSubstr("\n\"'=1+1,\"\"b\"\"\",10,20,10,0,\"divide: no_divide\""), HasSubstr("\n\"broken\",0,"),
                      HasSubstr("\n\"empty\",0,20,0,0,\"\",\"The file transforms.py is missing.\""),
                      HasSubstr("two files to choose from"), HasSubstr("\n\"link\",0,"),
                      HasSubstr("\n\"own\",0,20,0,0,\"\",\"scale: It is not written"), HasSubstr("\n\"gone\",0,")));
    EXPECT_EQ(nlohmann::json::parse(contentsOf(scratch / "g.json")).size(), 8);
    EXPECT_EQ(scratch.shell("find . -name litter").out, "");
}

TEST_F(Labs, ThePackedAutograderStandsAlone) {
    create("--language cpp --tasks scale,vertex_shader --solution");
    check();
    EXPECT_THAT(scratch.run("lab pack lab -o a.zip").err, HasSubstr("leaves out vertex_shader"));
    ASSERT_EQ(
        scratch
            .shell(
                "unzip -q a.zip -d source && mkdir submission && sed -i \"s#/autograder#$PWD#g\" source/run_autograder")
            .code,
        0);
    EXPECT_THAT(contentsOf(scratch / "source/setup.sh"), HasSubstr("'libglm-dev'"));
    EXPECT_FALSE(isFile(scratch / "source/lab/transforms.cpp") || isFile(scratch / "source/lab/harness"))
        << "It holds no solution.";
    EXPECT_NE(scratch.shell("ldd source/clipspace-grader").code, 0) << "It needs no library.";
    const auto grade = [&](const std::string& source) {
        scratch.write("submission/transforms.cpp", source);
        scratch.shell("source/run_autograder");
        return nlohmann::json::parse(contentsOf(scratch / "results/results.json"));
    };
    EXPECT_TRUE(holds(
        grade(contentsOf(scratch / "lab/transforms.cpp")),
        R"({"score": 10, "tests": [{"name": "scale", "score": 10, "max_score": 10, "visibility": "visible"}]})"_json,
        0));
    EXPECT_THAT(grade("oops")["output"], HasSubstr("transforms.cpp:1:"));
}

} // namespace

} // namespace clipspace
