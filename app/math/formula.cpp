#include "math/formula.h"

#include <algorithm>

namespace clipspace {

Formula::Formula(double number) {
    // Signs are always nodes of their own, so that products can gather them.
    if (number < 0) {
        *this = -Formula(-number);
    } else {
        *this = of({.kind = Kind::Number, .value = number});
    }
}

Formula Formula::of(Node node) {
    return Formula(std::make_shared<const Node>(std::move(node)));
}

Formula Formula::symbol(std::string name, double value) {
    return of({.kind = Kind::Symbol, .name = std::move(name), .value = value});
}

Formula Formula::call(std::string name, double (*function)(double), const Formula& argument) {
    return of({.kind = Kind::Call, .operands = {argument}, .name = std::move(name), .function = function});
}

Formula Formula::flattened(Kind kind, const Formula& left, const Formula& right) {
    std::vector<Formula> operands;
    for (const Formula& side : {left, right}) {
        if (side.kind() == kind) {
            operands.insert(operands.end(), side.operands().begin(), side.operands().end());
        } else {
            operands.push_back(side);
        }
    }
    return of({.kind = kind, .operands = std::move(operands)});
}

double Formula::value() const {
    switch (kind()) {
    case Kind::Number:
    case Kind::Symbol: return node_->value;
    case Kind::Negation: return -operands()[0].value();
    case Kind::Quotient: return operands()[0].value() / operands()[1].value();
    case Kind::Call: return node_->function(operands()[0].value());
    case Kind::Sum: {
        double sum = 0;
        for (const Formula& term : operands()) sum += term.value();
        return sum;
    }
    case Kind::Product: break;
    }
    double product = 1;
    for (const Formula& factor : operands()) product *= factor.value();
    return product;
}

bool Formula::uses(const Formula& symbol) const {
    if (kind() == Kind::Symbol) return name() == symbol.name();
    return std::any_of(operands().begin(), operands().end(),
                       [&](const Formula& operand) { return operand.uses(symbol); });
}

size_t Formula::leafCount() const {
    if (operands().empty()) return 1;
    size_t count = 0;
    for (const Formula& operand : operands()) count += operand.leafCount();
    return count;
}

Formula Formula::withSymbols(const std::function<Formula(const Formula&)>& replace) const {
    if (kind() == Kind::Symbol) return replace(*this);
    Node copy = *node_;
    for (Formula& operand : copy.operands) operand = operand.withSymbols(replace);
    return of(std::move(copy));
}

Formula operator-(const Formula& operand) {
    if (operand.isNumber(0)) return operand;
    if (operand.kind() == Formula::Kind::Negation) return operand.operands()[0];
    return Formula::of({.kind = Formula::Kind::Negation, .operands = {operand}});
}

Formula operator+(const Formula& left, const Formula& right) {
    if (left.isNumber(0)) return right;
    if (right.isNumber(0)) return left;
    return Formula::flattened(Formula::Kind::Sum, left, right);
}

Formula operator*(const Formula& left, const Formula& right) {
    if (left.kind() == Formula::Kind::Negation) return -(-left * right);
    if (right.kind() == Formula::Kind::Negation) return -(left * -right);
    if (left.isNumber(0) || right.isNumber(1)) return left;
    if (right.isNumber(0) || left.isNumber(1)) return right;
    return Formula::flattened(Formula::Kind::Product, left, right);
}

Formula operator/(const Formula& numerator, const Formula& denominator) {
    if (numerator.kind() == Formula::Kind::Negation) return -(-numerator / denominator);
    return Formula::of({.kind = Formula::Kind::Quotient, .operands = {numerator, denominator}});
}

} // namespace clipspace
