// The mistakes that have names. A new one needs its words in mistake.cpp, a place in a task's list of flaws, and a
// branch in that task's function which makes it.
#pragma once

#include "lab/tasks/rules.h"

#include <string_view>

namespace clipspace {

enum class Mistake {
    Transposed,
    TranslationInBottomRow,
    ZeroStart,
    DegreesAsRadians,
    OppositeRotation,
    AxisNotNormalized,
    WrongOrder,
    RightNotNormalized,
    UpNotRecomputed,
    TranslationNotRotated,
    TranslationSign,
    RotationTransposed,
    CameraNotInverted,
    CrossSwapped,
    ForwardNotNegated,
    LeftHanded,
    FullFov,
    AspectInverted,
    CornerLeftOne,
    WSign,
    DepthZeroToOne,
    SignedNearFar,
    OffAxisIgnored,
    NormalUsesModel,
    InverseNotTransposed,
    TransposedNotInverted,
    NoDivide,
    DividedByZ,
    OriginIgnored,
    YFlipped,
    SizeNotHalved,
    DepthNotMapped,
    DividedBeforeClipping,
    HorizontalFov,
    ElementwiseProduct,
    RoughPi,
    PositionW,
    MatrixUnused,
};

std::string_view idOf(Mistake mistake);
/// What was done, as a clause that can follow "This is what you get if". It is true in every course.
std::string_view causeOf(Mistake mistake);

/// False where a course's own rules make it no mistake.
bool canBeMadeUnder(const Rules& rules, Mistake mistake);

/// Says where to look, and does not give the solution.
std::string_view hintFor(Mistake mistake);

} // namespace clipspace
