// The task that is a vertex shader.

#include "lab/tasks/dice.h"
#include "lab/tasks/flawed.h"
#include "lab/tasks/flaws.h"
#include "lab/tasks/numbers.h"
#include "lab/tasks/task.h"
#include "lab/tasks/three_matrices.h"
#include "math/convention.h"

#include <array>
#include <string>
#include <vector>

namespace clipspace {
namespace {

/// P, V or M, and the ways in which a shader can misuse it.
struct ShaderFactor {
    Mat4 matrix;
    Way positionOnItsLeft;
    Way leftOut;
};

std::array<ShaderFactor, 3> shaderFactors(const ThreeMatrices& given) {
    return {{{given.projection, Way::LeftOfProjection, Way::WithoutProjection},
             {given.view, Way::LeftOfView, Way::WithoutView},
             {given.model, Way::LeftOfModel, Way::WithoutModel}}};
}

Answer vertexShaderAnswer(const Numbers& in, Convention, const Flaws& flaws) {
    const std::array<ShaderFactor, 3> factors = shaderFactors(ThreeMatrices(in));
    Vec4 position = vec4At(in, 48);
    if (const Flaw* wrongW = flaws.find(Mistake::PositionW)) position.w = wrongW->value;

    const auto [left, middle, right] = flawedOrderOfThree(flaws);
    for (const ShaderFactor& factor : {factors[right], factors[middle], factors[left]}) {
        if (flaws.has(Mistake::MatrixUnused, factor.leftOut)) continue;
        const bool isOnLeft = flaws.has(Mistake::WrongOrder, factor.positionOnItsLeft);
        position = isOnLeft ? position * factor.matrix : factor.matrix * position;
    }
    return numbersOf(position);
}

/// Each flaw as it is, and with each choice of the ways added to it.
std::vector<Flaw> withAnyOf(std::vector<Flaw> flaws, const std::vector<Way>& ways) {
    for (const Way way : ways) {
        std::vector<Flaw> withIt = flaws;
        for (Flaw& flaw : withIt) flaw.ways.push_back(way);
        append(flaws, withIt);
    }
    std::erase_if(flaws, [](const Flaw& flaw) { return flaw.ways.empty(); }); // That one makes no mistake.
    return flaws;
}

std::vector<Flaw> wrongWs() {
    std::vector<Flaw> flaws;
    for (const double w : {0.0, -1.0, 0.5, 2.0, 0.1, 0.25, 1.5, 3.0, 4.0, 5.0, 10.0, 100.0}) {
        flaws.push_back({.mistake = Mistake::PositionW, .value = w});
    }
    return flaws;
}

Numbers randomMatricesAndPoint(Dice& dice) {
    return concatenated({randomMatrices(dice), dice.several(3, 0.25, 2), {1}});
}

} // namespace

Task vertexShaderTask() {
    using enum Way;
    const std::vector<Flaw> orders = allFlawsOf({wrongOrdersOfThree(), {{Mistake::WrongOrder}}});
    return {.id = std::string(kShaderTask),
            .arguments = {{"uModel", 16}, {"uView", 16}, {"uProjection", 16}, {"position", 4}},
            .rows = 1,
            .columns = 4,
            .formula = vertexShaderAnswer,
            .flaws = allFlawsOf({withAnyOf({{Mistake::MatrixUnused}}, {WithoutModel, WithoutView, WithoutProjection}),
                                 wrongWs(), withAnyOf(orders, {LeftOfModel, LeftOfView, LeftOfProjection})}),
            .easyInputs = {concatenated({easyMatrices(), {1, 0, 0, 1}})},
            .randomInput = randomMatricesAndPoint};
}

} // namespace clipspace
