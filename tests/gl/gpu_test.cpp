#include "gl/gl_errors.h"
#include "gl/renderer.h"
#include "gl/sketch.h"
#include "gl/vertex_probe.h"
#include "hosts/desktop/window/context.h"
#include "scene/builtin_meshes.h"
#include "scene/fighting_planes.h"
#include "scene/mesh_builder.h"
#include "support/support.h"

#include <fmt/format.h>

#include <cmath>

namespace clipspace {
namespace {

class Gpu : public testing::Test {
protected:
    void TearDown() override { checkGlErrors(); }
    Image draw(const Pipeline& pipeline) {
        renderer.drawCamera(pipeline, {pipeline.window, 1, Color(0)}, target);
        return target.read();
    }
    Image draw(const std::string& json) { return draw(pipelineOf(json)); }

    HeadlessContext context;
    Renderer renderer;
    RenderTarget target;
};

TEST_F(Gpu, ReadBackAgreesWithTheTraceInEveryConvention) {
    VertexProbe probe;
    Random random;
    for (const std::string name : {"scenes/every-step.json", "scenes/off-axis.json", "scenes/negative-near.json",
                                   "obj/21-survey-coordinates.obj"}) {
        LoadedDocument document = documentAt(kData / name);
        for (int convention = 0; convention < 5; ++convention) {
            document.scene.convention = static_cast<Convention>(convention);
            const Pipeline pipeline = evaluate(document.scene, document.meshes, 0);
            const PlacedObject* object = &pipeline.objects.back();
            const Vec4 point = asPoint(object->mesh->positions[1] + random.vec3(0.1));
            const Vec4 gpu = probe.run(pipeline, object, point);
            EXPECT_TRUE(isNear(clipFromGlClip(pipeline.convention, pipeline.glProjection) * gpu,
                               trace(pipeline, object, point).clip, 1e-5))
                << name << convention;
            EXPECT_TRUE(gpuAgrees(pipeline, object, point, gpu));
            EXPECT_FALSE(gpuAgrees(pipeline, object, point, gpu + 0.001));
        }
    }
}

TEST_F(Gpu, PixelsAndDepthsLandWhereTheTraceSays) {
    for (const std::string_view convention : kConventionKeys) {
        const Pipeline pipeline = pipelineOf(fmt::format(
            R"({{"convention": "{}", "viewport": {{"x": 40, "y": 100, "width": 500, "height": 300, "depth": [0.25, 0.75]}},
            "objects": [{{"mesh": "sphere", "transform": [{{"translate": [1.2, 0.9, 0]}}, {{"scale": 0.1}}]}}]}})",
            convention));
        const Image image = draw(pipeline);
        Vec3 sum(0);
        for (int i = 0; i < 640 * 480; ++i) {
            sum += image.pixels[4 * static_cast<size_t>(i) + 3] ? Vec3(i % 640, std::floor(i / 640.0), 1) : Vec3(0);
        }
        const Vec2 fromTopLeft = Vec2(sum) / sum.z + 0.5;
        const Vec3 window = *trace(pipeline, pipeline.objects.data(), {0, 0, 0, 1}).window;
        const bool topLeft = convention != "opengl" && convention != "shirley";
        const Vec2 expected =
            topLeft ? fromTopLeft : Vec2(fromTopLeft.x, 480 - fromTopLeft.y) - (convention == "shirley" ? 0.5 : 0);
        EXPECT_LT(glm::distance(Vec2(window), expected), 0.3) << convention;
        EXPECT_NEAR(renderer.depthAt(target, {fromTopLeft.x, 480 - fromTopLeft.y}),
                    convention == "shirley" ? (1 - window.z) / 2 : window.z, 0.003)
            << convention;
    }
}

