// Arithmetic in symbols, as a tree. The same tree is evaluated, shown on screen and written as LaTeX, so a formula
// cannot disagree with the number beside it.
#pragma once

#include "math/matrix.h"

#include <functional>
#include <memory>
#include <vector>

namespace clipspace {

/// Immutable, and cheap to copy. Build one with the operators below, which leave out zeros and ones.
class Formula {
public:
    enum class Kind { Number, Symbol, Negation, Sum, Product, Quotient, Call };

    /// Not explicit, so that `2 * n / (r - l)` can be written as on paper.
    Formula(double number = 0);
    /// `name` is in markup, as in "t_x".
    static Formula symbol(std::string name, double value);

    Kind kind() const { return node_->kind; }
    /// Of a symbol, or of the function that is called.
    const std::string& name() const { return node_->name; }
    const std::vector<Formula>& operands() const { return node_->operands; }

    /// Works the tree out from its symbols' values.
    double value() const;
    /// Whether it is that very number, whatever the symbols hold.
    bool isNumber(double number) const { return kind() == Kind::Number && node_->value == number; }
    bool uses(const Formula& symbol) const;
    /// How many numbers and symbols it is written with.
    size_t leafCount() const;
    /// The same tree, with each symbol replaced by what `replace` makes of it.
    Formula withSymbols(const std::function<Formula(const Formula&)>& replace) const;

    friend Formula operator-(const Formula& operand);
    friend Formula operator+(const Formula& left, const Formula& right);
    friend Formula operator-(const Formula& left, const Formula& right) { return left + -right; }
    friend Formula operator*(const Formula& left, const Formula& right);
    friend Formula operator/(const Formula& numerator, const Formula& denominator);

    // Angles are in degrees.
    friend Formula sin(const Formula& angle) { return call("sin", sinDegrees, angle); }
    friend Formula cos(const Formula& angle) { return call("cos", cosDegrees, angle); }
    friend Formula tan(const Formula& angle) { return call("tan", tanDegrees, angle); }

private:
    struct Node {
        Kind kind = Kind::Number;
        std::vector<Formula> operands = {};
        std::string name = {};
        double value = 0; ///< Of a number or a symbol.
        double (*function)(double) = nullptr;
    };

    static Formula of(Node node);
    static Formula call(std::string name, double (*function)(double), const Formula& argument);
    /// A sum of sums is one sum, and a product of products one product.
    static Formula flattened(Kind kind, const Formula& left, const Formula& right);

    explicit Formula(std::shared_ptr<const Node> node) : node_(std::move(node)) {}

    std::shared_ptr<const Node> node_;
};

} // namespace clipspace
