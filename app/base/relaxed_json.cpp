#include "base/relaxed_json.h"

#include "base/input_error.h"
#include "base/words.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace clipspace {
namespace {

constexpr size_t kDeepestBrackets = 2 * 256 + 32; // Each of a scene's nested objects is a list and a set of keys.
constexpr size_t kMostKeysInBraces = 10'000;
constexpr size_t kMostKeyWarnings = 100;

class Relaxer {
public:
    Relaxer(RelaxedJson& json, const std::string& fileName)
        : json_(json), text_(json.strictText), fileName_(fileName) {}

    void run() {
        keepOnlyFencedBlock();
        while (at_ < text_.size()) {
            if (const size_t length = lengthOfSpaceOrComment()) {
                blankOut(length);
            } else {
                readSign();
                ++at_;
            }
        }
    }

private:
    [[noreturn]] void refuse(const std::string& why) const {
        throw InputError(fmt::format("{}:{}: {}", fileName_, line_, why));
    }

    bool sees(std::string_view word) const { return std::string_view(text_).substr(at_).starts_with(word); }

    /// Text that is copied from a chat or a README has its JSON between two lines of backticks, with words around.
    void keepOnlyFencedBlock() {
        const size_t fence = text_.find("```");
        if (fence == std::string::npos || isOneOf(trimmed(text_)[0], "{[/")) return;
        const size_t start = std::min(text_.find_first_of("{\n", fence), text_.size());
        const size_t end = std::min(text_.rfind("}", text_.find("\n```", start)), text_.size());
        for (size_t i = 0; i < text_.size(); ++i) {
            if ((i < start || i > end) && text_[i] != '\n') text_[i] = ' ';
        }
        json_.hadComments = true; // Saving would lose the words.
    }

    size_t lengthOfSpaceOrComment() const {
        if (sees("//")) return std::min(text_.find('\n', at_), text_.size()) - at_;
        if (sees("/*")) {
            const size_t end = text_.find("*/", at_ + 2);
            if (end == std::string::npos) refuse("This comment never ends. Close it with */.");
            return end + 2 - at_;
        }
        for (const std::string_view invisible : {"\u00A0", "\u200B", "\uFEFF"}) {
            if (sees(invisible)) return invisible.size();
        }
        return isOneOf(text_[at_], " \t\n\v\f\r") ? 1 : 0;
    }

    void blankOut(size_t length) {
        if (text_[at_] == '/') json_.hadComments = true;
        for (const size_t end = at_ + length; at_ < end; ++at_) {
            if (text_[at_] == '\n') {
                ++line_;
            } else {
                text_[at_] = ' ';
            }
        }
    }

    void readSign() {
        const char sign = text_[at_];
        switch (sign) {
        case '"': skipString(); break;
        case ':': noteKey(); break;
        case '{':
        case '[': openBracket(); break;
        case '}':
        case ']': closeBracket(); break;
        default: refuseLookAlikes();
        }

        const bool followsValue = !isOneOf(previousSign_, "[{");
        lastComma_ = sign == ',' && followsValue ? std::optional(at_) : std::nullopt;
        previousSign_ = sign;
    }

    /// Stops on the closing quote.
    void skipString() {
        const size_t start = at_ + 1;
        for (at_ = start; at_ < text_.size() && !isOneOf(text_[at_], "\"\n"); ++at_) {
            if (text_[at_] != '\\') continue;
            ++at_;
            if (at_ < text_.size() && !isOneOf(text_[at_], "\"\\/bfnrtu")) {
                refuse("A backslash inside quotes must be doubled. In a path, write / instead.");
            }
        }
        if (at_ >= text_.size() || text_[at_] != '"') refuse("These quotes are not closed on their line.");
        lastString_ = std::string_view(text_).substr(start, at_ - start);
    }

    void noteKey() {
        if (keysByDepth_.empty()) return;
        std::set<std::string_view>& keys = keysByDepth_.back();
        const bool isNew = keys.insert(lastString_).second;
        if (!isNew && json_.warnings.size() < kMostKeyWarnings) {
            json_.warnings.push_back(fmt::format("{}:{}: The key {} is given twice here, and only the last counts.",
                                                 fileName_, line_, inQuotes(lastString_)));
        }
        if (keys.size() > kMostKeysInBraces) refuse("The limit for one pair of braces is 10,000 keys.");
    }

    void openBracket() {
        keysByDepth_.emplace_back();
        if (keysByDepth_.size() > kDeepestBrackets) {
            refuse("This is nested too deeply. The limit for objects is 256 deep.");
        }
    }

    void closeBracket() {
        if (lastComma_) text_[*lastComma_] = ' ';
        if (!keysByDepth_.empty()) keysByDepth_.pop_back();
    }

    void refuseLookAlikes() const {
        if (sees("“") || sees("”") || sees("„") || sees("‘")) {
            refuse("These are curly quotes, as a word processor types. Use straight ones: \".");
        }
        if (sees("'")) refuse("JSON has no single quotes. Use double ones: \".");
        if (sees("#")) refuse("A comment starts with //, not with #.");
        if (sees("−")) refuse("This is a typographic minus sign. Use a hyphen: -.");
    }

    RelaxedJson& json_;
    std::string& text_;
    const std::string& fileName_;
    size_t at_ = 0;
    size_t line_ = 1;
    char previousSign_ = ' ';
    std::optional<size_t> lastComma_; ///< Where it is, if nothing has come after it.
    std::string_view lastString_;
    std::vector<std::set<std::string_view>> keysByDepth_;
};

} // namespace

RelaxedJson relaxJson(std::string text, const std::string& fileName) {
    RelaxedJson json{std::move(text)};
    Relaxer(json, fileName).run();
    return json;
}

} // namespace clipspace
