#include "scene/live_text.h"

#include "base/words.h"
#include "math/number_text.h"
#include "math/raster.h"
#include "scene/expression.h"
#include "scene/trace.h"
#include "scene/view_state.h"

#include <fmt/format.h>

#include <cmath>

namespace clipspace {
namespace {

constexpr double kNoValue = std::numeric_limits<double>::quiet_NaN();

/// "(1, 2, 3)", with w only where it says something.
std::string prosePoint(const Trace& traced, Space space) {
    const std::optional<Vec4> point = traced.in(space);
    if (!point) return "—";
    const int components = space == Space::Clip || point->w != 1 ? 4 : 3;
    std::vector<std::string> parts;
    for (int i = 0; i < components; ++i) parts.push_back(proseNumber((*point)[i]));
    return "(" + joined(parts, ",\u00A0") + ")";
}

void addMatrixVariables(std::map<std::string, double>& variables, const std::string& name, const Mat4& matrix) {
    for (size_t cell = 0; cell < 16; ++cell) {
        variables[fmt::format("{}{}{}", name, cell / 4 + 1, cell % 4 + 1)] = cellOf(matrix, cell);
    }
    variables["det_" + name] = glm::determinant(matrix);
}

std::map<std::string, double> liveVariables(const Pipeline& pipeline, const Focus& focus, const Trace& traced) {
    std::map<std::string, double> variables;
    for (const Space space : kSpaces) {
        const Vec4 point = traced.in(space).value_or(Vec4(kNoValue));
        for (int i = 0; i < 4; ++i) variables[fmt::format("{}_{}", kSpaceKeys[indexOf(space)], axisName(i))] = point[i];
    }
    addMatrixVariables(variables, "M", pipeline.matrixOf(Arrow::Model, focus.object));
    addMatrixVariables(variables, "V", pipeline.viewFromWorld);
    addMatrixVariables(variables, "P", pipeline.clipFromView);
    addMatrixVariables(variables, "W", pipeline.windowFromNdc);
    for (size_t plane = 0; plane < 6; ++plane) {
        variables["to_" + std::string(kClipPlaneNames[plane])] = clipDistance(traced.glClip, plane);
    }

    const DepthCurve curve(pipeline.glProjection);
    const Viewport viewport = pipeline.viewportForGl();
    const double distance = distanceAlongView(pipeline, traced);
    variables["distance"] = distance;
    variables["near"] = curve.distanceAt(-1).value_or(kNoValue);
    variables["far"] = curve.distanceAt(1).value_or(kNoValue);
    variables["depth_step"] =
        curve.stepAt(distance, pipeline.render.depthBits, viewport.depthFar - viewport.depthNear).value_or(kNoValue);
    for (const auto& [name, value] : pipeline.variables) variables[name] = value;
    return variables;
}

/// Where the braces that open here close, unless they belong to a subscript or a superscript.
std::optional<size_t> endOfBlank(std::string_view text, size_t at) {
    if (text[at] != '{' || (at > 0 && isOneOf(text[at - 1], "_^"))) return std::nullopt;
    const size_t end = text.find('}', at);
    if (end == std::string_view::npos) return std::nullopt;
    return end;
}

} // namespace

std::string proseNumber(double value) {
    if (!std::isfinite(value)) return "—";
    if (std::abs(value) < 1e-12) return "0";
    const double size = std::abs(value);
    const std::string digits =
        size >= 0.1 ? shortText(parseNumber(fixedText(size, 2)).value_or(size), 7) : shortText(size, 2);
    return value < 0 ? "−" + digits : digits;
}

LiveNumbers::LiveNumbers(const Pipeline& pipeline, const Focus& focus)
    : traced(trace(pipeline, focus.object, focus.point)), variables(liveVariables(pipeline, focus, traced)) {}

std::optional<std::string> LiveNumbers::wordsFor(const std::string& blank, std::vector<std::string>* errors) {
    if (const auto space = positionOf(kSpaceKeys, blank)) return prosePoint(traced, kSpaces[*space]);
    const Evaluation& result = evaluator_.evaluate(blank);
    if (!result.unreadable) return proseNumber(result.error.empty() ? result.value : kNoValue);
    if (errors) errors->push_back(result.error);
    return std::nullopt;
}

std::string withBlanksFilled(std::string_view text,
                             const std::function<std::optional<std::string>(const std::string&)>& wordsFor) {
    std::string filled;
    for (size_t i = 0; i < text.size(); ++i) {
        if (const auto end = endOfBlank(text, i)) {
            const std::string_view blank = text.substr(i, *end - i + 1);
            filled += wordsFor(std::string(trimmed(blank.substr(1, blank.size() - 2)))).value_or(std::string(blank));
            i = *end;
        } else {
            filled += text[i];
        }
    }
    return filled;
}

std::string fillLiveText(std::string_view text, const Pipeline& pipeline, const Focus& focus) {
    if (text.find('{') == std::string_view::npos) return std::string(text);
    LiveNumbers live(pipeline, focus);
    return withBlanksFilled(text, [&](const std::string& blank) { return live.wordsFor(blank, nullptr); });
}

} // namespace clipspace
