#include "models/image_file.h"
#include "support/support.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

#if defined(__SANITIZE_ADDRESS__)
const std::string kCaps = "ulimit -t 300; "; // The sanitizer's shadow memory would not fit under a cap.
#else
const std::string kCaps = "ulimit -v 1000000; ulimit -t 30; ";
#endif

class Commands : public testing::Test {
protected:
    nlohmann::json traceInFrustum(const std::string& flags) const {
        scratch.write("s.json", R"({"parameters": {"z": 0}, "camera": {"transform": []},
            "projection": {"frustum": {"left": -1, "right": 1, "bottom": -1, "top": 1, "near": 1, "far": 4}},
            "objects": [{"mesh": "tetrahedron", "transform": [{"translate": [0, 0, "z - time"]}]}]})");
        return scratch.run("trace s.json --json " + flags).json();
    }

    Scratch scratch;
    const std::string trs = quote(kData / "scenes/trs.json");
};

TEST_F(Commands, TraceMatchesFixedFunctionOpenGl) {
    for (nlohmann::json expected : nlohmann::json::parse(contentsOf(kData / "scenes/expected.json"))) {
        const Outcome outcome = scratch.run("trace --json --gpu --object it --point 0.5,0.25,-0.5 " +
                                            quote(kData / "scenes" / expected["file"].get<std::string>()));
        for (const char* key : {"file", "name", "point"}) expected.erase(key);
        expected["gpu"]["clip"] = expected["clip"];
        EXPECT_TRUE(holds(outcome.json(), expected, 3e-5));
    }
}

TEST_F(Commands, APointInThePlaneOfTheEyeHasNoNdc) {
    EXPECT_TRUE(holds(traceInFrustum("--point -2,0,0"),
                      R"({"ndc": null, "window": null, "outside": ["left", "near"]})"_json, 0));
}

TEST_F(Commands, APointOnTheFarPlaneIsInside) {
    EXPECT_TRUE(holds(traceInFrustum("--set z=-1 --time 3"), R"({"ndc": [0, 0, 1], "outside": []})"_json, 1e-12));
}

TEST_F(Commands, TraceSaysWhyAnObjectCannotBeSeen) {
    EXPECT_EQ(traceInFrustum("--set z=1")["problems"][0]["id"], "behind_camera");
}

TEST_F(Commands, TraceClipsATriangle) {
    EXPECT_TRUE(holds(traceInFrustum("--set z=-1.5 --triangle 0")["clipped"],
                      "[[0, 0, -0.1666667, 1.5], [1, 0, -0.1666667, 1.5], [0.5, 0, -1, 1], [0, 0, -1, 1]]"_json, 1e-6));
}

TEST_F(Commands, TraceSpeaksWithoutJson) {
    EXPECT_THAT(scratch.run("trace " + trs).out, HasSubstr("inside all six planes"));
}

TEST_F(Commands, BadUsageExitsWithTwoAndSaysWhy) {
    scratch.write("near.json", R"({"objects": [], "projection": {"perspective": {"near": 0}}})");
    const std::vector<std::pair<std::string, std::string>> cases{
        {"trace", "FILE"},
        {"trce " + trs, "Did you mean \"trace\"?"},
        {"info gone.json", "gone.json: There is no such file"},
        {"gone.obj", "no such file"},
        {"info .", "folder"},
        {"info near.json", "near.json: projection.perspective.near"},
        {"trace --vertex 8 " + trs, "past the end"},
        {"trace --vertex 1 --point 0,0,0 " + trs, "only one"},
        {"trace --point 1,nan,3 " + trs, "--point"},
        {"trace --object its " + trs, "Did you mean \"it\"?"},
        {"trace --set a=1 " + trs, "no parameter"},
        {"trace --step 1 " + trs, "not a lesson"},
        {"render -o a.bmp " + trs, ".png"},
        {"render -o a.png --stage 7 " + trs, "1 to 6"},
        {"render -o a.png --size 20000x10 " + trs, "16,384"},
        {"render -o no/a.png " + trs, "folder does not exist"}};
    for (const auto& entry : cases) {
        const Outcome outcome = scratch.run(entry.first);
        EXPECT_EQ(outcome.code, 2) << entry.first;
        EXPECT_EQ(outcome.out, "");
        EXPECT_THAT(outcome.err, HasSubstr(entry.second));
    }
}

