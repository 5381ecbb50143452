// The pipeline is one chain of steps. A StepKind holds all that is known about one kind of step: its fields, its
// matrix, its symbols, its code and its sentence. Files, panels, the rail and the exports only read these tables.
#pragma once

#include "math/convention.h"
#include "math/matrix_formula.h"

#include <span>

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

/// One number of a step.
struct Field {
    std::string_view key;    ///< In a scene file. Neighbours that share a key form an array; empty is the value itself.
    std::string_view symbol; ///< In formulas.
    double initial = 0;
    Unit unit = Unit::Length;
    bool required = false;
    bool canBeAuto = false; ///< Unless it is given, it is the viewport's width over its height.
};

/// Some neighbouring fields.
struct FieldRange {
    int first = 0;
    int count = 0;

    bool empty() const { return count == 0; }
    bool contains(int field) const { return field >= first && field < first + count; }
};

/// The fields that share one line of a panel.
struct FieldRow {
    std::string_view label;
    FieldRange fields;
    std::string_view help;
    bool axes = false; ///< Whether they are x, y, z.
};

/// Why a step has no answer.
struct StepFault {
    FieldRange fields;
    std::string message;
};

/// Lines of code. "$0" to "$f" stand for the fields, in hexadecimal, and "@" for the matrix so far.
struct CodeTemplates {
    std::string_view english;
    std::string_view glm = {};
    std::string_view gl = {}; ///< Empty where classic OpenGL has no such call, and the cells are passed instead.
    std::string_view numpy = {};
    std::string_view numpyHelper = {}; ///< Defines the function that `numpy` calls.
};

/// The line that a rotation turns about.
struct RotationAxis {
    Vec3 direction;
    Vec3 through{0};
    std::optional<int> coordinate = {}; ///< 0, 1 or 2, where the step can turn only about x, y or z.
};

/// Where in a scene a kind of step may stand.
enum class Role { Transform, LookAt, Projection, Viewport };

/// What a step does to an object, where that is something which a gizmo can do.
enum class Movement { Other, Move, Turn, Scale };

/// How a scene file writes a step's fields.
enum class Layout {
    Keys,           ///< {"angle": 30, "axis": [0, 1, 0]}
    KeysUnlessZero, ///< {"xy": 0.5}
    One,            ///< 30
    List,           ///< [1, 2, 3]
    ListOrOne,      ///< [1, 2, 3], or 2 for [2, 2, 2]
    Rows,           ///< Four lists of four.
};

struct StepKind {
    std::string_view key;
    std::string_view title;
    std::string_view symbol;
    Role role = Role::Transform;
    Movement movement = Movement::Other;
    Layout layout = Layout::Keys;
    std::vector<Field> fields;
    std::vector<FieldRow> rows;

    Mat4 (*matrix)(const Step&) = nullptr;
    MatrixFormula (*formula)(const Step&) = nullptr;
    CodeTemplates code;
    std::optional<StepFault> (*fault)(const Step&) = nullptr;

    /// Part of the way there. Without it, the fields in `amounts` grow from their initial values.
    Mat4 (*partial)(const Step&, double t) = nullptr;
    FieldRange amounts = {};
    /// The fields whose negation inverts the step.
    FieldRange negatedByInverse = {};
    /// Simpler steps whose product this is, in the order written.
    std::vector<Step> (*factors)(const Step&) = nullptr;
    /// For a rotation by an angle, which is then its first field.
    RotationAxis (*axis)(const Step&) = nullptr;

    /// The number of the first field with this key. Throws std::logic_error if there is none.
    int fieldNamed(std::string_view fieldKey) const;
};

/// Check this first: the functions below need a step that has an answer.
std::optional<StepFault> faultOf(const Step& step);

Mat4 matrixOf(const Step& step);
Mat4 partialMatrixOf(const Step& step, double t);
Mat4 productOf(std::span<const Step> steps);

MatrixFormula formulaOf(const Step& step);
/// The product in symbols. Empty if it would be too long to read.
std::optional<MatrixFormula> formulaOf(std::span<const Step> steps);

/// The same transform without the `inverse` flag.
Step withoutInverse(const Step& step);

/// The step's factors in the order written, or the step itself if it has none.
std::vector<Step> unfold(const Step& step);

/// Empty unless it is a rotation by an angle.
std::optional<RotationAxis> axisOf(const Step& step);
/// Whether it turns about a line of the user's choosing, and so has seven factors.
bool turnsAboutAnyLine(const Step& step);

/// "T", "R_y^{−1}": an underscore starts a subscript, a caret a superscript.
std::string symbolOf(const Step& step);
std::string sentenceOf(const Step& step);

std::vector<double> initialValues(const StepKind& kind);

/// A symbol for each of the step's fields, for writing its formula with.
template <size_t Count>
std::array<Formula, Count> fieldSymbols(const Step& step) {
    std::array<Formula, Count> symbols;
    for (size_t i = 0; i < Count; ++i) {
        symbols[i] = Formula::symbol(std::string(step.kind->fields[i].symbol), step.values[i]);
    }
    return symbols;
}

/// A code template, cut at its fields.
struct TemplatePiece {
    std::string text;
    std::optional<int> field = {}; ///< The one that follows the text.
};
std::vector<TemplatePiece> splitTemplate(std::string_view text);

} // namespace clipspace
