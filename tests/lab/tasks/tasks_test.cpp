#include "lab/findings/diagnosis.h"
#include "lab/substitution/substitute.h"
#include "support/support.h"

#include <fmt/format.h>
#include <glm/gtc/matrix_inverse.hpp>
#include <glm/gtc/matrix_transform.hpp>

#include <numbers>

namespace clipspace {

namespace {

TEST(Tasks, TheRightAnswersAreGlms) {
    using Reference = Mat4 (*)(const Numbers&);
    const std::map<std::string, Reference> byGlm{
        {"translate", [](const Numbers& n) { return glm::translate(kIdentity, vec3At(n, 0)); }},
        {"scale", [](const Numbers& n) { return glm::scale(kIdentity, vec3At(n, 0)); }},
        {"rotate_x",
         [](const Numbers& n) {
             return glm::rotate(kIdentity, glm::radians(n[0]), {1, 0, 0});
         }},
        {"rotate_y",
         [](const Numbers& n) {
             return glm::rotate(kIdentity, glm::radians(n[0]), {0, 1, 0});
         }},
        {"rotate_z",
         [](const Numbers& n) {
             return glm::rotate(kIdentity, glm::radians(n[0]), {0, 0, 1});
         }},
        {"rotate_axis", [](const Numbers& n) { return glm::rotate(kIdentity, glm::radians(n[0]), vec3At(n, 1)); }},
        {"model",
         [](const Numbers& n) {
             return glm::scale(glm::rotate(glm::translate(kIdentity, vec3At(n, 0)), glm::radians(n[3]), {0, 1, 0}),
                               vec3At(n, 4));
         }},
        {"look_at", [](const Numbers& n) { return glm::lookAt(vec3At(n, 0), vec3At(n, 3), vec3At(n, 6)); }},
        {"ortho", [](const Numbers& n) { return glm::ortho(n[0], n[1], n[2], n[3], n[4], n[5]); }},
        {"frustum", [](const Numbers& n) { return glm::frustum(n[0], n[1], n[2], n[3], n[4], n[5]); }},
        {"perspective", [](const Numbers& n) { return glm::perspective(glm::radians(n[0]), n[1], n[2], n[3]); }},
        {"normal_matrix", [](const Numbers& n) { return Mat4(glm::inverseTranspose(Mat3(matrixAt(n)))); }}};
    for (const auto& entry : byGlm) {
        const Task& task = *findTask(entry.first);
        for (const Numbers& input : inputsOf(task, 3)) {
            EXPECT_TRUE(isNear(matrixAt(*task.expected(input), 0, static_cast<int>(task.rows)), entry.second(input)))
                << callText(task, input);
        }
    }
}

std::vector<Mistake> diagnosisOf(const Task& task, const Flaws& flaws, std::uint64_t seed) {
    std::vector<Attempt> attempts;
    for (const Numbers& input : inputsOf(task, seed)) {
        Answer& answer = attempts.emplace_back(Attempt{input, task.compute(input, flaws)}).answer;
        for (size_t i = 0; answer && i < answer->size(); ++i) (*answer)[i] = static_cast<float>((*answer)[i]);
    }
    return diagnose(task, attempts).mistakes();
}

Flaw usualFlaw(const Task& task, Mistake mistake) {
    return *std::find_if(task.flaws.begin(), task.flaws.end(),
                         [&](const Flaw& flaw) { return flaw.mistake == mistake; });
}

// The students' own programs, in lab_test.cpp, check the wrong functions. This checks that no input hides one.
TEST(Diagnosis, TellsEveryMistakeFromEveryOtherHoweverItIsWritten) {
    for (const Task& task : allTasks()) {
        for (const Flaw& flaw : task.flaws) {
            if (std::abs(flaw.value - std::numbers::pi) < 3e-4) continue; // The tolerance may let it pass.
            for (std::uint64_t seed = 0; seed < 5; ++seed) {
                EXPECT_THAT(diagnosisOf(task, {{flaw}}, seed), testing::ElementsAre(flaw.mistake))
                    << task.id << " " << idOf(flaw.mistake);
            }
        }
    }
}

TEST(Diagnosis, NamesMostPairsOfMistakes) {
    int pairs = 0;
    int namedBoth = 0;
    for (const Task& task : allTasks()) {
        std::vector<Mistake> mistakes = task.mistakes();
        std::erase(mistakes, Mistake::CameraNotInverted); // It leaves nothing for a second one to spoil.
        for (const Mistake first : mistakes) {
            for (const Mistake second : mistakes) {
                if (first == second) continue;
                const std::vector<Mistake> found =
                    diagnosisOf(task, {{usualFlaw(task, first), usualFlaw(task, second)}}, 1);

                if (testing::Value(found, testing::UnorderedElementsAre(first, second))) ++namedBoth;
                ++pairs;
            }
        }
    }
    EXPECT_GT(namedBoth, 0.8 * pairs)
        << "The rest are the same function as one mistake or an earlier pair, or undo each other.";
}

TEST(Mistakes, AScenesOwnChangeItsMatricesAndAreSaved) {
    const Scratch scratch;
    const LoadedDocument document = documentAt(kData / "scenes/mistakes.json");
    const Pipeline pipeline = evaluateWithMistakes(document.scene, document.meshes, 0);
    EXPECT_TRUE(isNear(pipeline.viewFromWorld[3], Vec4(-3, -2, -5, 1)));
    EXPECT_NEAR(pipeline.clipFromView[1][1], 1, 1e-12) << "1 / tan 45°";
    EXPECT_EQ(pipeline.clipFromView[3][3], 1);
    saveScene(desktop().files, scratch / "again.json", document.scene, document.view);
    EXPECT_EQ(documentAt(scratch / "again.json").scene.mistakes, document.scene.mistakes);
}

TEST(Tasks, InOtherConventionsTheRightAnswersAreGlmsVariants) {
    Rules direct3d{.angles = Rules::Angles::Radians};
    direct3d.setConvention(Convention::Direct3D);
    const Numbers lens{0.7, 1.5, 0.5, 9};
    EXPECT_TRUE(isNear(matrixAt(*underRules(*findTask("perspective"), direct3d).expected(lens)),
                       glm::transpose(glm::perspectiveLH_ZO(0.7, 1.5, 0.5, 9.0))));
    const Numbers camera{3, 2, 5, 1, 0, 1, 0, 2, 0};
    EXPECT_TRUE(isNear(matrixAt(*underRules(*findTask("look_at"), direct3d).expected(camera)),
                       glm::transpose(glm::lookAtLH(vec3At(camera, 0), vec3At(camera, 3), vec3At(camera, 6)))));
    EXPECT_TRUE(isNear(matrixAt(*underRules(*findTask("ortho"), {Convention::WebGPU}).expected({-1, 3, 0, 2, 2, 6})),
                       glm::orthoRH_ZO(-1.0, 3.0, 0.0, 2.0, 2.0, 6.0)));
}

TEST(Mistakes, AStudentsMatricesReachThePipelineInAnyConvention) {
    for (size_t convention = 0; convention < kConventionKeys.size(); ++convention) {
        const Rules rules{static_cast<Convention>(convention), Rules::Vectors::Rows, Rules::Angles::Radians};
        std::map<std::string_view, Task> tasks;
        for (const Task& task : allTasks()) tasks.emplace(task.id, underRules(task, rules));
        const Pipeline right = pipelineOf(
            fmt::format(R"({{"objects": [{{"mesh": "cube"}}], "convention": "{}"}})", kConventionKeys[convention]));
        Pipeline pipeline = right;
        const auto answer = [](const Task& task, const Numbers& input) {
            Answer cells = task.expected(input);
            if (task.id == "perspective") (*cells)[0] *= 2;
            if (task.id == "viewport") (*cells)[12] += 10;
            return cells;
        };
        substitute(pipeline, {[&](std::string_view id) { return &tasks.at(id); }, answer});
        EXPECT_TRUE(isNear(pipeline.viewFromWorld, right.viewFromWorld));
        EXPECT_TRUE(isNear(pipeline.clipFromView, scaling({2, 1, 1}) * right.clipFromView));
        EXPECT_TRUE(isNear(pipeline.glWindowFromGlNdc(), translation({10, 0, 0}) * right.glWindowFromGlNdc()));
    }
}

} // namespace

} // namespace clipspace
