// The one-file example, as a student would take it: copied elsewhere, and built by its own CMakeLists.txt.
#include "hosts/desktop/driver.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

/// White where the house is, in either program's colours.
Image silhouetteOf(Image picture) {
    for (size_t i = 0; i < picture.pixels.size(); i += 4) {
        const std::uint8_t shade = picture.pixels[i] > picture.pixels[i + 2] + 20 ? 255 : 0;
        std::fill_n(&picture.pixels[i], 3, shade);
    }
    return picture;
}

class Minimal : public Window {
protected:
    /// What clipspace draws for the example's numbers.
    Image expectedAt(double x) const {
        scratch.write("same.json", fmt::format(R"({{"window": [800, 600], "camera": {{"look_at": {{"eye": [2, 2, 4]}}}},
            "projection": {{"perspective": {{"fovy": 45, "near": 1, "far": 10}}}},
            "objects": [{{"mesh": "copy/house.obj", "color": [1, 0.6, 0.2], "transform": [{{"translate": [{}, 0, 0]}}, {{"rotate_y": -20}}]}}]}})",
                                               x));
        scratch.run("render same.json --samples 1 -o same.png");
        return silhouetteOf(imageAt(scratch / "same.png"));
    }

    bool comesToShow(const Image& expected) const {
        return waitUntil([&] {
            onScreen("xwd -id $W | /usr/bin/convert xwd:- -crop 800x600+400+0 shot.png");
            return countDifferingPixels(silhouetteOf(imageAt(scratch / "shot.png")), expected) < 20;
        });
    }
};

TEST_F(Minimal, BuildsElsewhereAndDrawsWhatClipspaceDoesAsItsSlidersChange) {
    const Outcome built = scratch.shell("cp -r " + quote(kRoot / "examples") +
                                        " copy && cd copy && cmake -G Ninja -B build && cmake --build build");
    ASSERT_EQ(built.code, 0) << built.out << built.err;
    launchOther("copy/build/minimal", "minimal");

    const Image atFirst = expectedAt(0);
    ASSERT_GT(countDifferingPixels(atFirst, expectedAt(-3)), 20'000);
    ASSERT_TRUE(comesToShow(atFirst));
    send("mousemove 50 62 sleep 0.3 mousedown 1 sleep 0.3 mousemove 1 62", false); // The first slider, to its left end.
    EXPECT_TRUE(comesToShow(expectedAt(-3)));
}

TEST(MinimalSource, IsShortAndUsesNothingOfTheProgram) {
    const std::string source = contentsOf(kRoot / "examples/minimal.cpp");
    EXPECT_LE(std::count(source.begin(), source.end(), '\n'), 200);
    EXPECT_THAT(source, Not(HasSubstr("#include \"")));
}

} // namespace

} // namespace clipspace