TEST_F(Gpu, ADepthRangeMayRunBackwards) {
    const Pipeline pipeline = pipelineOf(
        R"({"viewport": {"depth": [0.9, 0.1]}, "camera": {"transform": []}, "objects": [{"mesh": "cube", "transform": [{"translate": [0, 0, -3]}]}],
        "projection": {"ortho": {"left": -1, "right": 1, "bottom": -1, "top": 1, "near": 1, "far": 5}}})");
    draw(pipeline);
    EXPECT_NEAR(renderer.depthAt(target, {320, 240}), 0.9 - 0.8 * 2.5 / 4, 1e-6)
        << "The far face, 3.5 away, has the smaller depth.";
}

TEST_F(Gpu, TheClipperCoversWhatOpenGlCovers) {
    Random random;
    Pipeline pipeline = pipelineOf(R"({"window": [64, 48], "objects": [{"mesh": "triangle"}]})");
    int cut = 0;
    for (int round = 0; round < 150; ++round) {
        pipeline.objects[0].worldFromObject =
            Mat4(asDirection(random.vec3(12)), asDirection(random.vec3(12)), {0, 0, 1, 0}, asPoint(random.vec3(5)));
        const Image image = draw(pipeline);
        const ClipPolygon polygon = clipTriangle(pipeline, pipeline.objects[0], 0).back();
        cut += polygon.size() > 3;
        int wrong = 0;
        for (int i = 0; i < 64 * 48; ++i) {
            const Vec2 p = (Vec2(i % 64, std::floor(i / 64.0)) + 0.5) / Vec2(32, 24) - 1.0;
            bool inside = false;
            for (size_t k = 0; k < polygon.size(); ++k) {
                const Vec3 a = divided(polygon[k].clip);
                const Vec3 b = divided(polygon[(k + 1) % polygon.size()].clip);
                inside ^= (a.y > p.y) != (b.y > p.y) && p.x < a.x + (p.y - a.y) / (b.y - a.y) * (b.x - a.x);
            }
            wrong += inside != (pixelOf(image, i % 64, i / 64).a > 0);
        }
        EXPECT_LE(wrong, 3) << round;
    }
    EXPECT_GT(cut, 30);
}

TEST_F(Gpu, MirroredFlattenedAndOpenModelsAreLitLikePlainOnes) {
    const auto with = [&](const std::string& mesh, const std::string& step) {
        return draw(R"({"objects": [{"mesh": ")" + mesh + R"(", "color": [1, 1, 1], "transform": [)" + step + "]}]}");
    };
    EXPECT_LT(countDifferingPixels(with("cube", R"({"scale": [-1, 1, 1]})"), with("cube", "")), 20);
    EXPECT_LT(countDifferingPixels(with("plane", R"({"rotate_x": 180})"), with("plane", "")), 20);
    EXPECT_LT(countDifferingPixels(with("cube", R"({"scale": [1, 0, 1]})"), with("plane", "")), 20);
}

TEST_F(Gpu, AFarOffSceneIsDrawnLikeANearOne) {
    const auto at = [&](double x) {
        return draw(fmt::format(
            R"({{"objects": [{{"mesh": "house", "transform": [{{"translate": [{0}, 0, 0]}}]}}], "camera": {{"look_at": {{"eye": ["{0} + 2", 2, 3], "center": [{0}, 0, 0]}}}}}})",
            x));
    };
    EXPECT_LT(countDifferingPixels(at(5712843.21), at(0)), 20);
}

TEST_F(Gpu, AViewportPastTheDriversLimitIsDrawnLikeASmallOne) {
    // The viewport is 25 times as large about the same middle, and so is the box that it shows. Then all is doubled.
    for (const std::string shading : {"solid", "wireframe"}) {
        const auto at = [&](double times) {
            const Pipeline pipeline = pipelineOf(fmt::format(
                R"({{"viewport": {{"x": {0}, "y": {1}, "width": {2}, "height": {3}}}, "render": {{"shading": "{5}"}},
                "projection": {{"ortho": {{"left": "-2 * {4}", "right": "2 * {4}", "bottom": "-1.5 * {4}", "top": "1.5 * {4}", "near": 1, "far": 10}}}},
                "objects": [{{"mesh": "house"}}]}})",
                400 - 320 * times, 200 - 240 * times, 640 * times, 480 * times, times, shading));
            renderer.drawCamera(pipeline, {2 * pipeline.window, 1, Color(0)}, target);
            return target.read();
        };
        ASSERT_GT(countDifferingPixels(at(1), at(0.1)), 1000);
        EXPECT_LT(countDifferingPixels(at(25), at(1)), 60) << shading;
    }
}

