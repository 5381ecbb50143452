#include "support/support.h"

namespace clipspace {
namespace {

TEST(Obj, EveryCaseGivesItsResultThroughInfoAndRenders) {
    const Scratch scratch;
    for (nlohmann::json expected : nlohmann::json::parse(contentsOf(kData / "obj/cases.json"))) {
        const Path file = kData / "obj" / expected["file"].get<std::string>();
        const Outcome outcome = scratch.run("info --json " + quote(file));
        if (expected["expect"] == "refuse") {
            EXPECT_EQ(outcome.code, 2) << file;
            EXPECT_THAT(outcome.err, StartsWith(textOf(file) + ":" +
                                                (expected.contains("line") ? expected["line"].dump() + ":" : "")));
            continue;
        }
        ASSERT_EQ(outcome.code, 0) << outcome.err;
        if (expected.contains("warning")) {
            EXPECT_THAT(outcome.err, StartsWith("warning:"));
            EXPECT_FALSE(outcome.json()["warnings"].empty());
        }
        for (const char* key : {"file", "kind", "expect", "warning"}) expected.erase(key);
        EXPECT_TRUE(holds(outcome.json(), expected, 1e-8)) << file;
        EXPECT_EQ(scratch.run("trace --json " + quote(file)).json()["problems"].size(), 0U) << file;
    }
}

TEST(Schema, AcceptsGoodScenesAndRefusesBadOnes) {
    const Scratch scratch;
    const auto validate = [&](const std::string& instances) {
        return scratch.shell("/usr/bin/python3 -m jsonschema " + instances + " " +
                             quote(kRoot / "assets/scene.schema.json"));
    };
    std::string good;
    for (const Path& folder : {kData / "scenes", kRoot / "assets/scenes", kRoot / "assets/lessons"}) {
        for (const Path& file : entriesOf(folder)) {
            good += file.filename() == "expected.json" ? "" : " -i " + quote(file);
        }
    }
    EXPECT_EQ(validate(good).code, 0) << validate(good).err;
    EXPECT_EQ(
        validate("-i " + quote(scratch.write("bad.json", R"({"objects": [{"transform": [{"translate": [1, 2]}]}]})")))
            .code,
        1);
}

} // namespace
} // namespace clipspace
