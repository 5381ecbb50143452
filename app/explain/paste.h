// Some pasted matrices, what each is taken for, and the scene that they make.
#pragma once

#include "explain/reading.h"
#include "explain/remedies.h"
#include "scene/scene.h"
#include "scene/visibility.h"

#include <fmt/format.h>

namespace clipspace {

enum class MatrixRole { Model, View, Projection, Product, Unused };
inline constexpr std::array<std::string_view, 5> kMatrixRoleKeys{"model", "view", "projection", "product", "unused"};

struct PastedMatrix {
    PrintedMatrix printed;
    CellOrder order;
    Reading reading;
    MatrixRole role = MatrixRole::Unused;

    /// Its name, or else "Matrix 2".
    std::string titleAt(size_t index) const {
        return printed.name.empty() ? fmt::format("Matrix {}", index + 1) : printed.name;
    }
    /// "stored by columns"
    std::string orderWords(Convention convention) const;
};

/// Why a unit cube would not be seen through the matrices.
struct Outlook {
    bool isKnown = false; ///< It takes a view and a projection.
    std::vector<Problem> problems = {};
    std::vector<Remedy> suggestions = {};
};

class Paste {
public:
    /// Each matrix gets its likeliest order and role. Of several for one role, as a log has, the last is used.
    Paste(const std::vector<PrintedMatrix>& printed, Convention convention);

    const std::vector<PastedMatrix>& matrices() const { return matrices_; }
    Convention convention() const { return convention_; }

    /// A view or a projection takes the role from whichever had it. Several models multiply, in the order of the text.
    void setRole(size_t index, MatrixRole role);
    void setOrder(size_t index, CellOrder order);
    void mend(size_t index);

    /// Whether it says all that decides where a vertex lands.
    bool hasWholeCamera() const;
    /// Why it cannot become a scene, or nothing.
    std::string obstacle() const;
    Outlook outlook() const;

    /// The model matrix goes to this object. With none, a unit cube takes the place of all the objects. Returns the
    /// object. Throws InputError if there is an obstacle.
    Id applyTo(Scene& scene, Id object) const;

private:
    void chooseRoles();
    const PastedMatrix* withRole(MatrixRole role) const;
    bool modelHoldsView() const;
    std::optional<Remedy> reversedProduct() const;

    std::vector<PastedMatrix> matrices_;
    Convention convention_;
};

} // namespace clipspace
