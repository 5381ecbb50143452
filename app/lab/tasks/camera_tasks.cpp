// The tasks that build a view or a projection matrix.
#include "lab/tasks/flawed.h"
#include "lab/tasks/task.h"
#include "math/transforms.h"

namespace clipspace {
namespace {

Vec3 flawedRight(const Vec3& up, const Vec3& w, const Flaws& flaws) {
    const Vec3 upUsed = flaws.has(Mistake::RightNotNormalized, Way::GivenUpNormalized) ? glm::normalize(up) : up;
    const Vec3 u = flaws.has(Mistake::CrossSwapped, Way::InFirstCross) ? glm::cross(w, upUsed) : glm::cross(upUsed, w);
    return flaws.has(Mistake::RightNotNormalized) ? u : glm::normalize(u);
}

Vec3 flawedUp(const Vec3& up, const Vec3& u, const Vec3& w, const Flaws& flaws) {
    if (flaws.has(Mistake::UpNotRecomputed, Way::GivenUpNormalized)) return glm::normalize(up);
    if (flaws.has(Mistake::UpNotRecomputed)) return up;
    const Vec3 v = flaws.has(Mistake::CrossSwapped, Way::InSecondCross) ? glm::cross(u, w) : glm::cross(w, u);
    return flaws.has(Mistake::RightNotNormalized, Way::NewUpNormalized) ? glm::normalize(v) : v;
}

CameraBasis flawedBasis(const Vec3& eye, const Vec3& center, const Vec3& up, Convention convention,
                        const Flaws& flaws) {
    const bool isLeftHanded = looksDownPlusZ(convention) || flaws.has(Mistake::LeftHanded);
    const Vec3 w = glm::normalize(isLeftHanded ? center - eye : eye - center);
    const Vec3 u = flawedRight(up, w, flaws);
    const Vec3 v = flawedUp(up, u, w, flaws);
    return {u, v, flaws.hasUsual(Mistake::ForwardNotNegated) ? -w : w};
}

Answer lookAtAnswer(const Numbers& in, Convention convention, const Flaws& flaws) {
    const Vec3 eye = vec3At(in, 0);
    Mat4 rotation = flawedBasis(eye, vec3At(in, 3), vec3At(in, 6), convention, flaws).asRows();
    if (flaws.has(Mistake::CameraNotInverted)) return numbersOf(translation(eye) * glm::transpose(rotation));

    if (flaws.hasUsual(Mistake::RotationTransposed)) rotation = glm::transpose(rotation);
    if (flaws.has(Mistake::ElementwiseProduct)) {
        return withFlawedCells(flawedProduct(rotation, translation(-eye), flaws), flaws);
    }

    const Vec3 lastColumn = flaws.has(Mistake::TranslationNotRotated) ? -eye : Mat3(rotation) * -eye;
    if (flaws.has(Mistake::ForwardNotNegated, Way::OnlyInThe3x3)) rotation = scaling({1, 1, -1}) * rotation;
    if (flaws.has(Mistake::RotationTransposed, Way::OnlyInThe3x3)) rotation = glm::transpose(rotation);
    return withFlawedCells(flawedTranslation(lastColumn, flaws) * rotation, flaws);
}

ViewVolume flawedVolume(const Numbers& in, const Flaws& flaws) {
    const auto [l, r, b, t, n, f] = ViewVolume{in[0], in[1], in[2], in[3], in[4], in[5]};
    if (flaws.has(Mistake::OffAxisIgnored, Way::RightAndTopMirrored)) return {-r, r, -t, t, n, f};
    if (flaws.has(Mistake::OffAxisIgnored)) return {(l - r) / 2, (r - l) / 2, (b - t) / 2, (t - b) / 2, n, f};
    return {l, r, b, t, n, f};
}

Answer orthoAnswer(const Numbers& in, Convention convention, const Flaws& flaws) {
    const auto [l, r, b, t, n, f] = flawedVolume(in, flaws);
    const double middleZ = flaws.has(Mistake::SignedNearFar) ? (n + f) / 2 : -(n + f) / 2;
    const Mat4 move = flawedTranslation(-Vec3((l + r) / 2, (b + t) / 2, middleZ), flaws);
    const Mat4 scale = scaling({2 / (r - l), 2 / (t - b), 2 / (n - f)});
    Mat4 m = flawedProduct(scale, move, flaws);

    // The textbook's matrix is the same in any course.
    if (!flaws.has(Mistake::SignedNearFar)) m = clipFromGlClip(convention, kIdentity) * m * viewMirror(convention);
    return withFlawedProjectionCells(m, convention, flaws);
}

/// A textbook's frustum for n and f as z values, given distances all the same.
Mat4 frustumForSignedPlanes(const ViewVolume& volume) {
    const auto [l, r, b, t, n, f] = volume;
    // clang-format off
    return fromRows({2 * n / (r - l),               0, (l + r) / (l - r),                   0},
                    {              0, 2 * n / (t - b), (b + t) / (b - t),                   0},
                    {              0,               0, (f + n) / (n - f), 2 * f * n / (f - n)},
                    {              0,               0,                 1,                   0});
    // clang-format on
}

Mat4 flawedGlFrustum(const ViewVolume& volume, const Flaws& flaws) {
    if (!flaws.has(Mistake::ElementwiseProduct)) return frustumMatrix(volume);
    return flawedProduct(orthoMatrix(volume), perspectiveWarp(volume.n, volume.f), flaws);
}

Numbers flawedFrustum(const ViewVolume& volume, Convention convention, const Flaws& flaws) {
    const Mat4 usual = perspectiveClipFromGlClip(convention) * flawedGlFrustum(volume, flaws) * viewMirror(convention);
    return withFlawedProjectionCells(flaws.has(Mistake::SignedNearFar) ? frustumForSignedPlanes(volume) : usual,
                                     convention, flaws);
}

Answer frustumAnswer(const Numbers& in, Convention convention, const Flaws& flaws) {
    return flawedFrustum(flawedVolume(in, flaws), convention, flaws);
}

Answer perspectiveAnswer(const Numbers& in, Convention convention, const Flaws& flaws) {
    double fovy = flawedAngle(in[0], flaws);
    if (flaws.has(Mistake::FullFov)) fovy *= 2;
    const double aspect = flaws.has(Mistake::AspectInverted) ? 1 / in[1] : in[1];
    ViewVolume volume = perspectiveVolume(fovy, aspect, in[2], in[3]);
    if (flaws.has(Mistake::HorizontalFov)) {
        volume = {volume.b, volume.t, volume.b / aspect, volume.t / aspect, volume.n, volume.f};
    }
    return flawedFrustum(volume, convention, flaws);
}

/// Its up is well off both the view and the right angle to it, where several mistakes would do no harm.
Numbers randomCamera(Dice& dice) {
    for (;;) {
        Numbers in = concatenated({dice.several(3, 1, 6), dice.several(3, 0.25, 2), dice.several(3, 0.25, 1.5)});
        const Vec3 back = vec3At(in, 0) - vec3At(in, 3);
        const double tilt = std::abs(glm::dot(glm::normalize(back), glm::normalize(vec3At(in, 6))));
        if (glm::length(back) > 2 && tilt > 0.15 && tilt < 0.85) return in;
    }
}

/// Its right and top are never near zero, since one wrong version divides by them.
Numbers randomVolume(Dice& dice, double nearest) {
    for (;;) {
        const double l = dice.between(-4, 1);
        const double b = dice.between(-4, 1);
        const double n = dice.between(nearest, 3);
        const double r = l + dice.between(1, 6);
        const double t = b + dice.between(1, 6);
        const double f = n + dice.between(2, 20);
        if (std::abs(r) >= 0.5 && std::abs(t) >= 0.5) return {l, r, b, t, n, f};
    }
}

Numbers randomLens(Dice& dice) {
    const double fovy = dice.between(20, 130);
    const double n = dice.between(0.125, 3);
    if (std::abs(fovy - 90) < 5) return randomLens(dice); // Twice that has no tangent.
    return {fovy, dice.between(0.5, 2.5), n, n + dice.between(2, 40)};
}

std::vector<Task::Argument> sixSides() {
    return {{"left"}, {"right"}, {"bottom"}, {"top"}, {"near"}, {"far"}};
}

Task lookAtTask() {
    using enum Mistake;
    using enum Way;
    // T·R in place of R·T is translation_not_rotated, so wrong_order is not listed.
    return {.id = "look_at",
            .arguments = {{"eye", 3}, {"center", 3}, {"up", 3}},
            .formula = lookAtAnswer,
            .flaws = {{CameraNotInverted},
                      {TranslationNotRotated},
                      {TranslationSign},
                      {Transposed},
                      {TranslationInBottomRow},
                      {RotationTransposed},
                      {RotationTransposed, {OnlyInThe3x3}},
                      {UpNotRecomputed},
                      {UpNotRecomputed, {GivenUpNormalized}},
                      {RightNotNormalized},
                      {RightNotNormalized, {GivenUpNormalized}},
                      {RightNotNormalized, {NewUpNormalized}},
                      {RightNotNormalized, {GivenUpNormalized, NewUpNormalized}},
                      {CrossSwapped, {InFirstCross}},
                      {CrossSwapped, {InSecondCross}},
                      {CrossSwapped, {InFirstCross, InSecondCross}},
                      {ForwardNotNegated},
                      {ForwardNotNegated, {OnlyInThe3x3}},
                      {LeftHanded},
                      {ZeroStart},
                      {ZeroStart, {TranslationFromZeros}},
                      {ElementwiseProduct}},
            .easyInputs = {{0, 0, 5, 0, 0, 0, 0, 1, 0},
                           {5, 0, 0, 0, 0, 0, 0, 1, 0},
                           {0, 3, 4, 0, 0, 0, 0, 1, 0},
                           {3, 2, 5, 1, 0, 1, 0, 2, 0}},
            .workedInput = 3,
            .randomInput = randomCamera};
}

Task orthoTask() {
    using enum Mistake;
    return {.id = "ortho",
            .arguments = sixSides(),
            .formula = orthoAnswer,
            .flaws = {{Transposed},
                      {TranslationSign},
                      {OffAxisIgnored},
                      {OffAxisIgnored, {Way::RightAndTopMirrored}},
                      {LeftHanded},
                      {DepthZeroToOne},
                      {SignedNearFar},
                      {WrongOrder},
                      {ZeroStart},
                      {ZeroStart, {Way::TranslationFromZeros}},
                      {ElementwiseProduct}},
            .easyInputs = {{-2, 2, -1, 1, 1, 5}, {0, 4, 0, 2, 1, 5}, {-5, 5, -5, 5, -10, 10}},
            .workedInput = 1,
            .randomInput = [](Dice& dice) { return randomVolume(dice, -3); }};
}

Task frustumTask() {
    using enum Mistake;
    return {.id = "frustum",
            .arguments = sixSides(),
            .formula = frustumAnswer,
            .flaws = {{Transposed},
                      {OffAxisIgnored},
                      {OffAxisIgnored, {Way::RightAndTopMirrored}},
                      {CornerLeftOne},
                      {WSign},
                      {LeftHanded},
                      {LeftHanded, {Way::OffCentreCellsKept}},
                      {DepthZeroToOne},
                      {SignedNearFar},
                      {ElementwiseProduct}},
            .easyInputs = {{-1, 1, -1, 1, 1, 3}, {-2, 2, -1, 1, 2, 6}, {-1, 3, 0, 2, 2, 6}},
            .workedInput = 2,
            .randomInput = [](Dice& dice) { return randomVolume(dice, 0.25); }};
}

Task perspectiveTask() {
    using enum Mistake;
    const std::vector<Flaw> ofTheFormula{
        {Transposed}, {DegreesAsRadians}, {FullFov},        {AspectInverted}, {HorizontalFov},     {CornerLeftOne},
        {WSign},      {LeftHanded},       {DepthZeroToOne}, {SignedNearFar},  {ElementwiseProduct}};
    return {.id = "perspective",
            .arguments = {{.name = "fovy", .kind = Task::Argument::Kind::Angle}, {"aspect"}, {"near"}, {"far"}},
            .formula = perspectiveAnswer,
            .flaws = allFlawsOf({ofTheFormula, roughPis()}),
            .easyInputs = {{60, 1, 1, 3}, {60, 2, 2, 6}},
            .workedInput = 1,
            .randomInput = randomLens};
}

} // namespace

std::vector<Task> cameraTasks() {
    return {lookAtTask(), orthoTask(), frustumTask(), perspectiveTask()};
}

} // namespace clipspace
