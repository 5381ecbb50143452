#include "base/words.h"
#include "exports/latex_maths.h"
#include "exports/latex_text.h"
#include "exports/text_exports.h"
#include "figure/chain_reading.h"
#include "math/number_text.h"
#include "math/step_kinds.h"
#include "scene/trace.h"

#include <fmt/format.h>

namespace clipspace {

namespace {

constexpr int kDecimals = 4;

bool isShownExactly(double value) {
    return showsExactly(value, kDecimals);
}

bool isShownExactly(const Vec4& v) {
    return isShownExactly(v.x) && isShownExactly(v.y) && isShownExactly(v.z) && isShownExactly(v.w);
}

bool isShownExactly(const Mat4& m) {
    return isShownExactly(m[0]) && isShownExactly(m[1]) && isShownExactly(m[2]) && isShownExactly(m[3]);
}

std::string equalsOrAbout(bool exact) {
    return exact ? "=" : "\\approx";
}

std::string pointNamed(const std::string& space) {
    return "p_{\\mathrm{" + space + "}}";
}

std::string aligned(const std::string& lines) {
    return "\\begin{align*}\n" + lines + "\n\\end{align*}";
}

constexpr std::string_view kNewAlignedLine = " \\\\\n&";

/// "Here $n = 1$, $f = 10$."
std::string valuesOfSymbols(const MatrixFormula& formula) {
    std::vector<std::string> values;
    for (const Formula& symbol : formula.symbols) {
        if (!anyOf(formula.cells, [&](const Formula& cell) { return cell.uses(symbol); })) continue;
        values.push_back(fmt::format("${} {} {}$", latexMath(symbol.name()),
                                     equalsOrAbout(isShownExactly(symbol.value())),
                                     latexNumber(symbol.value(), kDecimals)));
    }
    return values.empty() ? "" : "Here " + joined(values, ", ") + ".\n";
}

size_t longestCellOf(const MatrixFormula& formula) {
    size_t longest = 0;
    for (const Formula& cell : formula.cells) longest = std::max(longest, cell.leafCount());
    return longest;
}

class LatexWriter {
public:
    LatexWriter(const Pipeline& pipeline, const Focus& focus)
        : pipeline_(pipeline), focus_(focus), rows_(traitsOf(pipeline.convention).rowVectors) {}

    std::string overview() const {
        std::vector<std::string> factors;
        for (const Arrow arrow : {Arrow::Projection, Arrow::View, Arrow::Model}) factors.push_back(nameOf(arrow));
        factors.emplace_back(pointNamed("object"));
        return fmt::format("{}The convention is {}'s, and points are {} vectors. Angles are in degrees.\n\\[ "
                           "p_{{\\mathrm{{clip}}}} = {} \\]\n\n",
                           focus_.object ? "The object is " + latexText(focus_.object->name) + ". " : "",
                           latexText(traitsOf(pipeline_.convention).title), rows_ ? "row" : "column", product(factors));
    }

    std::string section(Arrow arrow) const {
        const Chain chain = pipeline_.chainOf(arrow, focus_.object);
        std::string latex = fmt::format("\\section*{{The {} matrix}}\n", kArrowKeys[indexOf(arrow)]);
        if (chain.size() == 1) return latex + step(chain[0].step, nameOf(arrow));
        // Factors that share a symbol are numbered.
        std::map<std::string, int> uses;
        std::map<std::string, int> seen;
        for (const Link& link : chain) ++uses[symbolOf(link.step)];
        std::vector<std::string> names;
        for (const Link& link : chain) {
            const std::string symbol = symbolOf(link.step);
            const std::string name = latexMath(symbol);
            names.push_back(uses[symbol] > 1 ? fmt::format("{{{}}}^{{({})}}", name, ++seen[symbol]) : name);
            latex += step(link.step, names.back());
        }
        const Mat4 matrix = pipeline_.matrixOf(arrow, focus_.object);
        const std::string written = names.empty() ? "I" : product(names);
        return latex + fmt::format("The {} factor acts first: ${} = {}$.\n\\[\n{} {}\n\\]\n\n",
                                   rows_ ? "leftmost" : "rightmost", nameOf(arrow), written, nameOf(arrow),
                                   equalsNumbers(matrix));
    }

