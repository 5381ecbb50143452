// Rotations: about a coordinate axis, about any line, and by a quaternion.

#include "math/step_kinds.h"

#include <algorithm>
#include <cmath>

namespace clipspace {
namespace {

constexpr std::string_view kRotateHelper = "def rotate(degrees, axis, through=(0, 0, 0)):\n"
                                           "    x, y, z = a = np.array(axis) / np.linalg.norm(axis)\n"
                                           "    c, s = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))\n"
                                           "    cross = np.array([[0, -z, y], [z, 0, -x], [-y, x, 0]])\n"
                                           "    m = np.eye(4)\n"
                                           "    m[:3, :3] = c * np.eye(3) + (1 - c) * np.outer(a, a) + s * cross\n"
                                           "    m[:3, 3] = through - m[:3, :3] @ through\n"
                                           "    return m";

constexpr std::string_view kAngleHelp = "Counter-clockwise, seen from the tip of a right-handed axis";

RotationAxis lineOf(const Step& step) {
    return {.direction = *unit(step.vec3(1)), .through = step.vec3(4)};
}

Mat4 aboutLine(const Step& step) {
    const RotationAxis line = lineOf(step);
    return translation(line.through) * rotationAbout(line.direction, step.values[0]) * translation(-line.through);
}

std::optional<StepFault> lineFault(const Step& step) {
    if (unit(step.vec3(1))) return std::nullopt;
    return StepFault{{1, 3}, "The axis is (0, 0, 0), which has no direction to turn about. Try (0, 1, 0)."};
}

// clang-format off
MatrixFormula rotateXFormula(const Step& step) {
    const auto [a] = fieldSymbols<1>(step);
    return {.symbols = {a},
            .cells = {1, 0,       0,      0,
                      0, cos(a), -sin(a), 0,
                      0, sin(a),  cos(a), 0,
                      0, 0,       0,      1}};
}

MatrixFormula rotateYFormula(const Step& step) {
    const auto [a] = fieldSymbols<1>(step);
    return {.symbols = {a},
            .cells = { cos(a), 0, sin(a), 0,
                       0,      1, 0,      0,
                      -sin(a), 0, cos(a), 0,
                       0,      0, 0,      1}};
}

MatrixFormula rotateZFormula(const Step& step) {
    const auto [a] = fieldSymbols<1>(step);
    return {.symbols = {a},
            .cells = {cos(a), -sin(a), 0, 0,
                      sin(a),  cos(a), 0, 0,
                      0,       0,      1, 0,
                      0,       0,      0, 1}};
}

MatrixFormula aboutAxisFormula(const Vec3& axis, double angle) {
    const Formula c = Formula::symbol("c", cosDegrees(angle));
    const Formula s = Formula::symbol("s", sinDegrees(angle));
    const Formula k = 1 - c;
    const auto [x, y, z] = componentSymbols("a", axis);
    return {.symbols = {c, s, x, y, z},
            .cells = {c + k * x * x,     k * x * y - s * z, k * x * z + s * y, 0,
                      k * x * y + s * z, c + k * y * y,     k * y * z - s * x, 0,
                      k * x * z - s * y, k * y * z + s * x, c + k * z * z,     0,
                      0,                 0,                 0,                 1}};
}
// clang-format on

/// A line that misses the origin adds the translation p − R·p.
MatrixFormula aboutLineFormula(const Step& step) {
    const RotationAxis line = lineOf(step);
    MatrixFormula formula = aboutAxisFormula(line.direction, step.values[0]);
    if (line.through == Vec3(0)) return formula;

    const auto point = componentSymbols("p", line.through);
    const auto turnedPoint = componentSymbols("(Rp)", Mat3(aboutLine(step)) * line.through);
    for (size_t row = 0; row < 3; ++row) {
        formula.at(row, 3) = point[row] - turnedPoint[row];
        formula.symbols.insert(formula.symbols.end(), {point[row], turnedPoint[row]});
    }
    return formula;
}

/// A⁻¹·B⁻¹·C⁻¹·Rz·C·B·A: carry the line onto the z axis, turn, and carry it back.
std::vector<Step> sevenFactors(const Step& step) {
    const Vec3 axis = *unit(step.vec3(1));
    const double aboutY = -glm::degrees(std::atan2(axis.x, axis.z));
    const double aboutX = glm::degrees(std::atan2(axis.y, std::hypot(axis.x, axis.z)));
    const Step a = named(translateStep(-step.vec3(4)), "A", "move the line so that it passes through the origin");
    const Step b = named({&kinds::rotateY(), {aboutY}}, "B", "turn the line about y, into the yz-plane");
    const Step c = named({&kinds::rotateX(), {aboutX}}, "C", "turn the line about x, onto the z axis");
    const auto undone = [](Step factor, std::string note) {
        factor.inverse = true;
        factor.note = std::move(note);
        return factor;
    };
    return {undone(a, "move the line back"),
            undone(b, "turn the line back about y"),
            undone(c, "turn the line back about x"),
            {&kinds::rotateZ(), {step.values[0]}},
            c,
            b,
            a};
}

/// As (x, y, z, w).
Vec4 unitQuaternion(const Step& step) {
    const Vec4 q(step.vec3(1), step.values[0]);
    return glm::normalize(q / std::max(largestMagnitude(Vec3(q)), std::abs(q.w)));
}

Mat4 byQuaternion(const Step& step, double t) {
    Vec4 q = unitQuaternion(step);
    if (q.w < 0) q = -q; // q and −q are alike, and this one is the shorter way round.
    const auto axis = unit(Vec3(q));
    return axis ? rotationAbout(*axis, t * 2 * glm::degrees(std::atan2(glm::length(Vec3(q)), q.w))) : kIdentity;
}

MatrixFormula quaternionFormula(const Step& step) {
    const Vec4 q = unitQuaternion(step);
    const Formula w = Formula::symbol("w", q.w);
    const Formula x = Formula::symbol("x", q.x);
    const Formula y = Formula::symbol("y", q.y);
    const Formula z = Formula::symbol("z", q.z);
    // clang-format off
    return {.symbols = {w, x, y, z},
            .cells = {1 - 2 * (y * y + z * z), 2 * (x * y - w * z),     2 * (x * z + w * y),     0,
                      2 * (x * y + w * z),     1 - 2 * (x * x + z * z), 2 * (y * z - w * x),     0,
                      2 * (x * z - w * y),     2 * (y * z + w * x),     1 - 2 * (x * x + y * y), 0,
                      0,                       0,                       0,                       1}};
    // clang-format on
}

std::optional<StepFault> quaternionFault(const Step& step) {
    if (step.values[0] != 0 || unit(step.vec3(1))) return std::nullopt;
    return StepFault{{0, 4}, "The quaternion is zero, so it cannot be normalised. Try w = 1."};
}

template <int Axis>
RotationAxis coordinateAxis(const Step&) {
    return {.direction = axisVector(Axis), .coordinate = Axis};
}

} // namespace

const StepKind& kinds::rotateX() {
    static const StepKind kind{
        .key = "rotate_x",
        .title = "Rotate x",
        .symbol = "R_x",
        .movement = Movement::Turn,
        .layout = Layout::One,
        .fields = {{.symbol = "α", .unit = Unit::Degrees}},
        .rows = {{.label = "Rotate x", .fields = {0, 1}, .help = kAngleHelp}},
        .matrix = [](const Step& step) { return rotationX(step.values[0]); },
        .formula = rotateXFormula,
        .code = {.english = "turn $0° about x",
                 .glm = "glm::rotate(@, glm::radians($0), glm::vec3(1, 0, 0))",
                 .gl = "glRotatef($0, 1, 0, 0);",
                 .numpy = "rotate($0, (1, 0, 0))",
                 .numpyHelper = kRotateHelper},
        .amounts = {0, 1},
        .negatedByInverse = {0, 1},
        .axis = coordinateAxis<0>,
    };
    return kind;
}

const StepKind& kinds::rotateY() {
    static const StepKind kind{
        .key = "rotate_y",
        .title = "Rotate y",
        .symbol = "R_y",
        .movement = Movement::Turn,
        .layout = Layout::One,
        .fields = {{.symbol = "β", .unit = Unit::Degrees}},
        .rows = {{.label = "Rotate y", .fields = {0, 1}, .help = kAngleHelp}},
        .matrix = [](const Step& step) { return rotationY(step.values[0]); },
        .formula = rotateYFormula,
        .code = {.english = "turn $0° about y",
                 .glm = "glm::rotate(@, glm::radians($0), glm::vec3(0, 1, 0))",
                 .gl = "glRotatef($0, 0, 1, 0);",
                 .numpy = "rotate($0, (0, 1, 0))",
                 .numpyHelper = kRotateHelper},
        .amounts = {0, 1},
        .negatedByInverse = {0, 1},
        .axis = coordinateAxis<1>,
    };
    return kind;
}

const StepKind& kinds::rotateZ() {
    static const StepKind kind{
        .key = "rotate_z",
        .title = "Rotate z",
        .symbol = "R_z",
        .movement = Movement::Turn,
        .layout = Layout::One,
        .fields = {{.symbol = "γ", .unit = Unit::Degrees}},
        .rows = {{.label = "Rotate z", .fields = {0, 1}, .help = kAngleHelp}},
        .matrix = [](const Step& step) { return rotationZ(step.values[0]); },
        .formula = rotateZFormula,
        .code = {.english = "turn $0° about z",
                 .glm = "glm::rotate(@, glm::radians($0), glm::vec3(0, 0, 1))",
                 .gl = "glRotatef($0, 0, 0, 1);",
                 .numpy = "rotate($0, (0, 0, 1))",
                 .numpyHelper = kRotateHelper},
        .amounts = {0, 1},
        .negatedByInverse = {0, 1},
        .axis = coordinateAxis<2>,
    };
    return kind;
}

const StepKind& kinds::rotate() {
    static const StepKind kind{
        .key = "rotate",
        .title = "Rotate about a line",
        .symbol = "R",
        .movement = Movement::Turn,
        .fields = {{.key = "angle", .symbol = "θ", .unit = Unit::Degrees, .required = true},
                   {.key = "axis", .symbol = "axis_x", .initial = 0, .unit = Unit::Factor, .required = true},
                   {.key = "axis", .symbol = "axis_y", .initial = 1, .unit = Unit::Factor, .required = true},
                   {.key = "axis", .symbol = "axis_z", .initial = 0, .unit = Unit::Factor, .required = true},
                   {.key = "through", .symbol = "p_x"},
                   {.key = "through", .symbol = "p_y"},
                   {.key = "through", .symbol = "p_z"}},
        .rows = {{.label = "Angle", .fields = {0, 1}, .help = kAngleHelp},
                 {.label = "Axis", .fields = {1, 3}, .help = "The line's direction, of any length", .axes = true},
                 {.label = "Through", .fields = {4, 3}, .help = "A point on the line", .axes = true}},
        .matrix = aboutLine,
        .formula = aboutLineFormula,
        .code = {.english = "turn $0° about the line along ($1, $2, $3) through ($4, $5, $6)",
                 .glm = "@ * rotationAbout(glm::radians($0), glm::vec3($1, $2, $3), glm::vec3($4, $5, $6))",
                 .gl = "rotateAbout($0,  $1, $2, $3,  $4, $5, $6);",
                 .numpy = "rotate($0, ($1, $2, $3), ($4, $5, $6))",
                 .numpyHelper = kRotateHelper},
        .fault = lineFault,
        .amounts = {0, 1},
        .negatedByInverse = {0, 1},
        .factors = sevenFactors,
        .axis = lineOf,
    };
    return kind;
}

const StepKind& kinds::quaternion() {
    static const StepKind kind{
        .key = "quaternion",
        .title = "Quaternion",
        .symbol = "Q",
        .movement = Movement::Turn,
        .fields = {{.key = "w", .symbol = "q_w", .initial = 1, .unit = Unit::Factor, .required = true},
                   {.key = "x", .symbol = "q_x", .initial = 0, .unit = Unit::Factor, .required = true},
                   {.key = "y", .symbol = "q_y", .initial = 0, .unit = Unit::Factor, .required = true},
                   {.key = "z", .symbol = "q_z", .initial = 0, .unit = Unit::Factor, .required = true}},
        .rows = {{.label = "w",
                  .fields = {0, 1},
                  .help = "The cosine of half the angle. The quaternion is normalised on use"},
                 {.label = "x, y, z",
                  .fields = {1, 3},
                  .help = "The axis, times the sine of half the angle",
                  .axes = true}},
        .matrix = [](const Step& step) { return byQuaternion(step, 1); },
        .formula = quaternionFormula,
        .code = {.english = "turn by the quaternion w = $0, (x, y, z) = ($1, $2, $3)",
                 .glm = "@ * glm::mat4_cast(glm::normalize(glm::quat($0, $1, $2, $3)))",
                 .numpy = "quaternion($0, $1, $2, $3)",
                 .numpyHelper = "def quaternion(w, x, y, z):\n"
                                "    w, x, y, z = np.array([w, x, y, z]) / np.linalg.norm([w, x, y, z])\n"
                                "    cross = np.array([[0, -z, y], [z, 0, -x], [-y, x, 0]])\n"
                                "    m = np.eye(4)\n"
                                "    m[:3, :3] += 2 * w * cross + 2 * cross @ cross\n"
                                "    return m"},
        .fault = quaternionFault,
        .partial = byQuaternion,
        .negatedByInverse = {1, 3},
    };
    return kind;
}

glm::dquat quaternionOf(const Step& quaternion) {
    return {quaternion.values[0], quaternion.vec3(1)};
}

Step quaternionStep(const glm::dquat& q) {
    return {&kinds::quaternion(), {q.w, q.x, q.y, q.z}};
}

} // namespace clipspace
