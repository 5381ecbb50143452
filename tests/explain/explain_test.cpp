// Matrices are made and printed by the real GLM and NumPy, and must come back as the numbers that made them.

#include "explain/matrix_steps.h"
#include "explain/paste.h"
#include "explain/reading.h"
#include "explain/reading_words.h"
#include "exports/latex_maths.h"
#include "figure/chain_reading.h"
#include "io/scene_json.h"
#include "support/support.h"

#include <glm/gtc/matrix_transform.hpp>

#define GLM_ENABLE_EXPERIMENTAL
#include <glm/gtx/string_cast.hpp>

namespace clipspace {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::IsEmpty;

Paste pasteOf(const std::string& text, Convention convention = Convention::OpenGL) {
    return {matricesIn(text), convention};
}

Reading readingOfText(const std::string& text, Convention convention = Convention::OpenGL) {
    return pasteOf(text, convention).matrices().at(0).reading;
}

std::string printedByGlm(const std::string& name, const glm::mat4& matrix) {
    return "[INFO] " + name + " = " + glm::to_string(matrix) + "\n";
}

glm::mat4 glmsPerspective(Convention convention, float fovy, float aspect, float n, float f) {
    const float angle = glm::radians(fovy);
    switch (convention) {
    case Convention::Direct3D: return glm::perspectiveLH_ZO(angle, aspect, n, f);
    case Convention::WebGPU: return glm::perspectiveRH_ZO(angle, aspect, n, f);
    case Convention::Vulkan: return glm::scale(glm::mat4(1), {1, -1, 1}) * glm::perspectiveRH_ZO(angle, aspect, n, f);
    case Convention::Shirley: return glm::mat4(diagonal({-1, -1, 1, -1})) * glm::perspective(angle, aspect, n, f);
    default: return glm::perspective(angle, aspect, n, f);
    }
}

struct RandomShot {
    RandomShot(Random& random, Convention convention)
        : fovy(random.between(20, 110)), aspect(random.between(0.6, 2.4)), n(random.between(0.1, 2)),
          f(random.between(20, 90)), eye(glm::normalize(random.vec3()) * random.between(5, 15)),
          center(random.vec3(0.2)), projection(glmsPerspective(convention, fovy, aspect, n, f)),
          view(convention == Convention::Direct3D ? glm::lookAtLH(eye, center, {0, 1, 0})
                                                  : glm::lookAtRH(eye, center, {0, 1, 0})) {}

    void expectLens(const Reading& reading) const {
        ASSERT_TRUE(reading.lens);
        EXPECT_TRUE(isNear(Vec3(reading.lens->fovy / fovy, reading.lens->aspect / aspect, reading.lens->volume.n / n),
                           Vec3(1), 5e-4));
        EXPECT_NEAR(reading.lens->volume.f / f, 1, 5e-3);
    }
    void expectCamera(const Reading& reading) const {
        ASSERT_TRUE(reading.camera);
        EXPECT_TRUE(isNear(reading.camera->eye, Vec3(eye), 1e-4));
        EXPECT_TRUE(isNear(reading.camera->forward, Vec3(glm::normalize(center - eye)), 1e-4));
    }

