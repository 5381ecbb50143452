// What a symbol stands for: a number, a vector or a matrix. Whatever does not fit throws MathsError.
#pragma once

#include "math/matrix.h"

namespace clipspace {

class Quantity {
public:
    /// These are not explicit, so that a function can return what it has worked out.
    Quantity(double number = 0) : cells_(number) {}
    Quantity(const Vec3& vector);
    Quantity(const Vec4& vector);
    Quantity(const Mat4& matrix) : rows_(4), columns_(4), cells_(matrix) {}

    /// All zeros.
    static Quantity ofShape(size_t rows, size_t columns);

    size_t rows() const { return rows_; }
    size_t columns() const { return columns_; }
    bool isNumber() const { return rows_ == 1 && columns_ == 1; }
    bool isVector() const { return rows_ > 1 && columns_ == 1; }
    double& at(size_t row, size_t column = 0) { return cellOf(cells_, 4 * row + column); }
    double at(size_t row, size_t column = 0) const { return cellOf(cells_, 4 * row + column); }

    double number() const;

    /// A flat one has z = 0.
    Vec3 vector() const;

    /// With w = 1, unless it has a w of its own.
    Vec4 point() const;

    /// A smaller one is filled out from the identity.
    Mat4 matrix() const;

    /// Its top left part.
    Quantity cutTo(size_t rows, size_t columns) const;
    Quantity transposed() const;
    Quantity inverse() const;
    double length() const;

    bool isAngle = false; ///< It is shown with a degree sign.

private:
    size_t rows_ = 1;
    size_t columns_ = 1;
    Mat4 cells_{0}; ///< Zero outside its shape.
};

Quantity operator+(const Quantity& first, const Quantity& second);

/// Two vectors give their dot product. A 4×4 takes a vector of two or three as a point, and gives a point.
Quantity operator*(const Quantity& first, const Quantity& second);

/// The largest difference between two cells, as a share of the cell where that is over 1. A cell that is not a number
/// matches any.
double differenceBetween(const Quantity& first, const Quantity& second);

} // namespace clipspace
