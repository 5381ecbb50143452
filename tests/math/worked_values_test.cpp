#include "math/clipping.h"
#include "math/raster.h"
#include "support/support.h"

namespace clipspace {
namespace {

TEST(WorkedValues, RailsInAFrustum) {
    const Mat4 p = frustumMatrix({-1, 1, -1, 1, 1, 4});
    const std::array depths{-1.0, 1 / 3.0, 7 / 9.0, 1.0};
    for (int z = 1; z <= 4; ++z) {
        EXPECT_TRUE(
            isNear(divided(p * Vec4(1, -1, -z, 1)), Vec3(1.0 / z, -1.0 / z, depths[static_cast<size_t>(z - 1)])));
    }
    EXPECT_TRUE(isNear(divided(p * Vec4(0, 0, -1, 0)), Vec3(0, 0, 5 / 3.0)));
    EXPECT_TRUE(isNear(viewportMatrix({100, 100, 200, 200}) * Vec4(0.5, -0.5, 0, 1), Vec4(250, 150, 0.5, 1)));
}

TEST(WorkedValues, SegmentsInA2dWindow) {
    const Mat4 window = orthoMatrix({30, 70, 10, 50, -1, 1});
    const Mat4 back = glm::inverse(window);
    const auto first = clipSegment(window * Vec4(40, 3, 0, 1), window * Vec4(90, 30, 0, 1)).value();
    EXPECT_TRUE(isNear(back * first.first, Vec4(52.963, 10, 0, 1), 1e-5));
    EXPECT_TRUE(isNear(back * first.second, Vec4(70, 19.2, 0, 1)));
    const auto second = clipSegment(window * Vec4(50, 60, 0, 1), window * Vec4(60, 40, 0, 1)).value();
    EXPECT_TRUE(isNear(back * second.first, Vec4(55, 50, 0, 1)));
    EXPECT_TRUE(isNear(back * second.second, Vec4(60, 40, 0, 1)));
    EXPECT_FALSE(clipSegment({-3, 0, 0, 1}, {0, 3, 0, 1}));
}

TEST(WorkedValues, DepthSteps) {
    const double n = 0.5;
    const double f = 40;
    const double z = 12;
    EXPECT_NEAR(DepthCurve(frustumMatrix({-1, 1, -1, 1, n, f})).stepAt(z, 16, 1).value(),
                z * z * (f - n) / (f * n * 65535), 1e-12);
    EXPECT_NEAR(DepthCurve(orthoMatrix({-1, 1, -1, 1, n, f})).stepAt(z, 24, 1).value(), (f - n) / 16777215, 1e-15);
}

TEST(WorkedValues, TheMiddleOfAnEdgeOnScreenIsNotItsMiddleInSpace) {
    const auto fragment = fragmentAt({Vec4(-1, 0, 0, 1), Vec4(3, 0, 0, 3), Vec4(0, 1, 0, 1)}, {0, 0}).value();
    EXPECT_TRUE(isNear(fragment.screenWeights, Vec3(0.5, 0.5, 0)));
    EXPECT_TRUE(isNear(fragment.weights, Vec3(0.75, 0.25, 0)));
}

} // namespace
} // namespace clipspace
