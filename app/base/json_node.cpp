#include "base/json_node.h"

#include "base/input_error.h"
#include "base/lists.h"
#include "base/words.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <cmath>

namespace clipspace {

constexpr size_t kMostJsonWarnings = 200;

bool JsonNode::isNumber() const {
    return json_->is_number();
}
bool JsonNode::isText() const {
    return json_->is_string();
}
bool JsonNode::isArray() const {
    return json_->is_array();
}
bool JsonNode::isObject() const {
    return json_->is_object();
}

std::string JsonNode::placed(const std::string& words) const {
    if (path_.empty()) return report_->fileName + ": " + words;
    return report_->fileName + ": " + path_ + ": " + words;
}

void JsonNode::fail(const std::string& why) const {
    throw InputError(placed(why));
}

void JsonNode::warn(const std::string& what) const {
    std::vector<std::string>& warnings = report_->warnings;
    if (warnings.size() < kMostJsonWarnings) {
        warnings.push_back(placed(what));
    } else if (warnings.size() == kMostJsonWarnings) {
        warnings.push_back(report_->fileName + ": There are more warnings than these.");
    }
}

std::string JsonNode::description() const {
    if (isArray()) return fmt::format("a list of {}", json_->size());
    if (isObject()) return "a set of keys";
    if (isText()) return inQuotes(text());
    return json_->dump();
}

void JsonNode::failType(std::string_view expected) const {
    fail(fmt::format("It should be {}, but it is {}.", expected, description()));
}

double JsonNode::number() const {
    if (!isNumber()) failType("a number");
    const double value = json_->get<double>();
    if (std::abs(value) > 1e30) fail("It is larger than 1e30, which is the limit for a number.");
    return value;
}

double JsonNode::number(double lowest, double highest) const {
    const double value = number();
    if (value < lowest || value > highest) failType(fmt::format("from {} to {}", lowest, highest));
    return value;
}

int JsonNode::integer(int lowest, int highest) const {
    const double value = number(lowest, highest);
    if (value != std::floor(value)) failType("a whole number");
    return static_cast<int>(value);
}

bool JsonNode::boolean() const {
    if (!json_->is_boolean()) failType("true or false");
    return json_->get<bool>();
}

std::string JsonNode::text() const {
    if (!isText()) failType("text in quotes");
    return json_->get<std::string>();
}

size_t JsonNode::choice(std::span<const std::string_view> words) const {
    if (const auto position = positionOf(words, text())) return *position;
    fail(inQuotes(text()) + " is not known." + didYouMeanOrChoices(text(), {words.begin(), words.end()}));
}

std::vector<JsonNode> JsonNode::items() const {
    if (!isArray()) failType("a list in [ ]");
    std::vector<JsonNode> nodes;
    nodes.reserve(json_->size());
    for (const Json& item : *json_) {
        const std::string index = std::to_string(nodes.size());
        JsonNode& node = nodes.emplace_back(item, *report_, path_ + "[" + index + "]");
        node.pointer_ = pointer_ + "/" + index;
    }
    return nodes;
}

std::vector<JsonNode> JsonNode::items(size_t count) const {
    if (!isArray() || json_->size() != count) failType(fmt::format("a list of {}", count));
    return items();
}

std::vector<std::string> JsonNode::keys() const {
    if (!isObject()) failType("a set of keys in { }");
    std::vector<std::string> names;
    for (const auto& item : json_->items()) names.push_back(item.key());
    return names;
}

JsonNode JsonNode::child(const Json& json, std::string_view key) const {
    JsonNode node(json, *report_, path_ + (path_.empty() ? "" : ".") + std::string(key));
    node.pointer_ = pointer_ + "/" + replacedAll(replacedAll(std::string(key), "~", "~0"), "/", "~1");
    return node;
}

std::optional<JsonNode> JsonNode::find(std::string_view key) {
    if (!isObject()) failType("a set of keys in { }");
    asked_.emplace_back(key);
    if (!report_->keysAskedFor.contains(key)) report_->keysAskedFor.emplace(key);
    const auto found = json_->find(asked_.back());
    if (found == json_->end() || found->is_null()) return std::nullopt;
    return child(*found, key);
}

JsonNode JsonNode::require(std::string_view key) {
    if (auto node = find(key)) return *node;
    for (const std::string& written : keys()) {
        const std::string guess = didYouMean(written, {std::string(key)});
        if (!guess.empty() && written != key) {
            fail(fmt::format("It needs the key {}, and has {}.{}", inQuotes(key), inQuotes(written), guess));
        }
    }
    fail("It needs the key " + inQuotes(key) + ".");
}

void JsonNode::read(std::string_view key, bool& value) {
    if (const auto node = find(key)) value = node->boolean();
}

void JsonNode::read(std::string_view key, std::string& value) {
    if (const auto node = find(key)) value = node->text();
}

void JsonNode::read(std::string_view key, double& value, double lowest, double highest) {
    if (const auto node = find(key)) value = node->number(lowest, highest);
}

void JsonNode::read(std::string_view key, int& value, int lowest, int highest) {
    if (const auto node = find(key)) value = node->integer(lowest, highest);
}

void JsonNode::finish() const {
    for (const auto& item : json_->items()) {
        if (contains(asked_, item.key())) continue;
        const JsonNode node = child(item.value(), item.key());
        const bool willBeRead = report_->warnings.size() < kMostJsonWarnings; // Guessing is slow.
        node.warn("This key is not known, and has no effect." + (willBeRead ? didYouMean(item.key(), asked_) : ""));
        report_->unknown.push_back({node.pointer_, item.value().dump()});
    }
}

} // namespace clipspace
