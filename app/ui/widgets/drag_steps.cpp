#include "ui/widgets/drag_steps.h"

#include "math/number_text.h"

#include <cmath>

namespace clipspace {
namespace {

constexpr double kFinePace = 0.1;

/// What a dragged number is a multiple of.
struct Grains {
    double fine;
    double usual; ///< Also how far one unit of travel moves it.
    double snapped;

    double with(const Modifiers& held) const {
        if (held.control) return snapped;
        return held.shift ? fine : usual;
    }
};

/// A near plane at 0.001 and a far plane at 1000 both need steps to suit their size.
double usualStepNear(double value) {
    const double size = std::abs(value);
    if (size > 1e-12 && size < 0.02) return roundStep(size / 20);
    if (size > 50) return std::min(roundStep(size / 500), 1.0);
    return 0.01;
}

Grains grainsOf(Unit unit, double value) {
    if (unit == Unit::Pixels) return {.fine = 1, .usual = 1, .snapped = 10};
    if (unit == Unit::Degrees) return {.fine = 0.05, .usual = 0.5, .snapped = 15};
    const double step = usualStepNear(value);
    return {.fine = step / 10, .usual = step, .snapped = 25 * step};
}

/// Without the rounding error of the multiplication: 0.3, and not 0.30000000000000004.
double nearestMultiple(double value, double grain) {
    return roundedTo(std::round(value / grain) * grain, 2 - orderOfMagnitude(grain));
}

} // namespace

double draggedValue(double start, float travel, Unit unit, const Modifiers& held) {
    const Grains grains = grainsOf(unit, start);
    const double pace = held.shift ? kFinePace : 1;
    return nearestMultiple(start + std::round(travel) * grains.usual * pace, grains.with(held));
}

double slidValue(double start, double share, double min, double max, const Modifiers& held) {
    const double range = max - min;
    const Grains grains{
        .fine = roundStep(range / 2000), .usual = roundStep(range / 200), .snapped = roundStep(range / 16)};
    const double pace = held.shift ? kFinePace : 1;
    return std::clamp(nearestMultiple(start + range * share * pace, grains.with(held)), min, max);
}

} // namespace clipspace
