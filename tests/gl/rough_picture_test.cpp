// What is left undrawn for the sake of speed must not show.
#include "figure/figure_change.h"
#include "figure/framing.h"
#include "figure/observer_figure.h"
#include "gl/gl_errors.h"
#include "gl/renderer.h"
#include "hosts/desktop/window/context.h"
#include "scene/builtin_meshes.h"
#include "scene/mesh_builder.h"
#include "support/support.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

class RoughPicture : public testing::Test {
protected:
    void TearDown() override { checkGlErrors(); }

    static Figure figureOf(const LoadedDocument& document, double stage, double time) {
        const Pipeline pipeline = evaluate(document.scene, document.meshes, time);
        ViewState view;
        view.stage = stage;
        const ObserverCamera camera =
            observerCameraAt(evaluate(document.scene, document.meshes, 0), view, stage, kSize);
        return observerFigure({pipeline, view, focusOf(pipeline, view.pick), paletteOf(Theme::Dark), camera});
    }

    Image draw(const Pipeline& pipeline, const Shot& shot) {
        renderer.drawCamera(pipeline, shot, cameraPicture);
        return cameraPicture.read();
    }

    Image draw(const Figure& figure, const Shot& shot) {
        renderer.drawFigure(figure, shot, target, cameraPicture);
        return target.read();
    }

    static constexpr glm::ivec2 kSize{320, 240};
    const Shot exact{.size = kSize};
    const Shot rough{.size = kSize, .sketchTriangles = 20'000};

    HeadlessContext context;
    Renderer renderer;
    RenderTarget cameraPicture;
    RenderTarget target;
};

std::string sceneOfTwoSolids(const std::string& settings, const std::string& step, const std::string& look = "") {
    return fmt::format(R"({{{} "objects": [{{"mesh": "cube", {} "transform": [{}]}},
        {{"mesh": "sphere", "transform": [{{"translate": [1, 0, -1]}}]}}]}})",
                       settings, look, step);
}

TEST_F(RoughPicture, LeavesOutOnlyFacesThatAreHidden) {
    const std::string turn = R"({"rotate_y": 20})";
    const std::vector<std::string> scenes{
        sceneOfTwoSolids("", turn),
        sceneOfTwoSolids("", R"({"scale": [-1, 1, 1]})"),
        sceneOfTwoSolids("", R"({"scale": [1, 0, 1]})"),
        sceneOfTwoSolids("", R"({"translate": [2.4, 1.6, 4]})"), // The near plane cuts it open.
        sceneOfTwoSolids("", R"({"scale": 12})"),                // The eye is inside.
        sceneOfTwoSolids("", turn, R"("opacity": 0.5,)"),
        sceneOfTwoSolids(R"("viewport": {"depth": [1, 0]},)", turn),
        sceneOfTwoSolids(R"("viewport": {"depth": [0.5, 0.5]},)", turn),
        sceneOfTwoSolids(R"("render": {"depth_test": false},)", turn),
        sceneOfTwoSolids(R"("convention": "direct3d",)", turn),
        sceneOfTwoSolids(R"("convention": "vulkan",)", turn),
    };
    constexpr int kPixelsOnOutlines = 25; // There a near face and a far one tie.
    for (const std::string& scene : scenes) {
        const LoadedDocument document = documentOf(scene);
        const Pipeline pipeline = pipelineOf(scene);
        EXPECT_LE(countDifferingPixels(draw(pipeline, rough), draw(pipeline, exact)), kPixelsOnOutlines) << scene;
        for (const double stage : {2.0, 3.0, 3.5, 4.0, 5.0, 6.0}) {
            const Figure figure = figureOf(document, stage, 0);
            EXPECT_LE(countDifferingPixels(draw(figure, rough), draw(figure, exact)), kPixelsOnOutlines)
                << scene << stage;
        }
    }
}

