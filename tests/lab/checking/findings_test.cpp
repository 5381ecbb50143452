// What is said of wrong answers.

#include "base/words.h"
#include "lab/checking/lab_fixture.h"
#include "support/support.h"

namespace clipspace {
namespace {

using testing::AllOf;

class Findings : public LabFixture {
protected:
    static std::vector<std::string> idsOf(const nlohmann::json& result) {
        std::vector<std::string> ids = result["mistakes"];
        for (const auto& finding : result["findings"]) ids.push_back(finding["id"]);
        return ids;
    }

    void expectCasesOf(const std::string& file) {
        const auto cases = nlohmann::json::parse(contentsOf(kData / "lab" / file));
        for (const auto& each : cases["cases"]) {
            nlohmann::json rules = R"({"convention": "opengl", "vectors": "columns", "angles": "degrees"})"_json;
            rules.update(each.value("lab", nlohmann::json::object()));
            const auto result = each.contains("glsl")
                                    ? checkAlone(each["task"], "vertex.glsl", each["glsl"], rules)
                                    : checkAlone(each["task"], "transforms.py",
                                                 "import numpy as np\n" + each["python"].get<std::string>(), rules);
            SCOPED_TRACE(each["cause"].dump() + "\n" + result.dump(1));
            EXPECT_EQ(result["status"], each["expect"]);
            if (each["expect"] != "fail") continue;
            EXPECT_THAT(idsOf(result),
                        testing::Contains(testing::AnyOfArray(each["any_of"].get<std::vector<std::string>>())));
            EXPECT_THAT(idsOf(result).back(), testing::AnyOf("promise", "shape"));
            EXPECT_THAT(result["message"], HasSubstr(each.value("says", "")));
        }
    }
};

TEST_F(Findings, MistakesThatWereReportedInPublicAreExplained) {
    expectCasesOf("cases.json");
}

TEST_F(Findings, EachKindIsFound) {
    expectCasesOf("kinds.json");
}

TEST_F(Findings, EveryStatementAboutAMutatedSolutionIsTrue) {
    const Outcome outcome = scratch.shell("/usr/bin/python3 " + quote(kRoot / "tests/lab/checking/mutants.py") +
                                          " '" CLIPSPACE_PROGRAM "'");
    ASSERT_EQ(outcome.code, 0) << outcome.err;
    EXPECT_GT(outcome.json()["promise"], 120);
    for (const char* kind : {"sign", "cell", "factor", "cells_moved", "truncated", "argument_scaled",
                             "arguments_swapped", "argument_ignored"}) {
        EXPECT_TRUE(outcome.json().contains(kind)) << kind;
    }
}

TEST_F(Findings, OneDroppedMinusLeadsAndTheTextbookFollows) {
    const auto result = checkAlone("ortho", "transforms.py", R"(import numpy as np
def ortho(l, r, b, t, n, f):
    return [[2/(r-l), 0, 0, (r+l)/(l-r)], [0, 2/(t-b), 0, (t+b)/(b-t)], [0, 0, 2/(n-f), (f+n)/(f-n)], [0, 0, 0, 1]])");
    EXPECT_TRUE(holds(result["findings"][0], R"({"id": "sign", "cells": [[3, 4]]})"_json, 0));
    // For near = 1 and far = 5, z = −1 goes to 0.5 + 1.5.
    EXPECT_THAT(result["message"],
                AllOf(StartsWith("The cell in row 3, column 4 is right but for the sign"),
                      HasSubstr("This is also what you get if"), HasSubstr("z = 2 in NDC, and belongs at -1")));
}

TEST_F(Findings, TheTrapsOfCppAreNamed) {
    create("--language cpp --tasks translate,scale,viewport,rotate_axis,model,rotate_y");
    scratch.write("lab/transforms.cpp", R"(#include <glm/glm.hpp>
struct Todo {};
glm::mat4 translate(float x, float y, float z) { glm::mat4 m; m[3] = {x, y, z, 1}; return m; }
glm::mat4 viewport(float x, float y, float w, float h) { return {{w/2, 0, 0, 0}, {0, h/2, 0, 0}, {0, 0, 1/2, 0}, {x + w/2, y + h/2, 1/2, 1}}; }
glm::mat4 rotate_axis(float, glm::vec3 axis) { return glm::mat4(axis.length()); }
glm::mat4 rotate_y(float) { throw Todo(); }
glm::mat4 model(glm::vec3, float angle, glm::vec3) { return rotate_y(angle); }
glm::mat4 scale(float x, float y, float z) { return glm::mat4(glm::mat3(x, 0, 0, 0, y, 0, 0, 0, z)); }
int main() { scale(1, 2, 3); }
)");
    auto tasks = check();
    EXPECT_THAT(tasks["translate"]["message"], HasSubstr("transforms.cpp:3: m is uninitialised"));
    EXPECT_THAT(tasks["viewport"]["message"], HasSubstr("transforms.cpp:4: In C++, 1/2 is 0"));
    EXPECT_THAT(idsOf(tasks["viewport"]), testing::Contains("truncated"));
    EXPECT_THAT(tasks["rotate_axis"]["message"], HasSubstr("transforms.cpp:5: In GLM, v.length() counts"));
    EXPECT_THAT(tasks["model"]["message"], HasSubstr("It calls rotate_y, which is not written yet"));
    EXPECT_EQ(tasks["scale"]["status"], "pass") << "Their main() is in nobody's way.";

    scratch.write("lab/transforms.cpp",
                  replacedAll(contentsOf(scratch / "lab/transforms.cpp"), "rotate_axis", "rotateAxis"));
    EXPECT_THAT(check()["rotate_axis"]["message"],
                HasSubstr("There is a function rotateAxis, and the lab calls rotate_axis"));
}

TEST_F(Findings, TheTrapsOfPythonAreNamed) {
    EXPECT_THAT(checkAlone("look_at", "transforms.py", "def lookAt(eye, center, up): return 1")["message"],
                HasSubstr("transforms.py:1: There is a function lookAt"));
    EXPECT_THAT(checkAlone("scale", "transforms.py", "def main():\n    input()\n\nmain()\n")["message"],
                HasSubstr("transforms.py:4: Your main() runs whenever"));
    EXPECT_THAT(checkAlone("scale", "transforms.py",
                           "I = [0] * 16\ndef scale(x, y, z):\n    m = I\n    m[0] = x\n    return m")["message"],
                HasSubstr("m = I makes no copy"));
    EXPECT_THAT(
        checkAlone("divide", "transforms.py", "def divide(p): return [p[k // 2] for k in (0, 2, 4)]")["message"],
        Not(HasSubstr("//")))
        << "That one is meant.";
}

TEST_F(Findings, HidingHintsHidesThem) {
    const auto result =
        checkAlone("divide", "transforms.py", "def divide(p): return -p[:3] / p[3]", {{"hints", false}});
    EXPECT_TRUE(holds(result, R"({"status": "fail", "findings": [], "message": "It gives a wrong answer."})"_json, 0));
}

TEST_F(Findings, AForbiddenPythonFunctionCostsItsOwnTaskHoweverItIsImported) {
    create("--language python --tasks scale,divide");
    const std::vector<std::pair<std::string, std::string>> importsAndCalls{
        {"import numpy", "numpy.linalg.inv"},
        {"import numpy as np", "np.linalg.inv"},
        {"import math, numpy.linalg as la", "la.inv"},
        {"from numpy import linalg", "linalg.inv"},
        {"from numpy.linalg import (det,\n    inv as undo)", "undo"},
        {"from numpy.linalg import inv", "inv"},
        {"from numpy.linalg import *", "inv"}};
    for (const char* forbidden : {"numpy.linalg.inv", "np.linalg.in*"}) {
        configure({{"forbidden", {forbidden}}});
        for (const auto& [import, call] : importsAndCalls) {
            scratch.write("lab/transforms.py",
                          import + "\ndef scale(x, y, z):\n    return " + call +
                              "([[1/x, 0, 0, 0], [0, 1/y, 0, 0], [0, 0, 1/z, 0], [0, 0, 0, 1]])\n"
                              "def divide(clip):\n    inv = 1 / clip[3]\n    return clip[:3] * inv\n");
            auto tasks = check();
            EXPECT_THAT(tasks["scale"]["message"], HasSubstr(".linalg.inv may not be used")) << import;
            EXPECT_EQ(tasks["divide"]["status"], "pass") << import;
        }
    }
}

TEST_F(Findings, AForbiddenFunctionIsFoundHoweverItIsReached) {
    create("--language cpp --tasks translate,scale,look_at,perspective,rotate_x,model,rotate_y");
    scratch.write("lab/transforms.cpp", R"(#include <glm/gtc/matrix_transform.hpp>
using namespace glm;
namespace g = glm;
struct Todo {};
mat4 translate(float x, float y, float z) { return translate(mat4(1), vec3(x, y, z)); }
mat4 helper(vec3 e, vec3 c, vec3 u) { return lookAtRH(e, c, u); }
mat4 look_at(vec3 e, vec3 c, vec3 u) { return helper(e, c, u); }
mat4 perspective(float v, float a, float n, float f) { return perspective<float>(radians(v), a, n, f); }
mat4 rotate_x(float a) { return g::rotate(mat4(1), radians(a), vec3(1, 0, 0)); }
mat4 scale(float x, float y, float z) { mat4 rotate(1), scale(1); scale[0][0] = x; scale[1][1] = y; scale[2][2] = z; return scale; }
mat4 rotate_y(float a) { a = radians(a); return mat4(mat3(cos(a), 0, -sin(a), 0, 1, 0, sin(a), 0, cos(a))); }
mat4 model(vec3 t, float a, vec3 s) { mat4 m = rotate_y(a) * scale(s.x, s.y, s.z); m[3] = vec4(t, 1); return m; }
)");
    auto tasks = check();
    for (const char* task : {"translate", "look_at", "perspective", "rotate_x"}) {
        EXPECT_THAT(tasks[task]["message"], HasSubstr("may not be used")) << task;
    }
    for (const char* task : {"scale", "rotate_y", "model"}) EXPECT_EQ(tasks[task]["status"], "pass") << tasks[task];
}

} // namespace

} // namespace clipspace
