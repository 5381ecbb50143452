#include "slides/maths/tex_reader.h"

#include "base/words.h"
#include "figure/ink.h"
#include "slides/maths/functions.h"
#include "slides/maths/maths.h"
#include "slides/maths/tex_tokens.h"

#include <fmt/format.h>

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace clipspace {
namespace {

using Kind = Maths::Kind;

constexpr std::array kRelations{"=", "≈", "≠", "<", "≤", ">", "≥"};

/// "r3 c4", "c1"
Light lightOf(const std::string& words) {
    const std::vector<std::string> parts = split(words, ' ');
    const std::optional<Ink> ink = inkNamed(parts[0]);
    Light light{ink.value_or(Ink::Plain)};
    bool isReadable = ink && parts.size() > 1;
    for (size_t i = 1; i < parts.size() && isReadable; ++i) {
        const std::string& part = parts[i];
        isReadable = part.size() == 2 && isOneOf(part[0], "rc") && isOneOf(part[1], "1234");
        if (isReadable) (part[0] == 'r' ? light.row : light.column) = static_cast<size_t>(part[1] - '0');
    }
    if (!isReadable) throw MathsError("\\lit needs a colour and a row, a column or both, as in \\lit{red r3 c4}.");
    return light;
}

/// One function for each level of precedence, from the loosest down.
class TexReader {
public:
    TexReader(std::string_view tex, const IsKnown& isKnown)
        : isKnown_(isKnown),
          tokens_(tokensOfTex(tex, [&](const std::string& name) { return isKnown(name) || isFunction(name); })) {}

    MathsLine line() {
        MathsLine read;
        while (next().kind != TexToken::Kind::End) {
            if (takes("pause")) {
                read.click = 1;
            } else if (isAt("lit")) {
                read.lights.push_back(lightOf(advance().argument));
            } else if (isAt("text")) {
                read.parts.emplace_back(advance().argument);
            } else if (takes("quad") || takes("qquad")) {
                read.parts.emplace_back("    ");
            } else if (isAt("⇒") || isAt("→")) {
                read.parts.emplace_back("  " + advance().text + "  ");
            } else if (takes(",")) {
                read.parts.emplace_back(",  ");
            } else {
                read.parts.emplace_back(claim());
            }
        }
        return read;
    }

    Claim claim() {
        Claim read;
        if (!isAtRelation()) read.sides.push_back(sum());
        while (isAtRelation()) {
            read.relations.push_back(advance().text);
            read.sides.push_back(sum());
        }
        return read;
    }

    Maths sum() {
        Maths read = term();
        while (isAt("+") || isAt("−")) {
            const std::string sign = advance().text;
            read = joined(Kind::Operation, sign, std::move(read), term());
        }
        return read;
    }

    void expectEnd() const {
        if (next().kind != TexToken::Kind::End) fail("the end");
    }

private:
    static Maths joined(Kind kind, std::string text, Maths first, Maths second) {
        Maths node{kind, std::move(text)};
        node.parts.push_back(std::move(first));
        node.parts.push_back(std::move(second));
        return node;
    }

    const TexToken& next() const { return tokens_[at_]; }
    const TexToken& advance() { return tokens_[at_++]; }
    bool isAt(std::string_view text) const { return next().text == text && next().kind != TexToken::Kind::Name; }
    bool isAtRelation() const { return contains(kRelations, next().text); }

    bool takes(std::string_view text) {
        if (!isAt(text)) return false;
        advance();
        return true;
    }

    void expect(std::string_view text) {
        if (!takes(text)) fail(inQuotes(text));
    }

    [[noreturn]] void fail(const std::string& wanted) const {
        const std::string found = next().kind == TexToken::Kind::End ? "it ends" : "it has " + inQuotes(next().text);
        throw MathsError(fmt::format("Where {} should be, {}.", wanted, found));
    }

    bool startsFactor() const {
        constexpr std::array kBetweenClaims{"pause", "lit", "text", "quad", "qquad", "end"};
        if (next().kind == TexToken::Kind::Sign) {
            return isAt("(") || isAt("[") || isAt("{") || (isAt("|") && !isInBars_);
        }
        if (next().kind == TexToken::Kind::Command) return !contains(kBetweenClaims, next().text);
        return next().kind != TexToken::Kind::End;
    }

    Maths term() {
        if (!isAt("−") && !isAt("+")) return product();
        const std::string sign = advance().text;
        return {Kind::Sign, sign, {product()}};
    }

    Maths product() {
        Maths read = power();
        while (true) {
            std::string sign;
            if (isAt("·") || isAt("×") || isAt("/")) {
                sign = advance().text;
            } else if (!startsFactor()) {
                return read;
            }
            read = joined(Kind::Operation, sign, std::move(read), isAt("−") ? term() : power());
        }
    }

    Maths power() {
        Maths read = atom();
        if (takes("^")) read = joined(Kind::Power, "", std::move(read), atom());
        if (takes("°")) return {Kind::Degrees, "", {read}};
        return read;
    }

    Maths atom() {
        constexpr int kDeepest = 40;
        if (++depth_ > kDeepest) throw MathsError("Its brackets are nested more than 40 deep.");
        Maths read = next().kind == TexToken::Kind::Sign ? enclosed() : word();
        --depth_;
        return read;
    }

    Maths enclosed() {
        if (isAt("{")) return braced();
        if (takes("·")) return {Kind::Any};
        if (takes("[")) return matrix("]");
        if (takes("|")) {
            isInBars_ = true;
            Maths read{Kind::Length, "", {sum()}};
            isInBars_ = false;
            expect("|");
            return read;
        }
        if (!isAt("(")) fail("a number, a symbol or a bracket");
        std::vector<Maths> parts = list();
        const Kind kind = parts.size() == 1 ? Kind::Brackets : Kind::Tuple;
        return {kind, "", std::move(parts)};
    }

    Maths word() {
        if (next().kind == TexToken::Kind::End) fail("a number, a symbol or a bracket");
        const TexToken& token = advance();
        if (token.kind == TexToken::Kind::Command) return command(token);
        if (token.kind == TexToken::Kind::Number) {
            if (!parseNumber(token.text)) throw MathsError(inQuotes(token.text) + " is not a number.");
            return {Kind::Number, token.text};
        }
        const bool isCalled = isFunction(token.text) && (isAt("(") || (startsFactor() && !isKnown_(token.text)));
        return isCalled ? call(token.text) : Maths{Kind::Symbol, token.text};
    }

    /// "sin θ" needs no brackets.
    Maths call(const std::string& name) {
        if (!isAt("(")) return {Kind::Call, name, {power()}};
        std::vector<Maths> parts = list();
        if (parts.size() == 1) parts = {{Kind::Brackets, "", parts}};
        return {Kind::Call, name, std::move(parts)};
    }

    Maths command(const TexToken& token) {
        const std::string& name = token.text;
        if (name == "frac") {
            Maths numerator = braced();
            return joined(Kind::Fraction, "", std::move(numerator), braced());
        }
        if (name == "sqrt") return {Kind::Root, "", {braced()}};
        if (name == "val") return {Kind::Evaluated, "", {braced()}};
        if (name == "fill") return {Kind::Filled, "", {braced()}};
        if (name == "under") return {Kind::Named, token.argument, {braced()}};
        if (name == "mathrm") return {Kind::Symbol, token.argument};
        if (name == "begin" && token.argument.ends_with("matrix")) return matrix("end");
        if (isFunction(name)) return call(name);
        const std::string ink = name == "textcolor" ? token.argument : name;
        if (inkNamed(ink)) return {Kind::Inked, ink, {braced()}};
        throw MathsError("\\" + ink + " is not a command or a colour that slides know.");
    }

    Maths braced() {
        expect("{");
        Maths read = sum();
        expect("}");
        return read;
    }

    std::vector<Maths> list() {
        expect("(");
        std::vector<Maths> parts{sum()};
        while (takes(",")) parts.push_back(sum());
        expect(")");
        return parts;
    }

    Maths matrix(std::string_view closer) {
        Maths read{Kind::Matrix};
        do {
            const size_t before = read.parts.size();
            do {
                read.parts.push_back(sum());
            } while (takes("&") || takes(","));
            if (before == 0) read.columns = read.parts.size();
            if (read.parts.size() - before != read.columns) {
                throw MathsError("The rows of a matrix must be equally long.");
            }
        } while (takes(";") && !isAt(closer));
        expect(closer);
        return read;
    }

    const IsKnown& isKnown_;
    std::vector<TexToken> tokens_;
    size_t at_ = 0;
    int depth_ = 0;
    bool isInBars_ = false;
};

} // namespace

Maths readMaths(std::string_view tex, const IsKnown& isKnown) {
    TexReader reader(tex, isKnown);
    Maths read = reader.sum();
    reader.expectEnd();
    return read;
}

Claim readClaim(std::string_view tex, const IsKnown& isKnown) {
    TexReader reader(tex, isKnown);
    Claim read = reader.claim();
    reader.expectEnd();
    if (read.relations.empty() || read.carriesOn()) throw MathsError("Write a comparison, such as x < 1 or A = B.");
    return read;
}

MathsLine readMathsLine(std::string_view tex, const IsKnown& isKnown) {
    MathsLine read = TexReader(tex, isKnown).line();
    read.source = tex;
    return read;
}

} // namespace clipspace
