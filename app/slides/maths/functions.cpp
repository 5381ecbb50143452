#include "slides/maths/functions.h"

#include "math/transforms.h"
#include "slides/maths/maths.h"
#include "slides/maths/quantity.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace clipspace {
namespace {

using Arguments = const std::vector<Quantity>&;

struct Function {
    size_t arguments;
    Quantity (*call)(Arguments);
};

Quantity angle(double radians) {
    Quantity degrees = glm::degrees(radians);
    degrees.isAngle = true;
    return degrees;
}

Quantity lookAtOf(Arguments a) {
    const std::optional<CameraBasis> basis = cameraBasis(a[0].vector(), a[1].vector(), a[2].vector());
    if (!basis) return Mat4(std::numeric_limits<double>::infinity());
    return basis->asRows() * translation(-a[0].vector());
}

ViewVolume volumeOf(Arguments a) {
    return {a[0].number(), a[1].number(), a[2].number(), a[3].number(), a[4].number(), a[5].number()};
}

/// A flat one leaves z alone.
Quantity scaleOf(Arguments a) {
    if (a[0].isNumber()) return scaling(Vec3(a[0].number()));
    return scaling(a[0].vector() + Vec3(0, 0, a[0].rows() == 2 ? 1 : 0));
}

const std::map<std::string, Function> kFunctions{
    {"sin", {1, [](Arguments a) -> Quantity { return sinDegrees(a[0].number()); }}},
    {"cos", {1, [](Arguments a) -> Quantity { return cosDegrees(a[0].number()); }}},
    {"tan", {1, [](Arguments a) -> Quantity { return tanDegrees(a[0].number()); }}},
    {"asin", {1, [](Arguments a) { return angle(std::asin(a[0].number())); }}},
    {"acos", {1, [](Arguments a) { return angle(std::acos(std::clamp(a[0].number(), -1.0, 1.0))); }}},
    {"atan", {1, [](Arguments a) { return angle(std::atan(a[0].number())); }}},
    {"atan2", {2, [](Arguments a) { return angle(std::atan2(a[0].number(), a[1].number())); }}},
    {"sqrt", {1, [](Arguments a) -> Quantity { return std::sqrt(a[0].number()); }}},
    {"floor", {1, [](Arguments a) -> Quantity { return std::floor(a[0].number()); }}},
    {"round", {1, [](Arguments a) -> Quantity { return std::round(a[0].number()); }}},
    {"mod", {2, [](Arguments a) -> Quantity { return glm::mod(a[0].number(), a[1].number()); }}},
    {"min", {2, [](Arguments a) -> Quantity { return std::min(a[0].number(), a[1].number()); }}},
    {"max", {2, [](Arguments a) -> Quantity { return std::max(a[0].number(), a[1].number()); }}},
    {"clamp", {1, [](Arguments a) -> Quantity { return std::clamp(a[0].number(), 0.0, 1.0); }}},
    {"mix", {3, [](Arguments a) { return (1 - a[2].number()) * a[0] + a[2].number() * a[1]; }}},
    {"normalize", {1, [](Arguments a) { return (1 / a[0].length()) * a[0]; }}},
    {"divide", {1, [](Arguments a) -> Quantity { return divided(a[0].point()); }}},
    {"det", {1, [](Arguments a) -> Quantity { return glm::determinant(a[0].matrix()); }}},
    {"mat3", {1, [](Arguments a) { return Quantity(a[0].matrix()).cutTo(3, 3); }}},
    {"translate", {1, [](Arguments a) -> Quantity { return translation(a[0].vector()); }}},
    {"scale", {1, scaleOf}},
    {"rotate_x", {1, [](Arguments a) -> Quantity { return rotationX(a[0].number()); }}},
    {"rotate_y", {1, [](Arguments a) -> Quantity { return rotationY(a[0].number()); }}},
    {"rotate_z", {1, [](Arguments a) -> Quantity { return rotationZ(a[0].number()); }}},
    {"rotate",
     {2, [](Arguments a) -> Quantity { return rotationAbout(glm::normalize(a[1].vector()), a[0].number()); }}},
    {"lookAt", {3, lookAtOf}},
    {"ortho", {6, [](Arguments a) -> Quantity { return orthoMatrix(volumeOf(a)); }}},
    {"frustum", {6, [](Arguments a) -> Quantity { return frustumMatrix(volumeOf(a)); }}},
    {"perspective",
     {4,
      [](Arguments a) -> Quantity {
          return frustumMatrix(perspectiveVolume(a[0].number(), a[1].number(), a[2].number(), a[3].number()));
      }}},
    {"viewport",
     {4,
      [](Arguments a) -> Quantity {
          return viewportMatrix({a[0].number(), a[1].number(), a[2].number(), a[3].number()});
      }}},
};

} // namespace

bool isFunction(const std::string& name) {
    return kFunctions.contains(name);
}

Quantity callFunction(const std::string& name, const std::vector<Quantity>& arguments) {
    const Function& function = kFunctions.at(name);
    if (arguments.size() == function.arguments) return function.call(arguments);

    // So that translate(1, 2) need not be written translate((1, 2)).
    if (function.arguments == 1) {
        Quantity vector = Quantity::ofShape(arguments.size(), 1);
        for (size_t i = 0; i < arguments.size(); ++i) vector.at(i) = arguments[i].number();
        return function.call({vector});
    }
    throw MathsError(
        fmt::format("{} takes {} arguments, and is given {}.", name, function.arguments, arguments.size()));
}

} // namespace clipspace
