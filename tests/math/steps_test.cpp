#include "base/words.h"
#include "lab/tasks/numbers.h"
#include "math/formula_text.h"
#include "math/number_text.h"
#include "math/step_kinds.h"
#include "scene/expression.h"
#include "support/support.h"

#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/quaternion.hpp>

namespace clipspace {
namespace {

std::vector<const StepKind*> everyKind() {
    auto all = kinds::forTransforms();
    all.insert(all.end(),
               {&kinds::lookAt(), &kinds::perspective(), &kinds::frustum(), &kinds::ortho(), &kinds::viewport()});
    return all;
}

TEST(Steps, EqualGlms) {
    Random random;
    for (int round = 0; round < 100; ++round) {
        const Vec3 v = random.vec3();
        const Vec3 p = random.vec3();
        const Vec3 up = random.vec3();
        const double angle = random.between(-720, 720);
        const double radians = glm::radians(angle);
        ASSERT_TRUE(isNear(matrixOf(translateStep(v)), glm::translate(kIdentity, v)));
        ASSERT_TRUE(isNear(matrixOf(scaleStep(v)), glm::scale(kIdentity, v)));
        ASSERT_TRUE(isNear(matrixOf({&kinds::rotateX(), {angle}}), glm::rotate(kIdentity, radians, Vec3(1, 0, 0))));
        ASSERT_TRUE(isNear(matrixOf({&kinds::rotateY(), {angle}}), glm::rotate(kIdentity, radians, Vec3(0, 1, 0))));
        ASSERT_TRUE(isNear(matrixOf({&kinds::rotateZ(), {angle}}), glm::rotate(kIdentity, radians, Vec3(0, 0, 1))));
        ASSERT_TRUE(isNear(matrixOf({&kinds::rotate(), {angle, v.x, v.y, v.z, p.x, p.y, p.z}}),
                           glm::translate(glm::rotate(glm::translate(kIdentity, p), radians, v), -p)));
        ASSERT_TRUE(isNear(matrixOf({&kinds::quaternion(), {p.x, v.x, v.y, v.z}}),
                           glm::mat4_cast(glm::normalize(glm::dquat(p.x, v)))));
        ASSERT_TRUE(isNear(matrixOf({&kinds::reflect(), {v.x, v.y, v.z}}) * asPoint(p),
                           asPoint(glm::reflect(p, glm::normalize(v)))));

        Step lookAt{&kinds::lookAt(), {v.x, v.y, v.z, p.x, p.y, p.z, up.x, up.y, up.z}};
        ASSERT_TRUE(isNear(matrixOf(lookAt), glm::lookAtRH(v, p, up)));
        lookAt.convention = Convention::Direct3D;
        ASSERT_TRUE(isNear(matrixOf(lookAt), glm::lookAtLH(v, p, up)));
    }
}

TEST(Projections, EqualGlmsInEachConventionThatItHas) {
    Random random;
    for (int round = 0; round < 100; ++round) {
        Step lens = random.step(kinds::perspective());
        Step box = random.step(kinds::ortho());
        const auto& a = lens.values;
        const auto& b = box.values;
        const double fovy = glm::radians(a[0]);
        ASSERT_TRUE(isNear(matrixOf(lens), glm::perspectiveRH_NO(fovy, a[1], a[2], a[3])));
        ASSERT_TRUE(isNear(matrixOf(box), glm::orthoRH_NO(b[0], b[1], b[2], b[3], b[4], b[5])));
        ASSERT_TRUE(isNear(matrixOf({&kinds::frustum(), b}), glm::frustumRH_NO(b[0], b[1], b[2], b[3], b[4], b[5])));
        lens.convention = box.convention = Convention::WebGPU;
        ASSERT_TRUE(isNear(matrixOf(lens), glm::perspectiveRH_ZO(fovy, a[1], a[2], a[3])));
        ASSERT_TRUE(isNear(matrixOf(box), glm::orthoRH_ZO(b[0], b[1], b[2], b[3], b[4], b[5])));
        lens.convention = box.convention = Convention::Direct3D;
        ASSERT_TRUE(isNear(matrixOf(lens), glm::perspectiveLH_ZO(fovy, a[1], a[2], a[3])));
        ASSERT_TRUE(isNear(matrixOf(box), glm::orthoLH_ZO(b[0], b[1], b[2], b[3], b[4], b[5])));
        lens.convention = Convention::Vulkan;
        ASSERT_TRUE(isNear(matrixOf(lens),
                           glm::scale(kIdentity, Vec3(1, -1, 1)) * glm::perspectiveRH_ZO(fovy, a[1], a[2], a[3])));
    }
}

TEST(Projections, ShirleysKeepsZInW) {
    const Step step{&kinds::frustum(), {-1, 1, -1, 1, 1, 4}, false, Convention::Shirley};
    EXPECT_TRUE(isNear(matrixOf(step) * Vec4(1, 1, -1, 1), Vec4(-1, -1, -1, -1)));
    EXPECT_TRUE(isNear(matrixOf(step) * Vec4(0, 0, -4, 1), Vec4(0, 0, 4, -4)));
}

TEST(Viewport, MatchesHandCalculationsInEveryConvention) {
    const std::array<Vec3, 5> expected{
        {{250, 150, 0.55}, {250, 250, 0.35}, {250, 150, 0.35}, {250, 250, 0.35}, {249.5, 149.5, 0.2}}};
    for (size_t i = 0; i < 5; ++i) {
        const Step step{&kinds::viewport(), {100, 100, 200, 200, 0.25, 0.75}, false, static_cast<Convention>(i)};
        EXPECT_TRUE(isNear(matrixOf(step) * Vec4(0.5, -0.5, 0.2, 1), asPoint(expected[i]))) << kConventionKeys[i];
    }
}

TEST(Steps, FactorsMultiplyToTheWhole) {
    Random random;
    for (int round = 0; round < 40; ++round) {
        for (const StepKind* kind : everyKind()) {
            Step step = random.step(*kind);
            step.convention = static_cast<Convention>(round % 5);
            EXPECT_TRUE(isNear(productOf(unfold(step)), matrixOf(step))) << kind->key;
        }
    }
    EXPECT_EQ(unfold(random.step(kinds::rotate())).size(), 7U);
}

TEST(Steps, PartialsRunFromTheIdentityToTheWhole) {
    Random random;
    for (int round = 0; round < 100; ++round) {
        const Step step = random.step(*random.oneOf(kinds::forTransforms()));
        ASSERT_TRUE(isNear(partialMatrixOf(step, 1e-9), kIdentity, 1e-6));
        ASSERT_TRUE(isNear(partialMatrixOf(step, 1 - 1e-9), matrixOf(step), 1e-6));
    }
}

TEST(Steps, InversesAndTheirFactorsAreGlmsInverse) {
    Random random;
    for (int round = 0; round < 100; ++round) {
        Step step = random.step(*random.oneOf(kinds::forTransforms()));
        const Mat4 expected = glm::inverse(matrixOf(step));
        step.inverse = true;
        ASSERT_TRUE(isNear(matrixOf(step), expected));
        ASSERT_TRUE(isNear(productOf(unfold(step)), expected));
    }
}

TEST(Steps, ARotationDoesNotShrinkOnTheWay) {
    EXPECT_TRUE(isNear(partialMatrixOf(matrixStep(rotationZ(170)), 0.5),
                       glm::rotate(kIdentity, glm::radians(85.0), Vec3(0, 0, 1))));
}

/// Works a cell out with the expression parser, which shares nothing with the matrices.
Mat4 valueOf(const MatrixFormula& formula) {
    Evaluator evaluator({});
    Mat4 m;
    for (size_t cell = 0; cell < 16; ++cell) {
        const std::string text =
            replacedAll(replacedAll(formulaWithValues(formula.cells[cell], 15), "−", "-"), "·", "*");
        EXPECT_EQ(evaluator.evaluate(text).error, "");
        cellOf(m, cell) = evaluator.evaluate(text).value;
    }
    EXPECT_TRUE(isNear(formula.value(), m)) << "The tree and its text differ.";
    return m;
}

TEST(Formulas, GiveTheMatrixInEveryConvention) {
    Random random;
    for (int convention = 0; convention < 5; ++convention) {
        for (const StepKind* kind : everyKind()) {
            Step step = random.step(*kind);
            step.convention = static_cast<Convention>(convention);
            EXPECT_TRUE(isNear(valueOf(formulaOf(step)), matrixOf(step))) << kind->key << " " << convention;
        }
    }
}

TEST(Formulas, OfProductsGiveTheProduct) {
    Random random;
    int readable = 0;
    for (int round = 0; round < 80; ++round) {
        std::vector<Step> steps;
        for (int i = 0; i < 3; ++i) {
            steps.push_back(random.step(*kinds::forTransforms()[random.below(round < 60 ? 5 : 10)]));
        }
        steps[1].inverse = round % 2 == 0;
        const auto formula = formulaOf(steps);
        readable += formula.has_value();
        EXPECT_TRUE(!formula || isNear(valueOf(*formula), productOf(steps)));
    }
    EXPECT_GT(readable, 50);
}

TEST(Formulas, AreWrittenWithOnlyTheBracketsThatTheyNeed) {
    const Formula n = Formula::symbol("n", 1);
    const Formula f = Formula::symbol("f", 4);
    EXPECT_EQ(formulaText(-(f + n) / (f - n)), "−(f+n)/(f−n)");
    EXPECT_EQ(formulaText(1 * n * f + 0), "n·f");
    EXPECT_EQ(formulaText(1 / (n * f)), "1/(n·f)");
}

TEST(Numbers, QuarterTurnsAreExactAndZeroHasNoSign) {
    for (int quarter = -8; quarter <= 8; ++quarter) {
        EXPECT_EQ(std::abs(sinDegrees(90.0 * quarter)) + 2 * std::abs(cosDegrees(90.0 * quarter)),
                  quarter % 2 == 0 ? 2 : 1);
    }
    EXPECT_EQ(fixedText(-0.001, 2), "0.00");
    EXPECT_EQ(shortText(-0.0), "0");
    EXPECT_EQ(shortText(16384), "16384");
}

TEST(Matrices, TinyIsNotSingularAndFlatIs) {
    EXPECT_TRUE(inverseOf(translation({1e9, 0, 0}) * rotationY(20) * scaling(Vec3(1e-9))));
    EXPECT_FALSE(inverseOf(rotationX(31) * scaling({1, 0, 1}) * rotationY(17) * rotationZ(5)));
    EXPECT_EQ(rankOf(Mat3(rotationX(31) * scaling({1, 0, 0}) * rotationY(17))), 1);
}

} // namespace
} // namespace clipspace
