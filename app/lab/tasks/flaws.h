// Wrong versions of a task: which mistakes are made, and how they are written.
#pragma once

#include "base/lists.h"
#include "lab/tasks/mistake.h"

#include <vector>

namespace clipspace {

/// Where one mistake can be written in several ways, these tell them apart. With none, it is the usual way.
enum class Way {
    // ZeroStart. The usual way leaves only the bottom-right cell at 0.
    TranslationFromZeros,
    RotationFromZeros,
    ScaleFromZeros,
    // WrongOrder, of three factors A·B·C. The usual way swaps two.
    OrderACB,
    OrderBAC,
    OrderBCA,
    OrderCAB,
    OrderCBA,
    // WrongOrder in a shader: the position stands to the left of this matrix.
    LeftOfModel,
    LeftOfView,
    LeftOfProjection,

    // MatrixUnused.
    WithoutModel,
    WithoutView,
    WithoutProjection,

    // ElementwiseProduct, of three factors. The usual way has it in both products.
    OnlyInFirstProduct,
    OnlyInSecondProduct,

    // CrossSwapped.
    InFirstCross,
    InSecondCross,
    // RightNotNormalized and UpNotRecomputed.
    GivenUpNormalized,
    NewUpNormalized,
    // RotationTransposed and ForwardNotNegated: the last column is as it should be.
    OnlyInThe3x3,
    // AxisNotNormalized.
    InRodriguesForm,
    // OffAxisIgnored. The usual way keeps the size, and centres it.
    RightAndTopMirrored,
    // LeftHanded.
    OffCentreCellsKept,
    // DividedByZ.
    ZKept,
    // SizeNotHalved.
    InScale,
    InOffset,
};

struct Flaw {
    Mistake mistake;
    std::vector<Way> ways = {};
    double value = 0; ///< What was written for π, or for w.
};

/// In the order that they are made. With none, a task's function is the right one.
struct Flaws {
    std::vector<Flaw> list;

    bool has(Mistake mistake) const { return find(mistake) != nullptr; }
    bool has(Mistake mistake, Way way) const { return has(mistake) && contains(find(mistake)->ways, way); }
    bool hasUsual(Mistake mistake) const { return has(mistake) && find(mistake)->ways.empty(); }

    std::vector<Mistake> mistakes() const {
        std::vector<Mistake> made;
        for (const Flaw& flaw : list) made.push_back(flaw.mistake);
        return made;
    }

    const Flaw* find(Mistake mistake) const {
        for (const Flaw& flaw : list) {
            if (flaw.mistake == mistake) return &flaw;
        }
        return nullptr;
    }
};

} // namespace clipspace