TEST_F(Gpu, EachHardwareSwitchChangesThePicture) {
    const auto with = [&](const std::string& options) {
        return draw(
            R"({"objects": [{"mesh": "cube", "transform": [{"scale": [-2, 1, 0.5]}, {"rotate_z": 30}]}, {"mesh": "checker", "transform": [{"scale": 12}]}], )" +
            options + "}");
    };
    const Image usual = with(R"("render": {})");
    for (const std::string option :
         {R"("depth_test": false)", R"("cull_back_faces": true)", R"("perspective_correct": false)",
          R"("divide_before_clipping": true)", R"("normals_by_model_matrix": true)", R"("shading": "wireframe")",
          R"("shading": "both")"}) {
        EXPECT_GT(countDifferingPixels(with("\"render\": {" + option + "}"), usual), 200) << option;
    }
    for (const std::string mode : {"anaglyph", "side_by_side"}) {
        EXPECT_GT(countDifferingPixels(with(R"("stereo": {"mode": ")" + mode + "\"}"), usual), 200);
    }
}

TEST_F(Gpu, PlanesFightAtSixteenBitsAndNotAtTwentyFour) {
    Scene scene = emptyScene();
    addFightingPlanes(scene, evaluate(scene, {}, 0));
    const auto bluePixels = [&](int bits) {
        scene.render.depthBits = bits;
        const Image image = draw(evaluate(scene, {{"plane", builtInMesh("plane")}}, 0));
        int count = 0;
        for (size_t i = 0; i < image.pixels.size(); i += 4) count += image.pixels[i + 2] > image.pixels[i];
        return count;
    };
    EXPECT_GT(bluePixels(16), 2000);
    EXPECT_LT(bluePixels(24), 20);
}

TEST(Shaders, AreValidGlsl330) {
    const Outcome outcome =
        Scratch().shell("for f in " + quote(kRoot / "shaders") + "/*; do glslangValidator \"$f\" || exit 1; done");
    EXPECT_EQ(outcome.code, 0) << outcome.out;
}

TEST(Sketch, HasFarFewerTrianglesAndTheSameArea) {
    RawMesh raw;
    constexpr int kSide = 200;
    for (int i = 0; i < kSide * kSide; ++i) raw.positions.emplace_back(i % kSide, std::floor(i / double{kSide}), 0);
    raw.materials.resize(2);
    for (int i = 0; i < kSide * (kSide - 1); ++i) {
        if (i % kSide < kSide - 1) raw.addFace({i, i + 1, i + 1 + kSide, i + kSide}, i > kSide * kSide / 2);
    }
    const Mesh mesh = buildMesh(raw);
    const Mesh sketch = sketchOf(mesh, 5000);
    EXPECT_LE(sketch.triangles.size(), 3 * 5000);
    EXPECT_EQ(sketch.parts.size(), 2);
    double area = 0;
    for (size_t i = 0; i < sketch.triangles.size(); i += 3) {
        const Vec3 a = sketch.positionOf(sketch.triangles[i]);
        const Vec3 b = sketch.positionOf(sketch.triangles[i + 1]);
        const Vec3 c = sketch.positionOf(sketch.triangles[i + 2]);
        area += glm::cross(b - a, c - a).z / 2;
    }
    EXPECT_NEAR(area, 199 * 199, 2000);
}

} // namespace
} // namespace clipspace
