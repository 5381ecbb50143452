#include "explain/reading.h"

#include "explain/affine_reading.h"
#include "explain/lens_reading.h"
#include "scene/expression.h"

#include <cmath>

namespace clipspace {
namespace {

/// The chosen one first. A matrix that is no projection there may be one in another.
std::array<Convention, 6> conventionsToTry(Convention chosen) {
    using enum Convention;
    return {chosen, Vulkan, WebGPU, Direct3D, OpenGL, Shirley};
}

using ReadLens = std::optional<LensValues> (*)(const MeasuredMatrix&, Convention);

std::optional<LensValues> firstLens(ReadLens read, const MeasuredMatrix& matrix, Convention chosen) {
    std::optional<LensValues> upsideDown;
    for (const Convention convention : conventionsToTry(chosen)) {
        const std::optional<LensValues> lens = read(matrix, convention);
        if (lens && lens->fovy > 0) return lens;
        if (!upsideDown) upsideDown = lens;
    }
    return upsideDown;
}

Reading affineReading(const MeasuredMatrix& matrix, NameSays name, Convention convention) {
    Reading reading{MatrixKind::Model, matrix};
    if (name == NameSays::View) reading.kind = MatrixKind::View;
    if (name == NameSays::Projection && hasOrthoShape(matrix)) reading.kind = MatrixKind::Ortho;

    if (flattensSpace(matrix)) {
        reading.faults = {MatrixFault::Singular};
    } else if (reading.kind == MatrixKind::Ortho) {
        reading.lens = orthoValuesOf(matrix, convention);
    } else if (reading.kind == MatrixKind::Model) {
        reading.model = modelValuesOf(matrix);
    } else if (mayBeRigid(matrix)) {
        reading.camera = cameraValuesOf(matrix, convention, [](const Mat4& m) { return m; });
    } else {
        reading.faults = {MatrixFault::NotRigid};
    }
    return reading;
}

std::optional<Reading> frustumReading(const MeasuredMatrix& matrix, NameSays name, Convention convention) {
    const double corner = matrix.at(3, 3).value;
    const bool hasLeftoverOne = corner == 1 && name != NameSays::Product;
    if (!hasFrustumShape(matrix) || (std::abs(corner) > 1e-6 && !hasLeftoverOne)) return std::nullopt;

    const bool isCentred = matrix.at(0, 2).value == 0 && matrix.at(1, 2).value == 0;
    Reading reading{isCentred ? MatrixKind::Perspective : MatrixKind::Frustum, matrix};
    if (hasLeftoverOne) reading.faults = {MatrixFault::CornerLeftOne};
    if (matrix.at(2, 3).value == 0) {
        reading.faults.push_back(MatrixFault::NearZero);
    } else if (matrix.at(0, 0).value == 0 || matrix.at(1, 1).value == 0) {
        reading.faults.push_back(MatrixFault::Singular);
    } else {
        reading.lens = firstLens(frustumValuesOf, reading.mended(), convention);
        if (!reading.lens) return std::nullopt;
        reading.kind = reading.lens->isCentred ? MatrixKind::Perspective : MatrixKind::Frustum;
    }
    return reading;
}

/// The cells that are still numbers may show what it was meant to be.
Reading brokenReading(const MeasuredMatrix& matrix, NameSays name) {
    Reading reading{MatrixKind::Other, matrix, {MatrixFault::NotFinite}};
    if (hasFrustumShape(matrix)) {
        reading.kind = MatrixKind::Perspective;
    } else if (name == NameSays::View) {
        reading.kind = MatrixKind::View;
    } else if (mayBeAffine(matrix)) {
        reading.kind = name == NameSays::Projection ? MatrixKind::Ortho : MatrixKind::Model;
    }
    return reading;
}

Reading readingAsItStands(const MeasuredMatrix& matrix, NameSays name, Convention convention) {
    if (!std::isfinite(largestMagnitude(matrix.cells))) return brokenReading(matrix, name);
    if (largestMagnitude(matrix.cells) > kLargestNumber) return {MatrixKind::Other, matrix};
    if (mayBeAffine(matrix)) return affineReading(matrix, name, convention);
    if (const auto frustum = frustumReading(matrix, name, convention)) return *frustum;
    if (const auto lens = firstLens(productsLensOf, matrix, convention)) {
        const auto viewOf = [&](const Mat4& m) { return viewInProduct(m, lens->convention); };
        return {.kind = MatrixKind::Combined,
                .matrix = matrix,
                .lens = lens,
                .camera = cameraValuesOf(matrix, lens->convention, viewOf)};
    }
    Reading other{MatrixKind::Other, matrix};
    if (!inverseOf(matrix.cells)) other.faults = {MatrixFault::Singular};
    return other;
}

/// Larger where the matrix makes more sense. A transposed translation can pass for a projection, and never the reverse.
int senseOf(const Reading& reading) {
    if (mayBeAffine(reading.matrix)) return 3;
    if (reading.lens || hasFrustumShape(reading.matrix)) return reading.lens ? 2 : 1;
    return 0;
}

bool transposeMakesMoreSense(const Reading& reading, NameSays name, Convention convention) {
    return senseOf(readingAsItStands(reading.matrix.transposed(), name, convention)) > senseOf(reading);
}

} // namespace

MeasuredMatrix Reading::mended() const {
    MeasuredMatrix result = has(MatrixFault::Transposed) ? matrix.transposed() : matrix;
    if (has(MatrixFault::CornerLeftOne)) result.cells[3][3] = 0;
    return result;
}

Reading readingOf(const MeasuredMatrix& matrix, NameSays name, Convention convention) {
    Reading reading = readingAsItStands(matrix, name, convention);
    if (!transposeMakesMoreSense(reading, name, convention)) return reading;
    reading = readingAsItStands(matrix.transposed(), name, convention);
    reading.matrix = matrix;
    reading.faults.insert(reading.faults.begin(), MatrixFault::Transposed);
    return reading;
}

MeasuredMatrix matrixOf(const PrintedMatrix& printed, CellOrder order) {
    const MeasuredMatrix byRows = MeasuredMatrix::of(printed.numbers);
    return order == CellOrder::ByRows ? byRows : byRows.transposed();
}

CellOrder likeliestOrder(const PrintedMatrix& printed, Convention convention) {
    using enum PrintedMatrix::Notation;
    const bool isUsuallyByRows = printed.notation == Rows || printed.notation == FourLines;
    const CellOrder usual = isUsuallyByRows ? CellOrder::ByRows : CellOrder::ByColumns;
    const CellOrder other = isUsuallyByRows ? CellOrder::ByColumns : CellOrder::ByRows;
    const bool mayBeEither =
        printed.notation == FourLines || printed.notation == Sixteen || traitsOf(convention).rowVectors;
    if (!mayBeEither) return usual;
    const NameSays name = meaningOfName(printed.name);
    return transposeMakesMoreSense(readingAsItStands(matrixOf(printed, usual), name, convention), name, convention)
               ? other
               : usual;
}

} // namespace clipspace
