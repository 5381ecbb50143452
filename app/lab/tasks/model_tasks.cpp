// The tasks that build a model matrix.

#include "lab/tasks/flawed.h"
#include "lab/tasks/task.h"
#include "math/transforms.h"

namespace clipspace {

namespace {

Answer translateTask(const Numbers& in, const Flaws& flaws) {
    return withFlawedCells(
        flaws.has(Mistake::ZeroStart) ? translationFromZeros(vec3At(in, 0)) : translation(vec3At(in, 0)), flaws);
}

Answer scaleTask(const Numbers& in, const Flaws& flaws) {
    return withFlawedCells(scaling(vec3At(in, 0)), flaws);
}

template <int Axis>
Answer rotateTask(const Numbers& in, const Flaws& flaws) {
    Mat4 m = std::array{rotationX, rotationY, rotationZ}[Axis](flawedAngle(in[0], flaws));
    if (flaws.has(Mistake::ZeroStart)) m[Axis][Axis] = 0;
    return withFlawedCells(m, flaws);
}

Answer rotateAxisTask(const Numbers& in, const Flaws& flaws) {
    const double angle = flawedAngle(in[0], flaws);
    const Vec3 axis = flaws.has(Mistake::AxisNotNormalized) ? vec3At(in, 1) : glm::normalize(vec3At(in, 1));
    Mat4 m = rotationAbout(axis, angle);
    // Rodrigues' other form, I + sin·K + (1 − cos)·K², is the same matrix only for a unit axis.
    if (flaws.wayOf(Mistake::AxisNotNormalized) == 1)
        m += diagonal(asDirection(Vec3((1 - cosDegrees(angle)) * (1 - glm::dot(axis, axis)))));
    return withFlawedCells(m, flaws);
}

Answer modelTask(const Numbers& in, const Flaws& flaws) {
    const auto fromZeros =
        static_cast<unsigned>(std::max(flaws.wayOf(Mistake::ZeroStart), 0)); // A bit for each factor.
    const Mat4 t = fromZeros & 1U ? translationFromZeros(vec3At(in, 0)) : translation(vec3At(in, 0));
    Mat4 r = rotationY(flawedAngle(in[3], flaws)), s = scaling(vec3At(in, 4));
    if (fromZeros & 2U) r[1][1] = r[3][3] = 0;
    if (fromZeros & 4U) s[3][3] = 0;
    return withFlawedCells(flawedProduct({t, r, s}, flaws), flaws);
}

Numbers randomAngle(Dice& dice) {
    return {dice.eitherSign(5, 355)};
}

} // namespace

void addModelTasks(std::vector<Task>& tasks) {
    using enum Mistake;
    const auto triple = [](Dice& dice) { return dice.several(3, 0.25, 5); };
    tasks.push_back(
        {"translate", {{"x"}, {"y"}, {"z"}}, translateTask, {{Transposed}, {ZeroStart}}, {{1, 2, 3}}, triple});
    tasks.push_back({"scale", {{"x"}, {"y"}, {"z"}}, scaleTask, {{ZeroStart}}, {{2, 3, 4}}, triple});

    // A transposed rotation is the opposite one, and is named as that.
    const std::vector<Task::Possible> turning{{OppositeRotation}, {DegreesAsRadians}, {ZeroStart}};
    const std::vector<Numbers> angles{{90}, {30}, {-120}, {0}, {180}};
    tasks.push_back({"rotate_x", {{"angle"}}, rotateTask<0>, turning, angles, randomAngle});
    tasks.push_back({"rotate_y", {{"angle"}}, rotateTask<1>, turning, angles, randomAngle});
    tasks.push_back({"rotate_z", {{"angle"}}, rotateTask<2>, turning, angles, randomAngle});
    tasks.push_back({"rotate_axis",
                     {{"angle"}, {"axis", 3}},
                     rotateAxisTask,
                     {{OppositeRotation}, {DegreesAsRadians}, {AxisNotNormalized, 2}, {ZeroStart}},
                     {{90, 0, 0, 1}, {90, 0, 0, 2}, {90, 1, 0, 0}, {90, 0, 1, 0}, {120, 1, 1, 1}},
                     [](Dice& dice) {
                         return concatenated({randomAngle(dice), dice.several(3, 0.25, 2)});
                     }});
    tasks.push_back({"model",
                     {{"translation", 3}, {"angle"}, {"factors", 3}},
                     modelTask,
                     {{OppositeRotation},
                      {DegreesAsRadians},
                      {WrongOrder, 5},
                      {Transposed},
                      {TranslationInBottomRow},
                      {ZeroStart, 8}},
                     {{1, 2, 3, 0, 1, 1, 1}, {0, 0, 0, 90, 1, 1, 1}, {1, 2, 3, 90, 1, 1, 1}, {1, 2, 3, 90, 2, 3, 4}},
                     [](Dice& dice) {
                         return concatenated({dice.several(3, 0.25, 4), randomAngle(dice), dice.several(3, 0.25, 3)});
                     }});
}

} // namespace clipspace
