#include "math/step_kinds.h"
#include "scene/builtin_meshes.h"
#include "scene/camera_edits.h"
#include "scene/expression.h"
#include "scene/influence.h"
#include "scene/live_text.h"
#include "scene/object_edits.h"
#include "scene/parameter_edits.h"
#include "scene/trace.h"
#include "scene/visibility.h"
#include "support/support.h"

#include <cmath>

namespace clipspace {
namespace {

TEST(Expressions, UseDegreesAndRefuseSurprises) {
    Evaluator evaluator({{"turn", 30}});
    for (const auto& known : std::map<std::string, double>{{"sin(turn) * 2", 1},
                                                           {"acos (0)", 90},
                                                           {"-2^2", -4},
                                                           {"max(1, 3, 2)", 3},
                                                           {"1e3/turn", 1000 / 30.0},
                                                           {"pi", 3.141592653589793}}) {
        EXPECT_NEAR(evaluator.evaluate(known.first).value, known.second, 1e-14) << known.first;
    }
    for (const char* bad :
         {"1,5", "turn=5", "1/0", "sqrt(-1)", "tan(90)", "2 +", "(1", "", "min(sqrt(-1), 1)", "(1,2)"}) {
        EXPECT_NE(evaluator.evaluate(bad).error, "") << bad;
    }
    EXPECT_THAT(evaluator.evaluate("trun + 1").error, HasSubstr("Did you mean \"turn\"?"));
}

TEST(Evaluate, NamesTheFieldThatHasNoAnswer) {
    const std::map<std::string, std::string> cases{
        {R"("camera": {"look_at": {"eye": [0, 0, 0]}})", "camera.look_at"},
        {R"("camera": {"look_at": {"eye": [0, 5, 0]}})", "camera.look_at.up"},
        {R"("camera": {"transform": [{"scale": 0}]})", "camera.transform[0].scale"},
        {R"("projection": {"perspective": {"near": 0}})", "projection.perspective.near"},
        {R"("projection": {"perspective": {"near": 10}})", "projection.perspective"},
        {R"("projection": {"ortho": {"left": 1, "right": 1, "bottom": 0, "top": 1}})", "projection.ortho"},
        {R"("projection": {"transform": [{"rotate": {"angle": 1, "axis": [0, 0, 0]}}]})",
         "projection.transform[0].rotate.axis"},
        {R"("projection": {"transform": [{"scale": [1, 0, 1], "inverse": true}]})", "projection.transform[0].scale"},
        {R"("projection": {"transform": [{"scale": 1e20}, {"scale": 1e20}]})", "projection"},
        {R"("viewport": {"width": 0.4})", "viewport.width"},
        {R"("viewport": {"depth": [0, 2]})", "viewport.depth"}};
    for (const auto& entry : cases) {
        const Pipeline pipeline = pipelineOf("{\"objects\": [], " + entry.first + "}");
        ASSERT_EQ(pipeline.faults.size(), 1U) << entry.first;
        EXPECT_EQ(pipeline.faults[0].path, entry.second);
        EXPECT_TRUE(
            std::isfinite(largestMagnitude(pipeline.windowFromNdc * pipeline.clipFromView * pipeline.viewFromWorld)));
    }
}

TEST(BuiltInMeshes, AreClosedAndWoundOutward) {
    const std::map<std::string, double> volumes{{"cube", 1},          {"tetrahedron", 1 / 6.0}, {"sphere", 0.5236},
                                                {"cylinder", 0.7854}, {"cone", 0.2618},         {"torus", 0.3948},
                                                {"letter_f", 0.072}};
    for (const auto& entry : volumes) {
        const MeshPtr mesh = builtInMesh(entry.first);
        double volume = 0;
        for (size_t i = 0; i < mesh->triangleCount(); ++i) {
            const auto t = mesh->triangle(i, translation({3, 4, 5}));
            volume += glm::dot(Vec3(t[0]), glm::cross(Vec3(t[1]), Vec3(t[2]))) / 6;
        }
        EXPECT_NEAR(volume, entry.second, 0.04 * entry.second) << entry.first;
    }
    EXPECT_EQ(builtInMesh("cube")->positions[6], Vec3(-0.5, 0.5, 0.5));
    EXPECT_EQ(builtInMesh("tetrahedron")->cornerOf(0, 2), 3U);
}

TEST(CameraEdits, SwitchingKindKeepsThePicture) {
    for (const Convention convention : {Convention::OpenGL, Convention::Direct3D}) {
        Scene scene = documentAt(kData / "scenes/trs.json").scene;
        scene.convention = convention;
        const auto now = [&] { return evaluate(scene, {}, 0); };
        const Pipeline before = now();
        for (const StepKind* kind : {&kinds::frustum(), static_cast<const StepKind*>(nullptr), &kinds::perspective()}) {
            setProjectionKind(scene, now(), kind);
            EXPECT_TRUE(isNear(now().clipFromView, before.clipFromView));
        }
        setProjectionKind(scene, now(), &kinds::ortho());
        const Vec4 atCenter =
            viewMirror(convention) * Vec4(0.7, 0.4, -glm::distance(Vec3(3, 2, 5), Vec3(0.2, 0.1, 0)), 1);
        EXPECT_NEAR(divided(now().clipFromView * atCenter).x, divided(before.clipFromView * atCenter).x, 1e-9);
        for (const CameraKind kind : {CameraKind::Placement, CameraKind::View, CameraKind::LookAt}) {
            setCameraKind(scene, now(), kind);
            EXPECT_EQ(cameraKindOf(scene), kind);
            EXPECT_TRUE(isNear(now().viewFromWorld, before.viewFromWorld));
        }
    }
}

TEST(Problems, AreNamedAndTheirFixesWork) {
    const std::vector<std::array<std::string, 3>> cases{
        {"behind_camera", R"({"translate": [0, 0, 9]})", ""},
        {"before_near", R"({"translate": [0, 0, 4.5]}, {"scale": 0.2})", ""},
        {"beyond_far", R"({"translate": [0, 0, -7.9]})", ""},
        {"outside_sides", R"({"translate": [30, 0, 0]})", ""},
        {"too_small", R"({"scale": 0.0001})", ""},
        {"collapsed", R"({"scale": [1, 0, 0]})", ""},
        {"viewport_off_window", "", R"(, "viewport": {"x": 700})"}};
    for (const auto& entry : cases) {
        for (const std::string convention : {"opengl", "direct3d", "shirley"}) {
            LoadedDocument document =
                documentOf(R"({"camera": {"look_at": {"eye": [0, 0, 5]}}, "convention": ")" + convention +
                           R"(", "objects": [{"mesh": "cube", "transform": [)" + entry[1] + "]}]" + entry[2] + "}");
            Pipeline pipeline = evaluate(document.scene, document.meshes, 0);
            const auto problems = problemsOf(pipeline, pipeline.objects[0]);
            ASSERT_EQ(problems.size(), 1U) << entry[0];
            EXPECT_EQ(problems[0].id, entry[0]);
            EXPECT_TRUE(entry[0] != "beyond_far" || problems[0].message == "It is 12.4 away, and far is 10.");
            applyFix(document.scene, pipeline, pipeline.objects[0], problems[0]);
            pipeline = evaluate(document.scene, document.meshes, 0);
            EXPECT_TRUE(pipeline.faults.empty() && problemsOf(pipeline, pipeline.objects[0]).empty())
                << entry[0] << " " << convention;
        }
    }
    const Pipeline wall = pipelineOf(R"({"objects": [{"mesh": "plane", "transform": [{"scale": 1000}]}]})");
    EXPECT_TRUE(problemsOf(wall, wall.objects[0]).empty()) << "Every vertex is outside, but the face is not.";
}

