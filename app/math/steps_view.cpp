// The steps at either side of the projection: lookAt and the viewport.
#include "math/number_text.h"
#include "math/step_kinds.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

constexpr double kLargestViewport = 16384;

std::optional<CameraBasis> basisOf(const Step& step) {
    const LookAt camera = *lookAtOf(step);
    return cameraBasis(camera.eye, camera.center, camera.up, traitsOf(step.convention).handedness);
}

Mat4 lookAtMatrix(const Step& step) {
    return basisOf(step)->asRows() * translation(-lookAtOf(step)->eye);
}

std::vector<Step> lookAtFactors(const Step& step) {
    return {named(matrixStep(basisOf(step)->asRows()), "R", "turn the camera's axes onto x, y and z"),
            named(translateStep(-lookAtOf(step)->eye), "T", "move the eye to the origin")};
}

std::optional<StepFault> lookAtFault(const Step& step) {
    constexpr FieldRange kEyeAndCenter{0, 6};
    constexpr FieldRange kUp{6, 3};
    const LookAt camera = *lookAtOf(step);
    if (camera.eye == camera.center) {
        return StepFault{
            kEyeAndCenter,
            fmt::format("The eye and the center are both {}, so there is no direction to look in. Move one of them.",
                        tupleText(camera.eye))};
    }
    if (!unit(camera.up)) return StepFault{kUp, "Up is (0, 0, 0), which has no direction. Try (0, 1, 0)."};
    if (!basisOf(step)) {
        return StepFault{
            kUp,
            fmt::format("Up {} lies along the view, so it cannot say which way is right. Tilt up, or move the eye.",
                        tupleText(camera.up))};
    }
    return std::nullopt;
}

/// Each of the first three rows is one of the camera's axes, and then minus its dot product with the eye.
MatrixFormula lookAtFormula(const Step& step) {
    const CameraBasis basis = *basisOf(step);
    const Vec3 eye = lookAtOf(step)->eye;
    MatrixFormula formula;
    const auto setRow = [&](size_t row, const std::string& name, const Vec3& axis) {
        const auto [x, y, z] = componentSymbols(name, axis);
        const Formula alongAxis = Formula::symbol(name + "·eye", glm::dot(axis, eye));
        formula.symbols.insert(formula.symbols.end(), {x, y, z, alongAxis});
        formula.at(row, 0) = x;
        formula.at(row, 1) = y;
        formula.at(row, 2) = z;
        formula.at(row, 3) = -alongAxis;
    };
    setRow(0, "u", basis.u);
    setRow(1, "v", basis.v);
    setRow(2, "w", basis.w);
    formula.at(3, 3) = 1;
    return formula;
}

std::optional<StepFault> viewportFault(const Step& step) {
    for (const std::string_view side : {"width", "height"}) {
        const int field = step.kind->fieldNamed(side);
        const double size = step.values[field];
        if (size >= 1 && size <= kLargestViewport) continue;
        return StepFault{
            {field, 1},
            fmt::format("The viewport's {} is {}, but it must be from 1 to 16,384 pixels.", side, shortText(size))};
    }
    const int nearDepth = step.kind->fieldNamed("depth");
    for (const int field : {nearDepth, nearDepth + 1}) {
        const double depth = step.values[field];
        if (depth >= 0 && depth <= 1) continue;
        return StepFault{
            {field, 1},
            fmt::format("The depth range holds {}, but a depth buffer stores 0 to 1. Try 0 and 1.", shortText(depth))};
    }
    return std::nullopt;
}

// clang-format off
MatrixFormula viewportFormula(const Step& step) {
    const auto [x, y, w, h, d0, d1] = fieldSymbols<6>(step);
    if (step.convention == Convention::Shirley) {
        return {.symbols = {x, y, w, h},
                .cells = {w / 2, 0,     0, x + (w - 1) / 2,
                          0,     h / 2, 0, y + (h - 1) / 2,
                          0,     0,     1, 0,
                          0,     0,     0, 1}};
    }
    const ConventionTraits& traits = traitsOf(step.convention);
    const bool flipsY = traits.windowYDown != traits.ndcYDown;
    const bool fromZero = traits.ndcNear == 0;
    const Formula yScale = flipsY ? -h / 2 : h / 2;
    const Formula zScale = fromZero ? d1 - d0 : (d1 - d0) / 2;
    const Formula zOffset = fromZero ? d0 : (d0 + d1) / 2;
    return {.symbols = {x, y, w, h, d0, d1},
            .cells = {w / 2, 0,      0,      x + w / 2,
                      0,     yScale, 0,      y + h / 2,
                      0,     0,      zScale, zOffset,
                      0,     0,      0,      1}};
}
// clang-format on