    std::string tracedPoint() const {
        const std::string what = focus_.vertex >= 0 ? fmt::format("Vertex {}", focus_.vertex) : "A point";
        std::string latex = "\\section*{" + what + ", through every space}\n";
        std::string from = "object";
        for (const Leg& leg : legsOf(pipeline_, focus_, Merge::None)) {
            if (!leg.to) return latex + "Its $w$ is 0, so it has no normalised device coordinates.\n";
            latex += aligned(legEquation(leg, from)) + "\n";
            from = leg.name;
        }
        const std::vector<std::string> planes = namesOfPlanesOutside(trace(pipeline_, focus_.object, focus_.point));
        if (planes.empty()) return latex + "It is inside all six clipping planes.\n";
        return latex + "It is outside these clipping planes: " + joined(planes, ", ") + ".\n";
    }

private:
    std::string nameOf(Arrow arrow) const { return "{" + latexMath(pipeline_.symbolOf(arrow)) + "}"; }

    /// The factors are given for column vectors.
    std::string product(std::vector<std::string> factors) const {
        if (rows_) std::reverse(factors.begin(), factors.end());
        return joined(factors, " \\cdot ");
    }

    /// "= [ … ]", or "≈ [ … ]".
    std::string equalsNumbers(const Mat4& matrix) const {
        return equalsOrAbout(isShownExactly(matrix)) + " " + latexMatrix(matrix, kDecimals, rows_);
    }

    std::string legEquation(const Leg& leg, const std::string& from) const {
        const bool inputsAreExact = isShownExactly(leg.matrix) && isShownExactly(*leg.from);
        std::string latex = pointNamed(leg.name) + " &= ";
        if (leg.divides) {
            latex += pointNamed(from) + " / w \n";
        } else {
            latex += product({nameOf(leg.first), pointNamed(from)}) + " " + equalsOrAbout(inputsAreExact) + " ";
            latex += product({latexMatrix(leg.matrix, kDecimals, rows_), latexVector(*leg.from, kDecimals, rows_)});
            latex += rows_ ? kNewAlignedLine : "\n"; // A row vector is too wide to share the line.
        }
        return latex + equalsOrAbout(inputsAreExact && isShownExactly(*leg.to)) + " " +
               latexVector(*leg.to, kDecimals, rows_);
    }

    std::string step(const Step& written, const std::string& name) const {
        constexpr size_t kMostSymbolsBesideNumbers = 2;
        constexpr size_t kMostSymbolsAtFullSize = 5;
        const std::string sentence = fmt::format("${}$: {}.\n", name, latexText(sentenceOf(written)));
        const std::string numbers = equalsNumbers(matrixOf(written));
        const bool symbolsSayNothing = written.kind == &kinds::matrix() || written.inverse;
        if (symbolsSayNothing) return sentence + fmt::format("\\[\n{} {}\n\\]\n\n", name, numbers);

        const MatrixFormula formula = formulaOf(written);
        const std::string gap(longestCellOf(formula) > kMostSymbolsBesideNumbers ? kNewAlignedLine : "\n");
        std::string equation = aligned(name + " &= " + latexMatrix(formula, rows_) + gap + numbers);
        if (longestCellOf(formula) > kMostSymbolsAtFullSize) equation = "\n{\\scriptsize\n" + equation + "}";
        return sentence + valuesOfSymbols(formula) + equation + "\n\n";
    }

    const Pipeline& pipeline_;
    const Focus& focus_;
    bool rows_;
};

} // namespace

std::string latexDocument(const std::string& title, const Pipeline& pipeline, const Focus& focus) {
    const LatexWriter writer(pipeline, focus);
    std::string body = writer.overview();
    for (const Arrow arrow : {Arrow::Model, Arrow::View, Arrow::Projection, Arrow::Viewport}) {
        body += writer.section(arrow);
    }
    return fmt::format(R"(\documentclass{{article}}
\usepackage{{amsmath}}
\addtolength{{\textwidth}}{{4cm}}
\addtolength{{\oddsidemargin}}{{-2cm}}
\setlength{{\parindent}}{{0pt}}
\renewcommand{{\arraystretch}}{{1.2}}
\allowdisplaybreaks
\begin{{document}}
\begin{{center}}\LARGE\relax {}\end{{center}}

{}{}\end{{document}}
)",
                       latexText(title), body, writer.tracedPoint());
}

} // namespace clipspace
