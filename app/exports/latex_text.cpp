#include "exports/latex_text.h"

#include "base/lists.h"
#include "base/text_decoding.h"
#include "base/words.h"
#include "figure/markup.h"

#include <fmt/format.h>
#include <utf8.h>

#include <array>
#include <map>
#include <utility>

namespace clipspace {

namespace {

/// Empty for a letter that is not a sign of mathematics.
std::string_view mathSign(char32_t letter) {
    // clang-format off
    static const std::map<char32_t, std::string_view> kSigns{
        {U'−', "-"}, {U'·', "\\cdot "}, {U'×', "\\times "}, {U'÷', "\\div "}, {U'′', "{}'"}, {U'°', "{}^\\circ "},
        {U'±', "\\pm "}, {U'ℓ', "\\ell "}, {U'◀', "\\triangleleft "}, {U'▶', "\\triangleright "}, {U'≠', "\\ne "},
        {U'⇒', "\\Rightarrow "}, {U'←', "\\leftarrow "}, {U'⊥', "\\perp "}, {U'½', "\\tfrac12 "}, {U'¼', "\\tfrac14 "},
        {U'²', "{}^2"}, {U'√', "\\surd "}, {U'≈', "\\approx "}, {U'≤', "\\le "}, {U'≥', "\\ge "}, {U'→', "\\to "},
        {U'∞', "\\infty "},
        {U'ᵀ', "{}^{\\mathsf T}"}, {U'α', "\\alpha "}, {U'β', "\\beta "}, {U'γ', "\\gamma "}, {U'δ', "\\delta "},
        {U'ε', "\\varepsilon "}, {U'ζ', "\\zeta "}, {U'η', "\\eta "}, {U'θ', "\\theta "}, {U'ι', "\\iota "},
        {U'κ', "\\kappa "}, {U'λ', "\\lambda "}, {U'μ', "\\mu "}, {U'ν', "\\nu "}, {U'ξ', "\\xi "}, {U'π', "\\pi "},
        {U'ρ', "\\rho "}, {U'σ', "\\sigma "}, {U'τ', "\\tau "}, {U'υ', "\\upsilon "}, {U'φ', "\\varphi "},
        {U'χ', "\\chi "}, {U'ψ', "\\psi "}, {U'ω', "\\omega "}, {U'Γ', "\\Gamma "}, {U'Δ', "\\Delta "},
        {U'Θ', "\\Theta "}, {U'Λ', "\\Lambda "}, {U'Ξ', "\\Xi "}, {U'Π', "\\Pi "}, {U'Σ', "\\Sigma "},
        {U'Φ', "\\Phi "}, {U'Ψ', "\\Psi "}, {U'Ω', "\\Omega "}};
    // clang-format on
    const auto sign = kSigns.find(letter);
    return sign == kSigns.end() ? "" : sign->second;
}

bool isAmong(char32_t letter, std::u32string_view letters) {
    return letters.find(letter) != std::u32string_view::npos;
}

bool isAsciiLetter(char32_t letter) {
    return letter < 128 && isLetter(static_cast<char>(letter));
}

/// Whether pdflatex's default fonts can set it.
bool isInLatinFonts(char32_t letter) {
    const bool isAccented = letter >= U'À' && letter <= U'ž' && !isAmong(letter, U"ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų");
    return letter < 127 || isAccented || isAmong(letter, U"–—‘’“”…");
}

std::string latexLetter(char32_t letter) {
    const auto code = static_cast<unsigned>(letter);
    const std::string itself = utf8::utf32to8(std::u32string(1, letter));
    if (letter < U' ' || isAmong(letter, U"\x7F\u00A0")) return " ";
    if (isAmong(letter, U"&%#")) return "\\" + itself;
    // Only the typewriter font has all of these.
    if (isAmong(letter, U"_$<>\"\\^~{}|`")) return fmt::format("\\texttt{{\\char{}}}", code);
    if (letter == U'-') return "-{}"; // Two would join into a dash.
    if (!mathSign(letter).empty()) return fmt::format("\\ensuremath{{{}}}", trimmed(mathSign(letter)));
    return isInLatinFonts(letter) ? itself : fmt::format("[U+{:04X}]", code);
}

/// Single letters are variables, and longer words are upright.
std::string mathWord(const std::string& word, bool isProductOfLetters) {
    if (word == "sin" || word == "cos" || word == "tan") return "\\" + word + " ";
    if (word.size() == 1 || isProductOfLetters) return word;
    return "\\mathrm{" + word + "}";
}

std::string mathCharacter(char32_t letter) {
    if (!mathSign(letter).empty()) return std::string(mathSign(letter));
    if (isAmong(letter, U"0123456789+-()/.,=")) return std::string(1, static_cast<char>(letter));
    if (letter == U'~') return "{\\sim}";
    return "\\text{" + latexLetter(letter) + "}";
}

std::string mathOfSpan(const Span& span) {
    // "xy" in k_xy is two axes, and "cam" in M_cam is a word.
    const bool namesAxes = span.script != Span::Script::None && span.text.find_first_not_of("xyz") == std::string::npos;
    std::string math;
    std::string word;
    for (const char32_t letter : utf8::utf8to32(validUtf8(span.text))) {
        if (isAsciiLetter(letter)) {
            word += static_cast<char>(letter);
            continue;
        }
        if (!word.empty()) math += mathWord(std::exchange(word, ""), namesAxes);
        math += mathCharacter(letter);
    }
    return word.empty() ? math : math + mathWord(word, namesAxes);
}

/// TeX refuses a script that has nothing to hang on, or a second one in the same place.
bool needsEmptyBase(const Span& before, Span::Script next) {
    const auto endsWith = [&](std::string_view sign) { return before.text.ends_with(sign); };
    const bool endsInRaisedSign = anyOf(std::array{"′", "°", "ᵀ"}, endsWith);
    if (before.text.empty() || endsInRaisedSign) return true;
    const bool sharesItsBase = before.script == Span::Script::Sub && next == Span::Script::Super;
    return before.script != Span::Script::None && !sharesItsBase;
}

} // namespace

std::string latexText(std::string_view text) {
    std::string latex;
    for (const char32_t letter : utf8::utf8to32(validUtf8(text))) latex += latexLetter(letter);
    return latex;
}

std::string latexMath(std::string_view markup) {
    std::string math;
    Span before;
    for (const Span& span : parseMarkup(markup)) {
        if (span.script == Span::Script::None) {
            math += mathOfSpan(span);
        } else {
            if (needsEmptyBase(before, span.script)) math += "{}";
            math += span.script == Span::Script::Sub ? "_" : "^";
            math += "{" + mathOfSpan(span) + "}";
        }
        before = span;
    }
    return math;
}

} // namespace clipspace
