// A matrix's cells glow for a moment when they change.
#pragma once

#include "math/matrix.h"

#include <array>
#include <map>

namespace clipspace {

/// How strongly each cell is lit, from 0 to 1.
using Glow = std::array<float, 16>;

class Glows {
public:
    /// `id` names the place where the matrix is shown.
    Glow of(const std::string& id, const Mat4& matrix, double now);

private:
    struct Seen {
        Mat4 matrix;
        std::array<std::optional<double>, 16> changedAt = {};
    };

    std::map<std::string, Seen> seen_;
};

} // namespace clipspace
