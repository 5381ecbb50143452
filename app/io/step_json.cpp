#include "io/step_json.h"

#include "base/words.h"

#include <nlohmann/json.hpp>

namespace clipspace {
namespace {

Number readNumber(const JsonNode& node) {
    if (!node.isText()) return {.literal = node.number()};
    if (trimmed(node.text()).empty()) node.fail("It is empty. Write a number or an expression.");
    return {.expression = node.text()};
}

Json numberToJson(const Number& number) {
    return number.isLiteral() ? Json(number.literal) : Json(number.expression);
}

/// The fields under each key. Neighbours that share one form a list.
std::vector<FieldRange> fieldsByKey(const StepKind& kind) {
    std::vector<FieldRange> ranges;
    for (int field = 0; field < static_cast<int>(kind.fields.size()); ++field) {
        if (field == 0 || kind.fields[field].key != kind.fields[field - 1].key) ranges.push_back({.first = field});
        ++ranges.back().count;
    }
    return ranges;
}

void readKeys(JsonNode& node, SceneStep& step) {
    for (const FieldRange& range : fieldsByKey(*step.kind)) {
        const Field& field = step.kind->fields[range.first];
        const std::optional<JsonNode> value = field.required ? node.require(field.key) : node.find(field.key);
        if (!value) continue;
        if (range.count == 1) {
            step.values[range.first] = readNumber(*value);
        } else {
            readNumbers(*value, std::span(step.values).subspan(range.first, range.count));
        }
    }
    node.finish();
}

Json keysToJson(const SceneStep& step) {
    Json json = Json::object();
    for (const FieldRange& range : fieldsByKey(*step.kind)) {
        const auto numbers = std::span(step.values).subspan(range.first, range.count);
        if (step.kind->layout == Layout::KeysUnlessZero && numbers[0] == Number{0}) continue;
        const std::string key(step.kind->fields[range.first].key);
        json[key] = numbers.size() == 1 ? numberToJson(numbers[0]) : numbersToJson(numbers);
    }
    return json;
}

} // namespace

void readNumbers(const JsonNode& node, std::span<Number> numbers) {
    const std::vector<JsonNode> items = node.items(numbers.size());
    std::transform(items.begin(), items.end(), numbers.begin(), readNumber);
}

Json numbersToJson(std::span<const Number> numbers) {
    Json list = Json::array();
    for (const Number& number : numbers) list.push_back(numberToJson(number));
    return list;
}

void readFields(JsonNode node, SceneStep& step) {
    switch (step.kind->layout) {
    case Layout::Keys:
    case Layout::KeysUnlessZero: readKeys(node, step); break;
    case Layout::One: step.values[0] = readNumber(node); break;
    case Layout::List: readNumbers(node, step.values); break;
    case Layout::ListOrOne:
        if (node.isArray()) {
            readNumbers(node, step.values);
        } else {
            step.values.assign(step.values.size(), readNumber(node));
        }
        break;
    case Layout::Rows: {
        const std::vector<JsonNode> rows = node.items(4);
        for (size_t row = 0; row < 4; ++row) readNumbers(rows[row], std::span(step.values).subspan(4 * row, 4));
        break;
    }
    }
}

Json fieldsToJson(const SceneStep& step) {
    const std::span<const Number> values = step.values;
    switch (step.kind->layout) {
    case Layout::Keys:
    case Layout::KeysUnlessZero: return keysToJson(step);
    case Layout::One: return numberToJson(values[0]);
    case Layout::List: return numbersToJson(values);
    case Layout::ListOrOne: {
        const bool areAlike = allOf(values, [&](const Number& number) { return number == values[0]; });
        return areAlike ? numberToJson(values[0]) : numbersToJson(values);
    }
    case Layout::Rows: break;
    }
    Json rows = Json::array();
    for (size_t row = 0; row < 4; ++row) rows.push_back(numbersToJson(values.subspan(4 * row, 4)));
    return rows;
}

} // namespace clipspace
