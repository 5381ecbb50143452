#include "wine/tests/wine.h"

namespace clipspace {
namespace {

using testing::AllOf;

TEST_F(Wine, TheUnitTestsPass) {
    const Outcome outcome =
        onScreen("wine " + quote(kRoot / "build/windows/tests/clipspace_tests.exe") + " --gtest_brief=1");
    EXPECT_EQ(outcome.code, 0) << outcome.out;
    EXPECT_THAT(outcome.out, testing::ContainsRegex("PASSED  . [1-9][0-9][0-9] tests"));
}

TEST_F(Wine, TheProgramNeedsOnlyTheSystemsLibrariesAndOpensNoConsole) {
    const std::string headers =
        scratch.shell("x86_64-w64-mingw32-objdump -p \"$CLIPSPACE_UNZIPPED/clipspace.exe\"").out;
    EXPECT_THAT(headers, HasSubstr("(Windows GUI)"));
    EXPECT_THAT(headers, HasSubstr("DLL Name: KERNEL32"));
    EXPECT_THAT(headers, Not(testing::ContainsRegex("DLL Name: (lib|zlib|glfw)")));
    EXPECT_THAT(scratch.shell("strings -el \"$CLIPSPACE_UNZIPPED/clipspace.exe\"").out,
                AllOf(HasSubstr("GLFW_ICON"), HasSubstr("ProductVersion")));
}

TEST_F(Wine, CommandsPrintWhatTheyDoOnLinux) {
    for (const std::string command :
         {"trace lesson:tour", "export lesson:camera --format latex", "lessons --json", "--version"}) {
        const Outcome outcome = run(command);
        EXPECT_EQ(outcome.code, 0) << outcome.err;
        EXPECT_EQ(outcome.out, runOnLinux(command).out);
    }
}

TEST_F(Wine, TraceMatchesFixedFunctionOpenGlByPathsThatStartWithASlash) {
    for (nlohmann::json expected : nlohmann::json::parse(contentsOf(kData / "scenes/expected.json"))) {
        const Outcome outcome = run("trace --json --gpu --object it --point 0.5,0.25,-0.5 " +
                                    quote(kData / "scenes" / expected["file"].get<std::string>()));
        for (const char* key : {"file", "name", "point"}) expected.erase(key);
        expected["gpu"]["clip"] = expected["clip"];
        EXPECT_TRUE(holds(outcome.json(), expected, 3e-5));
    }
}

TEST_F(Wine, NamesMayBeInAnyAlphabet) {
    scratch.write("José 模型.obj", "mtllib 色.mtl\nusemtl é\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    scratch.write("色.mtl", "newmtl é\nKd 1 0 0\n");
    EXPECT_TRUE(holds(run("info --json 'José 模型.obj'").json(),
                      R"({"materials": [{"name": "é", "diffuse": [1, 0, 0]}]})"_json, 0));

    const Outcome refused = run("info '無.obj'");
    EXPECT_EQ(refused.code, 2);
    EXPECT_THAT(refused.err, StartsWith("無.obj: There is no such file"));
}

TEST_F(Wine, EachFormatOfModelReadsAsOnLinux) {
    for (const char* file : {"17-gltf.gltf", "18-binary-stl.stl", "faces.ply"}) {
        const std::string command = "info --json " + quote(kData / "models" / file);
        EXPECT_TRUE(holds(run(command).json(), runOnLinux(command).json(), 1e-12)) << file;
    }
}

TEST_F(Wine, APictureIsAsOnLinuxAndReplacesAnOldOne) {
    scratch.write("絵.png", "old");
    ASSERT_EQ(run("render lesson:tour --view observer -o 絵.png").code, 0);
    runOnLinux("render lesson:tour --view observer -o linux.png");
    EXPECT_LT(countDifferingPixels(imageAt(scratch / "絵.png"), imageAt(scratch / "linux.png")), 200);
}

TEST_F(Wine, TheDownloadHoldsThePage) {
    EXPECT_THAT(run("export lesson:tour --format html").out, StartsWith("<!DOCTYPE html>"));
}

} // namespace

} // namespace clipspace
