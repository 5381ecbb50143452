// Rotations: about a coordinate axis, about any line, and by a quaternion.
#include "math/formula.h"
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

Mat4 aboutLine(const Step& step) {
    const Vec3 through = step.vec3(4);
    return translation(through) * rotationAbout(*unit(step.vec3(1)), step.values[0]) * translation(-through);
}

Formula aboutLineFormula(const Step& step) {
    Formula formula = makeFormula(
        step, "{c}+(1−{c})·{a_x}·{a_x} | (1−{c})·{a_x}·{a_y}−{s}·{a_z} | (1−{c})·{a_x}·{a_z}+{s}·{a_y} | 0 |"
              "(1−{c})·{a_x}·{a_y}+{s}·{a_z} | {c}+(1−{c})·{a_y}·{a_y} | (1−{c})·{a_y}·{a_z}−{s}·{a_x} | 0 |"
              "(1−{c})·{a_x}·{a_z}−{s}·{a_y} | (1−{c})·{a_y}·{a_z}+{s}·{a_x} | {c}+(1−{c})·{a_z}·{a_z} | 0 |"
              "0|0|0|1");
    const Vec3 a = *unit(step.vec3(1)), p = step.vec3(4);
    formula.variables = {
        {"c", cosDegrees(step.values[0])}, {"s", sinDegrees(step.values[0])}, {"a_x", a.x}, {"a_y", a.y}, {"a_z", a.z}};
    if (p == Vec3(0)) return formula;
    const Vec3 turned = Mat3(aboutLine(step)) * p;
    for (int row = 0; row < 3; ++row) {
        const std::string axis(1, "xyz"[row]);
        formula.cells[static_cast<size_t>(row) * 4 + 3] = "{p_" + axis + "}−{(Rp)_" + axis + "}";
        formula.variables.emplace_back("p_" + axis, p[row]);
        formula.variables.emplace_back("(Rp)_" + axis, turned[row]);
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

} // namespace

const StepKind& kinds::rotateX() {
    static const StepKind kind{
        .key = "rotate_x",
        .title = "Rotate x",
        .symbol = "R_x",
        .fields = {{"", "α", 0, Unit::Degrees}},
        .rows = {{"Rotate x", 0, 1, kAngleHelp}},
        .matrix = [](const Step& step) { return rotationX(step.values[0]); },
        .formula =
            [](const Step& step) {
                return makeFormula(step, "1|0|0|0 | 0|cos({α})|−sin({α})|0 | 0|sin({α})|cos({α})|0 | 0|0|0|1");
            },
        .code = {"turn $0° about x", "glm::rotate(@, glm::radians($0), glm::vec3(1, 0, 0))", "glRotatef($0, 1, 0, 0);",
                 "rotate($0, (1, 0, 0))", kRotateHelper},
        .amounts = 1,
        .negatedByInverse = 1,
    };
    return kind;
}

const StepKind& kinds::rotateY() {
    static const StepKind kind{
        .key = "rotate_y",
        .title = "Rotate y",
        .symbol = "R_y",
        .fields = {{"", "β", 0, Unit::Degrees}},
        .rows = {{"Rotate y", 0, 1, kAngleHelp}},
        .matrix = [](const Step& step) { return rotationY(step.values[0]); },
        .formula =
            [](const Step& step) {
                return makeFormula(step, "cos({β})|0|sin({β})|0 | 0|1|0|0 | −sin({β})|0|cos({β})|0 | 0|0|0|1");
            },
        .code = {"turn $0° about y", "glm::rotate(@, glm::radians($0), glm::vec3(0, 1, 0))", "glRotatef($0, 0, 1, 0);",
                 "rotate($0, (0, 1, 0))", kRotateHelper},
        .amounts = 1,
        .negatedByInverse = 1,
    };
    return kind;
}

const StepKind& kinds::rotateZ() {
    static const StepKind kind{
        .key = "rotate_z",
        .title = "Rotate z",
        .symbol = "R_z",
        .fields = {{"", "γ", 0, Unit::Degrees}},
        .rows = {{"Rotate z", 0, 1, kAngleHelp}},
        .matrix = [](const Step& step) { return rotationZ(step.values[0]); },
        .formula =
            [](const Step& step) {
                return makeFormula(step, "cos({γ})|−sin({γ})|0|0 | sin({γ})|cos({γ})|0|0 | 0|0|1|0 | 0|0|0|1");
            },
        .code = {"turn $0° about z", "glm::rotate(@, glm::radians($0), glm::vec3(0, 0, 1))", "glRotatef($0, 0, 0, 1);",
                 "rotate($0, (0, 0, 1))", kRotateHelper},
        .amounts = 1,
        .negatedByInverse = 1,
    };
    return kind;
}

const StepKind& kinds::rotate() {
    static const StepKind kind{
        .key = "rotate",
        .title = "Rotate about a line",
        .symbol = "R",
        .fields = {{"angle", "θ", 0, Unit::Degrees, true},
                   {"axis", "axis_x", 0, Unit::Factor, true},
                   {"axis", "axis_y", 1, Unit::Factor, true},
                   {"axis", "axis_z", 0, Unit::Factor, true},
                   {"through", "p_x"},
                   {"through", "p_y"},
                   {"through", "p_z"}},
        .rows = {{"Angle", 0, 1, kAngleHelp},
                 {"Axis", 1, 3, "The line's direction, of any length", true},
                 {"Through", 4, 3, "A point on the line", true}},
        .matrix = aboutLine,
        .formula = aboutLineFormula,
        .code = {.english = "turn $0° about the line along ($1, $2, $3) through ($4, $5, $6)",
                 .glm = "@ * rotationAbout(glm::radians($0), glm::vec3($1, $2, $3), glm::vec3($4, $5, $6))",
                 .gl = "rotateAbout($0,  $1, $2, $3,  $4, $5, $6);",
                 .numpy = "rotate($0, ($1, $2, $3), ($4, $5, $6))",
                 .numpyHelper = kRotateHelper},
        .fault = [](const Step& step) -> std::optional<StepFault> {
            if (unit(step.vec3(1))) return std::nullopt;
            return StepFault{1, 3, "The axis is (0, 0, 0), which has no direction to turn about. Try (0, 1, 0)."};
        },
        .amounts = 1,
        .negatedByInverse = 1,
        .factors = sevenFactors,
    };
    return kind;
}

const StepKind& kinds::quaternion() {
    static const StepKind kind{
        .key = "quaternion",
        .title = "Quaternion",
        .symbol = "Q",
        .fields = {{"w", "q_w", 1, Unit::Factor, true},
                   {"x", "q_x", 0, Unit::Factor, true},
                   {"y", "q_y", 0, Unit::Factor, true},
                   {"z", "q_z", 0, Unit::Factor, true}},
        .rows = {{"w", 0, 1, "The cosine of half the angle. The quaternion is normalised on use"},
                 {"x, y, z", 1, 3, "The axis, times the sine of half the angle", true}},
        .matrix = [](const Step& step) { return byQuaternion(step, 1); },
        .formula =
            [](const Step& step) {
                Formula formula =
                    makeFormula(step, "1−2·({y}·{y}+{z}·{z}) | 2·({x}·{y}−{w}·{z}) | 2·({x}·{z}+{w}·{y}) | 0 |"
                                      "2·({x}·{y}+{w}·{z}) | 1−2·({x}·{x}+{z}·{z}) | 2·({y}·{z}−{w}·{x}) | 0 |"
                                      "2·({x}·{z}−{w}·{y}) | 2·({y}·{z}+{w}·{x}) | 1−2·({x}·{x}+{y}·{y}) | 0 |"
                                      "0|0|0|1");
                const Vec4 q = unitQuaternion(step);
                formula.variables = {{"w", q.w}, {"x", q.x}, {"y", q.y}, {"z", q.z}};
                return formula;
            },
        .code = {.english = "turn by the quaternion w = $0, (x, y, z) = ($1, $2, $3)",
                 .glm = "@ * glm::mat4_cast(glm::normalize(glm::quat($0, $1, $2, $3)))",
                 .numpy = "quaternion($0, $1, $2, $3)",
                 .numpyHelper = "def quaternion(w, x, y, z):\n"
                                "    w, x, y, z = np.array([w, x, y, z]) / np.linalg.norm([w, x, y, z])\n"
                                "    cross = np.array([[0, -z, y], [z, 0, -x], [-y, x, 0]])\n"
                                "    m = np.eye(4)\n"
                                "    m[:3, :3] += 2 * w * cross + 2 * cross @ cross\n"
                                "    return m"},
        .fault = [](const Step& step) -> std::optional<StepFault> {
            if (step.values[0] != 0 || unit(step.vec3(1))) return std::nullopt;
            return StepFault{0, 4, "The quaternion is zero, so it cannot be normalised. Try w = 1."};
        },
        .partial = byQuaternion,
        .negatedByInverse = 0b1110,
    };
    return kind;
}

} // namespace clipspace
