// Translate, scale, shear, reflect, and the free matrix.

#include "math/step_kinds.h"

namespace clipspace {
namespace {

// clang-format off
MatrixFormula translateFormula(const Step& step) {
    const auto [x, y, z] = fieldSymbols<3>(step);
    return {.symbols = {x, y, z},
            .cells = {1, 0, 0, x,
                      0, 1, 0, y,
                      0, 0, 1, z,
                      0, 0, 0, 1}};
}

MatrixFormula scaleFormula(const Step& step) {
    const auto [x, y, z] = fieldSymbols<3>(step);
    return {.symbols = {x, y, z},
            .cells = {x, 0, 0, 0,
                      0, y, 0, 0,
                      0, 0, z, 0,
                      0, 0, 0, 1}};
}

MatrixFormula shearFormula(const Step& step) {
    const auto [xy, xz, yx, yz, zx, zy] = fieldSymbols<6>(step);
    return {.symbols = {xy, xz, yx, yz, zx, zy},
            .cells = {1,  xy, xz, 0,
                      yx, 1,  yz, 0,
                      zx, zy, 1,  0,
                      0,  0,  0,  1}};
}

Mat4 shearMatrix(const Step& step) {
    const std::vector<double>& k = step.values;
    return fromRows({1,    k[0], k[1], 0},
                    {k[2], 1,    k[3], 0},
                    {k[4], k[5], 1,    0},
                    {0,    0,    0,    1});
}

MatrixFormula reflectFormula(const Step& step) {
    const auto [x, y, z] = componentSymbols("n", *unit(step.vec3(0)));
    return {.symbols = {x, y, z},
            .cells = {1 - 2 * x * x,    -2 * x * y,    -2 * x * z, 0,
                         -2 * x * y, 1 - 2 * y * y,    -2 * y * z, 0,
                         -2 * x * z,    -2 * y * z, 1 - 2 * z * z, 0,
                                  0,             0,             0, 1}};
}
// clang-format on

Mat4 reflectMatrix(const Step& step) {
    const Vec3 normal = *unit(step.vec3(0));
    return Mat4(Mat3(1.0) - 2.0 * glm::outerProduct(normal, normal));
}

std::optional<StepFault> reflectFault(const Step& step) {
    if (unit(step.vec3(0))) return std::nullopt;
    return StepFault{{0, 3}, "The mirror's normal is (0, 0, 0), which has no direction. Try (1, 0, 0)."};
}

Mat4 freeMatrix(const Step& step) {
    Mat4 m;
    for (size_t cell = 0; cell < 16; ++cell) cellOf(m, cell) = step.values[cell];
    return m;
}

Field factorField(std::string_view key, std::string_view symbol, double initial = 0) {
    return {.key = key, .symbol = symbol, .initial = initial, .unit = Unit::Factor};
}

} // namespace

const StepKind& kinds::translate() {
    static const StepKind kind{
        .key = "translate",
        .title = "Translate",
        .symbol = "T",
        .movement = Movement::Move,
        .layout = Layout::List,
        .fields = {{.symbol = "t_x"}, {.symbol = "t_y"}, {.symbol = "t_z"}},
        .rows = {{.label = "Translate", .fields = {0, 3}, .help = "How far to move along x, y and z", .axes = true}},
        .matrix = [](const Step& step) { return translation(step.vec3(0)); },
        .formula = translateFormula,
        .code = {.english = "move by ($0, $1, $2)",
                 .glm = "glm::translate(@, glm::vec3($0, $1, $2))",
                 .gl = "glTranslatef($0, $1, $2);",
                 .numpy = "translate($0, $1, $2)",
                 .numpyHelper = "def translate(x, y, z):\n"
                                "    return np.array([[1, 0, 0, x], [0, 1, 0, y], [0, 0, 1, z], [0, 0, 0, 1]])"},
        .amounts = {0, 3},
        .negatedByInverse = {0, 3},
    };
    return kind;
}

const StepKind& kinds::scale() {
    static const StepKind kind{
        .key = "scale",
        .title = "Scale",
        .symbol = "S",
        .movement = Movement::Scale,
        .layout = Layout::ListOrOne,
        .fields = {factorField("", "s_x", 1), factorField("", "s_y", 1), factorField("", "s_z", 1)},
        .rows = {{.label = "Scale",
                  .fields = {0, 3},
                  .help = "The factors along x, y and z. A negative one mirrors",
                  .axes = true}},
        .matrix = [](const Step& step) { return scaling(step.vec3(0)); },
        .formula = scaleFormula,
        .code = {.english = "scale by ($0, $1, $2)",
                 .glm = "glm::scale(@, glm::vec3($0, $1, $2))",
                 .gl = "glScalef($0, $1, $2);",
                 .numpy = "scale($0, $1, $2)",
                 .numpyHelper = "def scale(x, y, z):\n"
                                "    return np.diag([x, y, z, 1.0])"},
        .amounts = {0, 3},
    };
    return kind;
}

const StepKind& kinds::shear() {
    static const StepKind kind{
        .key = "shear",
        .title = "Shear",
        .symbol = "Sh",
        .layout = Layout::KeysUnlessZero,
        .fields = {factorField("xy", "k_xy"), factorField("xz", "k_xz"), factorField("yx", "k_yx"),
                   factorField("yz", "k_yz"), factorField("zx", "k_zx"), factorField("zy", "k_zy")},
        .rows = {{.label = "x by y, z", .fields = {0, 2}, .help = "How much of y and of z is added to x"},
                 {.label = "y by x, z", .fields = {2, 2}, .help = "How much of x and of z is added to y"},
                 {.label = "z by x, y", .fields = {4, 2}, .help = "How much of x and of y is added to z"}},
        .matrix = shearMatrix,
        .formula = shearFormula,
        .code = {.english = "shear: add $0·y + $1·z to x, $2·x + $3·z to y, $4·x + $5·y to z",
                 .glm = "@ * glm::mat4(glm::transpose(glm::mat3(1, $0, $1,  $2, 1, $3,  $4, $5, 1)))",
                 .gl = "multiplyByRows({1, $0, $1, 0,  $2, 1, $3, 0,  $4, $5, 1, 0,  0, 0, 0, 1});",
                 .numpy = "shear($0, $1, $2, $3, $4, $5)",
                 .numpyHelper = "def shear(xy, xz, yx, yz, zx, zy):\n"
                                "    return np.array([[1, xy, xz, 0], [yx, 1, yz, 0], [zx, zy, 1, 0], [0, 0, 0, 1]])"},
        .amounts = {0, 6},
    };
    return kind;
}

const StepKind& kinds::reflect() {
    static const StepKind kind{
        .key = "reflect",
        .title = "Reflect",
        .symbol = "F",
        .layout = Layout::List,
        .fields = {factorField("", "normal_x", 1), factorField("", "normal_y"), factorField("", "normal_z")},
        .rows = {{.label = "Reflect",
                  .fields = {0, 3},
                  .help = "The normal of the mirror, which passes through the origin",
                  .axes = true}},
        .matrix = reflectMatrix,
        .formula = reflectFormula,
        .code = {.english = "mirror in the plane whose normal is ($0, $1, $2)",
                 .glm = "@ * reflection(glm::vec3($0, $1, $2))",
                 .numpy = "reflect($0, $1, $2)",
                 .numpyHelper = "def reflect(x, y, z):\n"
                                "    n = np.array([x, y, z, 0]) / np.linalg.norm([x, y, z])\n"
                                "    return np.eye(4) - 2 * np.outer(n, n)"},
        .fault = reflectFault,
    };
    return kind;
}

const StepKind& kinds::matrix() {
    const auto cell = [](std::string_view symbol, double initial) { return factorField("", symbol, initial); };
    static const StepKind kind{
        .key = "matrix",
        .title = "Matrix",
        .symbol = "A",
        .layout = Layout::Rows,
        // clang-format off
        .fields = {cell("a_11", 1), cell("a_12", 0), cell("a_13", 0), cell("a_14", 0),
                   cell("a_21", 0), cell("a_22", 1), cell("a_23", 0), cell("a_24", 0),
                   cell("a_31", 0), cell("a_32", 0), cell("a_33", 1), cell("a_34", 0),
                   cell("a_41", 0), cell("a_42", 0), cell("a_43", 0), cell("a_44", 1)},
        // clang-format on
        .rows = {{.fields = {0, 4}, .help = "Row 1 gives the new x"},
                 {.fields = {4, 4}, .help = "Row 2 gives the new y"},
                 {.fields = {8, 4}, .help = "Row 3 gives the new z"},
                 {.fields = {12, 4}, .help = "Row 4 gives the new w"}},
        .matrix = freeMatrix,
        .formula = [](const Step& step) { return genericFormula(freeMatrix(step), "a"); },
        .code = {.english =
                     "multiply by the rows ($0, $1, $2, $3), ($4, $5, $6, $7), ($8, $9, $a, $b), ($c, $d, $e, $f)",
                 .glm =
                     "@ * glm::transpose(glm::mat4($0, $1, $2, $3,  $4, $5, $6, $7,  $8, $9, $a, $b,  $c, $d, $e, $f))",
                 .gl = "multiplyByRows({$0, $1, $2, $3,  $4, $5, $6, $7,  $8, $9, $a, $b,  $c, $d, $e, $f});",
                 .numpy = "np.array([[$0, $1, $2, $3], [$4, $5, $6, $7], [$8, $9, $a, $b], [$c, $d, $e, $f]])"},
    };
    return kind;
}

Step translateStep(const Vec3& offset) {
    return {&kinds::translate(), {offset.x, offset.y, offset.z}};
}

Step scaleStep(const Vec3& factors) {
    return {&kinds::scale(), {factors.x, factors.y, factors.z}};
}

Step matrixStep(const Mat4& m) {
    Step step{&kinds::matrix(), {}};
    for (size_t cell = 0; cell < 16; ++cell) step.values.push_back(cellOf(m, cell));
    return step;
}

Step named(Step step, std::string symbol, std::string note) {
    step.symbol = std::move(symbol);
    step.note = std::move(note);
    return step;
}

} // namespace clipspace
