#include "wine/tests/wine.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

class WineLab : public Wine {
protected:
    void copyFaultyStudent(const std::string& tasks, int timeLimit) {
        scratch.write(
            "lab/lab.json",
            fmt::format(R"({{"files": ["student.exe"], "run": ["./student"], "time_limit": {}, "tasks": {{{}}}}})",
                        timeLimit, tasks));
        scratch.shell("cp " + quote(kRoot / "build/windows/tests/student.exe") + " lab/");
    }

    bool hasGrandchild() const { return scratch.shell("pgrep -f '[s]tudent.exe grandchild'").code == 0; }
};

TEST_F(WineLab, ALabMadeHereIsTheSameAsOneMadeOnLinux) {
    ASSERT_EQ(run("lab new here --language cpp").code, 0);
    runOnLinux("lab new there --language cpp");
    EXPECT_EQ(scratch.shell("diff -r -x pictures here there").out, "");
}

TEST_F(WineLab, ACrossCompiledSolutionPassesAndAClassIsGradedByAWildcard) {
    runOnLinux("lab new lab --language cpp --solution");
    const Outcome built = scratch.shell(
        "cd lab && x86_64-w64-mingw32-g++-posix -static -I \"$CLIPSPACE_UNZIPPED/include\" harness.cpp -o harness");
    ASSERT_EQ(built.code, 0) << built.err;
    auto settings = nlohmann::json::parse(contentsOf(scratch / "lab/lab.json"));
    settings.erase("build");
    scratch.write("lab/lab.json", settings.dump());
    EXPECT_TRUE(holds(run("lab check lab --json").json(), R"({"score": 170, "max_score": 170})"_json, 0));

    scratch.shell("mkdir -p class/Zoë class/李 && cp lab/transforms.cpp lab/vertex.glsl class/Zoë");
    EXPECT_EQ(run("lab grade lab 'class/*'").out, "   170 / 170  Zoë\n     0 / 170  李\n");
}

TEST_F(WineLab, CrashesAreNamedAndAHangLeavesNothingRunning) {
    copyFaultyStudent(R"("translate": {}, "scale": {}, "rotate_x": {}, "divide": {})", 2);
    const Outcome outcome = run("lab check lab --json");
    EXPECT_EQ(outcome.code, 1);
    const nlohmann::json tasks = outcome.json()["tasks"];
    EXPECT_EQ(tasks[0]["status"], "timeout");
    EXPECT_THAT(tasks[1]["message"], HasSubstr("access violation"));
    EXPECT_THAT(tasks[2]["message"], HasSubstr("aborted"));
    EXPECT_EQ(tasks[3]["mistakes"], R"(["no_divide"])"_json);
    EXPECT_TRUE(waitUntil([&] { return !hasGrandchild(); }));
}

TEST_F(WineLab, NothingIsLeftRunningWhenClipspaceIsKilled) {
    copyFaultyStudent(R"("translate": {})", 100);
    onScreen("wine \"$CLIPSPACE_UNZIPPED/clipspace.exe\" lab check lab >/dev/null 2>&1 &");
    ASSERT_TRUE(waitUntil([&] { return hasGrandchild(); }));
    scratch.shell("pkill -9 -f '[c]lipspace.exe lab check lab'");
    EXPECT_TRUE(waitUntil([&] { return !hasGrandchild(); }));
}

TEST_F(WineLab, AnAutograderPackedHereRunsOnLinux) {
    runOnLinux("lab new lab --language python --tasks scale --solution");
    ASSERT_EQ(run("lab pack lab -o a.zip").code, 0);
    scratch.shell("unzip -q a.zip -d source && mkdir submission && cp lab/transforms.py submission && "
                  "sed -i \"s#/autograder#$PWD#g\" source/run_autograder && source/run_autograder");
    EXPECT_EQ(nlohmann::json::parse(contentsOf(scratch / "results/results.json"))["score"], 10);
}

} // namespace

} // namespace clipspace
