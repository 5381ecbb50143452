#include "math/step.h"

#include "math/number_text.h"
#include "math/step_kinds.h"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

namespace clipspace {

int StepKind::fieldNamed(std::string_view fieldKey) const {
    for (size_t i = 0; i < fields.size(); ++i) {
        if (fields[i].key == fieldKey) return static_cast<int>(i);
    }
    throw std::logic_error(fmt::format("A {} step has no field {}", key, fieldKey));
}

std::optional<StepFault> faultOf(const Step& step) {
    const StepKind& kind = *step.kind;
    if (kind.fault) {
        if (auto fault = kind.fault(step)) return fault;
    }
    if (step.inverse && kind.negatedByInverse.empty() && !inverseOf(kind.matrix(step))) {
        return StepFault{{0, static_cast<int>(step.values.size())},
                         "This step flattens space, so it has no inverse. Change a value that makes it singular, such "
                         "as a zero scale."};
    }
    return std::nullopt;
}

Step withoutInverse(const Step& step) {
    if (!step.inverse) return step;
    const StepKind& kind = *step.kind;
    Step plain = step;
    plain.inverse = false;

    if (kind.movement == Movement::Scale) {
        for (double& factor : plain.values) factor = 1 / factor;
        return plain;
    }
    const FieldRange negated = kind.negatedByInverse;
    if (negated.empty()) return matrixStep(inverseOf(kind.matrix(step)).value_or(kIdentity));
    for (int field = negated.first; negated.contains(field); ++field) plain.values[field] = -plain.values[field];
    return plain;
}

Mat4 matrixOf(const Step& step) {
    return step.inverse ? matrixOf(withoutInverse(step)) : step.kind->matrix(step);
}

Mat4 partialMatrixOf(const Step& step, double t) {
    if (t <= 0) return kIdentity;
    if (t >= 1) return matrixOf(step);

    Step partial = withoutInverse(step);
    const StepKind& kind = *partial.kind;
    if (kind.partial) return kind.partial(partial, t);
    if (kind.amounts.empty()) return partWay(kind.matrix(partial), t);
    for (int field = kind.amounts.first; kind.amounts.contains(field); ++field) {
        partial.values[field] = glm::mix(kind.fields[field].initial, partial.values[field], t);
    }
    return kind.matrix(partial);
}

Mat4 productOf(std::span<const Step> steps) {
    Mat4 product = kIdentity;
    for (const Step& step : steps) product *= matrixOf(step);
    return product;
}

MatrixFormula formulaOf(const Step& step) {
    const Step plain = withoutInverse(step);
    const MatrixFormula formula = plain.kind->formula(plain);
    // An inverse is written with its own values (−t, 1/s), so its symbols get a tilde to tell them from the fields.
    return step.inverse ? formula.renamed("~", "") : formula;
}

std::optional<MatrixFormula> formulaOf(std::span<const Step> steps) {
    constexpr size_t kMostSymbolsInACell = 20;
    const auto isTooLong = [](const Formula& cell) { return cell.leafCount() > kMostSymbolsInACell; };

    MatrixFormula product = genericFormula(kIdentity, "m");
    for (const Step& step : steps) {
        product = product * formulaOf(step);
        if (std::any_of(product.cells.begin(), product.cells.end(), isTooLong)) return std::nullopt;
    }
    return product;
}

std::vector<Step> unfold(const Step& step) {
    if (!step.kind->factors) return {step};
    const Step plain = withoutInverse(step);
    if (!plain.kind->factors) return {step};
    return plain.kind->factors(plain);
}

std::optional<RotationAxis> axisOf(const Step& step) {
    if (!step.kind->axis) return std::nullopt;
    return step.kind->axis(step);
}

bool turnsAboutAnyLine(const Step& step) {
    return step.kind == &kinds::rotate();
}

std::string symbolOf(const Step& step) {
    const std::string symbol = step.symbol.empty() ? std::string(step.kind->symbol) : step.symbol;
    return step.inverse ? symbol + "^{−1}" : symbol;
}

std::string sentenceOf(const Step& step) {
    if (!step.note.empty()) return step.note;
    std::string sentence = step.inverse ? "undo: " : "";
    for (const TemplatePiece& piece : splitTemplate(step.kind->code.english)) {
        sentence += piece.text;
        if (piece.field) sentence += shortText(step.values[*piece.field]);
    }
    return sentence;
}

std::vector<double> initialValues(const StepKind& kind) {
    std::vector<double> values;
    for (const Field& field : kind.fields) values.push_back(field.initial);
    return values;
}

std::vector<TemplatePiece> splitTemplate(std::string_view text) {
    constexpr std::string_view kHexDigits = "0123456789abcdef";
    std::vector<TemplatePiece> pieces;
    for (size_t mark = text.find('$'); mark != std::string_view::npos; mark = text.find('$')) {
        pieces.push_back({std::string(text.substr(0, mark)), static_cast<int>(kHexDigits.find(text[mark + 1]))});
        text.remove_prefix(mark + 2);
    }
    pieces.push_back({std::string(text)});
    return pieces;
}

} // namespace clipspace
