// The terms in which a course states its tasks.
#pragma once

#include "lab/tasks/numbers.h"
#include "math/convention.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <string_view>

namespace clipspace {

/// Loose enough for single precision.
inline constexpr double kUsualTolerance = 1e-4;

inline constexpr double kLeastTolerance = 1e-12;
inline constexpr double kMostTolerance = 0.5;

inline constexpr std::array<std::string_view, 2> kVectorsKeys{"columns", "rows"};
inline constexpr std::array<std::string_view, 2> kAnglesKeys{"degrees", "radians"};

struct Rules {
    enum class Vectors { Columns, Rows };
    enum class Angles { Degrees, Radians };

    Convention convention = Convention::OpenGL;
    Vectors vectors = Vectors::Columns;
    Angles angles = Angles::Degrees;
    double tolerance = kUsualTolerance;

    bool usesRows() const { return vectors == Vectors::Rows; }
    bool usesRadians() const { return angles == Angles::Radians; }

    /// With the vectors that the convention is usually written for.
    void setConvention(Convention chosen) {
        convention = chosen;
        vectors = traitsOf(chosen).rowVectors ? Vectors::Rows : Vectors::Columns;
    }

    /// False for NaN.
    bool accepts(double given, double expected) const {
        return std::abs(given - expected) <= tolerance * std::max(1.0, std::abs(expected));
    }

    bool accepts(const Answer& given, const Answer& expected) const {
        if (!given || !expected) return !given && !expected;
        return std::equal(given->begin(), given->end(), expected->begin(), expected->end(),
                          [this](double cell, double rightCell) { return accepts(cell, rightCell); });
    }
};

inline bool looksDownPlusZ(Convention convention) {
    return traitsOf(convention).handedness == Handedness::Left;
}

/// K, for the clip coordinates that a perspective gives. Only Shirley's has another for ortho.
inline Mat4 perspectiveClipFromGlClip(Convention convention) {
    return clipFromGlClip(convention, perspectiveWarp(1, 2));
}

} // namespace clipspace