TEST_F(Commands, NoDisplayOrOldOpenGlExitsWithThree) {
    EXPECT_EQ(scratch.run("").code, 3);
    const Outcome old = scratch.shell("MESA_GL_VERSION_OVERRIDE=2.1 '" CLIPSPACE_PROGRAM "' render -o a.png " + trs);
    EXPECT_EQ(old.code, 3);
    EXPECT_THAT(old.err, HasSubstr("found 2.1"));
}

TEST_F(Commands, RenderDrawsTheCameraAtTheWindowsSize) {
    ASSERT_EQ(scratch.run("render -o c.png --transparent " + trs).code, 0);
    const Image camera = imageAt(scratch / "c.png");
    EXPECT_TRUE(camera.width == 640 && camera.height == 480);
    EXPECT_EQ(pixelOf(camera, 5, 5).a, 0);
    EXPECT_EQ(pixelOf(camera, 490, 275).a, 255);
}

TEST_F(Commands, RenderDrawsTheOtherViewsAtTheSizeAndStageGiven) {
    for (const std::string view : {"observer", "app"}) {
        for (const std::string stage : {"world", "4.5"}) {
            ASSERT_EQ(
                scratch
                    .run(fmt::format("render -o {0}.png --size 1024x768 --view {1} --stage {0} {2}", stage, view, trs))
                    .code,
                0);
        }
        EXPECT_EQ(imageAt(scratch / "world.png").width, 1024);
        EXPECT_GT(countDifferingPixels(imageAt(scratch / "world.png"), imageAt(scratch / "4.5.png")), 5000);
    }
}

TEST_F(Commands, AFullDiskLeavesTheOldFileWhole) {
    scratch.write("out/old.png", "precious");
    const Outcome outcome = scratch.shell(
        "ulimit -f 2; MESA_SHADER_CACHE_DISABLE=true '" CLIPSPACE_PROGRAM "' render -o out/old.png " + trs);
    EXPECT_EQ(outcome.code, 2);
    EXPECT_THAT(outcome.err, HasSubstr("old.png: It was not written"));
    EXPECT_EQ(contentsOf(scratch / "out/old.png"), "precious");
    EXPECT_EQ(entriesOf(scratch / "out").size(), 1U);
}

TEST_F(Commands, LimitsAreRefusedUnderACapOnMemoryAndTime) {
    const auto repeated = [](const std::string& piece, size_t count) {
        std::string text;
        for (size_t i = 0; i < count; ++i) text += piece;
        return text;
    };
    const auto nested = [&](size_t depth) {
        return "{\"objects\": [" + repeated("{\"children\": [", depth) + repeated("]}", depth) + "]}";
    };
    std::filesystem::resize_file(scratch.write("huge.obj", ""), (2ULL << 30U) + 1);
    std::filesystem::resize_file(scratch.write("huge.json", ""), (16U << 20U) + 1);
    scratch.write("faces.obj", "v 0 0 0\n" + repeated("f" + repeated(" 1", 1002) + "\n", 50'001));
    scratch.write("many.json", "{\"objects\": [" + repeated("{},", 100'001) + "]}");
    scratch.write("repeats.json", R"({"objects": [{"repeat": {"count": [100000, 100000, 100000]}}]})");
    scratch.write("deep.json", nested(257));
    scratch.write("deeper.json", nested(200'000));
    for (const auto& entry : std::map<std::string, std::string>{{"huge.obj", "2 GiB"},
                                                                {"huge.json", "16 MiB"},
                                                                {"faces.obj", "50 million"},
                                                                {"many.json", "100,000"},
                                                                {"repeats.json", "100,000"},
                                                                {"deep.json", "256"},
                                                                {"deeper.json", "256"}}) {
        const Outcome outcome = scratch.shell(kCaps + "'" CLIPSPACE_PROGRAM "' info " + entry.first);
        EXPECT_EQ(outcome.code, 2) << entry.first;
        EXPECT_THAT(outcome.err, HasSubstr(entry.second));
    }
    scratch.write("deep.json", nested(256));
    EXPECT_EQ(scratch.run("info --json deep.json").json()["objects"], 256);
}

} // namespace
} // namespace clipspace
