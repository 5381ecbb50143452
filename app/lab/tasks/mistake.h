#pragma once

// The mistakes that have names. A new one needs its words in mistake.cpp, a place in a task's list of flaws, and a
// branch in that task's function which makes it.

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
};

std::string_view idOf(Mistake mistake);
/// Says where to look, and does not give the solution.
std::string_view hintFor(Mistake mistake);

} // namespace clipspace
