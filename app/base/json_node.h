// Reads a JSON document so that every complaint names its key, and no key goes unnoticed.
#pragma once

#include "base/json.h"

#include <optional>
#include <set>
#include <span>
#include <string_view>

namespace clipspace {

struct JsonReport {
    struct Unknown {
        std::string pointer, json;
    };
    std::string fileName;
    std::vector<std::string> warnings = {};
    std::vector<Unknown> unknown = {};
    std::set<std::string, std::less<>> keysAskedFor = {};
};

/// Accessors throw InputError where the value is of another type.
class JsonNode {
public:
    JsonNode(const Json& json, JsonReport& report, std::string path = "")
        : json_(&json), report_(&report), path_(std::move(path)) {}

    bool isNumber() const;
    bool isText() const;
    bool isArray() const;
    bool isObject() const;

    double number() const;
    double number(double lowest, double highest) const;
    int integer(int lowest, int highest) const;
    bool boolean() const;
    std::string text() const;
    size_t choice(std::span<const std::string_view> words) const;

    std::vector<JsonNode> items() const;
    std::vector<JsonNode> items(size_t count) const;
    std::vector<std::string> keys() const;

    /// A key that is null counts as missing.
    std::optional<JsonNode> find(std::string_view key);
    JsonNode require(std::string_view key);

    /// These leave `value` alone where the key is missing.
    void read(std::string_view key, bool& value);
    void read(std::string_view key, std::string& value);
    void read(std::string_view key, double& value, double lowest, double highest);
    void read(std::string_view key, int& value, int lowest, int highest);
    template <typename Enum>
    void readChoice(std::string_view key, Enum& value, std::span<const std::string_view> words) {
        if (const auto node = find(key)) value = static_cast<Enum>(node->choice(words));
    }

    /// Warns of each key that nothing asked for.
    void finish() const;

    [[noreturn]] void fail(const std::string& why) const;
    void warn(const std::string& what) const;

    const Json& json() const { return *json_; }
    const std::string& pointer() const { return pointer_; }
    const std::string& path() const { return path_; }
    JsonReport& report() const { return *report_; }

private:
    [[noreturn]] void failType(std::string_view expected) const;
    /// With the file's name and the key before it.
    std::string placed(const std::string& words) const;
    std::string description() const;
    JsonNode child(const Json& json, std::string_view key) const;

    const Json* json_;
    JsonReport* report_;
    std::string path_, pointer_;
    std::vector<std::string> asked_;
};

} // namespace clipspace
