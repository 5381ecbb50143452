// The tasks that take a vertex from its matrices to the window.

#include "lab/tasks/flawed.h"
#include "lab/tasks/task.h"
#include "math/clipping.h"
#include "math/transforms.h"

namespace clipspace {
namespace {

/// The first three arguments of mvp and of the shader.
struct ThreeMatrices {
    explicit ThreeMatrices(const Numbers& in)
        : model(matrixAt(in, 0)), view(matrixAt(in, 16)), projection(matrixAt(in, 32)) {}

    Mat4 model;
    Mat4 view;
    Mat4 projection;
};

Answer mvpAnswer(const Numbers& in, const Flaws& flaws) {
    const ThreeMatrices given(in);
    return withFlawedCells(flawedProduct(given.projection, given.view, given.model, flaws), flaws);
}

Mat3 flawedNormalMatrix(const Mat3& m, const Flaws& flaws) {
    if (flaws.has(Mistake::NormalUsesModel)) return m;
    if (flaws.has(Mistake::InverseNotTransposed)) return glm::inverse(m);
    if (flaws.has(Mistake::TransposedNotInverted)) return glm::transpose(m);
    return normalMatrix(Mat4(m)).value_or(Mat3(0.0));
}

Answer normalMatrixAnswer(const Numbers& in, const Flaws& flaws) {
    return numbersOf(Mat4(flawedNormalMatrix(Mat3(matrixAt(in)), flaws)), 3);
}

Answer divideAnswer(const Numbers& in, const Flaws& flaws) {
    const Vec4 clip = vec4At(in, 0);
    if (flaws.has(Mistake::NoDivide)) return Numbers{clip.x, clip.y, clip.z};
    if (flaws.has(Mistake::DividedByZ, Way::ZKept)) return Numbers{clip.x / clip.z, clip.y / clip.z, clip.z};
    const double divisor = flaws.has(Mistake::DividedByZ) ? clip.z : clip.w;
    return Numbers{clip.x / divisor, clip.y / divisor, clip.z / divisor};
}

Answer viewportAnswer(const Numbers& in, const Flaws& flaws) {
    const Vec2 corner = flaws.has(Mistake::OriginIgnored) ? Vec2(0) : Vec2(in[0], in[1]);
    const Vec2 size(in[2], in[3]);
    const bool mapsDepth = !flaws.has(Mistake::DepthNotMapped);

    Vec3 factors(flaws.has(Mistake::SizeNotHalved, Way::InScale) ? size : size / 2.0, mapsDepth ? 0.5 : 1);
    if (flaws.has(Mistake::YFlipped)) factors.y = -factors.y;
    const Mat4 scale = scaling(factors);

    const bool hasThreeFactors = flaws.has(Mistake::WrongOrder) && !flaws.hasUsual(Mistake::WrongOrder);
    if (hasThreeFactors) {
        const Mat4 toZeroAndTwo = translation({1, 1, mapsDepth ? 1 : 0});
        return withFlawedCells(flawedProduct(translation(Vec3(corner, 0)), scale, toZeroAndTwo, flaws), flaws);
    }
    const Vec2 toMiddle = flaws.has(Mistake::SizeNotHalved, Way::InOffset) ? size : size / 2.0;
    const Mat4 move = flawedTranslation(Vec3(corner + toMiddle, mapsDepth ? 0.5 : 0), flaws);
    return withFlawedCells(flawedProduct(move, scale, flaws), flaws);
}

Answer clipSegmentAnswer(const Numbers& in, const Flaws& flaws) {
    Vec4 a = vec4At(in, 0);
    Vec4 b = vec4At(in, 4);
    if (flaws.has(Mistake::DividedBeforeClipping)) {
        a = a / a.w;
        b = b / b.w;
    }
    const auto kept = clipSegment(a, b);
    if (!kept) return std::nullopt;
    return concatenated({numbersOf(kept->first), numbersOf(kept->second)});
}

Answer vertexShaderAnswer(const Numbers& in, const Flaws&) {
    const ThreeMatrices given(in);
    return numbersOf(given.projection * given.view * given.model * vec4At(in, 48));
}

/// Far from singular, so that single precision can invert it.
Numbers randomAffine(Dice& dice) {
    for (;;) {
        Numbers cells = concatenated({dice.several(12, 0.25, 2), {0, 0, 0, 1}});
        if (std::abs(glm::determinant(matrixAt(cells))) >= 1.5) return cells;
    }
}

Numbers randomMatrices(Dice& dice) {
    return concatenated({randomAffine(dice), randomAffine(dice), dice.several(16, 0.25, 2)});
}

Numbers randomMatricesAndPoint(Dice& dice) {
    return concatenated({randomMatrices(dice), dice.several(3, 0.25, 2), {1}});
}

/// In whole pixels.
Numbers randomRectangle(Dice& dice) {
    return {8 * dice.between(1, 30), 8 * dice.between(1, 30), 8 * dice.between(10, 200), 8 * dice.between(10, 120)};
}

/// Whether rounding could decide if anything of the segment is left.
bool grazesTheVolume(const Vec4& a, const Vec4& b) {
    const Vec4 nudge(0, 0, 0, 0.02);
    return clipSegment(a + nudge, b + nudge).has_value() != clipSegment(a - nudge, b - nudge).has_value();
}

/// One end is in front of the eye, and the other may be behind it.
Numbers randomSegment(Dice& dice) {
    for (;;) {
        Numbers in =
            concatenated({dice.several(3, 0, 3), {dice.between(1, 4)}, dice.several(3, 0, 4), {dice.eitherSign(1, 4)}});
        const bool swapsEnds = dice.between(0, 1) > 0.5;
        if (swapsEnds) std::rotate(in.begin(), in.begin() + 4, in.end());

        const Vec4 a = vec4At(in, 0);
        const Vec4 b = vec4At(in, 4);
        const auto kept = clipSegment(a, b);
        const bool endsNearTheEye = kept && std::min(kept->first.w, kept->second.w) <= 0.25;
        if (!grazesTheVolume(a, b) && !grazesTheVolume(a / a.w, b / b.w) && !endsNearTheEye) return in;
    }
}

Numbers easyMatrices() {
    return concatenated(
        {numbersOf(translation({1, 2, 3})), numbersOf(rotationY(90)), numbersOf(frustumMatrix({-1, 1, -1, 1, 1, 3}))});
}

Task mvpTask() {
    const std::vector<Flaw> ofTheCells{{Mistake::Transposed}};
    return {.id = "mvp",
            .arguments = {{"M", 16}, {"V", 16}, {"P", 16}},
            .compute = mvpAnswer,
            .flaws = allFlawsOf({wrongOrdersOfThree(), ofTheCells}),
            .easyInputs = {easyMatrices()},
            .randomInput = randomMatrices};
}

Task normalMatrixTask() {
    return {.id = "normal_matrix",
            .arguments = {{"M", 16}},
            .rows = 3,
            .columns = 3,
            .compute = normalMatrixAnswer,
            .flaws = {{Mistake::NormalUsesModel}, {Mistake::InverseNotTransposed}, {Mistake::TransposedNotInverted}},
            .easyInputs = {numbersOf(scaling({2, 4, 1})),
                           numbersOf(translation({1, 2, 3}) * rotationZ(90) * scaling({2, 4, 1}))},
            .randomInput = randomAffine};
}

Task divideTask() {
    return {.id = "divide",
            .arguments = {{"clip", 4}},
            .rows = 1,
            .columns = 3,
            .compute = divideAnswer,
            .flaws = {{Mistake::NoDivide}, {Mistake::DividedByZ}, {Mistake::DividedByZ, {Way::ZKept}}},
            .easyInputs = {{2, 4, 6, 8}},
            .randomInput = [](Dice& dice) { return dice.several(4, 0.5, 6); }};
}

Task viewportTask() {
    using enum Mistake;
    const std::vector<Flaw> ofTheNumbers{{Transposed},
                                         {OriginIgnored},
                                         {YFlipped},
                                         {SizeNotHalved, {Way::InScale, Way::InOffset}},
                                         {SizeNotHalved, {Way::InScale}},
                                         {SizeNotHalved, {Way::InOffset}},
                                         {DepthNotMapped},
                                         {WrongOrder}};
    const std::vector<Flaw> ofTheStart{{ZeroStart}, {ZeroStart, {Way::TranslationFromZeros}}};
    return {.id = "viewport",
            .arguments = {{"x"}, {"y"}, {"width"}, {"height"}},
            .compute = viewportAnswer,
            .flaws = allFlawsOf({ofTheNumbers, wrongOrdersOfThree(), ofTheStart}),
            .easyInputs = {{0, 0, 640, 480}, {100, 50, 200, 100}, {10, 20, 301, 201}},
            .randomInput = randomRectangle};
}

Task clipSegmentTask() {
    return {.id = "clip_segment",
            .arguments = {{"a", 4}, {"b", 4}},
            .rows = 2,
            .columns = 4,
            .compute = clipSegmentAnswer,
            .flaws = {{Mistake::DividedBeforeClipping}},
            .easyInputs = {{0, 0, 0, 1, 0.5, 0, 0, 1},
                           {0, 0, 0, 1, 2, 0, 0, 1},
                           {-2, 0, 0, 1, 2, 1, 0, 1},
                           {2, 0, 0, 1, 3, 0, 0, 1},
                           {0, 2, 0, 1, 0, -2, 0, 1},
                           {0, 0, -2, 1, 0, 0, 2, 1},
                           {0, 3, 0, 1, 3, 0, 0, 1},
                           {0, 0, 1, 2, 0, 1, -5, -1},
                           {0, 0, -5, -1, 0.5, 0, 0.5, -2},
                           {0, 0, 0, 1, 8, 0, 0, 4}},
            .randomInput = randomSegment};
}

Task vertexShaderTask() {
    return {.id = kShaderTask,
            .arguments = {{"uModel", 16}, {"uView", 16}, {"uProjection", 16}, {"position", 4}},
            .rows = 1,
            .columns = 4,
            .compute = vertexShaderAnswer,
            .easyInputs = {concatenated({easyMatrices(), {1, 0, 0, 1}})},
            .randomInput = randomMatricesAndPoint};
}

} // namespace

std::vector<Task> pipelineTasks() {
    return {mvpTask(), normalMatrixTask(), divideTask(), viewportTask(), clipSegmentTask(), vertexShaderTask()};
}

} // namespace clipspace
