#include "explain/paste.h"

#include "explain/affine_reading.h"
#include "explain/lens_reading.h"
#include "explain/matrix_steps.h"
#include "math/step_kinds.h"
#include "scene/builtin_meshes.h"
#include "scene/expression.h"
#include "scene/object_edits.h"

namespace clipspace {
namespace {

MatrixRole likeliestRole(const PastedMatrix& matrix) {
    const NameSays name = meaningOfName(matrix.printed.name);
    const Reading& reading = matrix.reading;
    if (reading.isProjection()) return MatrixRole::Projection;
    if (reading.kind == MatrixKind::Combined || name == NameSays::Product) return MatrixRole::Product;
    if (name == NameSays::View) return MatrixRole::View;
    if (name == NameSays::Projection) return MatrixRole::Projection;
    if (name == NameSays::Viewport) return MatrixRole::Unused;
    return reading.kind == MatrixKind::Other && name == NameSays::Nothing ? MatrixRole::Product : MatrixRole::Model;
}

NameSays nameOfRole(MatrixRole role) {
    return std::array{NameSays::Model, NameSays::View, NameSays::Projection, NameSays::Product,
                      NameSays::Nothing}[indexOf(role)];
}

/// Allowing for a few roundings to three decimals.
bool looksLike(const Mat4& a, const Mat4& b) {
    return largestMagnitude(a - b) <= 5e-3 * std::max(1.0, largestMagnitude(b));
}

/// V·P keeps P's bottom row, and its first, second and fourth columns are the camera's axes, scaled.
bool hasShapeOfViewTimesLens(const Mat4& m) {
    const auto areSquare = [&](int first, int second) {
        const auto a = unit(Vec3(m[first]));
        const auto b = unit(Vec3(m[second]));
        return a && b && std::abs(glm::dot(*a, *b)) < 1e-2;
    };
    return glm::abs(rowOf(m, 3)) == Vec4(0, 0, 1, 0) && areSquare(0, 1) && areSquare(0, 3) && areSquare(1, 3);
}

SceneStep bareStep(Scene& scene, const Mat4& matrix, Arrow arrow) {
    return newStep(scene, matrixStep(stepValueFor(matrix, arrow, scene.convention)));
}

void setViewMatrix(Scene& scene, const Mat4& view) {
    scene.camera = {bareStep(scene, view, Arrow::View)};
    scene.cameraStepsGiveView = true;
}

/// Taken apart where it can be, and so that the two still multiply to exactly what was pasted.
void setProduct(Scene& scene, const Reading& product) {
    const bool canSplit = product.kind == MatrixKind::Combined && product.faults.empty();
    const Mat4 view = canSplit ? viewInProduct(product.matrix.cells, product.lens->convention) : kIdentity;
    setViewMatrix(scene, view);
    scene.projection = {bareStep(scene, product.matrix.cells * glm::inverse(view), Arrow::Projection)};
}

} // namespace

std::string PastedMatrix::orderWords(Convention convention) const {
    const bool isDefinite =
        printed.notation == PrintedMatrix::Notation::Glm || printed.notation == PrintedMatrix::Notation::Rows;
    const bool isAgainstNotation =
        (printed.notation == PrintedMatrix::Notation::Glm) != (order == CellOrder::ByColumns);
    if (isDefinite && isAgainstNotation && traitsOf(convention).rowVectors) return "written for row vectors";
    return order == CellOrder::ByRows ? "stored by rows" : "stored by columns";
}

Paste::Paste(const std::vector<PrintedMatrix>& printed, Convention convention) : convention_(convention) {
    for (const PrintedMatrix& each : printed) {
        const CellOrder order = likeliestOrder(each, convention);
        matrices_.push_back({each, order, readingOf(matrixOf(each, order), meaningOfName(each.name), convention)});
    }
    chooseRoles();

    // Which way a view looks is for the projection to say.
    const PastedMatrix* projection = withRole(MatrixRole::Projection);
    if (!projection || !projection->reading.lens) return;
    for (PastedMatrix& matrix : matrices_) {
        if (matrix.role != MatrixRole::View || !matrix.reading.camera) continue;
        matrix.reading = readingOf(matrix.reading.matrix, NameSays::View, projection->reading.lens->convention);
    }
}

void Paste::chooseRoles() {
    std::map<MatrixRole, size_t> last;
    for (size_t i = 0; i < matrices_.size(); ++i) {
        const MatrixRole role = likeliestRole(matrices_[i]);
        const bool isModelView = meaningOfName(matrices_[i].printed.name) == NameSays::ModelView;
        if (!isModelView || !last.contains(MatrixRole::View)) last[role] = i;
    }
    // A product adds nothing to its own factors.
    if (last.contains(MatrixRole::Projection) &&
        (last.contains(MatrixRole::View) || last.contains(MatrixRole::Model))) {
        last.erase(MatrixRole::Product);
    }
    if (last.contains(MatrixRole::Product)) {
        const std::string name = lowerCase(matrices_[last[MatrixRole::Product]].printed.name);
        const bool holdsModel =
            holdsText(name, "model") || holdsText(name, "mvp") || holdsText(name, "pvm") || holdsText(name, "wvp");
        std::erase_if(last, [&](const auto& entry) {
            return entry.first != MatrixRole::Product && (entry.first != MatrixRole::Model || holdsModel);
        });
    }
    for (const auto& [role, index] : last) matrices_[index].role = role;

    // Three with no names are most likely M, V and P, or P, V and M.
    const auto isUnnamedModel = [](const PastedMatrix& matrix) {
        return matrix.reading.model && meaningOfName(matrix.printed.name) == NameSays::Nothing;
    };
    if (matrices_.size() != 3 || !isUnnamedModel(matrices_[1]) || !mayBeRigid(matrices_[1].reading.mended())) return;
    for (const size_t model : {0, 2}) {
        if (!isUnnamedModel(matrices_[model]) || matrices_[2 - model].role != MatrixRole::Projection) continue;
        matrices_[model].role = MatrixRole::Model;
        matrices_[1].role = MatrixRole::View;
    }
}

void Paste::setRole(size_t index, MatrixRole role) {
    const auto clashes = [&](MatrixRole other) {
        if (role == MatrixRole::Model || other == MatrixRole::Model || role == MatrixRole::Unused) return false;
        return other == role || other == MatrixRole::Product || role == MatrixRole::Product;
    };
    for (PastedMatrix& other : matrices_) {
        if (clashes(other.role)) other.role = MatrixRole::Unused;
    }
    PastedMatrix& matrix = matrices_[index];
    matrix.role = role;
    if (role != MatrixRole::Unused) matrix.reading = readingOf(matrix.reading.matrix, nameOfRole(role), convention_);
}

void Paste::setOrder(size_t index, CellOrder order) {
    PastedMatrix& matrix = matrices_[index];
    matrix.order = order;
    matrix.reading = readingOf(matrixOf(matrix.printed, order), nameOfRole(matrix.role), convention_);
}

void Paste::mend(size_t index) {
    PastedMatrix& matrix = matrices_[index];
    if (matrix.reading.has(MatrixFault::Transposed)) {
        matrix.order = matrix.order == CellOrder::ByRows ? CellOrder::ByColumns : CellOrder::ByRows;
    }
    matrix.reading = readingOf(matrix.reading.mended(), nameOfRole(matrix.role), convention_);
}

const PastedMatrix* Paste::withRole(MatrixRole role) const {
    const auto found = std::find_if(matrices_.begin(), matrices_.end(),
                                    [&](const PastedMatrix& matrix) { return matrix.role == role; });
    return found == matrices_.end() ? nullptr : &*found;
}

/// Beside a projection and no view, a matrix that is not called a model most likely leads into view space.
bool Paste::modelHoldsView() const {
    const PastedMatrix* model = withRole(MatrixRole::Model);
    return model && withRole(MatrixRole::Projection) && !withRole(MatrixRole::View) &&
           meaningOfName(model->printed.name) != NameSays::Model;
}

bool Paste::hasWholeCamera() const {
    return withRole(MatrixRole::Product) || modelHoldsView() ||
           (withRole(MatrixRole::View) && withRole(MatrixRole::Projection));
}

std::string Paste::obstacle() const {
    for (size_t i = 0; i < matrices_.size(); ++i) {
        const PastedMatrix& matrix = matrices_[i];
        if (matrix.role == MatrixRole::Unused || largestMagnitude(matrix.reading.matrix.cells) <= kLargestNumber / 4) {
            continue;
        }
        return matrix.titleAt(i) + " cannot go into a scene, since it holds NaN, infinity or a huge number.";
    }
    const bool usesAny = anyOf(matrices_, [](const PastedMatrix& matrix) { return matrix.role != MatrixRole::Unused; });
    return usesAny ? "" : "No matrix has a role in the scene.";
}

Id Paste::applyTo(Scene& scene, Id object) const {
    if (!obstacle().empty()) throw InputError(obstacle());
    scene.convention = convention_;
    scene.mistakes.clear();
    if (!findObject(scene, object)) {
        scene.objects.clear();
        if (hasWholeCamera() && allOf(scene.viewport.values, [](const Number& number) { return number.isLiteral(); })) {
            scene.parameters.clear();
        }
        object = addObject(scene, 0, "cube");
    }
    if (withRole(MatrixRole::Model)) findObject(scene, object)->transform.clear();
    if (modelHoldsView()) setViewMatrix(scene, kIdentity);
    for (const PastedMatrix& matrix : matrices_) {
        const Mat4& cells = matrix.reading.matrix.cells;
        switch (matrix.role) {
        case MatrixRole::Model:
            findObject(scene, object)->transform.push_back(bareStep(scene, cells, Arrow::Model));
            break;
        case MatrixRole::View: setViewMatrix(scene, cells); break;
        case MatrixRole::Projection: scene.projection = {bareStep(scene, cells, Arrow::Projection)}; break;
        case MatrixRole::Product: setProduct(scene, matrix.reading); break;
        case MatrixRole::Unused: break;
        }
    }
    return object;
}

std::optional<Remedy> Paste::reversedProduct() const {
    const auto cellsOf = [&](MatrixRole role) {
        return withRole(role) ? withRole(role)->reading.matrix.cells : kIdentity;
    };
    const Mat4 m = cellsOf(MatrixRole::Model);
    const Mat4 v = cellsOf(MatrixRole::View);
    const Mat4 p = cellsOf(MatrixRole::Projection);
    for (size_t i = 0; i < matrices_.size(); ++i) {
        const PastedMatrix& matrix = matrices_[i];
        const bool isProduct = matrix.role == MatrixRole::Product || matrix.role == MatrixRole::Unused;
        // Read the wrong way round, a reversed product makes no more sense than read the right way.
        for (const Mat4& x : {matrix.reading.matrix.cells, glm::transpose(matrix.reading.matrix.cells)}) {
            if (!isProduct || looksLike(x, p * v) || looksLike(x, p * v * m) || looksLike(x, p)) break;
            const bool isOfFactors =
                withRole(MatrixRole::Projection) && (looksLike(x, v * p) || looksLike(x, m * v * p));
            if (!isOfFactors && !(matrix.reading.kind == MatrixKind::Other && hasShapeOfViewTimesLens(x))) continue;
            return Remedy{.id = "product_reversed",
                          .message = matrix.titleAt(i) + " looks like the product reversed, with the projection on the "
                                                         "right. For column vectors it is P·V·M.",
                          .isSuggestion = true};
        }
    }
    return std::nullopt;
}

Outlook Paste::outlook() const {
    if (!hasWholeCamera() || !obstacle().empty()) return {};
    Scene scene = emptyScene();
    applyTo(scene, 0);
    const Pipeline pipeline = evaluate(scene, {{"cube", builtInMesh("cube")}}, 0);
    if (!pipeline.faults.empty()) return {};

    Outlook outlook{.isKnown = true, .problems = problemsOf(pipeline, pipeline.objects[0])};
    const auto isAtFault = [](const PastedMatrix& matrix) {
        return matrix.role != MatrixRole::Unused && matrix.reading.canBeMended();
    };
    if (anyOf(matrices_, isAtFault)) {
        for (Problem& problem : outlook.problems) {
            problem.message = "Mend the matrices first. As they stand: " + problem.message;
        }
    }
    if (!outlook.problems.empty()) outlook.suggestions = remediesFor(scene, pipeline, pipeline.objects[0]);
    std::erase_if(outlook.suggestions, [](const Remedy& remedy) { return !remedy.isSuggestion; });
    if (const auto reversed = reversedProduct()) outlook.suggestions.push_back(*reversed);
    return outlook;
}

} // namespace clipspace
