#include "exports/code_writer.h"

#include "base/words.h"
#include "math/number_text.h"
#include "math/step_kinds.h"

#include <fmt/format.h>

#include <cmath>

namespace clipspace {
namespace {

/// Whether the step is inverted, and negating some of its numbers will not do that.
bool needsInverseCall(const Step& step) {
    return step.inverse && step.kind->negatedByInverse.empty();
}

/// A GLM template either is a call that takes the matrix so far, or multiplies it by a factor.
std::string glmStatement(const std::string& variable, std::string pattern, bool inverted) {
    constexpr std::string_view kTimes = "@ * ";
    const bool isFactor = pattern.starts_with(kTimes);
    if (!isFactor && !inverted) return variable + " = " + replacedAll(pattern, "@", variable) + ";";

    const std::string factor = isFactor ? pattern.substr(kTimes.size()) : replacedAll(pattern, "@", "glm::mat4(1.0f)");
    return variable + " *= " + (inverted ? "glm::inverse(" + factor + ")" : factor) + ";";
}

std::string numpyStatement(const std::string& variable, std::string factor, bool inverted) {
    if (inverted) factor = "np.linalg.inv(" + factor + ")";
    return fmt::format("{0} = {0} @ {1}", variable, factor);
}

} // namespace

CodeWriter& CodeWriter::line(Id step) {
    listing_.push_back({.step = step});
    if (depth_ > 0) text(std::string(4 * depth_, ' '));
    return *this;
}

CodeWriter& CodeWriter::text(std::string words, std::optional<Arrow> arrow) {
    listing_.back().tokens.push_back({.text = std::move(words), .arrow = arrow});
    return *this;
}

CodeWriter& CodeWriter::markup(std::string words, Arrow arrow) {
    listing_.back().tokens.push_back({.text = std::move(words), .arrow = arrow, .markup = true});
    return *this;
}

std::string_view CodeWriter::commentStart() const {
    if (language_ == CodeLanguage::English) return "";
    return language_ == CodeLanguage::Numpy ? "# " : "// ";
}

CodeWriter& CodeWriter::comment(const std::string& words) {
    std::vector<Token>& tokens = listing_.back().tokens;
    const size_t indentTokens = depth_ > 0 ? 1 : 0;
    const std::string_view gap = tokens.size() > indentTokens ? "  " : "";
    tokens.push_back({.text = fmt::format("{}{}{}", gap, commentStart(), commentText(words)), .comment = true});
    return *this;
}

CodeWriter& CodeWriter::sentence(const Link& link, Arrow arrow) {
    if (!link.step.note.empty()) return text(link.step.note, arrow);
    const std::string english(link.step.kind->code.english);
    fill(link.step.inverse ? "undo: " + english : english, link, arrow);
    return *this;
}

void CodeWriter::startMatrix(const std::string& variable, Arrow arrow) {
    line().text(language_ == CodeLanguage::Glm ? "glm::mat4 " + variable + "(1.0f);" : variable + " = np.eye(4)",
                arrow);
}

void CodeWriter::multiply(const std::string& variable, const Link& link, Arrow arrow) {
    const CodeTemplates& code = link.step.kind->code;
    const bool inverted = needsInverseCall(link.step);
    if (language_ == CodeLanguage::Glm) {
        statement(glmStatement(variable, std::string(code.glm), inverted), link, arrow);
    } else if (language_ == CodeLanguage::Numpy) {
        statement(numpyStatement(variable, std::string(code.numpy), inverted), link, arrow);
    } else {
        classicGlStatement(link, arrow);
    }
}

void CodeWriter::multiplyByGlmVariant(const std::string& variable, const Link& link, Arrow arrow,
                                      std::string_view suffix) {
    std::string pattern(link.step.kind->code.glm);
    pattern.insert(pattern.find('('), suffix);
    statement(glmStatement(variable, pattern, needsInverseCall(link.step)), link, arrow);
}

void CodeWriter::classicGlStatement(const Link& link, Arrow arrow) {
    if (!link.step.kind->code.gl.empty() && !needsInverseCall(link.step)) {
        statement(link.step.kind->code.gl, link, arrow);
        return;
    }
    // OpenGL has no call for it, so it gets the resulting numbers, which are no fields of the scene.
    Step worked = withoutInverse(link.step);
    if (worked.kind->code.gl.empty()) worked = matrixStep(matrixOf(worked));
    line(link.source);
    fill(worked.kind->code.gl, {worked}, arrow);
    comment(sentenceOf(link.step));
}

void CodeWriter::statement(std::string_view pattern, const Link& link, Arrow arrow) {
    line(link.source);
    fill(pattern, link, arrow, link.step.inverse ? link.step.kind->negatedByInverse : FieldRange());
    if (!link.step.note.empty()) comment(link.step.note);
}

void CodeWriter::fill(std::string_view pattern, const Link& link, Arrow arrow, FieldRange negated) {
    for (const TemplatePiece& piece : splitTemplate(pattern)) {
        text(piece.text, arrow);
        if (!piece.field) continue;
        const double value = link.step.values[*piece.field];
        const bool isNegated = negated.contains(*piece.field);
        listing_.back().tokens.push_back({.text = literal(isNegated ? -value : value),
                                          .arrow = arrow,
                                          .field = {link.source, *piece.field},
                                          .value = value,
                                          .negated = isNegated});
    }
}

std::string CodeWriter::literal(double value) const {
    constexpr double kSmallestFloat = 1e-37;
    if (digits_ == Digits::Few && std::abs(value) < 1e-12) value = 0;
    const std::string number = digits_ == Digits::All ? exactText(value) : shortText(value, 5);
    if (language_ != CodeLanguage::Glm) return number;
    if (std::abs(value) < kSmallestFloat) return "0.0f";
    const bool looksWhole = number.find_first_of(".e") == std::string::npos;
    return number + (looksWhole ? ".0f" : "f");
}

} // namespace clipspace
