#include "figure/chain_reading.h"
#include "figure/framing.h"
#include "figure/handle_drag.h"
#include "figure/picking.h"
#include "support/support.h"
#include "workspace/observer.h"

namespace clipspace {
namespace {

struct Stand {
    LoadedDocument document;
    Pipeline pipeline = evaluate(document.scene, document.meshes, 0);
    ViewState view = [this] {
        ViewState state;
        repairSelection(state, document.scene);
        return state;
    }();
    Focus focus = focusOf(pipeline, view.pick);

    Vec3 shown(const Vec4& point, double stage) const {
        return divided(poseAt(pipeline, view, focus.object, stage).displayFromObject(pipeline.indexOf(*focus.object)) *
                       point);
    }
};

TEST(Rail, EachStopShowsTheCoordinatesThatGluGives) {
    const Stand stand{documentAt(kData / "scenes/every-step.json")};
    const std::array<Vec3, 5> expected{{{0.5, 0.25, -0.5},
                                        {-0.22471, -0.7762, -0.28949},
                                        {-0.16422, -0.70522, -6.74985},
                                        {-0.29735, -1.70254, -6.02759},
                                        {-0.04405, -0.25223, -0.893}}};
    for (size_t i = 0; i < 5; ++i) {
        EXPECT_TRUE(isNear(stand.shown({0.5, 0.25, -0.5, 1}, static_cast<double>(i + 1)), expected[i], 1e-4)) << i;
    }
    EXPECT_TRUE(isNear(stand.shown({0.5, 0.25, -0.5, 1}, 6) * Vec3(320, 320, 0), Vec3(305.903, 179.4637, 0), 1e-5));
}

TEST(Rail, NothingJumpsOrTurnsInsideOutInAnyMode) {
    for (int mode = 0; mode < 20; ++mode) {
        LoadedDocument document = documentAt(kData / (mode % 2 ? "scenes/trs.json" : "scenes/negative-near.json"));
        document.scene.convention = static_cast<Convention>(mode % 5);
        Stand stand{document};
        stand.view.unfolded.fill(mode >= 10);
        stand.view.cameraMoves = mode % 4 == 3;
        const double handedness = viewMirror(document.scene.convention)[2][2];
        for (int i = 0; i < 100; ++i) {
            const double stage = 1 + i / 20.0;
            EXPECT_TRUE(
                isNear(stand.shown({0.5, 0.5, 0.5, 1}, stage), stand.shown({0.5, 0.5, 0.5, 1}, stage + 1e-7), 1e-4))
                << mode << " " << stage;
            EXPECT_GT(handedness *
                          glm::determinant(
                              poseAt(stand.pipeline, stand.view, stand.focus.object, stage).displayFromObject(0)),
                      0)
                << mode << " " << stage;
            const ObserverCamera camera = observerCameraAt(stand.pipeline, stand.view, stage, {800, 500});
            const auto pixel = camera.pixelOf(asPoint(stand.shown({0, 0, 0, 1}, stage)));
            EXPECT_TRUE(pixel && largestMagnitude(Vec3(camera.ndcOf(*pixel), 0)) < 1)
                << "The model left the view: " << mode << " " << stage;
        }
    }
}

TEST(Observer, HasNoTroubleAtThePoles) {
    const ObserverCamera camera{turned({}, {30, 500}), {{400, 400}}};
    EXPECT_TRUE(isNear(Vec3(*camera.pixelOf({0, -1, 0, 1}), 0), Vec3(200, 200, 0)));
}

/// Drags the tool's first handle between two points of the world, and returns the cube's steps.
Steps stepsAfterDrag(Tool tool, const Vec4& from, const Vec4& to) {
    Stand stand{documentOf(
        R"({"objects": [{"mesh": "cube", "transform": [{"rotate_z": 90}, {"scale": 2}, {"translate": [0, 0, 0]}]}]})")};
    stand.view.tool = tool;
    const ObserverCamera camera = observerCameraAt(stand.pipeline, stand.view, 2, {800, 600});
    HandleDrag drag(handlesOf({stand.pipeline, stand.view, stand.focus, paletteOf(Theme::Dark), camera}, 80).at(0));
    applyDrag(stand.document.scene, drag.handle(),
              drag.valuesAfter(camera, *camera.pixelOf(from), *camera.pixelOf(to), false).value());
    return stand.document.scene.objects[0].transform;
}

TEST(Handles, MoveInTheStepsOwnFrame) {
    EXPECT_NEAR(stepsAfterDrag(Tool::Move, {0, 1, 0, 1}, {0, 2, 0, 1})[2].values[0].literal, 0.5, 0.01)
        << "The step's x is the world's y, at twice the scale.";
}

TEST(Handles, TurnByTheAngleThatIsSwept) {
    EXPECT_EQ(stepsAfterDrag(Tool::Rotate, {1, 0, 0, 1}, {1, 1, 0, 1})[0].values[0].literal, 135);
}

TEST(Handles, StretchOneAxisByTheRatioOfTheDistances) {
    EXPECT_EQ(stepsAfterDrag(Tool::Scale, {0, 1, 0, 1}, {0, 1.5, 0, 1})[1].values,
              (std::vector<Number>{{3}, {2}, {2}}));
}

TEST(Picking, FindsTheVertexThatTraceLandsOn) {
    const Stand stand{documentAt(kData / "scenes/trs.json")};
    const Vec3 window = *trace(stand.pipeline, stand.focus.object, {-0.5, 0.5, 0.5, 1}).window;
    EXPECT_EQ(pickInCamera(stand.pipeline, Vec2(window) + Vec2(3, -2), 10).value().vertex, 6);
    EXPECT_FALSE(pickInCamera(stand.pipeline, {5, 5}, 10));
}

TEST(Spelling, ARoundedSumIsWrittenWithApproximately) {
    const Stand stand{documentAt(kData / "scenes/trs.json")};
    const auto spelled = [&](int component) {
        std::string text;
        for (const auto& piece : spellSum(legsOf(stand.pipeline, stand.focus, Merge::None)[0], component, 2, false)) {
            text += piece.text;
        }
        return text;
    };
    EXPECT_EQ(spelled(0), "world.x = 1.73·(-0.50) + 0·(-0.50) + 0.25·(-0.50) + 1·1 ≈ 0.01");
    EXPECT_EQ(spelled(1), "world.y = 0·(-0.50) + 1·(-0.50) + 0·(-0.50) + 0·1 = -0.50");
}

TEST(Legs, TheWholeChainAsOneMatrixGivesGlusWindowCoordinates) {
    const Stand stand{documentAt(kData / "scenes/trs.json")};
    const Leg whole = legsOf(stand.pipeline, stand.focus, Merge::All)[0];
    EXPECT_TRUE(isNear(divided(whole.matrix * Vec4(0.5, 0.25, -0.5, 1)), Vec3(495.97847, 278.62084, 0.93427), 1e-6));
}

} // namespace
} // namespace clipspace
