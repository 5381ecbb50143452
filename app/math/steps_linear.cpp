// Translate, scale, shear, reflect, and the free matrix.
#include "math/formula.h"
#include "math/step_kinds.h"

namespace clipspace {

const StepKind& kinds::translate() {
    static const StepKind kind{
        .key = "translate",
        .title = "Translate",
        .symbol = "T",
        .fields = {{"", "t_x"}, {"", "t_y"}, {"", "t_z"}},
        .rows = {{"Translate", 0, 3, "How far to move along x, y and z", true}},
        .matrix = [](const Step& step) { return translation(step.vec3(0)); },
        .formula =
            [](const Step& step) { return makeFormula(step, "1|0|0|{t_x} | 0|1|0|{t_y} | 0|0|1|{t_z} | 0|0|0|1"); },
        .code = {.english = "move by ($0, $1, $2)",
                 .glm = "glm::translate(@, glm::vec3($0, $1, $2))",
                 .gl = "glTranslatef($0, $1, $2);",
                 .numpy = "translate($0, $1, $2)",
                 .numpyHelper = "def translate(x, y, z):\n"
                                "    return np.array([[1, 0, 0, x], [0, 1, 0, y], [0, 0, 1, z], [0, 0, 0, 1]])"},
        .amounts = 0b111,
        .negatedByInverse = 0b111,
    };
    return kind;
}

const StepKind& kinds::scale() {
    static const StepKind kind{
        .key = "scale",
        .title = "Scale",
        .symbol = "S",
        .fields = {{"", "s_x", 1, Unit::Factor}, {"", "s_y", 1, Unit::Factor}, {"", "s_z", 1, Unit::Factor}},
        .rows = {{"Scale", 0, 3, "The factors along x, y and z. A negative one mirrors", true}},
        .matrix = [](const Step& step) { return scaling(step.vec3(0)); },
        .formula =
            [](const Step& step) { return makeFormula(step, "{s_x}|0|0|0 | 0|{s_y}|0|0 | 0|0|{s_z}|0 | 0|0|0|1"); },
        .code = {.english = "scale by ($0, $1, $2)",
                 .glm = "glm::scale(@, glm::vec3($0, $1, $2))",
                 .gl = "glScalef($0, $1, $2);",
                 .numpy = "scale($0, $1, $2)",
                 .numpyHelper = "def scale(x, y, z):\n"
                                "    return np.diag([x, y, z, 1.0])"},
        .amounts = 0b111,
    };
    return kind;
}

const StepKind& kinds::shear() {
    const auto factor = [](std::string_view key, std::string_view symbol) {
        return Field{key, symbol, 0, Unit::Factor};
    };
    static const StepKind kind{
        .key = "shear",
        .title = "Shear",
        .symbol = "Sh",
        .fields = {factor("xy", "k_xy"), factor("xz", "k_xz"), factor("yx", "k_yx"), factor("yz", "k_yz"),
                   factor("zx", "k_zx"), factor("zy", "k_zy")},
        .rows = {{"x by y, z", 0, 2, "How much of y and of z is added to x"},
                 {"y by x, z", 2, 2, "How much of x and of z is added to y"},
                 {"z by x, y", 4, 2, "How much of x and of y is added to z"}},
        .matrix =
            [](const Step& step) {
                const auto& k = step.values;
                return fromRows({1, k[0], k[1], 0}, {k[2], 1, k[3], 0}, {k[4], k[5], 1, 0}, {0, 0, 0, 1});
            },
        .formula =
            [](const Step& step) {
                return makeFormula(step, "1|{k_xy}|{k_xz}|0 | {k_yx}|1|{k_yz}|0 | {k_zx}|{k_zy}|1|0 | 0|0|0|1");
            },
        .code = {.english = "shear: add $0·y + $1·z to x, $2·x + $3·z to y, $4·x + $5·y to z",
                 .glm = "@ * glm::mat4(glm::transpose(glm::mat3(1, $0, $1,  $2, 1, $3,  $4, $5, 1)))",
                 .gl = "multiplyByRows({1, $0, $1, 0,  $2, 1, $3, 0,  $4, $5, 1, 0,  0, 0, 0, 1});",
                 .numpy = "shear($0, $1, $2, $3, $4, $5)",
                 .numpyHelper = "def shear(xy, xz, yx, yz, zx, zy):\n"
                                "    return np.array([[1, xy, xz, 0], [yx, 1, yz, 0], [zx, zy, 1, 0], [0, 0, 0, 1]])"},
        .amounts = 0b111111,
    };
    return kind;
}

const StepKind& kinds::reflect() {
    static const StepKind kind{
        .key = "reflect",
        .title = "Reflect",
        .symbol = "F",
        .fields = {{"", "normal_x", 1, Unit::Factor},
                   {"", "normal_y", 0, Unit::Factor},
                   {"", "normal_z", 0, Unit::Factor}},
        .rows = {{"Reflect", 0, 3, "The normal of the mirror, which passes through the origin", true}},
        .matrix =
            [](const Step& step) {
                const Vec3 n = *unit(step.vec3(0));
                return Mat4(Mat3(1.0) - 2.0 * glm::outerProduct(n, n));
            },
        .formula =
            [](const Step& step) {
                Formula formula = makeFormula(step, "1−2·{n_x}·{n_x} | −2·{n_x}·{n_y} | −2·{n_x}·{n_z} | 0 |"
                                                    "−2·{n_x}·{n_y} | 1−2·{n_y}·{n_y} | −2·{n_y}·{n_z} | 0 |"
                                                    "−2·{n_x}·{n_z} | −2·{n_y}·{n_z} | 1−2·{n_z}·{n_z} | 0 | 0|0|0|1");
                const Vec3 n = *unit(step.vec3(0));
                formula.variables = {{"n_x", n.x}, {"n_y", n.y}, {"n_z", n.z}};
                return formula;
            },
        .code = {.english = "mirror in the plane whose normal is ($0, $1, $2)",
                 .glm = "@ * reflection(glm::vec3($0, $1, $2))",
                 .numpy = "reflect($0, $1, $2)",
                 .numpyHelper = "def reflect(x, y, z):\n"
                                "    n = np.array([x, y, z, 0]) / np.linalg.norm([x, y, z])\n"
                                "    return np.eye(4) - 2 * np.outer(n, n)"},
        .fault = [](const Step& step) -> std::optional<StepFault> {
            if (unit(step.vec3(0))) return std::nullopt;
            return StepFault{0, 3, "The mirror's normal is (0, 0, 0), which has no direction. Try (1, 0, 0)."};
        },
    };
    return kind;
}

const StepKind& kinds::matrix() {
    const auto cell = [](std::string_view symbol, double initial = 0) {
        return Field{"", symbol, initial, Unit::Factor};
    };
    static const StepKind kind{
        .key = "matrix",
        .title = "Matrix",
        .symbol = "A",
        .fields = {cell("a_11", 1), cell("a_12"), cell("a_13"), cell("a_14"), cell("a_21"), cell("a_22", 1),
                   cell("a_23"), cell("a_24"), cell("a_31"), cell("a_32"), cell("a_33", 1), cell("a_34"), cell("a_41"),
                   cell("a_42"), cell("a_43"), cell("a_44", 1)},
        .rows = {{"", 0, 4, "Row 1 gives the new x"},
                 {"", 4, 4, "Row 2 gives the new y"},
                 {"", 8, 4, "Row 3 gives the new z"},
                 {"", 12, 4, "Row 4 gives the new w"}},
        .matrix =
            [](const Step& step) {
                const auto row = [&](size_t first) { return Vec4(step.vec3(first), step.values[first + 3]); };
                return fromRows(row(0), row(4), row(8), row(12));
            },
        .formula = [](const Step& step) { return genericFormula(matrixOf(step), "a"); },
        .code = {.english =
                     "multiply by the rows ($0, $1, $2, $3), ($4, $5, $6, $7), ($8, $9, $a, $b), ($c, $d, $e, $f)",
                 .glm =
                     "@ * glm::transpose(glm::mat4($0, $1, $2, $3,  $4, $5, $6, $7,  $8, $9, $a, $b,  $c, $d, $e, $f))",
                 .gl = "multiplyByRows({$0, $1, $2, $3,  $4, $5, $6, $7,  $8, $9, $a, $b,  $c, $d, $e, $f});",
                 .numpy = "np.array([[$0, $1, $2, $3], [$4, $5, $6, $7], [$8, $9, $a, $b], [$c, $d, $e, $f]])",
                 .numpyHelper = ""},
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
    for (int cell = 0; cell < 16; ++cell) step.values.push_back(m[cell % 4][cell / 4]);
    return step;
}

Step named(Step step, std::string symbol, std::string note) {
    step.symbol = std::move(symbol);
    step.note = std::move(note);
    return step;
}

} // namespace clipspace