TEST(Influence, RotatingAboutYFeedsFourCells) {
    const Scene scene = documentAt(kData / "scenes/trs.json").scene;
    const Object& object = scene.objects[0];
    EXPECT_EQ(cellsFedBy(scene, object.id, 0, FieldRef{object.transform[1].id, 0})[0],
              std::bitset<16>(0b0000'0101'0000'0101));
    EXPECT_EQ(fieldsFeeding(scene, object.id, 0, Arrow::Model, 3), (std::vector{FieldRef{object.transform[0].id, 0}}));
}

Scene sceneWithExpressions() {
    return documentOf(
               R"({"parameters": {"a": 1}, "objects": [{"transform": [{"translate": ["a", "2 * a", 0]}], "children": [{}]}]})")
        .scene;
}

TEST(SceneEdits, DragsMoveParametersAndSpareExpressions) {
    Scene scene = sceneWithExpressions();
    std::vector<Number>& values = scene.objects[0].transform[0].values;
    for (Number& number : values) dragTo(scene, number, 1.5);
    EXPECT_EQ(values, (std::vector<Number>{{0, "a"}, {0, "2 * a"}, {1.5}}));
    EXPECT_EQ(scene.parameters[0].value, 1.5);
}

TEST(SceneEdits, ExpressionsFollowARenamedParameter) {
    Scene scene = sceneWithExpressions();
    renameParameter(scene, "a", "reach");
    EXPECT_EQ(scene.objects[0].transform[0].values, (std::vector<Number>{{0, "reach"}, {0, "2 * reach"}, {0}}));
}

TEST(SceneEdits, AnObjectCannotBecomeItsOwnDescendant) {
    Scene scene = sceneWithExpressions();
    EXPECT_THROW(reparentObject(scene, scene.objects[0].id, scene.objects[0].children[0].id), InputError);
}

TEST(LiveText, TakesItsNumbersFromThePipeline) {
    const Pipeline pipeline =
        pipelineOf(R"({"objects": [{"mesh": "cube", "transform": [{"translate": [1, -2, 3]}]}]})");
    EXPECT_EQ(fillLiveText("{world} {2*M24} x_{c}", pipeline, {pipeline.objects.data(), {0, 0, 1, 1}}),
              "(1,\u00A0−2,\u00A04) −4 x_{c}");
}

TEST(Stereo, TheEyesAgreeWhereTheyConvergeAndOnlyToeInShiftsY) {
    for (const std::string toeIn : {"false", "true"}) {
        for (const std::string convention : {"opengl", "direct3d"}) {
            const Pipeline pipeline = pipelineOf(
                R"({"objects": [], "camera": {"look_at": {"eye": [0, 0, 4]}}, "convention": ")" + convention +
                R"(", "stereo": {"separation": 0.5, "convergence": 4, "toe_in": )" + toeIn + "}}");
            const auto parallax = [&](const Vec4& p) {
                return *trace(eyePipeline(pipeline, 1), nullptr, p).ndc -
                       *trace(eyePipeline(pipeline, -1), nullptr, p).ndc;
            };
            EXPECT_NEAR(parallax({0, 0, 0, 1}).x, 0, 1e-12);
            EXPECT_GT(parallax({0, 0, -3, 1}).x, 0.01);
            EXPECT_EQ(std::abs(parallax({1, 1, 0, 1}).y) > 1e-6, toeIn == "true");
        }
    }
}

} // namespace
} // namespace clipspace
