#include "scene/parameter_edits.h"

#include "base/input_error.h"
#include "base/words.h"
#include "math/number_text.h"
#include "scene/expression.h"

#include <utility>

namespace clipspace {
namespace {

constexpr double kUnchosenReach = 5;

/// It keeps the parameter's value inside.
void suitRangeTo(Parameter& parameter, Unit unit, const Scene& scene) {
    std::pair<double, double> range(-kUnchosenReach, kUnchosenReach);
    if (unit == Unit::Degrees) range = {-180, 180};
    if (unit == Unit::Factor) range = {-3, 3};
    if (unit == Unit::Pixels) range = {0, std::max(scene.window.x, scene.window.y)};
    parameter.min = std::min(range.first, parameter.value);
    parameter.max = std::max(range.second, parameter.value);
}

bool isParameterUsed(Scene& scene, const std::string& name) {
    bool found = false;
    forEachNumber(scene, [&](const Number& number) {
        if (usesName(number.expression, name)) found = true;
    });
    return found;
}

} // namespace

Parameter suggestedParameter(const Scene& scene) {
    std::string name = "a";
    for (int taken = 1; findParameter(scene, name); ++taken) {
        name = taken < 4 ? std::string(1, "abcd"[taken]) : "p" + std::to_string(taken);
    }
    return {.name = name, .value = 1, .min = -kUnchosenReach, .max = kUnchosenReach};
}

std::optional<Parameter> missingParameter(const Scene& scene, const FieldRef& field) {
    const SceneStep* step = findStep(scene, field.step);
    if (!step || static_cast<size_t>(field.field) >= step->values.size()) return std::nullopt;
    for (const std::string& name : namesIn(step->values[field.field].expression)) {
        if (!objectionToName(scene, name).empty()) continue;
        const Field& kind = step->kind->fields[field.field];
        Parameter parameter{.name = name, .value = kind.initial};
        suitRangeTo(parameter, kind.unit, scene);
        return parameter;
    }
    return std::nullopt;
}

bool hasUnchosenRange(const Parameter& parameter) {
    return parameter.min == -kUnchosenReach && parameter.max == kUnchosenReach;
}

std::string objectionToName(const Scene& scene, const std::string& name) {
    if (findParameter(scene, name)) return "There is a parameter " + inQuotes(name) + " already. Choose another name.";
    return parameterNameError(name);
}

void addParameter(Scene& scene, const Parameter& parameter) {
    if (const std::string objection = objectionToName(scene, parameter.name); !objection.empty()) {
        throw InputError(objection);
    }
    scene.parameters.push_back(parameter);
}

void renameParameter(Scene& scene, const std::string& from, const std::string& to) {
    if (from == to || !findParameter(scene, from)) return;
    if (const std::string objection = objectionToName(scene, to); !objection.empty()) throw InputError(objection);
    forEachNumber(scene, [&](Number& number) { number.expression = withNameReplaced(number.expression, from, to); });
    findParameter(scene, from)->name = to;
}

void deleteParameter(Scene& scene, const std::string& name) {
    const Parameter* parameter = findParameter(scene, name);
    if (!parameter) return;
    const double value = parameter->value;
    const std::string valueText = value < 0 ? "(" + exactText(value) + ")" : exactText(value);
    forEachNumber(scene, [&](Number& number) {
        if (trimmed(number.expression) == name) number = {value};
        number.expression = withNameReplaced(number.expression, name, valueText);
    });
    std::erase_if(scene.parameters, [&](const Parameter& other) { return other.name == name; });
}

void setField(Scene& scene, const FieldRef& field, const Number& number) {
    SceneStep* step = findStep(scene, field.step);
    if (!step) return;
    for (const std::string& name : namesIn(number.expression)) {
        Parameter* parameter = findParameter(scene, name);
        if (parameter && hasUnchosenRange(*parameter) && !isParameterUsed(scene, name)) {
            suitRangeTo(*parameter, step->kind->fields[field.field].unit, scene);
        }
    }
    step->values[field.field] = number;
}

} // namespace clipspace
