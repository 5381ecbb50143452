// Matrices whose bottom row is (0, 0, 0, 1).
#pragma once

#include "explain/reading.h"

namespace clipspace {

bool mayBeAffine(const MeasuredMatrix& matrix);

/// Whether its 3×3 part flattens space. A tiny scale does not.
bool flattensSpace(const MeasuredMatrix& matrix);

/// Whether its 3×3 part is a rotation.
bool mayBeRigid(const MeasuredMatrix& matrix);

/// `viewOf` gives the view matrix, in this convention, from the matrix that was measured.
CameraValues cameraValuesOf(const MeasuredMatrix& matrix, Convention convention,
                            const std::function<Mat4(const Mat4&)>& viewOf);

/// It must not flatten space.
ModelValues modelValuesOf(const MeasuredMatrix& matrix);

} // namespace clipspace
