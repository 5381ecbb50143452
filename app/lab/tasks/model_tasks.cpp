// The tasks that build a model matrix.

#include "lab/tasks/flawed.h"
#include "lab/tasks/task.h"
#include "math/transforms.h"

#include <array>

namespace clipspace {
namespace {

const Task::Argument kAngle{.name = "angle", .kind = Task::Argument::Kind::Angle};
Answer translateAnswer(const Numbers& in, Convention, const Flaws& flaws) {
    const Vec3 offset = vec3At(in, 0);
    return withFlawedCells(flaws.has(Mistake::ZeroStart) ? translationFromZeros(offset) : translation(offset), flaws);
}

Answer scaleAnswer(const Numbers& in, Convention, const Flaws& flaws) {
    return withFlawedCells(scaling(vec3At(in, 0)), flaws);
}

/// Only the four cells that hold a sine or a cosine are written.
Mat4 rotationFromZeros(Mat4 rotation, int axis) {
    rotation[axis][axis] = 0;
    rotation[3][3] = 0;
    return rotation;
}

Mat4 scalingFromZeros(const Vec3& factors) {
    return diagonal(asDirection(factors));
}

template <int Axis>
Answer rotateAnswer(const Numbers& in, Convention, const Flaws& flaws) {
    const std::array rotations{rotationX, rotationY, rotationZ};
    const Mat4 rotation = rotations[Axis](flawedAngle(in[0], flaws));
    return withFlawedCells(flaws.has(Mistake::ZeroStart) ? rotationFromZeros(rotation, Axis) : rotation, flaws);
}

/// I + sin·K + (1 − cos)·K², which is the same as the usual form only for a unit axis.
Mat4 rodriguesForm(const Vec3& axis, double angle) {
    const double difference = (1 - cosDegrees(angle)) * (1 - glm::dot(axis, axis));
    return rotationAbout(axis, angle) + scalingFromZeros(Vec3(difference));
}

/// Rodrigues' form with K² worked out cell by cell.
Mat4 rodriguesFormElementwise(const Vec3& axis, double angle) {
    const Mat4 k = fromRows({0, -axis.z, axis.y, 0}, {axis.z, 0, -axis.x, 0}, {-axis.y, axis.x, 0, 0}, Vec4(0));
    return kIdentity + sinDegrees(angle) * k + (1 - cosDegrees(angle)) * glm::matrixCompMult(k, k);
}

Answer rotateAxisAnswer(const Numbers& in, Convention, const Flaws& flaws) {
    const double angle = flawedAngle(in[0], flaws);
    Vec3 axis = vec3At(in, 1);
    if (!flaws.has(Mistake::AxisNotNormalized)) axis = glm::normalize(axis);
    if (flaws.has(Mistake::ElementwiseProduct)) return withFlawedCells(rodriguesFormElementwise(axis, angle), flaws);

    const bool usesRodrigues = flaws.has(Mistake::AxisNotNormalized, Way::InRodriguesForm);
    return withFlawedCells(usesRodrigues ? rodriguesForm(axis, angle) : rotationAbout(axis, angle), flaws);
}

Answer modelAnswer(const Numbers& in, Convention, const Flaws& flaws) {
    const Vec3 factors = vec3At(in, 4);
    const Mat4 move = flawedTranslation(vec3At(in, 0), flaws);
    Mat4 turn = rotationY(flawedAngle(in[3], flaws));
    if (flaws.has(Mistake::ZeroStart, Way::RotationFromZeros)) turn = rotationFromZeros(turn, 1);
    const Mat4 scale =
        flaws.has(Mistake::ZeroStart, Way::ScaleFromZeros) ? scalingFromZeros(factors) : scaling(factors);
    return withFlawedCells(flawedProduct(move, turn, scale, flaws), flaws);
}

Numbers randomTriple(Dice& dice) {
    return dice.several(3, 0.25, 5);
}

Numbers randomAngle(Dice& dice) {
    return {dice.eitherSign(5, 355)};
}

Numbers randomAngleAndAxis(Dice& dice) {
    return concatenated({randomAngle(dice), dice.several(3, 0.25, 2)});
}

Numbers randomPlacement(Dice& dice) {
    return concatenated({dice.several(3, 0.25, 4), randomAngle(dice), dice.several(3, 0.25, 3)});
}

Task translateTask() {
    return {.id = "translate",
            .arguments = {{"x"}, {"y"}, {"z"}},
            .formula = translateAnswer,
            .flaws = {{Mistake::Transposed}, {Mistake::ZeroStart}},
            .easyInputs = {{1, 2, 3}},
            .randomInput = randomTriple};
}

Task scaleTask() {
    return {.id = "scale",
            .arguments = {{"x"}, {"y"}, {"z"}},
            .formula = scaleAnswer,
            .flaws = {{Mistake::ZeroStart}},
            .easyInputs = {{2, 3, 4}},
            .randomInput = randomTriple};
}

template <int Axis>
Task rotateTask(const std::string& id) {
    // A transposed rotation is the opposite one, and is named as that.
    return {.id = id,
            .arguments = {kAngle},
            .formula = rotateAnswer<Axis>,
            .flaws = allFlawsOf(
                {{{Mistake::OppositeRotation}, {Mistake::DegreesAsRadians}, {Mistake::ZeroStart}}, roughPis()}),
            .easyInputs = {{90}, {30}, {-120}, {0}, {180}},
            .workedInput = 1,
            .randomInput = randomAngle};
}

Task rotateAxisTask() {
    using enum Mistake;
    const std::vector<Flaw> ofTheFormula{{OppositeRotation},  {DegreesAsRadians},
                                         {AxisNotNormalized}, {AxisNotNormalized, {Way::InRodriguesForm}},
                                         {ZeroStart},         {ElementwiseProduct}};
    return {.id = "rotate_axis",
            .arguments = {kAngle, {"axis", 3}},
            .formula = rotateAxisAnswer,
            .flaws = allFlawsOf({ofTheFormula, roughPis()}),
            .easyInputs = {{90, 0, 0, 1}, {90, 0, 0, 2}, {90, 1, 0, 0}, {90, 0, 1, 0}, {120, 1, 1, 1}},
            .workedInput = 4,
            .randomInput = randomAngleAndAxis};
}

Task modelTask() {
    using enum Mistake;
    using enum Way;
    const std::vector<Flaw> ofTheAngle{{OppositeRotation}, {DegreesAsRadians}};
    const std::vector<Flaw> ofTheCells{{Transposed},
                                       {TranslationInBottomRow},
                                       {ZeroStart},
                                       {ZeroStart, {TranslationFromZeros}},
                                       {ZeroStart, {RotationFromZeros}},
                                       {ZeroStart, {TranslationFromZeros, RotationFromZeros}},
                                       {ZeroStart, {ScaleFromZeros}},
                                       {ZeroStart, {TranslationFromZeros, ScaleFromZeros}},
                                       {ZeroStart, {RotationFromZeros, ScaleFromZeros}},
                                       {ZeroStart, {TranslationFromZeros, RotationFromZeros, ScaleFromZeros}}};
    return {
        .id = "model",
        .arguments = {{"translation", 3}, kAngle, {"factors", 3}},
        .formula = modelAnswer,
        .flaws = allFlawsOf({ofTheAngle, wrongOrdersOfThree(), ofTheCells, elementwiseProductsOfThree(), roughPis()}),
        .easyInputs = {{1, 2, 3, 0, 1, 1, 1}, {0, 0, 0, 90, 1, 1, 1}, {1, 2, 3, 90, 1, 1, 1}, {1, 2, 3, 90, 2, 3, 4}},
        .workedInput = 3,
        .randomInput = randomPlacement};
}

} // namespace

std::vector<Task> modelTasks() {
    return {
        translateTask(),  scaleTask(), rotateTask<0>("rotate_x"), rotateTask<1>("rotate_y"), rotateTask<2>("rotate_z"),
        rotateAxisTask(), modelTask()};
}

} // namespace clipspace
