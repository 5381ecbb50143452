#include "math/step.h"

#include "math/number_text.h"
#include "math/step_kinds.h"

#include <algorithm>

namespace clipspace {
namespace {

bool hasBit(unsigned bits, size_t index) {
    return ((bits >> index) & 1U) != 0;
}

} // namespace

std::optional<StepFault> faultOf(const Step& step) {
    const StepKind& kind = *step.kind;
    if (kind.fault) {
        if (auto fault = kind.fault(step)) return fault;
    }
    if (step.inverse && !kind.negatedByInverse && !inverseOf(kind.matrix(step))) {
        return StepFault{0, static_cast<int>(step.values.size()),
                         "This step flattens space, so it has no inverse. Change a value that makes it singular, such "
                         "as a zero scale."};
    }
    return std::nullopt;
}

Step withoutInverse(const Step& step) {
    if (!step.inverse) return step;
    Step plain = step;
    plain.inverse = false;
    if (step.kind == &kinds::scale()) {
        for (double& factor : plain.values) factor = 1 / factor;
    } else if (step.kind->negatedByInverse) {
        for (size_t i = 0; i < plain.values.size(); ++i) {
            if (hasBit(step.kind->negatedByInverse, i)) plain.values[i] = -plain.values[i];
        }
    } else {
        plain = matrixStep(inverseOf(step.kind->matrix(step)).value_or(kIdentity));
    }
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
    if (!kind.amounts) return partWay(kind.matrix(partial), t);
    for (size_t i = 0; i < partial.values.size(); ++i) {
        if (hasBit(kind.amounts, i)) partial.values[i] = glm::mix(kind.fields[i].initial, partial.values[i], t);
    }
    return kind.matrix(partial);
}

Mat4 productOf(std::span<const Step> steps) {
    Mat4 product = kIdentity;
    for (const Step& step : steps) product *= matrixOf(step);
    return product;
}

std::vector<Step> unfold(const Step& step) {
    if (!step.kind->factors) return {step};
    const Step plain = withoutInverse(step);
    return plain.kind->factors ? plain.kind->factors(plain) : std::vector<Step>{step};
}

std::string symbolOf(const Step& step) {
    return (step.symbol.empty() ? std::string(step.kind->symbol) : step.symbol) + (step.inverse ? "^{−1}" : "");
}

std::string sentenceOf(const Step& step) {
    if (!step.note.empty()) return step.note;
    std::string sentence = step.inverse ? "undo: " : "";
    for (const TemplatePiece& piece : splitTemplate(step.kind->code.english)) {
        sentence += piece.text;
        if (piece.field >= 0) sentence += shortText(step.values[static_cast<size_t>(piece.field)]);
    }
    return sentence;
}

std::vector<double> initialValues(const StepKind& kind) {
    std::vector<double> values;
    for (const Field& field : kind.fields) values.push_back(field.initial);
    return values;
}

std::vector<TemplatePiece> splitTemplate(std::string_view text) {
    std::vector<TemplatePiece> pieces;
    for (size_t mark = text.find('$'); mark != std::string_view::npos; mark = text.find('$')) {
        const char digit = text[mark + 1];
        pieces.push_back({std::string(text.substr(0, mark)), digit >= 'a' ? digit - 'a' + 10 : digit - '0'});
        text.remove_prefix(mark + 2);
    }
    pieces.push_back({std::string(text)});
    return pieces;
}

} // namespace clipspace
