#include "base/json.h"

#include "base/input_error.h"
#include "base/words.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <set>

namespace clipspace {
namespace {

/// Blanks out what strict JSON refuses, in place so that every line keeps its number, and catches what it would let
/// through unnoticed: a key given twice, and nesting deep enough to overflow the stack.
class Relaxer {
public:
    Relaxer(std::string& text, const std::string& fileName, ParsedJson& parsed)
        : text_(text), fileName_(fileName), parsed_(parsed) {}

    void run() {
        char previous = 0;
        size_t previousAt = 0;
        for (; at_ < text_.size(); ++at_) {
            if (blankSpaceOrComment()) continue;
            const char c = text_[at_];
            if (c == '"')
                skipString();
            else if (c == ':')
                noteKey();
            else if (c == '{' || c == '[')
                open();
            else if (c == '}' || c == ']')
                close(previous == ',' ? previousAt : std::string::npos);
            else
                refuseOtherQuotes();
            previous = c == ',' && (previous == '[' || previous == '{') ? '?' : c;
            previousAt = at_;
        }
    }

private:
    [[noreturn]] void refuse(const std::string& why) const {
        throw InputError(fmt::format("{}:{}: {}", fileName_, line_, why));
    }
    bool sees(std::string_view word) const { return std::string_view(text_).substr(at_).starts_with(word); }

    bool blankSpaceOrComment() {
        size_t end = at_ + 1;
        if (sees("//")) {
            end = std::min(text_.find('\n', at_), text_.size());
        } else if (sees("/*")) {
            end = text_.find("*/", at_ + 2);
            if (end == std::string::npos) refuse("This comment never ends. Close it with */.");
            end += 2;
        } else if (sees("\u00A0")) {
            end = at_ + 2;
        } else if (sees("\u200B") || sees("\uFEFF")) {
            end = at_ + 3;
        } else if (!trimmed(std::string_view(&text_[at_], 1)).empty()) {
            return false;
        }
        parsed_.hadComments |= text_[at_] == '/';
        for (; at_ < end; ++at_) {
            if (text_[at_] == '\n')
                ++line_;
            else
                text_[at_] = ' ';
        }
        --at_;
        return true;
    }

    void skipString() {
        const size_t start = ++at_;
        for (; at_ < text_.size() && text_[at_] != '"' && text_[at_] != '\n'; ++at_) {
            if (text_[at_] != '\\') continue;
            if (++at_ < text_.size() && std::string_view("\"\\/bfnrtu").find(text_[at_]) == std::string_view::npos) {
                refuse("A backslash inside quotes must be doubled. In a path, write / instead.");
            }
        }
        if (at_ >= text_.size() || text_[at_] != '"') refuse("These quotes are not closed on their line.");
        lastString_ = std::string_view(text_).substr(start, at_ - start);
    }

    void noteKey() {
        if (keys_.empty()) return;
        if (!keys_.back().insert(lastString_).second && parsed_.warnings.size() < 100) {
            parsed_.warnings.push_back(fmt::format("{}:{}: The key {} is given twice here, and only the last counts.",
                                                   fileName_, line_, inQuotes(lastString_)));
        }
        if (keys_.back().size() > 10'000) refuse("The limit for one pair of braces is 10,000 keys.");
    }

    void open() {
        keys_.emplace_back();
        if (keys_.size() > 2 * 256 + 32) refuse("This is nested too deeply. The limit for objects is 256 deep.");
    }

    void close(size_t trailingComma) {
        if (trailingComma != std::string::npos) text_[trailingComma] = ' ';
        if (!keys_.empty()) keys_.pop_back();
    }

    void refuseOtherQuotes() const {
        if (sees("“") || sees("”") || sees("„") || sees("‘"))
            refuse("These are curly quotes, as a word processor types. Use straight ones: \".");
        if (sees("'")) refuse("JSON has no single quotes. Use double ones: \".");
        if (sees("#")) refuse("A comment starts with //, not with #.");
        if (sees("−")) refuse("This is a typographic minus sign. Use a hyphen: -.");
    }

    std::string& text_;
    const std::string& fileName_;
    ParsedJson& parsed_;
    size_t at_ = 0, line_ = 1;
    std::string_view lastString_;
    std::vector<std::set<std::string_view>> keys_;
};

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

[[noreturn]] void refuseSyntax(const std::string& text, const std::string& fileName) {
    ErrorFinder finder;
    Json::sax_parse(text, &finder);
    const std::string_view before = std::string_view(text).substr(0, finder.offset);
    const std::string_view upToError = before.substr(0, before.find_last_not_of(" \n") + 1);
    const size_t dash = finder.why.find(" - ");
    std::string why = finder.why.substr(dash != std::string::npos ? dash + 3 : finder.why.find(']') + 2);
    why = why.substr(0, why.find("; last read"));
    const std::string_view advice =
        why.find("unexpected end of input") != std::string::npos ? "Is a closing bracket missing?"
        : why.find("expected '") != std::string::npos            ? "Is a comma or a colon missing just before?"
        : why.find("expected string") != std::string::npos
            ? "A key goes in quotes, and decimals take a point."
            : "Names and expressions go in quotes, and a number looks like 0.5.";
    throw InputError(fmt::format("{}:{}: This is not valid JSON: {}. {}", fileName,
                                 1 + std::count(upToError.begin(), upToError.end(), '\n'), why.substr(0, 200), advice));
}

std::string scalarText(const Json& json) {
    if (!json.is_number_float() || !std::isfinite(json.get<double>()))
        return json.dump(-1, ' ', false, Json::error_handler_t::replace);
    return fmt::format("{}", json.get<double>() + 0.0);
}

/// Writes the value on one line if `indent` is empty, giving up once the text passes `limit`.
void write(std::string& out, const Json& json, const std::optional<std::string>& indent, size_t limit) {
    if (!json.is_structured()) {
        out += scalarText(json);
        return;
    }
    if (indent) {
        const size_t start = out.size(), lineLimit = out.rfind('\n') + 1 + 118;
        write(out, json, std::nullopt, lineLimit);
        if (out.size() <= lineLimit || json.empty()) return;
        out.resize(start);
    }
    const auto inner = indent ? std::optional(*indent + (indent->size() < 40 ? "  " : "")) : std::nullopt;
    out += json.is_object() ? '{' : '[';
    for (auto item = json.begin(); item != json.end() && out.size() <= limit; ++item) {
        if (item != json.begin()) out += indent ? "," : ", ";
        if (inner) out += "\n" + *inner;
        if (json.is_object()) out += scalarText(item.key()) + ": ";
        write(out, *item, inner, limit);
    }
    if (indent) out += "\n" + *indent;
    out += json.is_object() ? '}' : ']';
}

} // namespace

ParsedJson parseJson(std::string text, const std::string& fileName) {
    ParsedJson parsed;
    Relaxer(text, fileName, parsed).run();
    if (trimmed(text).empty()) throw InputError(fileName + ":1: The file is empty, apart from any comments.");
    parsed.root = std::make_shared<Json>(Json::parse(text, nullptr, false));
    if (parsed.root->is_discarded()) refuseSyntax(text, fileName);
    return parsed;
}

std::string formatJson(const Json& json) {
    std::string text;
    write(text, json, "", std::string::npos);
    return text + "\n";
}

} // namespace clipspace
