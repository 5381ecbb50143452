// The tasks that build a view or a projection matrix.

#include "lab/tasks/flawed.h"
#include "lab/tasks/task.h"
#include "math/transforms.h"

namespace clipspace {

namespace {

CameraBasis flawedBasis(const Vec3& eye, const Vec3& center, const Vec3& up, const Flaws& flaws) {
    const int swapped = flaws.wayOf(Mistake::CrossSwapped); // The first cross product, the second, or both.
    const auto leftLong = static_cast<unsigned>(std::max(flaws.wayOf(Mistake::RightNotNormalized), 0));

    const Vec3 w = glm::normalize(flaws.has(Mistake::LeftHanded) ? center - eye : eye - center);
    Vec3 u = glm::cross(leftLong & 1U ? glm::normalize(up) : up, w) * (swapped == 0 || swapped == 2 ? -1.0 : 1.0);
    if (!flaws.has(Mistake::RightNotNormalized)) u = glm::normalize(u);
    Vec3 v = glm::cross(w, u) * (swapped >= 1 ? -1.0 : 1.0);
    if (leftLong & 2U) v = glm::normalize(v);
    if (const int way = flaws.wayOf(Mistake::UpNotRecomputed); way >= 0) v = way == 0 ? up : glm::normalize(up);
    return {u, v, flaws.wayOf(Mistake::ForwardNotNegated) == 0 ? -w : w};
}

Answer lookAtTask(const Numbers& in, const Flaws& flaws) {
    const Vec3 eye = vec3At(in, 0);
    Mat4 rotation = flawedBasis(eye, vec3At(in, 3), vec3At(in, 6), flaws).asRows();
    if (flaws.has(Mistake::CameraNotInverted)) return numbersOf(translation(eye) * glm::transpose(rotation));

    // The second way of each of these two changes the 3×3 alone, and leaves the last column as it should be.
    const auto change = [&](int way) {
        if (flaws.wayOf(Mistake::ForwardNotNegated) == 1 && way == 1) rotation = scaling({1, 1, -1}) * rotation;
        if (flaws.wayOf(Mistake::RotationTransposed) == way) rotation = glm::transpose(rotation);
    };
    change(0);
    const Vec4 lastColumn = flaws.has(Mistake::TranslationNotRotated) ? asPoint(-eye) : rotation * asPoint(-eye);
    change(1);
    const bool translatedFromZeros = flaws.wayOf(Mistake::ZeroStart) == 1;
    return withFlawedCells(translatedFromZeros ? translationFromZeros(lastColumn) : translation(lastColumn) * rotation,
                           flaws);
}

ViewVolume flawedVolume(const Numbers& in, const Flaws& flaws) {
    const auto [l, r, b, t, n, f] = ViewVolume{in[0], in[1], in[2], in[3], in[4], in[5]};
    if (flaws.wayOf(Mistake::OffAxisIgnored) == 0) return {(l - r) / 2, (r - l) / 2, (b - t) / 2, (t - b) / 2, n, f};
    if (flaws.wayOf(Mistake::OffAxisIgnored) == 1) return {-r, r, -t, t, n, f};
    return {l, r, b, t, n, f};
}

Answer orthoTask(const Numbers& in, const Flaws& flaws) {
    const ViewVolume v = flawedVolume(in, flaws);
    const Mat4 scale = scaling({2 / (v.r - v.l), 2 / (v.t - v.b), 2 / (v.n - v.f)});
    const Vec3 middle = Vec3(v.l + v.r, v.b + v.t, flaws.has(Mistake::SignedNearFar) ? v.n + v.f : -v.n - v.f) / 2.0;
    const Mat4 move = flaws.wayOf(Mistake::ZeroStart) == 1 ? translationFromZeros(-middle) : translation(-middle);
    return withFlawedCells(flawedProduct({scale, move}, flaws), flaws, true);
}

Numbers flawedFrustum(const ViewVolume& volume, const Flaws& flaws) {
    Mat4 m = frustumMatrix(volume);
    if (flaws.has(Mistake::SignedNearFar)) {
        m[2] *= Vec4(-1, -1, 1, -1);
        m[3] *= -1;
    }
    return withFlawedCells(m, flaws, true);
}

Answer frustumTask(const Numbers& in, const Flaws& flaws) {
    return flawedFrustum(flawedVolume(in, flaws), flaws);
}

Answer perspectiveTask(const Numbers& in, const Flaws& flaws) {
    const double fovy = flawedAngle(in[0], flaws) * (flaws.has(Mistake::FullFov) ? 2 : 1);
    const double aspect = flaws.has(Mistake::AspectInverted) ? 1 / in[1] : in[1];
    return flawedFrustum(perspectiveVolume(fovy, aspect, in[2], in[3]), flaws);
}

Numbers randomCamera(Dice& dice) {
    for (;;) {
        Numbers in = concatenated({dice.several(3, 1, 6), dice.several(3, 0.25, 2), dice.several(3, 0.25, 1.5)});
        const Vec3 back = vec3At(in, 0) - vec3At(in, 3);
        const double tilt = std::abs(glm::dot(glm::normalize(back), glm::normalize(vec3At(in, 6))));
        if (glm::length(back) > 2 && tilt > 0.15 && tilt < 0.85) return in;
    }
}

Numbers randomVolume(Dice& dice, double nearest) {
    const double left = dice.between(-4, 1), bottom = dice.between(-4, 1), near = dice.between(nearest, 3);
    Numbers in{left, left + dice.between(1, 6), bottom, bottom + dice.between(1, 6), near, near + dice.between(2, 20)};
    return std::abs(in[1]) < 0.5 || std::abs(in[3]) < 0.5 ? randomVolume(dice, nearest) : in;
}

Numbers randomLens(Dice& dice) {
    const double fovy = dice.between(20, 130), near = dice.between(0.125, 3);
    if (std::abs(fovy - 90) < 5) return randomLens(dice); // Twice that has no tangent.
    return {fovy, dice.between(0.5, 2.5), near, near + dice.between(2, 40)};
}

} // namespace

void addCameraTasks(std::vector<Task>& tasks) {
    using enum Mistake;
    // T·R in place of R·T is translation_not_rotated, so wrong_order is not listed.
    tasks.push_back({"look_at",
                     {{"eye", 3}, {"center", 3}, {"up", 3}},
                     lookAtTask,
                     {{CameraNotInverted},
                      {TranslationNotRotated},
                      {TranslationSign},
                      {Transposed},
                      {TranslationInBottomRow},
                      {RotationTransposed, 2},
                      {UpNotRecomputed, 2},
                      {RightNotNormalized, 4},
                      {CrossSwapped, 3},
                      {ForwardNotNegated, 2},
                      {LeftHanded},
                      {ZeroStart, 2}},
                     {{0, 0, 5, 0, 0, 0, 0, 1, 0},
                      {5, 0, 0, 0, 0, 0, 0, 1, 0},
                      {0, 3, 4, 0, 0, 0, 0, 1, 0},
                      {3, 2, 5, 1, 0, 1, 0, 2, 0}},
                     randomCamera});
    const std::vector<Task::Argument> sides{{"left"}, {"right"}, {"bottom"}, {"top"}, {"near"}, {"far"}};
    tasks.push_back({"ortho",
                     sides,
                     orthoTask,
                     {{Transposed},
                      {TranslationSign},
                      {OffAxisIgnored, 2},
                      {LeftHanded},
                      {DepthZeroToOne},
                      {SignedNearFar},
                      {WrongOrder},
                      {ZeroStart, 2}},
                     {{-2, 2, -1, 1, 1, 5}, {0, 4, 0, 2, 1, 5}, {-5, 5, -5, 5, -10, 10}},
                     [](Dice& dice) { return randomVolume(dice, -3); }});
    tasks.push_back({"frustum",
                     sides,
                     frustumTask,
                     {{Transposed},
                      {OffAxisIgnored, 2},
                      {CornerLeftOne},
                      {WSign},
                      {LeftHanded, 2},
                      {DepthZeroToOne},
                      {SignedNearFar}},
                     {{-1, 1, -1, 1, 1, 3}, {-2, 2, -1, 1, 2, 6}, {-1, 3, 0, 2, 2, 6}},
                     [](Dice& dice) { return randomVolume(dice, 0.25); }});
    tasks.push_back({"perspective",
                     {{"fovy"}, {"aspect"}, {"near"}, {"far"}},
                     perspectiveTask,
                     {{Transposed},
                      {DegreesAsRadians},
                      {FullFov},
                      {AspectInverted},
                      {CornerLeftOne},
                      {WSign},
                      {LeftHanded},
                      {DepthZeroToOne},
                      {SignedNearFar}},
                     {{60, 1, 1, 3}, {60, 2, 2, 6}},
                     randomLens});
}

} // namespace clipspace
