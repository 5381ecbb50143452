// Perspective, frustum and ortho, and the warp that tells them apart.
#include "math/formula.h"
#include "math/number_text.h"
#include "math/step_kinds.h"

#include <fmt/core.h>

namespace clipspace {
namespace {

constexpr std::string_view kPlanesHelp = "The distances from the eye to the near and far planes";

bool isOrtho(const Step& step) {
    return step.kind == &kinds::ortho();
}

Mat4 glMatrix(const Step& step) {
    return isOrtho(step) ? orthoMatrix(volumeOf(step)) : frustumMatrix(volumeOf(step));
}

Mat4 projectionMatrix(const Step& step) {
    return projectionIn(step.convention, glMatrix(step));
}

std::optional<StepFault> projectionFault(const Step& step) {
    const auto& v = step.values;
    if (step.kind == &kinds::perspective()) {
        if (v[0] <= 0 || v[0] >= 180) {
            return StepFault{
                0, 1,
                fmt::format("The field of view is {}°, but it must lie between 0° and 180°. Try 45.", shortText(v[0]))};
        }
        if (v[1] == 0) return StepFault{1, 1, "The aspect is 0, so the picture would have no width. Try auto."};
    } else if (v[0] == v[1] || v[2] == v[3]) {
        const bool wide = v[0] != v[1];
        return StepFault{wide ? 2 : 0, 2,
                         fmt::format("{} are both {}, so the picture would have no {}. Move them apart.",
                                     wide ? "Bottom and top" : "Left and right", shortText(v[wide ? 2 : 0]),
                                     wide ? "height" : "width")};
    }
    const int nearField = static_cast<int>(v.size()) - 2;
    const double n = v[v.size() - 2], f = v.back();
    if (!isOrtho(step) && n <= 0) {
        return StepFault{nearField, 1,
                         fmt::format("Near is {}, but a perspective needs near > 0. Try 0.1.", shortText(n))};
    }
    if (!isOrtho(step) && f <= 0) {
        return StepFault{
            nearField + 1, 1,
            fmt::format("Far is {}, but a perspective needs far > 0. Try {}.", shortText(f), shortText(10 * n))};
    }
    if (n != f) return std::nullopt;
    return StepFault{
        nearField, 2,
        fmt::format("Near and far are both {}, so there is no depth between them. Move them apart.", shortText(n))};
}

/// Marschner and Shirley write n and f as the planes' z values, which are negative.
Formula shirleyFormula(const Step& step) {
    const std::string depthRows = "0|0|({f}+{n})/({n}−{f})|2·{f}·{n}/({f}−{n}) | 0|0|1|0";
    std::string cells =
        "2·{n}/({r}−{l})|0|({l}+{r})/({l}−{r})|0 | 0|2·{n}/({t}−{b})|({b}+{t})/({b}−{t})|0 |" + depthRows;
    if (step.kind == &kinds::perspective()) cells = "−1/({a}·tan({φ}/2))|0|0|0 | 0|−1/tan({φ}/2)|0|0 |" + depthRows;
    if (isOrtho(step)) {
        cells = "2/({r}−{l})|0|0|−({r}+{l})/({r}−{l}) | 0|2/({t}−{b})|0|−({t}+{b})/({t}−{b}) |"
                "0|0|2/({n}−{f})|−({n}+{f})/({n}−{f}) | 0|0|0|1";
    }
    Formula formula = makeFormula(step, cells);
    for (auto& variable : formula.variables) {
        if (variable.first == "n" || variable.first == "f") variable.second = -variable.second;
    }
    return formula;
}

Formula projectionFormula(const Step& step) {
    if (step.convention == Convention::Shirley) return shirleyFormula(step);
    const ConventionTraits& traits = traitsOf(step.convention);
    const bool fromZero = traits.ndcNear == 0;
    std::string cells;
    if (isOrtho(step)) {
        cells = "2/({r}−{l})|0|0|−({r}+{l})/({r}−{l}) | 0|2/({t}−{b})|0|−({t}+{b})/({t}−{b}) | 0|0|";
        cells += fromZero ? "−1/({f}−{n})|−{n}/({f}−{n}) | 0|0|0|1" : "−2/({f}−{n})|−({f}+{n})/({f}−{n}) | 0|0|0|1";
    } else {
        cells = step.kind == &kinds::perspective()
                    ? "1/({a}·tan({φ}/2))|0|0|0 | 0|1/tan({φ}/2)|0|0 | 0|0|"
                    : "2·{n}/({r}−{l})|0|({r}+{l})/({r}−{l})|0 | 0|2·{n}/({t}−{b})|({t}+{b})/({t}−{b})|0 | 0|0|";
        cells += fromZero ? "−{f}/({f}−{n})|−{f}·{n}/({f}−{n}) | 0|0|−1|0"
                          : "−({f}+{n})/({f}−{n})|−2·{f}·{n}/({f}−{n}) | 0|0|−1|0";
    }
    Formula formula = makeFormula(step, cells);
    const std::string minus = "−";
    for (size_t i = 0; i < 16; ++i) {
        std::string& cell = formula.cells[i];
        const bool negated = (traits.ndcYDown && i / 4 == 1) || (traits.handedness == Handedness::Left && i % 4 == 2);
        if (negated && cell != "0") cell = cell.starts_with(minus) ? cell.substr(minus.size()) : minus + cell;
    }
    return formula;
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

StepKind boxKind(std::string_view key, const CodeTemplates& code) {
    return {
        .key = key,
        .title = key,
        .symbol = key,
        .fields = {{"left", "l", -1, Unit::Length, true},
                   {"right", "r", 1, Unit::Length, true},
                   {"bottom", "b", -1, Unit::Length, true},
                   {"top", "t", 1, Unit::Length, true},
                   {"near", "n", 1},
                   {"far", "f", 10}},
        .rows = {{"Left, right", 0, 2, "The picture's left and right edges, on the near plane"},
                 {"Bottom, top", 2, 2, "The picture's bottom and top edges, on the near plane"},
                 {"Near, far", 4, 2, kPlanesHelp}},
        .matrix = projectionMatrix,
        .formula = projectionFormula,
        .code = code,
        .fault = projectionFault,
        .factors = projectionFactors,
    };
}

} // namespace

const StepKind& kinds::perspective() {
    static const StepKind kind{
        .key = "perspective",
        .title = "perspective",
        .symbol = "perspective",
        .fields = {{"fovy", "φ", 45, Unit::Degrees},
                   {"aspect", "a", 1, Unit::Factor},
                   {"near", "n", 1},
                   {"far", "f", 10}},
        .rows = {{"Field of view", 0, 1, "The angle between the bottom and the top of the picture"},
                 {"Aspect", 1, 1, "Width over height. Type auto to follow the viewport"},
                 {"Near, far", 2, 2, kPlanesHelp}},
        .matrix = projectionMatrix,
        .formula = projectionFormula,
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
        boxKind("frustum", {.english = "see it in perspective through x $0 to $1 and y $2 to $3, from $4 to $5 away",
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
        boxKind("ortho", {.english = "fit the box x $0 to $1, y $2 to $3, from $4 to $5 away, into the cube",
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
        .fields = {{"near", "n", 1}, {"far", "f", 10}},
        .rows = {},
        .matrix = [](const Step& step) { return perspectiveWarp(step.values[0], step.values[1]); },
        .formula =
            [](const Step& step) {
                return makeFormula(step, "{n}|0|0|0 | 0|{n}|0|0 | 0|0|{n}+{f}|{n}·{f} | 0|0|−1|0");
            },
        .code = {.english = "squeeze the frustum into a box", .glm = "", .numpy = "", .numpyHelper = ""},
        // Starting from n·I, which is the identity in homogeneous coordinates, keeps both planes in place throughout.
        .partial = [](const Step& step, double t) { return Mat4(step.values[0]) * (1 - t) + matrixOf(step) * t; },
    };
    return kind;
}

ViewVolume volumeOf(const Step& projection) {
    const auto& v = projection.values;
    if (projection.kind == &kinds::perspective()) return perspectiveVolume(v[0], v[1], v[2], v[3]);
    return {v[0], v[1], v[2], v[3], v[4], v[5]};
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
