#include "explain/affine_reading.h"

#include "math/number_text.h"

#include <cmath>

namespace clipspace {
namespace {

std::vector<double> listOfVectors(std::initializer_list<Vec3> vectors) {
    std::vector<double> list;
    for (const Vec3& v : vectors) append(list, std::array{v.x, v.y, v.z});
    return list;
}

Vec3 shortestVector(const std::vector<Measured>& list, size_t first) {
    return {list[first].shortest(), list[first + 1].shortest(), list[first + 2].shortest()};
}

/// Gram and Schmidt's process takes the columns apart into a turn, a shear and a scale.
ModelValues takenApart(const Mat4& m) {
    const Mat3 columns(m);
    const double mirror = glm::determinant(columns) < 0 ? -1 : 1;
    const Vec3 x = mirror * glm::normalize(columns[0]);
    const Vec3 y = glm::normalize(columns[1] - glm::dot(columns[1], x) * x);
    const Mat3 rotation(x, y, glm::cross(x, y));
    const Mat3 rest = glm::transpose(rotation) * columns;
    const Vec3 scale(rest[0][0], rest[1][1], rest[2][2]);
    return {.translation = Vec3(m[3]),
            .turn = glm::quat_cast(rotation),
            .angle = 0,
            .axis = Vec3(0),
            .shear = {rest[1][0] / scale.y, rest[2][0] / scale.z, rest[2][1] / scale.z},
            .scale = scale};
}

} // namespace

bool mayBeAffine(const MeasuredMatrix& matrix) {
    // A program writes these cells exactly, so a small number there means something.
    constexpr double kNoise = 1e-6;
    return glm::all(glm::lessThanEqual(glm::abs(rowOf(matrix.cells, 3) - Vec4(0, 0, 0, 1)), Vec4(kNoise)));
}

bool flattensSpace(const MeasuredMatrix& matrix) {
    const Measured volume = matrix.measure([](const Mat4& m) {
        const auto direction = [&](int column) { return unit(Vec3(m[column])).value_or(Vec3(0)); };
        return std::vector{glm::determinant(Mat3(direction(0), direction(1), direction(2)))};
    })[0];
    return std::abs(volume.value) <= std::clamp(volume.doubt, 1e-7, 1e-2);
}

bool mayBeRigid(const MeasuredMatrix& matrix) {
    const std::vector<Measured> departures = matrix.measure([](const Mat4& m) {
        const Mat3 departure = glm::transpose(Mat3(m)) * Mat3(m) - Mat3(1.0);
        return listOfVectors({departure[0], departure[1], departure[2]});
    });
    return glm::determinant(Mat3(matrix.cells)) > 0 &&
           allOf(departures, [](const Measured& cell) { return cell.mayBe(0); });
}

CameraValues cameraValuesOf(const MeasuredMatrix& matrix, Convention convention,
                            const std::function<Mat4(const Mat4&)>& viewOf) {
    const std::vector<Measured> list = matrix.measure([&](const Mat4& m) {
        const Mat4 view = viewMirror(convention) * viewOf(m);
        const Vec3 eye = -(glm::inverse(Mat3(view)) * Vec3(view[3]));
        return listOfVectors({eye, -Vec3(rowOf(view, 2)), Vec3(rowOf(view, 1))});
    });
    return {shortestVector(list, 0), shortestVector(list, 3), shortestVector(list, 6)};
}

ModelValues modelValuesOf(const MeasuredMatrix& matrix) {
    // q and −q are one turn. Each nudged matrix must give the one that is nearer to the matrix's own.
    glm::dquat own = takenApart(matrix.cells).turn;
    if (own.w < 0) own = -own;
    const std::vector<Measured> list = matrix.measure([&](const Mat4& m) {
        const ModelValues parts = takenApart(m);
        const glm::dquat q = glm::dot(parts.turn, own) < 0 ? -parts.turn : parts.turn;
        const Vec3 along(q.x, q.y, q.z);
        const double angle = 2 * glm::degrees(std::atan2(glm::length(along), q.w));
        return listOfVectors(
            {parts.translation, along, unit(along).value_or(Vec3(0)), parts.shear, parts.scale, {q.w, angle, 0}});
    });

    ModelValues values{.translation = shortestVector(list, 0),
                       .turn = glm::dquat(list[15].shortest(), shortestVector(list, 3)),
                       .angle = list[16].shortest(),
                       .axis = shortestVector(list, 6),
                       .shear = Vec3(0),
                       .scale = shortestVector(list, 12)};
    for (int i = 0; i < 3; ++i) {
        if (!list[9 + i].mayBe(0)) values.shear[i] = list[9 + i].shortest();
        if (values.scale[i] == 0) values.scale[i] = roundedToDigits(list[12 + i].value, 1);
    }
    if (values.axis == Vec3(0)) values.angle = 0;
    return values;
}

} // namespace clipspace