    float fovy;
    float aspect;
    float n;
    float f;
    glm::vec3 eye;
    glm::vec3 center;
    glm::mat4 projection;
    glm::mat4 view;
};

TEST(Explain, GlmsMatricesComeBackInEachConventionAndBecomeTheScene) {
    Random random;
    for (int round = 0; round < 100; ++round) {
        const auto convention = static_cast<Convention>(round % 5);
        const RandomShot shot(random, convention);
        const std::string text = printedByGlm("view", shot.view) + printedByGlm("proj", shot.projection) +
                                 printedByGlm("viewProj", shot.projection * shot.view);
        SCOPED_TRACE(text);
        const Paste paste = pasteOf(text, convention);
        for (const PastedMatrix& matrix : paste.matrices()) EXPECT_THAT(matrix.reading.faults, IsEmpty());
        shot.expectCamera(paste.matrices().at(0).reading);
        shot.expectLens(paste.matrices().at(1).reading);
        shot.expectCamera(paste.matrices().at(2).reading);
        shot.expectLens(paste.matrices().at(2).reading);
        EXPECT_TRUE(paste.outlook().isKnown && paste.outlook().problems.empty() && paste.outlook().suggestions.empty());

        Scene scene = emptyScene();
        paste.applyTo(scene, 0);
        const Pipeline saved = pipelineOf(sceneFileText(scene, {}, kData));
        EXPECT_EQ(saved.viewFromWorld, paste.matrices()[0].reading.matrix.cells);
        EXPECT_TRUE(isNear(saved.clipFromView, paste.matrices()[1].reading.matrix.cells, 1e-15));

        replaceByOrdinarySteps(scene, scene.camera, 0, *readingOfStep(scene, Arrow::View, scene.camera[0]));
        replaceByOrdinarySteps(scene, scene.projection, 0,
                               *readingOfStep(scene, Arrow::Projection, scene.projection[0]));
        EXPECT_TRUE(cameraKindOf(scene) == CameraKind::LookAt && !usesFreeProjection(scene));
        EXPECT_TRUE(isNear(evaluate(scene, {}, 0).glClipFromWorld(), saved.glClipFromWorld(), 2e-3));
    }
}

TEST(Explain, EachMistakeIsNamedAndMended) {
    using enum MatrixFault;
    Random random;
    for (int round = 0; round < 50; ++round) {
        const auto convention = static_cast<Convention>(round % 5);
        const RandomShot shot(random, convention);
        const auto read = [&](const std::string& name, const glm::mat4& matrix) {
            return readingOfText(printedByGlm(name, matrix), convention);
        };
        glm::mat4 withCorner = shot.projection;
        withCorner[3][3] = 1;
        const std::vector<MatrixFault> transposed(convention == Convention::Direct3D ? 0 : 1, Transposed);
        EXPECT_EQ(read("proj", glm::transpose(shot.projection)).faults, transposed);
        shot.expectLens(read("proj", glm::transpose(withCorner)));
        shot.expectCamera(read("view", glm::transpose(shot.view)));
        EXPECT_THAT(read("proj", withCorner).faults, ElementsAre(CornerLeftOne));
        EXPECT_THAT(read("proj", glmsPerspective(convention, shot.fovy, shot.aspect, 0, shot.f)).faults,
                    ElementsAre(NearZero));
        EXPECT_THAT(read("view", glm::lookAt(shot.eye, shot.eye, {0, 1, 0})).faults, ElementsAre(NotFinite));
        EXPECT_THAT(read("view", glm::scale(shot.view, {1, 1.01, 1})).faults, ElementsAre(NotRigid));
        EXPECT_THAT(read("model", glm::scale(shot.view, {1, 0, 1})).faults, ElementsAre(Singular));
    }
}

TEST(Explain, NumPysModelsComeBackFromEveryWayOfPrinting) {
    const Scratch scratch;
    const Outcome printed = scratch.shell("/usr/bin/python3 " + quote(kRoot / "tests/explain/print_models.py"));
    ASSERT_EQ(printed.json().size(), 120) << printed.err;
    for (const auto& each : printed.json()) {
        SCOPED_TRACE(each["text"].get<std::string>());
        const Reading reading = readingOfText(each["text"]);
        ASSERT_TRUE(reading.model);
        EXPECT_EQ(reading.has(MatrixFault::Transposed), each["is_transposed"]);
        const ModelValues& model = *reading.model;
        const nlohmann::json values{model.translation.x, model.translation.y, model.translation.z, model.turn.w,
                                    model.turn.x,        model.turn.y,        model.turn.z,        model.shear.x,
                                    model.scale.x,       model.scale.y,       model.scale.z};
        EXPECT_TRUE(holds(values, each["values"], each["tolerance"]));
    }
}

TEST(Explain, EveryNotationGivesTheSameMatrix) {
    const std::vector<std::string> samples =
        split(replacedAll(contentsOf(kData / "matrices/notations.txt"), "\n----\n", "\f"), '\f');
    ASSERT_GT(samples.size(), 20);
    for (const std::string& sample : samples) {
        const Paste paste = pasteOf(sample);
        ASSERT_EQ(paste.matrices().size(), 1) << sample;
        const PastedMatrix& matrix = paste.matrices()[0];
        EXPECT_EQ(callOf(matrix.reading), "perspective(45°, 1.5, 0.1, 100)") << sample;
        EXPECT_THAT(matrix.reading.faults, IsEmpty()) << sample;
        EXPECT_THAT(lowerCase(matrix.printed.name), HasSubstr("proj")) << sample;
    }
}

TEST(Explain, FarIsOnlyAsSureAsItsDigits) {
    EXPECT_EQ(callOf(readingOfText(printedByGlm("", glm::infinitePerspective(glm::radians(60.0F), 2.0F, 0.25F)))),
              "perspective(60°, 2, 0.25, ∞)");
    EXPECT_EQ(callOf(readingOfText(printedByGlm("", glm::perspectiveRH_ZO(glm::radians(60.0F), 2.0F, 50.0F, 0.25F)))),
              "perspective(60°, 2, 0.25, 50), with reversed depth");
    // Near is 0.1 and far 5000. −1.000 may be anything down to −1.0005, which is a far of 400.
    const LensValues lens = *readingOfText("[1 0 0 0; 0 1 0 0; 0 0 -1.000 -0.200; 0 0 -1 0]").lens;
    EXPECT_TRUE(lens.isInfinite && lens.volume.f >= 100 && lens.volume.f <= 400) << lens.volume.f;
}

TEST(Explain, TheNameTellsAViewAndAnOrthoFromAModel) {
    const glm::mat4 box = glm::ortho(-1.0F, 3.0F, 0.0F, 2.0F, 2.0F, 6.0F);
    EXPECT_EQ(callOf(readingOfText(printedByGlm("u_P", box))), "ortho(-1, 3, 0, 2, 2, 6)");
    EXPECT_EQ(callOf(readingOfText(printedByGlm("P", glm::frustum(-1.0F, 3.0F, 0.0F, 2.0F, 2.0F, 6.0F)))),
              "frustum(-1, 3, 0, 2, 2, 6)");
    const glm::mat4 back = glm::translate(glm::mat4(1), {0, 0, -1});
    for (const char* name : {"V", "uView", "lookAt", "view matrix"}) {
        EXPECT_EQ(readingOfText(printedByGlm(name, back)).kind, MatrixKind::View) << name;
    }
    for (const char* name : {"modelView", "viewport", "MV", "x", "invView"}) {
        EXPECT_EQ(readingOfText(printedByGlm(name, back)).kind, MatrixKind::Model) << name;
    }
    const glm::mat4 product = glm::perspective(1.0F, 1.0F, 2.0F, 9.0F) * back;
    EXPECT_THAT(readingOfText(printedByGlm("proj", product)).faults, ElementsAre(MatrixFault::CornerLeftOne));
    EXPECT_EQ(readingOfText(printedByGlm("P * V", product)).camera->eye, Vec3(0, 0, 1));
}

TEST(Explain, OneChangeThatWouldShowItIsSuggested) {
    const glm::mat4 view = glm::lookAt(glm::vec3(1, 2, 9), {2, 0, 0}, {0, 1, 0});
    const glm::mat4 lens = glm::perspective(glm::radians(45.0F), 1.5F, 0.1F, 100.0F);
    const auto suggestionFor = [](const std::string& text) { return pasteOf(text).outlook().suggestions.at(0).id; };
    EXPECT_EQ(suggestionFor(printedByGlm("view", glm::inverse(view)) + printedByGlm("proj", lens)),
              "camera_not_inverted");
    EXPECT_EQ(
        suggestionFor(printedByGlm("view", view) + printedByGlm("proj", glm::perspective(44.0F, 1.5F, 0.1F, 100.0F))),
        "degrees_as_radians");
    EXPECT_EQ(suggestionFor(printedByGlm("view", view) + printedByGlm("proj", lens) + printedByGlm("mvp", view * lens)),
              "product_reversed");
    EXPECT_EQ(suggestionFor(printedByGlm("mvp", view * lens)), "product_reversed");
}

TEST(Explain, AProductsFarIsNotGuessedFromItsRounding) {
    // Its far is 1894.
    EXPECT_TRUE(
        readingOfText("viewProj=[0.778 0.000 1.760 1.880; 2.517 2.996 -1.113 2.312; 0.674 -0.677 -0.298 15.886; "
                      "0.673 -0.677 -0.298 15.938]")
            .lens->isInfinite);
}

TEST(Explain, TheProjectionSaysWhichWayTheViewLooks) {
    const Paste paste = pasteOf(printedByGlm("view", glm::lookAtRH(glm::vec3(0, 0, 5), {0, 0, 0}, {0, 1, 0})) +
                                printedByGlm("proj", glm::perspectiveLH_ZO(1.0F, 1.5F, 0.1F, 100.0F)));
    EXPECT_EQ(paste.matrices()[0].reading.camera->forward, Vec3(0, 0, 1));
    EXPECT_EQ(paste.outlook().problems.at(0).id, "behind_camera");
    EXPECT_THAT(paste.outlook().problems[0].message, HasSubstr("left-handed"));
    EXPECT_THAT(paste.outlook().suggestions, IsEmpty());
}

TEST(Explain, WhatClipspaceCopiesItPastesBack) {
    const Pipeline pipeline = pipelineOf(R"({"objects": [{"transform": [{"rotate_z": 30}, {"rotate_x": 0.01}]}]})");
    for (const Mat4& matrix :
         {pipeline.objects[0].worldFromObject, pipeline.viewFromWorld, pipeline.clipFromView, pipeline.windowFromNdc}) {
        EXPECT_EQ(readingOfText(rowsAsText(matrix)).matrix.cells, matrix);
        EXPECT_TRUE(isNear(readingOfText(floatsInMemory(matrix)).matrix.cells, matrix, 1e-8));
        EXPECT_TRUE(isNear(readingOfText(latexMatrix(matrix, 2, false)).matrix.cells, matrix, 5e-3));
        EXPECT_TRUE(
            isNear(readingOfText("% for row vectors\n" + latexMatrix(matrix, 3, true)).matrix.cells, matrix, 5e-4));
    }
}

TEST(Explain, TheCommandSaysWhatItFoundAndWritesAScene) {
    const Scratch scratch;
    const Outcome few = scratch.run(
        "explain " + quote(scratch.write("few.txt", "frame 7\n{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15}")));
    EXPECT_EQ(few.code, 2);
    EXPECT_THAT(few.err, AllOf(HasSubstr("no 4×4"), HasSubstr("15")));
    EXPECT_THAT(scratch.run("explain <" + quote(scratch.write("long.txt", std::string(kMebibyte + 1, ' ')))).err,
                HasSubstr("1 MiB"));

    scratch.write("log.txt",
                  "view [1 0 0 0; 0 1 0 0; 0 0 1 5; 0 0 0 1]\nproj [1 0 0 0; 0 1 0 0; 0 0 -1.5 -2.5; 0 0 -1 0]");
    EXPECT_TRUE(holds(scratch.run("explain --json -o s.json <log.txt").json(),
                      R"({"problems": [{"id": "behind_camera"}], "matrices": [
        {"name": "view", "kind": "view", "mistakes": [], "values": {"eye": [0, 0, -5], "forward": [0, 0, -1], "up": [0, 1, 0]}},
        {"kind": "perspective", "values": {"fovy": 90, "aspect": 1, "near": 1, "far": 5, "reversed": false}}]})"_json,
                      0));
    EXPECT_EQ(scratch.run("trace s.json --json").json()["matrices"]["view"][2], R"([0, 0, 1, 5])"_json);
}

} // namespace

} // namespace clipspace
