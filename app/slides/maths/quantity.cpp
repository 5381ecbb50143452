#include "slides/maths/quantity.h"

#include "math/matrix.h"
#include "math/step_kinds.h"
#include "slides/maths/maths.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <string>
#include <string_view>

namespace clipspace {
namespace {

std::string shapeOf(const Quantity& quantity) {
    if (quantity.isNumber()) return "a number";
    if (quantity.isVector()) return fmt::format("a vector of {}", quantity.rows());
    return fmt::format("a {}×{} matrix", quantity.rows(), quantity.columns());
}

MathsError wrongShape(const Quantity& found, std::string_view wanted) {
    return MathsError(fmt::format("It has {} where {} is needed.", shapeOf(found), wanted));
}

/// A flat vector goes with one in space.
Quantity commonShape(const Quantity& first, const Quantity& second) {
    const size_t rows = std::max(first.rows(), second.rows());
    const bool areInSpace = first.isVector() && second.isVector() && rows < 4;
    if (!areInSpace && (first.rows() != second.rows() || first.columns() != second.columns())) {
        throw wrongShape(second, shapeOf(first));
    }
    return Quantity::ofShape(rows, first.columns());
}

template <typename Cell>
Quantity filledBy(Quantity quantity, Cell cell) {
    for (size_t row = 0; row < quantity.rows(); ++row) {
        for (size_t column = 0; column < quantity.columns(); ++column) quantity.at(row, column) = cell(row, column);
    }
    return quantity;
}

} // namespace

Quantity::Quantity(const Vec3& vector) : rows_(3) {
    cells_[0] = asDirection(vector);
}

Quantity::Quantity(const Vec4& vector) : rows_(4) {
    cells_[0] = vector;
}

Quantity Quantity::ofShape(size_t rows, size_t columns) {
    if (rows > 4 || columns > 4) throw MathsError("Nothing larger than 4×4 has a value.");
    Quantity zeros;
    zeros.rows_ = rows;
    zeros.columns_ = columns;
    return zeros;
}

double Quantity::number() const {
    if (!isNumber()) throw wrongShape(*this, "a number");
    return at(0);
}

Vec3 Quantity::vector() const {
    return Vec3(point());
}

Vec4 Quantity::point() const {
    if (!isVector()) throw wrongShape(*this, "a vector");
    return rows_ == 4 ? cells_[0] : asPoint(Vec3(cells_[0]));
}

Mat4 Quantity::matrix() const {
    if (rows_ != columns_ || isNumber()) throw wrongShape(*this, "a square matrix");
    Mat4 whole = cells_;
    for (auto i = static_cast<int>(rows_); i < 4; ++i) whole[i][i] = 1;
    return whole;
}

Quantity Quantity::cutTo(size_t rows, size_t columns) const {
    return filledBy(ofShape(rows, columns), [&](size_t row, size_t column) { return at(row, column); });
}

Quantity Quantity::transposed() const {
    return filledBy(ofShape(columns_, rows_), [&](size_t row, size_t column) { return at(column, row); });
}

Quantity Quantity::inverse() const {
    const Mat4 noAnswer = Mat4(std::numeric_limits<double>::infinity());
    return Quantity(inverseOf(matrix()).value_or(noAnswer)).cutTo(rows_, columns_);
}

double Quantity::length() const {
    if (columns_ != 1) throw wrongShape(*this, "a number or a vector");
    return glm::length(cells_[0]);
}

Quantity operator+(const Quantity& first, const Quantity& second) {
    return filledBy(commonShape(first, second),
                    [&](size_t row, size_t column) { return first.at(row, column) + second.at(row, column); });
}

Quantity operator*(const Quantity& first, const Quantity& second) {
    if (first.isNumber()) {
        return filledBy(second, [&](size_t row, size_t column) { return first.at(0) * second.at(row, column); });
    }
    if (second.isNumber()) return second * first;
    if (first.isVector() && second.isVector()) {
        const size_t rows = commonShape(first, second).rows();
        return first.cutTo(rows, 1).transposed() * second.cutTo(rows, 1);
    }
    if (first.rows() == 4 && first.columns() == 4 && second.isVector() && second.rows() < 4) {
        return divided(first.matrix() * second.point());
    }
    if (first.columns() != second.rows()) {
        throw wrongShape(second, fmt::format("something of {} rows", first.columns()));
    }

    return filledBy(Quantity::ofShape(first.rows(), second.columns()), [&](size_t row, size_t column) {
        double sum = 0;
        for (size_t i = 0; i < first.columns(); ++i) sum += first.at(row, i) * second.at(i, column);
        return sum;
    });
}

double differenceBetween(const Quantity& first, const Quantity& second) {
    const Quantity shape = commonShape(first, second);
    double largest = -1;
    for (size_t row = 0; row < shape.rows(); ++row) {
        for (size_t column = 0; column < shape.columns(); ++column) {
            const double a = first.at(row, column);
            const double b = second.at(row, column);
            if (std::isinf(a) || std::isinf(b)) return std::numeric_limits<double>::infinity();
            if (!std::isnan(a - b)) largest = std::max(largest, std::abs(a - b) / std::max(1.0, std::abs(b)));
        }
    }
    return largest < 0 ? std::numeric_limits<double>::infinity() : largest;
}

} // namespace clipspace