TEST_F(RoughPicture, LightsASketchAsTheWholeMeshIsLit) {
    Mesh withInwardNormals = *builtInMesh("sphere");
    for (Mesh::Vertex& vertex : withInwardNormals.vertices) vertex.normal = -vertex.normal;
    const Shot sketchy{.size = kSize, .sketchTriangles = withInwardNormals.triangleCount() / 2 - 1};
    const auto expectAlike = [&](const auto& subject) {
        constexpr int kShadeOfCoarserMesh = 20;
        constexpr int kPixelsOnOutlines = 100;
        EXPECT_LE(countDifferingPixels(draw(subject, sketchy), draw(subject, exact), kShadeOfCoarserMesh),
                  kPixelsOnOutlines);
    };
    for (const MeshPtr& ball : {builtInMesh("sphere"), std::make_shared<const Mesh>(withInwardNormals)}) {
        for (const std::string convention : {"opengl", "direct3d", "vulkan"}) {
            for (const std::string step : {R"({"rotate_y": 20})", R"({"scale": [-1, 1, 1]})"}) {
                SCOPED_TRACE(convention + step);
                LoadedDocument document = documentOf(sceneOfTwoSolids(R"("convention": ")" + convention + "\",", step));
                document.meshes["cube"] = ball;
                expectAlike(evaluate(document.scene, document.meshes, 0));
                for (const double stage : {2.0, 3.0, 4.0, 5.0}) expectAlike(figureOf(document, stage, 0));
            }
        }
    }
}

TEST_F(RoughPicture, ShadesEachPixelOfAConvexSolidOnce) {
    const Pipeline pipeline = pipelineOf(R"({"objects": [{"mesh": "sphere"}]})");
    const auto fragmentsOf = [&](const Shot& shot) {
        GLuint query = 0;
        GLuint fragments = 0;
        glGenQueries(1, &query);
        glBeginQuery(GL_SAMPLES_PASSED, query);
        draw(pipeline, shot);
        glEndQuery(GL_SAMPLES_PASSED);
        glGetQueryObjectuiv(query, GL_QUERY_RESULT, &fragments);
        glDeleteQueries(1, &query);
        return fragments;
    };
    const Image empty = draw(pipelineOf(R"({"objects": []})"), exact);
    const int covered = countDifferingPixels(draw(pipeline, exact), empty);
    EXPECT_EQ(fragmentsOf(rough), covered);
    EXPECT_GT(fragmentsOf(exact), covered);
}

TEST_F(RoughPicture, IsTheSamePatchedAsDrawnWhole) {
    const std::vector<std::string> steps{R"({"rotate_y": "40 * time"})", R"({"translate": ["time", 0, "2 * time"]})",
                                         R"({"scale": "0.2 + time"})"};
    int smallPatches = 0;
    for (const std::string shading : {"solid", "both"}) {
        for (const std::string& step : steps) {
            const auto document = documentOf(sceneOfTwoSolids(R"("render": {"shading": ")" + shading + "\"},", step));
            for (const double stage : {2.0, 4.0, 5.0}) {
                RenderTarget patched;
                std::optional<Figure> held;
                for (const double time : {0.0, 0.1, 1.0, 3.0, 0.5}) {
                    const Figure figure = figureOf(document, stage, time);
                    draw(evaluate(document.scene, document.meshes, time), rough);
                    renderer.drawFigure(figure, rough, patched, cameraPicture, held ? &*held : nullptr);
                    held = figure;
                    smallPatches += patched.lastDrawn().size().x < 0.8 * kSize.x;
                    EXPECT_EQ(countDifferingPixels(patched.read(), draw(figure, rough), 1), 0) << step << stage << time;
                }
            }
        }
    }
    EXPECT_GT(smallPatches, 20);
}

/// A tetrahedron whose faces run anticlockwise from outside, or with a `size` below zero, from inside.
void addTetrahedron(RawMesh& raw, const Vec3& corner, double size, int faces = 4) {
    const int a = static_cast<int>(raw.positions.size());
    raw.positions.push_back(corner);
    for (int axis = 0; axis < 3; ++axis) raw.positions.push_back(corner + size * axisVector(axis));
    raw.addFace({a, a + 2, a + 1});
    raw.addFace({a, a + 1, a + 3});
    raw.addFace({a, a + 3, a + 2});
    if (faces == 4) raw.addFace({a + 1, a + 2, a + 3});
}

TEST(Solids, AreClosedAndRightSideOutInEveryPiece) {
    const auto withSecondPiece = [](double size, int faces) {
        RawMesh raw;
        addTetrahedron(raw, Vec3(0), 3);
        addTetrahedron(raw, Vec3(5), size, faces);
        return enclosesSolids(buildMesh(raw));
    };
    EXPECT_TRUE(withSecondPiece(1, 4));
    EXPECT_FALSE(withSecondPiece(1, 3));
    EXPECT_FALSE(withSecondPiece(-1, 4));
    EXPECT_TRUE(enclosesSolids(*builtInMesh("cube")));
}

} // namespace
} // namespace clipspace
