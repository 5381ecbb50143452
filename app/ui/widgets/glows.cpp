#include "ui/widgets/glows.h"

namespace clipspace {

Glow Glows::of(const std::string& id, const Mat4& matrix, double now) {
    constexpr double kSecondsToFade = 0.6;
    constexpr double kRoundingError = 1e-11;
    Seen& seen = seen_.try_emplace(id, Seen{matrix}).first->second;
    Glow glow{};
    for (size_t cell = 0; cell < glow.size(); ++cell) {
        std::optional<double>& changedAt = seen.changedAt[cell];
        if (std::abs(cellOf(matrix, cell) - cellOf(seen.matrix, cell)) > kRoundingError) changedAt = now;
        if (changedAt) glow[cell] = static_cast<float>(1 - ramp(0, kSecondsToFade, now - *changedAt));
    }
    seen.matrix = matrix;
    return glow;
}

} // namespace clipspace