std::vector<Step> viewportFactors(const Step& step) {
    const Mat4 m = matrixOf(step);
    return {named(translateStep(Vec3(m[3])), "T", "move its middle to the middle of the viewport"),
            named(scaleStep({m[0][0], m[1][1], m[2][2]}), "S", "stretch the cube to the viewport's size")};
}

} // namespace

const StepKind& kinds::lookAt() {
    static const StepKind kind{
        .key = "look_at",
        .title = "lookAt",
        .symbol = "lookAt",
        .role = Role::LookAt,
        .fields = {{.key = "eye", .symbol = "eye_x", .initial = 3},
                   {.key = "eye", .symbol = "eye_y", .initial = 2},
                   {.key = "eye", .symbol = "eye_z", .initial = 5},
                   {.key = "center", .symbol = "center_x"},
                   {.key = "center", .symbol = "center_y"},
                   {.key = "center", .symbol = "center_z"},
                   {.key = "up", .symbol = "up_x", .initial = 0, .unit = Unit::Factor},
                   {.key = "up", .symbol = "up_y", .initial = 1, .unit = Unit::Factor},
                   {.key = "up", .symbol = "up_z", .initial = 0, .unit = Unit::Factor}},
        .rows = {{.label = "Eye", .fields = {0, 3}, .help = "Where the camera stands", .axes = true},
                 {.label = "Center", .fields = {3, 3}, .help = "The point that the camera looks at", .axes = true},
                 {.label = "Up", .fields = {6, 3}, .help = "Roughly which way is up in the picture", .axes = true}},
        .matrix = lookAtMatrix,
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
        .factors = lookAtFactors,
    };
    return kind;
}

const StepKind& kinds::viewport() {
    static const StepKind kind{
        .key = "viewport",
        .title = "Viewport",
        .symbol = "viewport",
        .role = Role::Viewport,
        .fields = {{.key = "x", .symbol = "x", .initial = 0, .unit = Unit::Pixels},
                   {.key = "y", .symbol = "y", .initial = 0, .unit = Unit::Pixels},
                   {.key = "width", .symbol = "w", .initial = 640, .unit = Unit::Pixels},
                   {.key = "height", .symbol = "h", .initial = 480, .unit = Unit::Pixels},
                   {.key = "depth", .symbol = "d_0", .initial = 0, .unit = Unit::Factor},
                   {.key = "depth", .symbol = "d_1", .initial = 1, .unit = Unit::Factor}},
        .rows = {{.label = "Corner",
                  .fields = {0, 2},
                  .help = "Where the rectangle starts, in pixels from the window's origin",
                  .axes = true},
                 {.label = "Size", .fields = {2, 2}, .help = "Its width and height in pixels", .axes = true},
                 {.label = "Depth range", .fields = {4, 2}, .help = "The depths that the near and far planes get"}},
        .matrix = [](const Step& step) { return viewportMatrixIn(step.convention, viewportOf(step)); },
        .formula = viewportFormula,
        .code = {.english = "spread it over $2 × $3 pixels from ($0, $1), with depths $4 to $5",

                 .gl = "glViewport($0, $1, $2, $3); glDepthRange($4, $5);"},
        .fault = viewportFault,
        .factors = viewportFactors,
    };
    return kind;
}

std::optional<LookAt> lookAtOf(const Step& step) {
    if (step.kind->role != Role::LookAt) return std::nullopt;
    return LookAt{.eye = step.vec3(0), .center = step.vec3(3), .up = step.vec3(6)};
}

Step lookAtStep(const LookAt& camera) {
    const auto& [eye, center, up] = camera;
    return {&kinds::lookAt(), {eye.x, eye.y, eye.z, center.x, center.y, center.z, up.x, up.y, up.z}};
}

Viewport viewportOf(const Step& viewport) {
    const auto& v = viewport.values;
    return {v[0], v[1], v[2], v[3], v[4], v[5]};
}

} // namespace clipspace
