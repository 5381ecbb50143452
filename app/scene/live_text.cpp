#include "scene/live_text.h"

#include "base/words.h"
#include "math/number_text.h"
#include "math/raster.h"
#include "scene/expression.h"
#include "scene/trace.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>

namespace clipspace {
namespace {

constexpr double kNoValue = std::numeric_limits<double>::quiet_NaN();

std::string numberText(double value) {
    if (!std::isfinite(value)) return "—";
    const double shown = std::abs(value) < 1e-12  ? 0
                         : std::abs(value) >= 0.1 ? parseNumber(fixedText(value, 2)).value_or(value)
                                                  : value;
    const std::string text = shortText(shown, std::abs(value) >= 0.1 ? 7 : 2);
    return text.starts_with('-') ? "−" + text.substr(1) : text;
}

std::map<std::string, double> liveVariables(const Pipeline& pipeline, const Focus& focus, const Trace& traced) {
    std::map<std::string, double> variables;
    for (size_t space = 0; space < 6; ++space) {
        const Vec4 point = traced.in(static_cast<Space>(space + 1)).value_or(Vec4(kNoValue));
        for (int i = 0; i < 4; ++i) variables[fmt::format("{}_{}", kSpaceKeys[space], "xyzw"[i])] = point[i];
    }
    for (const auto& matrix :
         {std::pair("M", Arrow::Model), {"V", Arrow::View}, {"P", Arrow::Projection}, {"W", Arrow::Viewport}}) {
        const Mat4 m = pipeline.matrixOf(matrix.second, focus.object);
        for (int cell = 0; cell < 16; ++cell)
            variables[fmt::format("{}{}{}", matrix.first, cell / 4 + 1, cell % 4 + 1)] = m[cell % 4][cell / 4];
        variables[fmt::format("det_{}", matrix.first)] = glm::determinant(m);
    }
    for (size_t plane = 0; plane < 6; ++plane)
        variables["to_" + std::string(kClipPlaneNames[plane])] = clipDistance(traced.glClip, plane);
    const DepthCurve curve(pipeline.glProjection);
    const Viewport viewport = pipeline.viewportForGl();
    const double distance = -divided(viewMirror(pipeline.convention) * traced.view).z;
    variables["distance"] = distance;
    variables["near"] = curve.distanceAt(-1).value_or(kNoValue);
    variables["far"] = curve.distanceAt(1).value_or(kNoValue);
    variables["depth_step"] =
        curve.stepAt(distance, pipeline.render.depthBits, viewport.depthFar - viewport.depthNear).value_or(kNoValue);
    for (const auto& variable : pipeline.variables) variables[variable.first] = variable.second;
    return variables;
}

std::string pointText(const std::optional<Vec4>& point, bool withW) {
    if (!point) return "—";
    std::vector<std::string> parts;
    for (int i = 0; i < (withW ? 4 : 3); ++i) parts.push_back(numberText((*point)[i]));
    return "(" + joined(parts, ",\u00A0") + ")";
}

} // namespace

std::string fillLiveText(std::string_view text, const Pipeline& pipeline, const Focus& focus,
                         std::vector<std::string>* errors) {
    if (text.find('{') == std::string_view::npos) return std::string(text);
    const Trace traced = trace(pipeline, focus.object, focus.point);
    Evaluator evaluator(liveVariables(pipeline, focus, traced));
    std::string filled;
    for (size_t i = 0; i < text.size(); ++i) {
        const bool opens = text[i] == '{' && (i == 0 || (text[i - 1] != '_' && text[i - 1] != '^'));
        const size_t end = opens ? text.find('}', i) : std::string_view::npos;
        if (end == std::string_view::npos) {
            filled += text[i];
            continue;
        }
        const std::string inside(trimmed(text.substr(i + 1, end - i - 1)));
        if (const auto* key = std::find(kSpaceKeys.begin(), kSpaceKeys.end(), inside); key != kSpaceKeys.end()) {
            const auto space = static_cast<Space>(key - kSpaceKeys.begin() + 1);
            const auto point = traced.in(space);
            filled += pointText(point, space == Space::Clip || (point && point->w != 1));
        } else if (const Evaluation& result = evaluator.evaluate(inside); result.unreadable) {
            filled += text.substr(i, end - i + 1);
            if (errors) errors->push_back(result.error);
        } else {
            filled += numberText(result.error.empty() ? result.value : kNoValue);
        }
        i = end;
    }
    return filled;
}

} // namespace clipspace
