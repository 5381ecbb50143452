#include "base/words.h"
#include "exports/latex_text.h"
#include "exports/text_exports.h"
#include "figure/chain_reading.h"
#include "math/formula.h"
#include "math/number_text.h"
#include "math/step_kinds.h"
#include "scene/trace.h"

#include <fmt/core.h>

#include <algorithm>

namespace clipspace {

namespace {

constexpr int kDecimals = 4;

std::string equalsOrAbout(const Mat4& m) {
    for (int cell = 0; cell < 16; ++cell) {
        const double value = m[cell % 4][cell / 4];
        if (std::abs(value - roundedTo(value, kDecimals)) > 1e-12 * std::max(1.0, std::abs(value))) return "\\approx";
    }
    return "=";
}

std::string equalsOrAbout(const Vec4& v) {
    return equalsOrAbout(diagonal(v));
}

class LatexWriter {
public:
    LatexWriter(const Pipeline& pipeline, const Focus& focus)
        : pipeline_(pipeline), focus_(focus), rows_(traitsOf(pipeline.convention).rowVectors) {}

    std::string overview() const {
        std::vector<std::string> factors;
        for (const Arrow arrow : {Arrow::Projection, Arrow::View, Arrow::Model}) factors.push_back(nameOf(arrow));
        factors.emplace_back("p_{\\mathrm{object}}");
        return fmt::format("{}The convention is {}'s, and points are {} vectors. Angles are in degrees.\n\\[ "
                           "p_{{\\mathrm{{clip}}}} = {} \\]\n\n",
                           focus_.object ? "The object is " + latexText(focus_.object->name) + ". " : "",
                           latexText(traitsOf(pipeline_.convention).title), rows_ ? "row" : "column", product(factors));
    }

    std::string section(Arrow arrow) const {
        const Chain chain = pipeline_.chainOf(arrow, focus_.object);
        std::string latex = fmt::format("\\section*{{The {} matrix}}\n", kArrowKeys[indexOf(arrow)]);
        if (chain.size() == 1) return latex + step(chain[0].step, nameOf(arrow));
        std::map<std::string, int> uses, seen;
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
        return latex + fmt::format("The {} factor acts first: ${} = {}$.\n\\[\n{} {} {}\n\\]\n\n",
                                   rows_ ? "leftmost" : "rightmost", nameOf(arrow), written, nameOf(arrow),
                                   equalsOrAbout(matrix), latexMatrix(matrix, kDecimals, rows_));
    }

    std::string tracedPoint() const {
        std::string latex = fmt::format("\\section*{{{}, through every space}}\n",
                                        focus_.vertex >= 0 ? fmt::format("Vertex {}", focus_.vertex) : "A point");
        std::string from = "object";
        for (const Leg& leg : legsOf(pipeline_, focus_, Merge::None)) {
            if (!leg.to) return latex + "Its $w$ is 0, so it has no normalised device coordinates.\n";
            const std::string point = "p_{\\mathrm{" + std::exchange(from, leg.name) + "}}";
            const std::string worked =
                leg.divides
                    ? ""
                    : product({latexMatrix(leg.matrix, kDecimals, rows_), latexVector(*leg.from, 4, kDecimals, rows_)});
            const std::string inputs = equalsOrAbout(leg.matrix) == "=" ? equalsOrAbout(*leg.from) : "\\approx";
            latex +=
                fmt::format("\\begin{{align*}}\np_{{\\mathrm{{{}}}}} &= {} {}{}{} {}\n\\end{{align*}}\n", leg.name,
                            leg.divides ? point + " / w" : product({nameOf(leg.first), point}),
                            leg.divides ? "" : inputs + " " + worked, rows_ && !leg.divides ? " \\\\\n&" : "\n",
                            inputs == "=" ? equalsOrAbout(*leg.to) : inputs, latexVector(*leg.to, 4, kDecimals, rows_));
        }
        std::vector<std::string> planes;
        for (const size_t plane : trace(pipeline_, focus_.object, focus_.point).outside)
            planes.emplace_back(kClipPlaneNames[plane]);
        return latex + (planes.empty() ? "It is inside all six clipping planes.\n"
                                       : "It is outside these clipping planes: " + joined(planes, ", ") + ".\n");
    }

private:
    std::string nameOf(Arrow arrow) const { return "{" + latexMath(pipeline_.symbolOf(arrow)) + "}"; }

    /// The factors are given for column vectors.
    std::string product(std::vector<std::string> factors) const {
        if (rows_) std::reverse(factors.begin(), factors.end());
        return joined(factors, " \\cdot ");
    }

    std::string step(const Step& written, const std::string& name) const {
        const Mat4 matrix = matrixOf(written);
        std::string latex = fmt::format("${}$: {}.\n", name, latexText(sentenceOf(written)));
        const std::string numbers = equalsOrAbout(matrix) + " " + latexMatrix(matrix, kDecimals, rows_);
        if (written.kind == &kinds::matrix() || written.inverse)
            return latex + fmt::format("\\[\n{} {}\n\\]\n\n", name, numbers);

        const Formula formula = formulaOf(written);
        std::vector<std::string> values;
        size_t width = 0;
        for (const auto& variable : formula.variables) {
            const auto uses = [&](const std::string& cell) {
                return cell.find("{" + variable.first + "}") != std::string::npos;
            };
            if (std::any_of(formula.cells.begin(), formula.cells.end(), uses))
                values.push_back(fmt::format("${} {} {}$", latexMath(variable.first),
                                             equalsOrAbout(Vec4(variable.second)),
                                             latexNumber(variable.second, kDecimals)));
        }
        for (const std::string& cell : formula.cells) width = std::max(width, cell.size());
        if (!values.empty()) latex += "Here " + joined(values, ", ") + ".\n";
        // Long cells get a line of their own, and the longest small print.
        return latex + fmt::format("{}\\begin{{align*}}\n{} &= {}{}{}\n\\end{{align*}}{}\n\n",
                                   width > 32 ? "\n{\\scriptsize\n" : "", name, latexMatrix(formula, rows_),
                                   width > 14 ? " \\\\\n&" : "\n", numbers, width > 32 ? "}" : "");
    }

    const Pipeline& pipeline_;
    const Focus& focus_;
    bool rows_;
};

} // namespace

std::string latexDocument(const std::string& title, const Pipeline& pipeline, const Focus& focus) {
    const LatexWriter writer(pipeline, focus);
    std::string body = writer.overview();
    for (const Arrow arrow : {Arrow::Model, Arrow::View, Arrow::Projection, Arrow::Viewport})
        body += writer.section(arrow);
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
