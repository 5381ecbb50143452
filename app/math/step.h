// The pipeline is one chain of steps. A StepKind holds all that is known about one kind of step: its fields, its
// matrix, its symbols, its code and its sentence. Files, panels, the rail and the exports only read these tables.
#pragma once

#include "math/convention.h"

#include <span>
#include <string>
#include <vector>

namespace clipspace {

struct StepKind;

/// A step with all its numbers known.
struct Step {
    const StepKind* kind = nullptr;
    std::vector<double> values; ///< One for each of the kind's fields.
    bool inverse = false;
    Convention convention = Convention::OpenGL;
    std::string symbol = {}; ///< Replaces the kind's symbol, for a factor that has a name of its own.
    std::string note = {};   ///< Replaces the kind's sentence.

    Vec3 vec3(size_t first) const { return {values[first], values[first + 1], values[first + 2]}; }
};

enum class Unit { Length, Factor, Degrees, Pixels };

struct Field {
    std::string_view key;    ///< In a scene file. Neighbours that share a key form an array; empty is the value itself.
    std::string_view symbol; ///< In formulas.
    double initial = 0;
    Unit unit = Unit::Length;
    bool required = false;
};

/// The fields that share one line of a panel.
struct FieldRow {
    std::string_view label;
    int first = 0, count = 1;
    std::string_view help;
    bool axes = false; ///< Whether they are x, y, z.
};

/// Why a step has no answer.
struct StepFault {
    int firstField = 0, fieldCount = 1;
    std::string message;
};

/// A matrix in symbols, row by row. "{name}" in a cell stands for one of `variables`.
struct Formula {
    std::array<std::string, 16> cells;
    std::vector<std::pair<std::string, double>> variables;
};

/// Lines of code. "$0" to "$f" stand for the fields, in hexadecimal, and "@" for the matrix so far.
struct CodeTemplates {
    std::string_view english;
    std::string_view glm;
    std::string_view gl = {}; ///< Empty where classic OpenGL has no such call, and the cells are passed instead.
    std::string_view numpy;
    std::string_view numpyHelper; ///< Defines the function that `numpy` calls.
};

struct StepKind {
    std::string_view key, title, symbol;
    std::vector<Field> fields;
    std::vector<FieldRow> rows;
    Mat4 (*matrix)(const Step&) = nullptr;
    Formula (*formula)(const Step&) = nullptr;
    CodeTemplates code;
    std::optional<StepFault> (*fault)(const Step&) = nullptr;
    /// Part of the way there. Without it, the fields in `amounts` grow from their initial values.
    Mat4 (*partial)(const Step&, double t) = nullptr;
    unsigned amounts = 0;
    /// The fields whose negation inverts the step, as bits.
    unsigned negatedByInverse = 0;
    /// Simpler steps whose product this is, in the order written.
    std::vector<Step> (*factors)(const Step&) = nullptr;
};

/// Check this first: the functions below need a step that has an answer.
std::optional<StepFault> faultOf(const Step& step);

Mat4 matrixOf(const Step& step);
Mat4 partialMatrixOf(const Step& step, double t);
Mat4 productOf(std::span<const Step> steps);

/// The same transform without the `inverse` flag.
Step withoutInverse(const Step& step);

/// The step's factors in the order written, or the step itself if it has none.
std::vector<Step> unfold(const Step& step);

/// "T", "R_y^{−1}": an underscore starts a subscript, a caret a superscript.
std::string symbolOf(const Step& step);
std::string sentenceOf(const Step& step);

std::vector<double> initialValues(const StepKind& kind);

/// A code template, cut at its fields.
struct TemplatePiece {
    std::string text;
    int field = -1; ///< The field that follows the text, if any.
};
std::vector<TemplatePiece> splitTemplate(std::string_view text);

} // namespace clipspace
