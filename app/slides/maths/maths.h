// Mathematics as an author writes it, as a tree. The same tree is evaluated, typeset and written as LaTeX, so a test
// can hold every equation on a slide to be true.
#pragma once

#include "figure/ink.h"
#include "scene/scene.h"

#include <stdexcept>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace clipspace {

struct Maths {
    enum class Kind {
        Number,
        Symbol,
        Any, ///< A dot, in a cell that does not matter yet.
        Sign,
        Operation, ///< Of two parts. Its text is + − · × or /, or nothing for a product.
        Fraction,
        Power,
        Root,
        Length,
        Brackets,
        Tuple, ///< A column vector, written on one line.
        Matrix,
        Call,
        Degrees,
        // These change only how their part is shown.
        Inked,
        Named,     ///< With its text under it.
        Evaluated, ///< As its value.
        Filled,    ///< With each symbol's value in its place.
    };

    Kind kind = Kind::Number;
    std::string text = {}; ///< Digits, a sign, or a name in markup.
    std::vector<Maths> parts = {};
    size_t columns = 0; ///< Of a matrix, whose parts go row by row.

    bool isSymbol(std::string_view name) const { return kind == Kind::Symbol && text == name; }
};

/// Sides, with a relation such as = or ≤ before each but the first. One that carries on from the line above has a
/// relation before the first too.
struct Claim {
    std::vector<Maths> sides;
    std::vector<std::string> relations;

    bool carriesOn() const { return relations.size() == sides.size(); }
};

/// A row, a column or a cell of each matrix on a line. They count from 1, and 0 stands for all.
struct Light {
    Ink ink;
    size_t row = 0;
    size_t column = 0;
};

struct MathsLine {
    /// Words are markup.
    using Part = std::variant<Claim, std::string>;

    std::vector<Part> parts;
    std::vector<Light> lights;
    int click = 0; ///< How many clicks it waits for.
    std::string source;

    bool carriesOn() const {
        const auto* first = parts.empty() ? nullptr : std::get_if<Claim>(&parts.front());
        return first && first->carriesOn();
    }
};

/// It cannot be read, or has no value. The message is a sentence.
struct MathsError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

} // namespace clipspace
