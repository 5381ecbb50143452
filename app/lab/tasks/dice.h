// Random inputs that a float holds exactly. A seed gives the same ones on every system.
#pragma once

#include "lab/tasks/numbers.h"

#include <cstdint>
#include <random>

namespace clipspace {

class Dice {
public:
    explicit Dice(std::uint64_t seed) : engine_(seed) {}

    /// `low`, plus a whole number of steps.
    double between(double low, double high, double step = 0.125) {
        constexpr double kRounding = 1e-9;
        const auto choices = static_cast<std::uint64_t>((high - low) / step + 1 + kRounding);
        return low + static_cast<double>(engine_() % choices) * step;
    }

    double eitherSign(double low, double high) {
        const double size = between(low, high);
        return engine_() % 2 == 0 ? size : -size;
    }

    Numbers several(size_t count, double low, double high) {
        Numbers numbers;
        while (numbers.size() < count) numbers.push_back(eitherSign(low, high));
        return numbers;
    }

private:
    std::mt19937_64 engine_;
};

} // namespace clipspace
