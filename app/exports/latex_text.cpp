#include "exports/latex_text.h"

#include "base/text_decoding.h"
#include "base/words.h"
#include "figure/markup.h"
#include "math/formula.h"
#include "math/number_text.h"

#include <fmt/core.h>
#include <utf8.h>

#include <cctype>
#include <map>

namespace clipspace {

namespace {

/// Empty for a letter that is not a sign of mathematics.
std::string_view mathSign(char32_t letter) {
    // clang-format off
    static const std::map<char32_t, std::string_view> kSigns{
        {U'−', "-"}, {U'·', "\\cdot "}, {U'×', "\\times "}, {U'÷', "\\div "}, {U'′', "{}'"}, {U'°', "{}^\\circ "},
        {U'±', "\\pm "}, {U'≈', "\\approx "}, {U'≤', "\\le "}, {U'≥', "\\ge "}, {U'→', "\\to "}, {U'∞', "\\infty "},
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

std::string latexLetter(char32_t letter) {
    const auto isOneOf = [&](std::u32string_view letters) { return letters.find(letter) != std::u32string_view::npos; };
    std::string same = utf8::utf32to8(std::u32string(1, letter));
    if (letter < 32 || letter == 127 || letter == 0xA0) return " ";
    if (isOneOf(U"&%#")) return "\\" + same;
    if (isOneOf(U"_$<>\"\\^~{}|`"))
        return fmt::format("\\texttt{{\\char{}}}", static_cast<unsigned>(letter)); // Only this font has them all.
    if (letter == '-') return "-{}";                                               // Two would join into a dash.
    if (!mathSign(letter).empty()) return fmt::format("\\ensuremath{{{}}}", mathSign(letter));
    const bool isAccented = letter >= 0xC0 && letter <= 0x17E && !isOneOf(U"ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų");
    return letter < 127 || isAccented || isOneOf(U"–—‘’“”…") ? same
                                                             : fmt::format("[U+{:04X}]", static_cast<unsigned>(letter));
}

/// Single letters are variables, and longer words are upright.
std::string mathRun(std::string_view text, bool wordsAreUpright) {
    const std::u32string letters = utf8::utf8to32(validUtf8(text));
    const auto isLetter = [&](size_t i) {
        return i < letters.size() && letters[i] < 128 && std::isalpha(static_cast<int>(letters[i]));
    };
    std::string math;
    for (size_t i = 0; i < letters.size(); ++i) {
        const char32_t letter = letters[i];
        if (isLetter(i)) {
            std::string word(1, static_cast<char>(letter));
            while (isLetter(i + 1)) word += static_cast<char>(letters[++i]);
            math += word == "sin" || word == "cos" || word == "tan" ? "\\" + word + " "
                    : word.size() > 1 && wordsAreUpright            ? "\\mathrm{" + word + "}"
                                                                    : word;
        } else if (!mathSign(letter).empty()) {
            math += mathSign(letter);
        } else if (std::u32string_view(U"0123456789+-()/.,=").find(letter) != std::u32string_view::npos) {
            math += static_cast<char>(letter);
        } else {
            math += letter == '~' ? "{\\sim}" : "\\text{" + latexLetter(letter) + "}";
        }
    }
    return math;
}

/// "a·b/(c+d)" becomes a fraction. A cell with a sum outside its brackets stays on one line.
std::string latexCell(const std::string& cell) {
    std::string text = withSymbols(cell);
    const bool negative = text.starts_with("−");
    const std::string rest = negative ? text.substr(std::string_view("−").size()) : text;
    size_t slash = std::string::npos;
    int depth = 0, obstacles = 0;
    for (size_t i = 0; i < rest.size(); ++i) {
        depth += (rest[i] == '(' || rest[i] == '{') - (rest[i] == ')' || rest[i] == '}');
        const auto at = [&](std::string_view sign) {
            return depth == 0 && std::string_view(rest).substr(i).starts_with(sign);
        };
        obstacles += at("+") || at("−") || (slash != std::string::npos && (at("/") || at("·")));
        if (at("/")) slash = i;
    }
    if (slash == std::string::npos || obstacles > 0) return latexMath(text);
    const auto bare = [](const std::string& part) {
        size_t end = 0; // Of the bracket that it starts with.
        for (int open = 0; end < part.size() && (open += (part[end] == '(') - (part[end] == ')')) > 0;) ++end;
        return latexMath(end > 0 && end + 1 == part.size() ? part.substr(1, end - 1) : part);
    };
    return fmt::format("{}\\frac{{{}}}{{{}}}", negative ? "-" : "", bare(rest.substr(0, slash)),
                       bare(rest.substr(slash + 1)));
}

std::string bracketed(const std::vector<std::string>& cells, size_t columns, bool transposed) {
    std::string rows;
    for (size_t i = 0; i < cells.size(); ++i) {
        const std::string& cell = cells[transposed ? i % 4 * 4 + i / 4 : i];
        rows += (i % columns == 0 ? "  " : " & ") + cell +
                (i % columns < columns - 1 ? ""
                 : i + 1 < cells.size()    ? " \\\\\n"
                                           : "\n");
    }
    return "\\begin{bmatrix}\n" + rows + "\\end{bmatrix}";
}

} // namespace

std::string latexText(std::string_view text) {
    std::string latex;
    for (const char32_t letter : utf8::utf8to32(validUtf8(text))) latex += latexLetter(letter);
    return latex;
}

std::string latexMath(std::string_view markup) {
    std::string math;
    Span::Script last = Span::Script::None;
    for (const Span& span : parseMarkup(markup)) {
        // "xy" in k_xy is two axes, and "cam" in M_cam is a word.
        const std::string run = mathRun(span.text, span.script == Span::Script::None ||
                                                       span.text.find_first_not_of("xyz") != std::string::npos);
        const bool needsBase =
            math.empty() || math.ends_with('\'') || math.ends_with("circ ") || math.ends_with("T}") ||
            (last != Span::Script::None && !(last == Span::Script::Sub && span.script == Span::Script::Super));
        math += span.script == Span::Script::None ? run
                                                  : fmt::format("{}{}{{{}}}", needsBase ? "{}" : "",
                                                                span.script == Span::Script::Sub ? '_' : '^', run);
        last = span.script;
    }
    return math;
}

std::string latexNumber(double value, int decimals) {
    const bool vanishes = std::abs(value) > 1e-13 && roundedTo(value, decimals) == 0;
    if (vanishes || std::abs(value) >= 1e9) {
        const auto parts = split(fmt::format("{:.{}e}", value, decimals - 1), 'e');
        return fmt::format("{} \\times 10^{{{}}}", parts[0], std::stoi(parts[1]));
    }
    std::string text = fmt::format("{:.{}f}", roundedTo(value, decimals) + 0.0, decimals);
    text.erase(text.find_last_not_of('0') + 1);
    return text.ends_with('.') ? text.substr(0, text.size() - 1) : text;
}

std::string latexMatrix(const Mat4& matrix, int decimals, bool transposed) {
    std::vector<std::string> cells;
    for (int cell = 0; cell < 16; ++cell) cells.push_back(latexNumber(matrix[cell % 4][cell / 4], decimals));
    return bracketed(cells, 4, transposed);
}

std::string latexMatrix(const Formula& formula, bool transposed) {
    std::vector<std::string> cells;
    for (const std::string& cell : formula.cells) cells.push_back(latexCell(cell));
    return bracketed(cells, 4, transposed);
}

std::string latexVector(const Vec4& vector, int components, int decimals, bool asRow) {
    std::vector<std::string> cells;
    for (int i = 0; i < components; ++i) cells.push_back(latexNumber(vector[i], decimals));
    return bracketed(cells, asRow ? cells.size() : 1, false);
}

} // namespace clipspace
