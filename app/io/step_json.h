// One step's numbers, to and from JSON, in the layout that its kind asks for.
#pragma once

#include "base/json_node.h"
#include "scene/scene.h"

namespace clipspace {

/// Fills in the numbers of a step whose kind is known. Those that are not given stay as they are.
void readFields(JsonNode node, SceneStep& step);
Json fieldsToJson(const SceneStep& step);

/// A list of exactly that many, each a number or an expression.
void readNumbers(const JsonNode& node, std::span<Number> numbers);
Json numbersToJson(std::span<const Number> numbers);

} // namespace clipspace
