#pragma once

// The mistakes that have names.

#include <string_view>
#include <vector>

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

/// A mistake, in one of the ways that it can be written.
struct Flaw {
    Mistake mistake;
    int way = 0;
    bool operator==(const Flaw&) const = default;
};

/// In the order that they are made. With none, a task's function is the right one.
struct Flaws {
    std::vector<Flaw> list;

    /// −1 if the mistake is not made.
    int wayOf(Mistake mistake) const {
        for (const Flaw& flaw : list) {
            if (flaw.mistake == mistake) return flaw.way;
        }
        return -1;
    }
    bool has(Mistake mistake) const { return wayOf(mistake) >= 0; }
    bool operator==(const Flaws&) const = default;
};

} // namespace clipspace
