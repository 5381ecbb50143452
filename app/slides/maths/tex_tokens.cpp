#include "slides/maths/tex_tokens.h"

#include "base/lists.h"
#include "base/text_decoding.h"
#include "base/words.h"
#include "slides/maths/maths.h"

#include <array>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace clipspace {
namespace {

const std::map<std::string_view, std::string_view> kCharacters{
    {"cdot", "·"}, {"times", "×"}, {"le", "≤"},     {"leq", "≤"},   {"ge", "≥"},         {"geq", "≥"},
    {"ne", "≠"},   {"neq", "≠"},   {"approx", "≈"}, {"to", "→"},    {"Rightarrow", "⇒"}, {"alpha", "α"},
    {"beta", "β"}, {"gamma", "γ"}, {"delta", "δ"},  {"Delta", "Δ"}, {"theta", "θ"},      {"lambda", "λ"},
    {"pi", "π"},   {"phi", "φ"},   {"varphi", "φ"}, {"psi", "ψ"},   {"omega", "ω"}};

/// In TeX these only adjust sizes and spaces.
constexpr std::array kIgnored{"left", "right", ",", ";", "!", " "};

constexpr std::array kTakingWords{"text", "textcolor", "begin", "end", "under", "lit", "mathrm"};

class Tokenizer {
public:
    Tokenizer(std::string_view tex, const IsKnown& isKnown) : rest_(tex), isKnown_(isKnown) {}

    std::vector<TexToken> all() {
        while (!(rest_ = trimmed(rest_)).empty()) {
            if (isDigit(rest_[0])) {
                add(TexToken::Kind::Number, takeWhile([](char c) { return isDigit(c) || c == '.'; }));
            } else if (isLetter(rest_[0])) {
                addLetters();
            } else if (rest_[0] == '\\') {
                rest_.remove_prefix(1);
                addCommand();
            } else {
                addCharacter(takeCharacter());
            }
        }
        tokens_.emplace_back();
        return std::move(tokens_);
    }

private:
    void add(TexToken::Kind kind, std::string text) { tokens_.push_back({kind, std::move(text)}); }

    std::string take(size_t length) {
        std::string taken(rest_.substr(0, length));
        rest_.remove_prefix(taken.size());
        return taken;
    }

    std::string takeWhile(bool (*test)(char)) {
        return take(static_cast<size_t>(std::find_if_not(rest_.begin(), rest_.end(), test) - rest_.begin()));
    }

    std::string takeCharacter() {
        const std::string first = take(1);
        return first + takeWhile(continuesCharacter);
    }

    /// What is between a "{" and its "}".
    std::string takeBraced() {
        rest_ = trimmed(rest_);
        int depth = 0;
        for (size_t i = 0; i < rest_.size() && rest_[0] == '{'; ++i) {
            if (rest_[i] == '{') ++depth;
            if (rest_[i] == '}' && --depth == 0) return take(i + 1).substr(1, i - 1);
        }
        throw MathsError("A { and its } are needed at " + inQuotes(rest_) + ".");
    }

    /// A subscript and primes are part of a name.
    std::string takeEnding() {
        std::string ending;
        while (!rest_.empty()) {
            if (rest_.starts_with('_')) {
                rest_.remove_prefix(1);
                ending += "_" + (rest_.starts_with('{') ? takeBraced()
                                                        : takeWhile([](char c) { return isLetter(c) || isDigit(c); }));
            } else if (rest_.starts_with('\'') || rest_.starts_with("′")) {
                takeCharacter();
                ending += "′";
            } else {
                break;
            }
        }
        return ending;
    }

    void addLetters() {
        const std::string letters = takeWhile([](char c) { return isLetter(c) || isDigit(c); });
        const std::string ending = takeEnding();
        const bool isProduct =
            !isKnown_(letters + ending) && isKnown_(letters.back() + ending) &&
            std::all_of(letters.begin(), letters.end() - 1, [&](char letter) { return isKnown_({letter}); });
        if (!isProduct) {
            add(TexToken::Kind::Name, letters + ending);
            return;
        }
        for (const char letter : letters) add(TexToken::Kind::Name, {letter});
        tokens_.back().text += ending;
    }

    void addCharacter(const std::string& character) {
        const char32_t code = charactersOf(character)[0];
        if (code >= U'Α' && code <= U'ω') {
            add(TexToken::Kind::Name, character + takeEnding());
        } else if (character == "-") {
            add(TexToken::Kind::Sign, "−");
        } else {
            add(TexToken::Kind::Sign, character == "*" ? "·" : character);
        }
    }

    void addCommand() {
        std::string name = takeWhile(isLetter);
        if (name.empty()) name = take(1);
        if (contains(kIgnored, name)) return;
        if (name == "\\") {
            add(TexToken::Kind::Sign, ";");
        } else if (kCharacters.contains(name)) {
            addCharacter(std::string(kCharacters.at(name)));
        } else {
            add(TexToken::Kind::Command, name);
            if (contains(kTakingWords, name)) tokens_.back().argument = takeBraced();
        }
    }

    std::string_view rest_;
    const IsKnown& isKnown_;
    std::vector<TexToken> tokens_;
};

} // namespace

std::vector<TexToken> tokensOfTex(std::string_view tex, const IsKnown& isKnown) {
    constexpr size_t kLongestTex = 2000;
    if (tex.size() > kLongestTex) throw MathsError("It is longer than 2,000 characters.");
    return Tokenizer(tex, isKnown).all();
}

} // namespace clipspace
