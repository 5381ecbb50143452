#include "base/json.h"

#include "base/input_error.h"
#include "base/relaxed_json.h"
#include "base/words.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>

namespace clipspace {
namespace {

/// Keeps nlohmann's error and its place, and builds nothing.
struct ErrorFinder : nlohmann::json_sax<Json> {
    size_t offset = 0;
    std::string why;

    bool null() override { return true; }
    bool boolean(bool) override { return true; }
    bool number_integer(number_integer_t) override { return true; }
    bool number_unsigned(number_unsigned_t) override { return true; }
    bool number_float(number_float_t, const string_t&) override { return true; }
    bool string(string_t&) override { return true; }
    bool binary(binary_t&) override { return true; }
    bool start_object(size_t) override { return true; }
    bool key(string_t&) override { return true; }
    bool end_object() override { return true; }
    bool start_array(size_t) override { return true; }
    bool end_array() override { return true; }
    bool parse_error(size_t position, const std::string&, const Json::exception& error) override {
        offset = position;
        why = error.what();
        return false;
    }
};

/// nlohmann's words, without its code and position before them and its quotation after.
std::string causeIn(const std::string& message) {
    const size_t dash = message.find(" - ");
    const std::string cause = message.substr(dash != std::string::npos ? dash + 3 : message.find(']') + 2);
    constexpr size_t kLongestCause = 200;
    return cause.substr(0, std::min(cause.find("; last read"), kLongestCause));
}

std::string_view adviceFor(const std::string& cause) {
    if (holdsText(cause, "unexpected end of input")) return "Is a closing bracket missing?";
    if (holdsText(cause, "expected '")) return "Is a comma or a colon missing just before?";
    if (holdsText(cause, "expected string")) return "A key goes in quotes, and decimals take a point.";
    return "Names and expressions go in quotes, and a number looks like 0.5.";
}

[[noreturn]] void refuseSyntax(const std::string& text, const std::string& fileName) {
    ErrorFinder finder;
    Json::sax_parse(text, &finder);

    // The parser may have gone on past blank lines before it noticed.
    const std::string_view read = std::string_view(text).substr(0, finder.offset);
    const size_t line = lineNumberAt(text, read.find_last_not_of(" \n") + 1);
    const std::string cause = causeIn(finder.why);
    throw InputError(fmt::format("{}:{}: This is not valid JSON: {}. {}", fileName, line, cause, adviceFor(cause)));
}

std::string scalarText(const Json& json) {
    if (json.is_number_float() && std::isfinite(json.get<double>())) {
        return fmt::format("{}", json.get<double>() + 0.0); // Adding zero turns −0 into 0.
    }
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

/// It gives up once `out` is longer than `limit`.
void writeOnOneLine(std::string& out, const Json& json, size_t limit) {
    if (!json.is_structured()) {
        out += scalarText(json);
        return;
    }
    out += json.is_object() ? '{' : '[';
    for (auto item = json.begin(); item != json.end() && out.size() <= limit; ++item) {
        if (item != json.begin()) out += ", ";
        if (json.is_object()) out += scalarText(item.key()) + ": ";
        writeOnOneLine(out, *item, limit);
    }
    out += json.is_object() ? '}' : ']';
}

void writeIndented(std::string& out, const Json& json, const std::string& indent) {
    constexpr size_t kLongestLine = 118;
    constexpr size_t kDeepestIndent = 40;

    const size_t start = out.size();
    const size_t limit = out.rfind('\n') + 1 + kLongestLine;
    writeOnOneLine(out, json, limit);
    if (out.size() <= limit || !json.is_structured() || json.empty()) return;
    out.resize(start);

    const std::string inner = indent.size() < kDeepestIndent ? indent + "  " : indent;
    out += json.is_object() ? '{' : '[';
    for (auto item = json.begin(); item != json.end(); ++item) {
        if (item != json.begin()) out += ",";
        out += "\n" + inner;
        if (json.is_object()) out += scalarText(item.key()) + ": ";
        writeIndented(out, *item, inner);
    }
    out += "\n" + indent;
    out += json.is_object() ? '}' : ']';
}

} // namespace

ParsedJson parseJson(std::string text, const std::string& fileName) {
    RelaxedJson relaxed = relaxJson(std::move(text), fileName);
    if (trimmed(relaxed.strictText).empty()) {
        throw InputError(fileName + ":1: The file is empty, apart from any comments.");
    }

    const auto root = std::make_shared<Json>(Json::parse(relaxed.strictText, nullptr, false));
    if (root->is_discarded()) refuseSyntax(relaxed.strictText, fileName);
    return {root, relaxed.hadComments, std::move(relaxed.warnings)};
}

std::string formatJson(const Json& json) {
    std::string text;
    writeIndented(text, json, "");
    return text + "\n";
}

} // namespace clipspace
