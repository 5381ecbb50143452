// The promises of the tasks that move a model, a camera or a normal.
#include "lab/findings/promise_trial.h"

#include <fmt/format.h>

#include <utility>

namespace clipspace {
namespace {

constexpr std::array<std::pair<int, int>, 3> kPairsOfAxes{{{0, 1}, {0, 2}, {1, 2}}};

/// A turn's axes are its columns, and a camera's are its rows.
struct AxisWords {
    std::string_view length; ///< With places for the axis and its length.
    std::string_view pair;   ///< With places for two axes.
};

void expectUnitAndSquare(PromiseTrial& trial, const Mat3& axes, const AxisWords& words) {
    for (int axis = 0; axis < 3; ++axis) {
        const double length = glm::length(axes[axis]);
        trial.expect({length}, {1}, [&](const std::string& got, const std::string& due) {
            return Promise{fmt::format(fmt::runtime(words.length), axisName(axis), got),
                           rulerDiagram("length of " + axisName(axis), {length, 1, got, due})};
        });
    }
    for (const auto& [first, second] : kPairsOfAxes) {
        trial.expectSquare(fmt::format(fmt::runtime(words.pair), axisName(first), axisName(second)), axisName(first),
                           axes[first], axisName(second), axes[second]);
    }
}

} // namespace

void tryAffinePromises(PromiseTrial& trial) {
    trial.expectLanding("the origin", Vec3(0));
    for (int axis = 0; axis < 3; ++axis) trial.expectLanding("the point", axisVector(axis));
}

void tryTurnPromises(PromiseTrial& trial) {
    trial.expectLanding("the origin", Vec3(0));
    for (int axis = 0; axis < 3; ++axis) trial.expectW("the point", axisVector(axis));
    expectUnitAndSquare(trial, Mat3(trial.givenMatrix()),
                        {.length = "this turn stretches {} by {}, and a turn keeps every length",
                         .pair = "the {} and {} axes come out"});
    tryAffinePromises(trial);
}

void tryViewPromises(PromiseTrial& trial) {
    const Vec3 eye = vec3At(trial.input, 0);
    trial.expectW("the eye", eye);
    expectUnitAndSquare(trial, glm::transpose(Mat3(trial.givenMatrix())),
                        {.length = "the camera's {} axis has length {}, and should have length 1",
                         .pair = "the camera's {} and {} axes are"});

    const Mat3 rightAxes = glm::transpose(Mat3(trial.rightMatrix()));
    trial.expectLanding("the eye", eye);
    trial.expectLanding("the center", vec3At(trial.input, 3));
    trial.expectLanding("the point that is one unit up from the eye in the picture,", eye + rightAxes[1]);
    trial.expectLanding("the point that is one unit to the right of the eye,", eye + rightAxes[0]);
}

void tryNormalPromises(PromiseTrial& trial) {
    const Mat3 model(matrixAt(trial.input));
    const Mat3 given(trial.givenMatrix());

    // The first six leave each column free only in length, and the last two make the lengths agree.
    std::vector<std::pair<Vec3, Vec3>> normalsAndTangents;
    for (const auto& [first, second] : kPairsOfAxes) {
        normalsAndTangents.emplace_back(axisVector(first), axisVector(second));
        normalsAndTangents.emplace_back(axisVector(second), axisVector(first));
    }
    normalsAndTangents.emplace_back(Vec3(1, 1, 0), Vec3(1, -1, 0));
    normalsAndTangents.emplace_back(Vec3(0, 1, 1), Vec3(0, 1, -1));

    for (const auto& pair : normalsAndTangents) {
        const Vec3& normal = pair.first;
        const std::string normalText = valuesText(numbersOf(normal));
        if (given * normal == Vec3(0)) {
            trial.expect({0}, {1}, [&](const std::string& got, const std::string&) {
                return Promise{
                    fmt::format("the normal {} comes out with length 0, and should keep a direction", normalText),
                    rulerDiagram("length", {0, 1, got, "above 0"})};
            });
        }
        trial.expectSquare(
            fmt::format("the tangent {} and its normal {} come out", valuesText(numbersOf(pair.second)), normalText),
            "tangent", model * pair.second, "normal", given * normal);
    }

    // Under a mirror either side will do.
    const Vec3 got = given * axisVector(0);
    const Vec3 due = Mat3(trial.rightMatrix()) * axisVector(0);
    if (glm::determinant(model) < 0 || glm::dot(got, due) >= 0) return;
    const Vec3 gotUnit = glm::normalize(got);
    const Vec3 dueUnit = glm::normalize(due);
    trial.expect(numbersOf(gotUnit), numbersOf(dueUnit), [&](const std::string& gotText, const std::string& dueText) {
        return Promise{
            fmt::format("the normal (1, 0, 0) comes out along {}, into its surface, and should point along {}", gotText,
                        dueText),
            pointDiagram({gotUnit, dueUnit, gotText, dueText}, trial.task.rules.convention)};
    });
}

} // namespace clipspace
