// What a matrix is, and the numbers that would make it. They have no more digits than the matrix can vouch for.
#pragma once

#include "base/lists.h"
#include "explain/matrix_name.h"
#include "explain/matrix_search.h"
#include "explain/measured.h"
#include "math/convention.h"

#include <glm/gtc/quaternion.hpp>

namespace clipspace {

enum class MatrixKind { Perspective, Frustum, Ortho, View, Model, Combined, Other };
inline constexpr std::array<std::string_view, 7> kMatrixKindKeys{"perspective", "frustum",  "ortho", "view",
                                                                 "model",       "combined", "other"};

/// The first two can be mended.
enum class MatrixFault { Transposed, CornerLeftOne, NotFinite, Singular, NearZero, NotRigid };
inline constexpr std::array<std::string_view, 6> kMatrixFaultKeys{"transposed", "corner_left_one", "not_finite",
                                                                  "singular",   "near_zero",       "not_rigid"};

struct LensValues {
    Convention convention = Convention::OpenGL; ///< That it is read in.
    ViewVolume volume = {};                     ///< Its far plane is only a lower bound if it `isInfinite`.
    double fovy = 0;                            ///< These two are for a centred perspective.
    double aspect = 0;
    bool isCentred = false;
    bool isInfinite = false;
    bool isReversed = false;
};

struct CameraValues {
    Vec3 eye;
    Vec3 forward;
    Vec3 up;
};

/// Of T·R·shear·S.
struct ModelValues {
    Vec3 translation;
    glm::dquat turn;
    double angle; ///< The same turn, in degrees.
    Vec3 axis;
    Vec3 shear; ///< xy, xz and yz.
    Vec3 scale;
};

struct Reading {
    MatrixKind kind = MatrixKind::Other;
    MeasuredMatrix matrix = {}; ///< For column vectors, with its faults.
    std::vector<MatrixFault> faults = {};
    // These are of the mended matrix. It has none of them if a fault cannot be mended.
    std::optional<LensValues> lens = {};
    std::optional<CameraValues> camera = {};
    std::optional<ModelValues> model = {};

    bool has(MatrixFault fault) const { return contains(faults, fault); }
    bool canBeMended() const { return has(MatrixFault::Transposed) || has(MatrixFault::CornerLeftOne); }
    bool isProjection() const { return kind <= MatrixKind::Ortho; }
    MeasuredMatrix mended() const;
};

/// Takes the matrix as it stands. If only its transpose makes sense, that is a fault.
Reading readingOf(const MeasuredMatrix& matrix, NameSays name, Convention convention);

enum class CellOrder { ByRows, ByColumns };

MeasuredMatrix matrixOf(const PrintedMatrix& printed, CellOrder order);

/// The order that its notation has, or else the one that makes sense, or else the usual one.
CellOrder likeliestOrder(const PrintedMatrix& printed, Convention convention);

} // namespace clipspace
