// The tasks that take a vertex from its matrices to the window.

#include "lab/tasks/flawed.h"
#include "lab/tasks/task.h"
#include "math/clipping.h"
#include "math/transforms.h"

namespace clipspace {

namespace {

Answer mvpTask(const Numbers& in, const Flaws& flaws) {
    return withFlawedCells(flawedProduct({matrixAt(in, 32), matrixAt(in, 16), matrixAt(in, 0)}, flaws), flaws);
}

Answer normalMatrixTask(const Numbers& in, const Flaws& flaws) {
    const Mat3 m(matrixAt(in));
    return numbersOf(Mat4(flaws.has(Mistake::NormalUsesModel)         ? m
                          : flaws.has(Mistake::InverseNotTransposed)  ? glm::inverse(m)
                          : flaws.has(Mistake::TransposedNotInverted) ? glm::transpose(m)
                                                                      : normalMatrix(Mat4(m)).value_or(Mat3(0.0))),
                     3);
}

Answer divideTask(const Numbers& in, const Flaws& flaws) {
    const double by = flaws.has(Mistake::NoDivide) ? 1 : flaws.has(Mistake::DividedByZ) ? in[2] : in[3];
    return Numbers{in[0] / by, in[1] / by, flaws.wayOf(Mistake::DividedByZ) == 1 ? in[2] : in[2] / by};
}

Answer viewportTask(const Numbers& in, const Flaws& flaws) {
    const int notHalved = flaws.wayOf(Mistake::SizeNotHalved); // Everywhere, in the scale, or in the offset.
    const Vec2 size(in[2], in[3]), corner = flaws.has(Mistake::OriginIgnored) ? Vec2(0) : Vec2(in[0], in[1]);
    const bool mapsDepth = !flaws.has(Mistake::DepthNotMapped);
    const Vec3 half(notHalved == 0 || notHalved == 1 ? size : size / 2.0, mapsDepth ? 0.5 : 1);
    const Vec3 middle(corner + (notHalved == 0 || notHalved == 2 ? size : size / 2.0), mapsDepth ? 0.5 : 0);
    const Mat4 scale = scaling(half * Vec3(1, flaws.has(Mistake::YFlipped) ? -1 : 1, 1));
    if (flaws.wayOf(Mistake::WrongOrder) > 0) // As three factors: to 0..2, to the size, and to the corner.
        return withFlawedCells(
            flawedProduct({translation(Vec3(corner, 0)), scale, translation({1, 1, mapsDepth ? 1 : 0})},
                          {{{Mistake::WrongOrder, flaws.wayOf(Mistake::WrongOrder) - 1}}}),
            flaws);
    const Mat4 move = flaws.wayOf(Mistake::ZeroStart) == 1 ? translationFromZeros(middle) : translation(middle);
    return withFlawedCells(flawedProduct({move, scale}, flaws), flaws);
}

Answer clipSegmentTask(const Numbers& in, const Flaws& flaws) {
    const bool early = flaws.has(Mistake::DividedBeforeClipping);
    const auto kept = clipSegment(vec4At(in, 0) / (early ? in[3] : 1), vec4At(in, 4) / (early ? in[7] : 1));
    return kept ? Answer(concatenated({numbersOf(kept->first), numbersOf(kept->second)})) : std::nullopt;
}

Answer vertexShaderTask(const Numbers& in, const Flaws&) {
    return numbersOf(matrixAt(in, 32) * matrixAt(in, 16) * matrixAt(in, 0) * vec4At(in, 48));
}

Numbers randomAffine(Dice& dice) {
    const Numbers cells = concatenated({dice.several(12, 0.25, 2), {0, 0, 0, 1}});
    return std::abs(glm::determinant(matrixAt(cells))) < 1.5 ? randomAffine(dice) : cells;
}

Numbers randomMatrices(Dice& dice) {
    return concatenated({randomAffine(dice), randomAffine(dice), dice.several(16, 0.25, 2)});
}

/// Never one that grazes the volume, where rounding would decide whether anything is left.
Numbers randomSegment(Dice& dice) {
    for (;;) {
        Numbers in =
            concatenated({dice.several(3, 0, 3), {dice.between(1, 4)}, dice.several(3, 0, 4), {dice.eitherSign(1, 4)}});
        if (dice.between(0, 1) > 0.5) std::rotate(in.begin(), in.begin() + 4, in.end());
        const auto isClear = [](const Vec4& a, const Vec4& b) {
            const Vec4 nudge(0, 0, 0, 0.02);
            return clipSegment(a + nudge, b + nudge).has_value() == clipSegment(a - nudge, b - nudge).has_value();
        };
        const Vec4 a = vec4At(in, 0), b = vec4At(in, 4);
        const auto kept = clipSegment(a, b);
        if (isClear(a, b) && isClear(a / a.w, b / b.w) && (!kept || std::min(kept->first.w, kept->second.w) > 0.25))
            return in;
    }
}

} // namespace

void addPipelineTasks(std::vector<Task>& tasks) {
    using enum Mistake;
    const Numbers easyMatrices = concatenated(
        {numbersOf(translation({1, 2, 3})), numbersOf(rotationY(90)), numbersOf(frustumMatrix({-1, 1, -1, 1, 1, 3}))});
    tasks.push_back({"mvp",
                     {{"M", 16}, {"V", 16}, {"P", 16}},
                     mvpTask,
                     {{WrongOrder, 5}, {Transposed}},
                     {easyMatrices},
                     randomMatrices});
    tasks.push_back(
        {"normal_matrix",
         {{"M", 16}},
         normalMatrixTask,
         {{NormalUsesModel}, {InverseNotTransposed}, {TransposedNotInverted}},
         {numbersOf(scaling({2, 4, 1})), numbersOf(translation({1, 2, 3}) * rotationZ(90) * scaling({2, 4, 1}))},
         randomAffine,
         3,
         3});
    tasks.push_back({"divide",
                     {{"clip", 4}},
                     divideTask,
                     {{NoDivide}, {DividedByZ, 2}},
                     {{2, 4, 6, 8}},
                     [](Dice& dice) { return dice.several(4, 0.5, 6); },
                     1,
                     3});
    tasks.push_back({"viewport",
                     {{"x"}, {"y"}, {"width"}, {"height"}},
                     viewportTask,
                     {{Transposed},
                      {OriginIgnored},
                      {YFlipped},
                      {SizeNotHalved, 3},
                      {DepthNotMapped},
                      {WrongOrder, 6},
                      {ZeroStart, 2}},
                     {{0, 0, 640, 480}, {100, 50, 200, 100}, {10, 20, 301, 201}},
                     [](Dice& dice) {
                         return Numbers{8 * dice.between(1, 30), 8 * dice.between(1, 30), 8 * dice.between(10, 200),
                                        8 * dice.between(10, 120)};
                     }});
    tasks.push_back({"clip_segment",
                     {{"a", 4}, {"b", 4}},
                     clipSegmentTask,
                     {{DividedBeforeClipping}},
                     {{0, 0, 0, 1, 0.5, 0, 0, 1},
                      {0, 0, 0, 1, 2, 0, 0, 1},
                      {-2, 0, 0, 1, 2, 1, 0, 1},
                      {2, 0, 0, 1, 3, 0, 0, 1},
                      {0, 2, 0, 1, 0, -2, 0, 1},
                      {0, 0, -2, 1, 0, 0, 2, 1},
                      {0, 3, 0, 1, 3, 0, 0, 1},
                      {0, 0, 1, 2, 0, 1, -5, -1},
                      {0, 0, -5, -1, 0.5, 0, 0.5, -2},
                      {0, 0, 0, 1, 8, 0, 0, 4}},
                     randomSegment,
                     2,
                     4});
    tasks.push_back({kShaderTask,
                     {{"uModel", 16}, {"uView", 16}, {"uProjection", 16}, {"position", 4}},
                     vertexShaderTask,
                     {},
                     {concatenated({easyMatrices, {1, 0, 0, 1}})},
                     [](Dice& dice) {
                         return concatenated({randomMatrices(dice), dice.several(3, 0.25, 2), {1}});
                     },
                     1,
                     4});
}

} // namespace clipspace
