// The first three arguments of mvp and of the shader.
#pragma once

#include "lab/tasks/dice.h"
#include "math/transforms.h"

#include <cmath>

namespace clipspace {

struct ThreeMatrices {
    explicit ThreeMatrices(const Numbers& in)
        : model(matrixAt(in, 0)), view(matrixAt(in, 16)), projection(matrixAt(in, 32)) {}

    Mat4 model;
    Mat4 view;
    Mat4 projection;
};

/// Far from singular, so that single precision can invert it.
inline Numbers randomAffine(Dice& dice) {
    for (;;) {
        Numbers cells = concatenated({dice.several(12, 0.25, 2), {0, 0, 0, 1}});
        if (std::abs(glm::determinant(matrixAt(cells))) >= 1.5) return cells;
    }
}

inline Numbers randomMatrices(Dice& dice) {
    return concatenated({randomAffine(dice), randomAffine(dice), dice.several(16, 0.25, 2)});
}

inline Numbers easyMatrices() {
    return concatenated(
        {numbersOf(translation({1, 2, 3})), numbersOf(rotationY(90)), numbersOf(frustumMatrix({-1, 1, -1, 1, 1, 3}))});
}

} // namespace clipspace
