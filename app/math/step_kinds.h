// Every kind of step, and ways to make and read steps by the names of their fields.
#pragma once

#include "math/step.h"

#include <glm/gtc/quaternion.hpp>

namespace clipspace {

namespace kinds {
const StepKind& translate();
const StepKind& scale();
const StepKind& shear();
const StepKind& reflect();
const StepKind& matrix();

const StepKind& rotateX();
const StepKind& rotateY();
const StepKind& rotateZ();
const StepKind& rotate();
const StepKind& quaternion();

const StepKind& lookAt();
const StepKind& perspective();
const StepKind& frustum();
const StepKind& ortho();
const StepKind& warp();
const StepKind& viewport();

/// The kinds that a "transform" list may hold, in the order of the menu.
inline std::vector<const StepKind*> forTransforms() {
    return {&translate(), &rotateX(),    &rotateY(), &rotateZ(), &scale(),
            &rotate(),    &quaternion(), &shear(),   &reflect(), &matrix()};
}

inline std::vector<const StepKind*> forProjections() {
    return {&perspective(), &frustum(), &ortho()};
}
} // namespace kinds

Step translateStep(const Vec3& offset);
Step scaleStep(const Vec3& factors);
Step matrixStep(const Mat4& m);

/// The step under a name and a sentence of its own.
Step named(Step step, std::string symbol, std::string note);

/// Not normalised.
glm::dquat quaternionOf(const Step& quaternion);
Step quaternionStep(const glm::dquat& q);

struct LookAt {
    Vec3 eye;
    Vec3 center;
    Vec3 up;
};
/// Empty for any other kind of step.
std::optional<LookAt> lookAtOf(const Step& step);
Step lookAtStep(const LookAt& camera);

struct Perspective {
    double fovy;
    double aspect;
    double n;
    double f;
};
/// Empty for any other kind of step.
std::optional<Perspective> perspectiveOf(const Step& step);
Step perspectiveStep(const Perspective& lens);

/// The volume of a perspective, frustum or ortho step.
ViewVolume volumeOf(const Step& projection);
/// A frustum or an ortho step.
Step volumeStep(const StepKind& kind, const ViewVolume& volume);
Viewport viewportOf(const Step& viewport);

/// OpenGL's projection factors between the convention's K and H.
std::vector<Step> factorsIn(Convention convention, std::vector<Step> glFactors);

} // namespace clipspace
