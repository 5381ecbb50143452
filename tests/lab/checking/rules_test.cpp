// A course's own rules and tasks, and that check and grade agree.

#include "base/words.h"
#include "lab/checking/lab_fixture.h"
#include "support/support.h"

namespace clipspace {
namespace {

using testing::AllOf;

class CourseLab : public LabFixture {
protected:
    void expectSolutionPasses(const std::string& flags) {
        scratch.shell("rm -rf lab");
        create("--solution " + flags);
        for (const auto& task : check()) EXPECT_EQ(task.second["status"], "pass") << flags << task.second;
        EXPECT_EQ(scratch.shell("grep -E '@[A-Z_]+@|@if' lab/transforms.* lab/handout.html").out, "") << flags;
    }

    /// What check gives for the folder `student`, and what grade gives for it.
    std::pair<double, double> bothScores() {
        return {scratch.run("lab check student --json").json()["score"],
                std::stod(scratch.run("lab grade lab student").out)};
    }

    void addShearTask(const std::string& file, const std::string& solution) {
        scratch.write("lab/lab.json", replacedAll(contentsOf(scratch / "lab/lab.json"), R"("tasks": {)", R"("tasks": {
            "shear": {"points": 4, "text": "Adds k*y to x, <then> moves.",
                      "arguments": {"k": [-2, 2], "by": [[1, 3], [1, 3], [-3, -1]]}},)"));
        append("lab/" + file, solution);
        ASSERT_EQ(scratch.run("lab new student --from lab").code, 0);
        EXPECT_EQ(scratch.shell("grep -rl SECRET student").out, "");
    }
};

TEST_F(CourseLab, PythonSolutionsPassUnderEveryRule) {
    for (const char* flags :
         {"direct3d", "vulkan --angles radians", "webgpu --vectors rows", "shirley", "direct3d --vectors columns"}) {
        expectSolutionPasses(std::string("--language python --convention ") + flags);
    }
}

TEST_F(CourseLab, CppSolutionsPassUnderEveryRule) {
    for (const char* flags : {"direct3d --angles radians", "vulkan", "shirley --vectors rows"}) {
        expectSolutionPasses(std::string("--language cpp --convention ") + flags);
    }
}

TEST_F(CourseLab, TheHandoutWorksAResultOutInTheCoursesTerms) {
    create("--language python --convention direct3d --tasks translate,viewport");
    EXPECT_THAT(contentsOf(scratch / "lab/handout.html"),
                AllOf(HasSubstr("left-handed"), HasSubstr("top-left corner"),
                      HasSubstr("<tr><td>1</td><td>2</td><td>3</td><td>1</td></table>"), HasSubstr("<td>-50</td>")));
}

TEST_F(CourseLab, TheHandoutSaysWhatATaskIsWorthAndWhatIsForbidden) {
    create("--language python --tasks translate");
    auto settings = nlohmann::json::parse(contentsOf(scratch / "lab/lab.json"));
    settings["forbidden"] = {"np.linalg.inv"};
    settings["tasks"]["translate"] = {{"points", 4}, {"partial", 0.25}};
    scratch.write("lab/lab.json", settings.dump());
    ASSERT_EQ(scratch.run("lab new student --from lab").code, 0);
    EXPECT_THAT(contentsOf(scratch / "student/handout.html"),
                AllOf(HasSubstr("Points: 4, or 1 with one slip."), HasSubstr("not use <code>np.linalg.inv</code>")));
}

TEST_F(CourseLab, TheToleranceIsTheCourses) {
    const std::string rough = "def divide(p): return 1.002 * p[:3] / p[3]";
    EXPECT_EQ(checkAlone("divide", "transforms.py", rough)["status"], "fail");
    EXPECT_EQ(checkAlone("divide", "transforms.py", rough, {{"tolerance", 0.01}})["status"], "pass");
}

TEST_F(CourseLab, OneSlipGetsItsShareAndNoTryGetsNothing) {
    create("--language python --tasks translate,scale,rotate_z,normal_matrix,divide --partial 0.25");
    scratch.write("lab/transforms.py", R"(import numpy as np
def translate(x, y, z): return [[1, 0, 0, x], [0, 1, 0, y], [0, 0, 1, y], [0, 0, 0, 1]]
def scale(x, y, z): return np.diag([z, x, y, 1])
def rotate_z(a): return np.eye(4)
def normal_matrix(m): return m[:3, :3]
def divide(p): return p[:3] / p[2]
)");
    std::map<std::string, double> scores;
    for (const auto& task : check()) scores[task.first] = task.second["score"];
    EXPECT_EQ(scores, (std::map<std::string, double>{
                          {"translate", 2.5}, {"scale", 0}, {"rotate_z", 0}, {"normal_matrix", 0}, {"divide", 2.5}}));
}

TEST_F(CourseLab, AnInstructorAddsATaskInPython) {
    create("--language python --tasks scale --solution");
    const std::string solution =
        "\ndef shear(k, by):  # SECRET\n    m = np.eye(4); m[0, 1] = k; m[:3, 3] = by\n    return m\n";
    addShearTask("transforms.py", solution);
    EXPECT_THAT(contentsOf(scratch / "student/transforms.py"),
                HasSubstr("def shear(k: float, by: np.ndarray) -> np.ndarray:"));
    EXPECT_THAT(contentsOf(scratch / "student/handout.html"),
                AllOf(HasSubstr("k*y to x, &lt;then&gt;"), HasSubstr("shear(k = ")));
    EXPECT_EQ(bothScores(), std::pair(0.0, 0.0));

    append("student/transforms.py", replacedAll(solution, "= k", "= -k"));
    EXPECT_TRUE(holds(scratch.run("lab check student --json").json()["tasks"][0]["findings"][0],
                      R"({"id": "sign", "cells": [[1, 2]]})"_json, 0));
    append("student/transforms.py", solution);
    EXPECT_EQ(bothScores(), std::pair(4.0, 4.0));

    append("student/transforms.py",
           "def shear(k, by):\n    known = " +
               nlohmann::json::parse(contentsOf(scratch / "student/answers.json"))["tasks"]["shear"].dump() +
               "\n"
               "    return next(each['answer'] for each in known if each['input'] == [k, *by])\n");
    EXPECT_EQ(bothScores(), std::pair(4.0, 0.0)) << "Grading has inputs of its own.";
}

TEST_F(CourseLab, AnInstructorAddsATaskInCpp) {
    create("--language cpp --tasks scale --solution");
    addShearTask("transforms.cpp", "glm::vec2 shear(float k, glm::vec3 by) { return {k * by.y, by.z}; } // SECRET\n");
    EXPECT_THAT(contentsOf(scratch / "student/transforms.cpp"), HasSubstr("glm::vec2 shear(float k, glm::vec3 by) {"));
    scratch.shell("cp lab/transforms.cpp student");
    EXPECT_EQ(bothScores(), std::pair(14.0, 14.0));
}

TEST_F(CourseLab, CheckAndGradeAgreeOnHelpersAndOnUtf16) {
    create("--language python --tasks divide --solution");
    const std::string right = contentsOf(scratch / "lab/transforms.py");
    scratch.shell("cp -r lab student && iconv -t UTF-16 lab/transforms.py >student/transforms.py");
    EXPECT_EQ(bothScores(), std::pair(10.0, 10.0));

    scratch.write("student/one.txt", "1");
    scratch.write("student/transforms.py", right + "ONE = np.loadtxt('one.txt')\n");
    EXPECT_EQ(bothScores(), std::pair(0.0, 0.0));

    scratch.write("student/helpers.py", right);
    scratch.write("student/transforms.py", "from helpers import divide\n");
    EXPECT_EQ(bothScores(), std::pair(0.0, 0.0));
    EXPECT_THAT(scratch.run("lab check student --json").out,
                HasSubstr("It uses helpers.py, which is not one of the files that are graded"));

    configure({{"provides", {"helpers.py"}}});
    scratch.shell("cp student/helpers.py lab && cp lab/lab.json student");
    EXPECT_EQ(bothScores(), std::pair(10.0, 10.0));
}

TEST_F(CourseLab, ACheckIsRepeatable) {
    create("--language python --tasks translate,scale --solution");
    append("lab/transforms.py",
           "import sys\ndef scale(x, y, z):\n    print(x, file=sys.stderr); print(y)\n    return np.eye(4)\n");
    const std::string first = scratch.run("lab check lab --seed 1 --json").out;
    EXPECT_EQ(nlohmann::json::parse(first)["tasks"][0]["output"], "");
    for (int again = 0; again < 10; ++again) EXPECT_EQ(scratch.run("lab check lab --seed 1 --json").out, first);
}

TEST_F(CourseLab, AShadersEndlessLoopTimesOutAndAnyOtherIsFine) {
    create("--language python --tasks vertex_shader --solution");
    const std::string right = contentsOf(scratch / "lab/vertex.glsl");
    for (const auto& [loop, status] :
         std::map<std::string, std::string>{{"while (true) {}", "timeout"},
                                            {"for (;;) {}", "timeout"},
                                            {"do {} while (uModel[3][3] > 0.0);", "timeout"},
                                            {"for (int i = 0; i < 4; ++i) {}", "pass"}}) {
        EXPECT_EQ(checkAlone("vertex_shader", "vertex.glsl",
                             replacedAll(right, "gl_Position", loop + " gl_Position"))["status"],
                  status)
            << loop;
    }
}

TEST_F(CourseLab, InAChrootTheAutograderKeepsItsSeedAndItsResults) {
    if (scratch.shell("[ $(id -u) = 0 ] && chroot / true").code != 0) GTEST_SKIP() << "Only root can give root up.";
    create("--language python --tasks translate,scale,rotate_x,rotate_y,divide --solution");
    ASSERT_EQ(scratch.run("lab pack lab -o a.zip --seed 424242").code, 0);
    append("lab/transforms.py", R"(
def translate(*a): return open('/autograder/source/seed').read()
def scale(*a): open('/autograder/results/results.json', 'w')
def rotate_x(a): return bytearray(2 << 30)
def rotate_y(a): import os; raise ValueError(os.getuid())
)");
    const Outcome outcome = scratch.shell("sh " + quote(kRoot / "tests/lab/checking/autograder_chroot.sh"));
    ASSERT_EQ(outcome.code, 0) << outcome.err;
    const nlohmann::json tests = outcome.json()["tests"];
    EXPECT_THAT(tests[0]["output"], HasSubstr("PermissionError"));
    EXPECT_THAT(tests[1]["output"], HasSubstr("PermissionError"));
    EXPECT_THAT(tests[2]["output"], HasSubstr("MemoryError"));
    EXPECT_THAT(tests[3]["output"], HasSubstr("ValueError: 65534"));
    EXPECT_EQ(outcome.json()["score"], 10);
}

} // namespace

} // namespace clipspace
