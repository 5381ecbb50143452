// The steps at either side of the projection: lookAt and the viewport.
#include "math/formula.h"
#include "math/number_text.h"
#include "math/step_kinds.h"

#include <fmt/core.h>

namespace clipspace {
namespace {

constexpr double kLargestViewport = 16384;

std::optional<CameraBasis> basisOf(const Step& step) {
    return cameraBasis(step.vec3(0), step.vec3(3), step.vec3(6), traitsOf(step.convention).handedness);
}

std::optional<StepFault> lookAtFault(const Step& step) {
    if (step.vec3(0) == step.vec3(3)) {
        return StepFault{
            0, 6,
            fmt::format("The eye and the center are both {}, so there is no direction to look in. Move one of them.",
                        tupleText(step.vec3(0)))};
    }
    if (!unit(step.vec3(6))) return StepFault{6, 3, "Up is (0, 0, 0), which has no direction. Try (0, 1, 0)."};
    if (basisOf(step)) return std::nullopt;
    return StepFault{
        6, 3,
        fmt::format("Up {} lies along the view, so it cannot say which way is right. Tilt up, or move the eye.",
                    tupleText(step.vec3(6)))};
}

Formula lookAtFormula(const Step& step) {
    Formula formula = makeFormula(step, "{u_x}|{u_y}|{u_z}|−{u·eye} | {v_x}|{v_y}|{v_z}|−{v·eye} |"
                                        "{w_x}|{w_y}|{w_z}|−{w·eye} | 0|0|0|1");
    const Mat4 rows = basisOf(step)->asRows();
    formula.variables.clear();
    for (int row = 0; row < 3; ++row) {
        const std::string name(1, "uvw"[row]);
        for (int i = 0; i < 3; ++i) formula.variables.emplace_back(name + "_" + "xyz"[i], rows[i][row]);
        formula.variables.emplace_back(name + "·eye", glm::dot(Vec3(rowOf(rows, row)), step.vec3(0)));
    }
    return formula;
}

std::optional<StepFault> viewportFault(const Step& step) {
    for (const int field : {2, 3}) {
        const double size = step.values[static_cast<size_t>(field)];
        if (size >= 1 && size <= kLargestViewport) continue;
        return StepFault{field, 1,
                         fmt::format("The viewport's {} is {}, but it must be from 1 to 16,384 pixels.",
                                     field == 2 ? "width" : "height", shortText(size))};
    }
    for (const int field : {4, 5}) {
        const double depth = step.values[static_cast<size_t>(field)];
        if (depth >= 0 && depth <= 1) continue;
        return StepFault{
            field, 1,
            fmt::format("The depth range holds {}, but a depth buffer stores 0 to 1. Try 0 and 1.", shortText(depth))};
    }
    return std::nullopt;
}

Formula viewportFormula(const Step& step) {
    if (step.convention == Convention::Shirley) {
        return makeFormula(step, "{w}/2|0|0|{x}+({w}−1)/2 | 0|{h}/2|0|{y}+({h}−1)/2 | 0|0|1|0 | 0|0|0|1");
    }
    const ConventionTraits& traits = traitsOf(step.convention);
    return makeFormula(step,
                       fmt::format("{{w}}/2|0|0|{{x}}+{{w}}/2 | 0|{}{{h}}/2|0|{{y}}+{{h}}/2 | 0|0|{} | 0|0|0|1",
                                   traits.windowYDown != traits.ndcYDown ? "−" : "",
                                   traits.ndcNear == 0 ? "{d_1}−{d_0} | {d_0}" : "({d_1}−{d_0})/2 | ({d_0}+{d_1})/2"));
}

} // namespace

const StepKind& kinds::lookAt() {
    static const StepKind kind{
        .key = "look_at",
        .title = "lookAt",
        .symbol = "lookAt",
        .fields = {{"eye", "eye_x", 3},
                   {"eye", "eye_y", 2},
                   {"eye", "eye_z", 5},
                   {"center", "center_x"},
                   {"center", "center_y"},
                   {"center", "center_z"},
                   {"up", "up_x", 0, Unit::Factor},
                   {"up", "up_y", 1, Unit::Factor},
                   {"up", "up_z", 0, Unit::Factor}},
        .rows = {{"Eye", 0, 3, "Where the camera stands", true},
                 {"Center", 3, 3, "The point that it looks at", true},
                 {"Up", 6, 3, "Roughly which way is up in the picture", true}},
        .matrix = [](const Step& step) { return basisOf(step)->asRows() * translation(-step.vec3(0)); },
        .formula = lookAtFormula,
        .code = {.english = "look from ($0, $1, $2) at ($3, $4, $5), with up along ($6, $7, $8)",
                 .glm = "@ * glm::lookAt(glm::vec3($0, $1, $2), glm::vec3($3, $4, $5), glm::vec3($6, $7, $8))",
                 .gl = "gluLookAt($0, $1, $2,  $3, $4, $5,  $6, $7, $8);",
                 .numpy = "look_at(($0, $1, $2), ($3, $4, $5), ($6, $7, $8))",
                 .numpyHelper = "def look_at(eye, center, up):\n"
                                "    w = np.subtract(eye, center) / np.linalg.norm(np.subtract(eye, center))\n"
                                "    u = np.cross(up, w) / np.linalg.norm(np.cross(up, w))\n"
                                "    m = np.eye(4)\n"
                                "    m[:3, :3] = [u, np.cross(w, u), w]\n"
                                "    m[:3, 3] = -m[:3, :3] @ eye\n"
                                "    return m"},
        .fault = lookAtFault,
        .factors = [](const Step& step) -> std::vector<Step> {
            return {named(matrixStep(basisOf(step)->asRows()), "R", "turn the camera's axes onto x, y and z"),
                    named(translateStep(-step.vec3(0)), "T", "move the eye to the origin")};
        },
    };
    return kind;
}

const StepKind& kinds::viewport() {
    static const StepKind kind{
        .key = "viewport",
        .title = "Viewport",
        .symbol = "viewport",
        .fields = {{"x", "x", 0, Unit::Pixels},
                   {"y", "y", 0, Unit::Pixels},
                   {"width", "w", 640, Unit::Pixels},
                   {"height", "h", 480, Unit::Pixels},
                   {"depth", "d_0", 0, Unit::Factor},
                   {"depth", "d_1", 1, Unit::Factor}},
        .rows = {{"Corner", 0, 2, "Where the rectangle starts, in pixels from the window's origin", true},
                 {"Size", 2, 2, "Its width and height in pixels", true},
                 {"Depth range", 4, 2, "The depths that the near and far planes get"}},
        .matrix = [](const Step& step) { return viewportMatrixIn(step.convention, viewportOf(step)); },
        .formula = viewportFormula,
        .code = {.english = "spread it over $2 × $3 pixels from ($0, $1), with depths $4 to $5",
                 .glm = "",
                 .gl = "glViewport($0, $1, $2, $3); glDepthRange($4, $5);",
                 .numpy = "",
                 .numpyHelper = ""},
        .fault = viewportFault,
        .factors = [](const Step& step) -> std::vector<Step> {
            const Mat4 m = matrixOf(step);
            return {named(translateStep(Vec3(m[3])), "T", "move its middle to the middle of the viewport"),
                    named(scaleStep({m[0][0], m[1][1], m[2][2]}), "S", "stretch the cube to the viewport's size")};
        },
    };
    return kind;
}

Viewport viewportOf(const Step& viewport) {
    const auto& v = viewport.values;
    return {v[0], v[1], v[2], v[3], v[4], v[5]};
}

} // namespace clipspace
