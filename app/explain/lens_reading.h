// Projections, and a perspective times a view.
#pragma once

#include "explain/reading.h"
#include "math/convention.h"

namespace clipspace {

/// Whether its zeros, and the ±1 that makes w, stand where a frustum has them. The corner may hold anything.
bool hasFrustumShape(const MeasuredMatrix& matrix);

/// Whether it only scales and moves.
bool hasOrthoShape(const MeasuredMatrix& matrix);

// These are empty where the matrix is no such projection in that convention.

std::optional<LensValues> frustumValuesOf(const MeasuredMatrix& matrix, Convention convention);
/// Of the perspective in P·V.
std::optional<LensValues> productsLensOf(const MeasuredMatrix& matrix, Convention convention);

LensValues orthoValuesOf(const MeasuredMatrix& matrix, Convention convention);

/// The V of P·V.
Mat4 viewInProduct(const Mat4& product, Convention convention);

} // namespace clipspace
