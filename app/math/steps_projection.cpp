// Perspective, frustum and ortho, and the warp that tells them apart.

#include "math/number_text.h"
#include "math/projection_formulas.h"
#include "math/step_kinds.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

constexpr std::string_view kPlanesHelp = "The distances from the eye to the near and far planes";

constexpr Field kNearField{.key = "near", .symbol = "n", .initial = 1};
constexpr Field kFarField{.key = "far", .symbol = "f", .initial = 10};

bool isOrtho(const Step& step) {
    return step.kind == &kinds::ortho();
}

Mat4 glMatrix(const Step& step) {
    return isOrtho(step) ? orthoMatrix(volumeOf(step)) : frustumMatrix(volumeOf(step));
}

Mat4 projectionMatrix(const Step& step) {
    return projectionIn(step.convention, glMatrix(step));
}

std::optional<StepFault> lensFault(const Perspective& lens) {
    if (lens.fovy <= 0 || lens.fovy >= 180) {
        return StepFault{{0, 1},
                         fmt::format("The field of view is {}°, but it must lie between 0° and 180°. Try 45.",
                                     shortText(lens.fovy))};
    }
    if (lens.aspect == 0) return StepFault{{1, 1}, "The aspect is 0, so the picture would have no width. Try auto."};
    return std::nullopt;
}

std::optional<StepFault> sidesFault(const ViewVolume& volume) {
    if (volume.l == volume.r) {
        return StepFault{{0, 2},
                         fmt::format("Left and right are both {}, so the picture would have no width. Move them apart.",
                                     shortText(volume.l))};
    }
    if (volume.b == volume.t) {
        return StepFault{
            {2, 2},
            fmt::format("Bottom and top are both {}, so the picture would have no height. Move them apart.",
                        shortText(volume.b))};
    }
    return std::nullopt;
}

std::optional<StepFault> planesFault(const Step& step) {
    const int nearField = step.kind->fieldNamed("near");
    const int farField = step.kind->fieldNamed("far");
    const double n = step.values[nearField];
    const double f = step.values[farField];
    if (!isOrtho(step) && n <= 0) {
        return StepFault{{nearField, 1},
                         fmt::format("Near is {}, but a perspective needs near > 0. Try 0.1.", shortText(n))};
    }
    if (!isOrtho(step) && f <= 0) {
        return StepFault{
            {farField, 1},
            fmt::format("Far is {}, but a perspective needs far > 0. Try {}.", shortText(f), shortText(10 * n))};
    }
    if (n == f) {
        return StepFault{
            {nearField, 2},
            fmt::format("Near and far are both {}, so there is no depth between them. Move them apart.", shortText(n))};
    }
    return std::nullopt;
}

std::optional<StepFault> projectionFault(const Step& step) {
    const std::optional<Perspective> lens = perspectiveOf(step);
    if (auto fault = lens ? lensFault(*lens) : sidesFault(volumeOf(step))) return fault;
    return planesFault(step);
}

std::vector<Step> projectionFactors(const Step& step) {
    const ViewVolume v = volumeOf(step);
    std::vector<Step> factors{named(scaleStep({2 / (v.r - v.l), 2 / (v.t - v.b), -2 / (v.f - v.n)}), "S",
                                    "scale the box to the cube, and reverse z"),
                              named(translateStep({-(v.r + v.l) / 2, -(v.t + v.b) / 2, (v.f + v.n) / 2}), "T",
                                    "move the middle of the box to the origin")};
    if (!isOrtho(step)) factors.push_back({&kinds::warp(), {v.n, v.f}});
    return factorsIn(step.convention, std::move(factors));
}

/// Frustum and ortho take the same six numbers.
StepKind boxKind(std::string_view key, MatrixFormula (*formula)(const Step&), const CodeTemplates& code) {
    return {
        .key = key,
        .title = key,
        .symbol = key,
        .role = Role::Projection,
        .fields = {{.key = "left", .symbol = "l", .initial = -1, .required = true},
                   {.key = "right", .symbol = "r", .initial = 1, .required = true},
                   {.key = "bottom", .symbol = "b", .initial = -1, .required = true},
                   {.key = "top", .symbol = "t", .initial = 1, .required = true},
                   kNearField,
                   kFarField},
        .rows = {{.label = "Left, right",
                  .fields = {0, 2},
                  .help = "The picture's left and right edges, on the near plane"},
                 {.label = "Bottom, top",
                  .fields = {2, 2},
                  .help = "The picture's bottom and top edges, on the near plane"},
                 {.label = "Near, far", .fields = {4, 2}, .help = kPlanesHelp}},
        .matrix = projectionMatrix,
        .formula = formula,
        .code = code,
        .fault = projectionFault,
        .factors = projectionFactors,
    };
}

/// Starting from n·I, which is the identity in homogeneous coordinates, keeps both planes in place throughout.
Mat4 partialWarp(const Step& step, double t) {
    const double n = step.values[0];
    return Mat4(n) * (1 - t) + matrixOf(step) * t;
}

} // namespace

