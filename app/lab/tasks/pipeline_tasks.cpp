// The tasks that take a vertex from its matrices to the window.

#include "lab/tasks/flawed.h"
#include "lab/tasks/task.h"
#include "lab/tasks/three_matrices.h"
#include "math/clipping.h"
#include "math/transforms.h"

namespace clipspace {
namespace {

Answer mvpAnswer(const Numbers& in, Convention, const Flaws& flaws) {
    const ThreeMatrices given(in);
    return withFlawedCells(flawedProduct(given.projection, given.view, given.model, flaws), flaws);
}

Mat3 flawedNormalMatrix(const Mat3& m, const Flaws& flaws) {
    if (flaws.has(Mistake::NormalUsesModel)) return m;
    if (flaws.has(Mistake::InverseNotTransposed)) return glm::inverse(m);
    if (flaws.has(Mistake::TransposedNotInverted)) return glm::transpose(m);
    return normalMatrix(Mat4(m)).value_or(Mat3(0.0));
}

Answer normalMatrixAnswer(const Numbers& in, Convention, const Flaws& flaws) {
    return numbersOf(Mat4(flawedNormalMatrix(Mat3(matrixAt(in)), flaws)), 3);
}

Numbers scaledBy(double factor, Numbers cells) {
    for (double& cell : cells) cell *= factor;
    return cells;
}

/// Normals are normalised afterwards, so any positive multiple is right. So is the cofactor matrix, which is negative
/// where the model is mirrored, as its faces' own normals then are.
Numbers nearestNormalMatrix(const Numbers& right, const Numbers& given, const Rules& rules) {
    const double determinant = 1 / glm::determinant(matrixAt(right, 0, 3));
    const double bestFactor = std::inner_product(given.begin(), given.end(), right.begin(), 0.0) /
                              std::inner_product(right.begin(), right.end(), right.begin(), 0.0);
    const bool isAllowed = bestFactor > 0 || (bestFactor < 0 && determinant < 0);
    if (rules.accepts(given, right)) return right;
    if (isAllowed && rules.accepts(scaledBy(1 / bestFactor, given), right)) return given;

    // A wrong answer is compared with whichever of the two usual forms it has more of.
    const Numbers cofactors = scaledBy(determinant, right);
    int cofactorsLead = 0;
    for (size_t cell = 0; cell < right.size(); ++cell) {
        if (rules.accepts(given[cell], cofactors[cell])) ++cofactorsLead;
        if (rules.accepts(given[cell], right[cell])) --cofactorsLead;
    }
    return cofactorsLead > 0 ? cofactors : right;
}

Answer divideAnswer(const Numbers& in, Convention, const Flaws& flaws) {
    const Vec4 clip = vec4At(in, 0);
    if (flaws.has(Mistake::NoDivide)) return Numbers{clip.x, clip.y, clip.z};
    if (flaws.has(Mistake::DividedByZ, Way::ZKept)) return Numbers{clip.x / clip.z, clip.y / clip.z, clip.z};
    const double divisor = flaws.has(Mistake::DividedByZ) ? clip.z : clip.w;
    return Numbers{clip.x / divisor, clip.y / divisor, clip.z / divisor};
}

Answer viewportAnswer(const Numbers& in, Convention convention, const Flaws& flaws) {
    const Vec3 corner = flaws.has(Mistake::OriginIgnored) ? Vec3(0) : Vec3(in[0], in[1], 0);
    const Vec3 size(in[2], in[3], 0);
    const Mat4 atOrigin = viewportMatrixIn(convention, {.width = size.x, .height = size.y});
    Vec3 factors(atOrigin[0][0], atOrigin[1][1], atOrigin[2][2]);
    Vec3 toMiddle(atOrigin[3]);
    if (flaws.has(Mistake::DepthNotMapped)) {
        factors.z = 1;
        toMiddle.z = 0;
    }
    const Vec3 toMiddleBeforeScaling = toMiddle / glm::abs(factors);
    if (flaws.has(Mistake::SizeNotHalved, Way::InScale)) factors *= Vec3(2, 2, 1);
    if (flaws.has(Mistake::SizeNotHalved, Way::InOffset)) toMiddle += size / 2.0;
    if (flaws.has(Mistake::YFlipped)) factors.y = -factors.y;

    const bool hasThreeFactors = flaws.has(Mistake::WrongOrder) && !flaws.hasUsual(Mistake::WrongOrder);
    if (hasThreeFactors) {
        return withFlawedCells(
            flawedProduct(translation(corner), scaling(factors), translation(toMiddleBeforeScaling), flaws), flaws);
    }
    return withFlawedCells(flawedProduct(flawedTranslation(corner + toMiddle, flaws), scaling(factors), flaws), flaws);
}

Answer clipSegmentAnswer(const Numbers& in, Convention convention, const Flaws& flaws) {
    const Mat4 clipFromGl = perspectiveClipFromGlClip(convention);
    Vec4 a = glm::inverse(clipFromGl) * vec4At(in, 0);
    Vec4 b = glm::inverse(clipFromGl) * vec4At(in, 4);
    if (flaws.has(Mistake::DividedBeforeClipping)) {
        a = a / a.w;
        b = b / b.w;
    }
    const auto kept = clipSegment(a, b);
    if (!kept) return std::nullopt;
    return concatenated({numbersOf(clipFromGl * kept->first), numbersOf(clipFromGl * kept->second)});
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

Task mvpTask() {
    const std::vector<Flaw> ofTheCells{{Mistake::Transposed}};
    return {.id = "mvp",
            .arguments = {{"M", 16}, {"V", 16}, {"P", 16}},
            .formula = mvpAnswer,
            .flaws = allFlawsOf({wrongOrdersOfThree(), ofTheCells, elementwiseProductsOfThree()}),
            .easyInputs = {easyMatrices()},
            .randomInput = randomMatrices};
}

Task normalMatrixTask() {
    return {.id = "normal_matrix",
            .arguments = {{"M", 16}},
            .rows = 3,
            .columns = 3,
            .formula = normalMatrixAnswer,
            .flaws = {{Mistake::NormalUsesModel}, {Mistake::InverseNotTransposed}, {Mistake::TransposedNotInverted}},
            .easyInputs = {numbersOf(scaling({2, 4, 1})),
                           numbersOf(translation({1, 2, 3}) * rotationZ(90) * scaling({2, 4, 1}))},
            .workedInput = 1,
            .randomInput = randomAffine,
            .nearestRight = nearestNormalMatrix};
}

Task divideTask() {
    return {.id = "divide",
            .arguments = {{"clip", 4}},
            .rows = 1,
            .columns = 3,
            .formula = divideAnswer,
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
    const std::vector<Flaw> ofTheFactors{{ZeroStart}, {ZeroStart, {Way::TranslationFromZeros}}, {ElementwiseProduct}};
    return {.id = "viewport",
            .arguments = {{"x"}, {"y"}, {"width"}, {"height"}},
            .formula = viewportAnswer,
            .flaws = allFlawsOf({ofTheNumbers, wrongOrdersOfThree(), ofTheFactors}),
            .easyInputs = {{0, 0, 640, 480}, {100, 50, 200, 100}, {10, 20, 301, 201}},
            .workedInput = 1,
            .randomInput = randomRectangle};
}

Task clipSegmentTask() {
    constexpr auto kClipPoint = Task::Argument::Kind::ClipPoint;
    return {.id = std::string(kClipTask),
            .arguments = {{"a", 4, kClipPoint}, {"b", 4, kClipPoint}},
            .rows = 2,
            .columns = 4,
            .formula = clipSegmentAnswer,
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
            .workedInput = 2,
            .randomInput = randomSegment};
}

} // namespace

std::vector<Task> pipelineTasks() {
    return {mvpTask(), normalMatrixTask(), divideTask(), viewportTask(), clipSegmentTask()};
}

} // namespace clipspace