const StepKind& kinds::perspective() {
    static const StepKind kind{
        .key = "perspective",
        .title = "perspective",
        .symbol = "perspective",
        .role = Role::Projection,
        .fields = {{.key = "fovy", .symbol = "φ", .initial = 45, .unit = Unit::Degrees},
                   {.key = "aspect", .symbol = "a", .initial = 1, .unit = Unit::Factor, .canBeAuto = true},
                   kNearField,
                   kFarField},
        .rows = {{.label = "Field of view",
                  .fields = {0, 1},
                  .help = "The angle between the bottom and the top of the picture"},
                 {.label = "Aspect", .fields = {1, 1}, .help = "Width over height. Type auto to follow the viewport"},
                 {.label = "Near, far", .fields = {2, 2}, .help = kPlanesHelp}},
        .matrix = projectionMatrix,
        .formula = perspectiveFormula,
        .code = {.english = "see it in perspective, $0° high and with aspect $1, from $2 to $3 away",
                 .glm = "@ * glm::perspective(glm::radians($0), $1, $2, $3)",
                 .gl = "gluPerspective($0, $1, $2, $3);",
                 .numpy = "perspective($0, $1, $2, $3)",
                 .numpyHelper = "def perspective(fovy, aspect, n, f):\n"
                                "    c = 1 / np.tan(np.radians(fovy) / 2)\n"
                                "    return np.array([[c / aspect, 0, 0, 0],\n"
                                "                     [0, c, 0, 0],\n"
                                "                     [0, 0, -(f + n) / (f - n), -2 * f * n / (f - n)],\n"
                                "                     [0, 0, -1, 0]])"},
        .fault = projectionFault,
        .factors = projectionFactors,
    };
    return kind;
}

const StepKind& kinds::frustum() {
    static const StepKind kind =
        boxKind("frustum", frustumFormula,
                {.english = "see it in perspective through x $0 to $1 and y $2 to $3, from $4 to $5 away",
                 .glm = "@ * glm::frustum($0, $1, $2, $3, $4, $5)",
                 .gl = "glFrustum($0, $1, $2, $3, $4, $5);",
                 .numpy = "frustum($0, $1, $2, $3, $4, $5)",
                 .numpyHelper = "def frustum(l, r, b, t, n, f):\n"
                                "    return np.array([[2 * n / (r - l), 0, (r + l) / (r - l), 0],\n"
                                "                     [0, 2 * n / (t - b), (t + b) / (t - b), 0],\n"
                                "                     [0, 0, -(f + n) / (f - n), -2 * f * n / (f - n)],\n"
                                "                     [0, 0, -1, 0]])"});
    return kind;
}

const StepKind& kinds::ortho() {
    static const StepKind kind =
        boxKind("ortho", orthoFormula,
                {.english = "fit the box x $0 to $1, y $2 to $3, from $4 to $5 away, into the cube",
                 .glm = "@ * glm::ortho($0, $1, $2, $3, $4, $5)",
                 .gl = "glOrtho($0, $1, $2, $3, $4, $5);",
                 .numpy = "ortho($0, $1, $2, $3, $4, $5)",
                 .numpyHelper = "def ortho(l, r, b, t, n, f):\n"
                                "    return np.array([[2 / (r - l), 0, 0, -(r + l) / (r - l)],\n"
                                "                     [0, 2 / (t - b), 0, -(t + b) / (t - b)],\n"
                                "                     [0, 0, -2 / (f - n), -(f + n) / (f - n)],\n"
                                "                     [0, 0, 0, 1]])"});
    return kind;
}

const StepKind& kinds::warp() {
    static const StepKind kind{
        .key = "warp",
        .title = "Warp",
        .symbol = "warp",
        .fields = {kNearField, kFarField},
        .matrix = [](const Step& step) { return perspectiveWarp(step.values[0], step.values[1]); },
        .formula = warpFormula,
        .code = {.english = "squeeze the frustum into a box"},
        .partial = partialWarp,
    };
    return kind;
}

std::optional<Perspective> perspectiveOf(const Step& step) {
    if (step.kind != &kinds::perspective()) return std::nullopt;
    return Perspective{step.values[0], step.values[1], step.values[2], step.values[3]};
}

Step perspectiveStep(const Perspective& lens) {
    return {&kinds::perspective(), {lens.fovy, lens.aspect, lens.n, lens.f}};
}

ViewVolume volumeOf(const Step& projection) {
    if (const auto lens = perspectiveOf(projection)) {
        return perspectiveVolume(lens->fovy, lens->aspect, lens->n, lens->f);
    }
    const std::vector<double>& v = projection.values;
    return {v[0], v[1], v[2], v[3], v[4], v[5]};
}

Step volumeStep(const StepKind& kind, const ViewVolume& volume) {
    return {&kind, {volume.l, volume.r, volume.b, volume.t, volume.n, volume.f}};
}

std::vector<Step> factorsIn(Convention convention, std::vector<Step> glFactors) {
    if (convention == Convention::OpenGL) return glFactors;
    const Mat4 k = clipFromGlClip(convention, productOf(glFactors));
    glFactors.insert(glFactors.begin(),
                     named(matrixStep(k), "K", "change OpenGL's clip coordinates into this convention's"));
    if (traitsOf(convention).handedness == Handedness::Left) {
        glFactors.push_back(named(scaleStep({1, 1, -1}), "H", "reverse z, since this camera looks down +z"));
    }
    return glFactors;
}

} // namespace clipspace
