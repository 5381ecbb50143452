#include "explain/remedies.h"

#include "explain/matrix_steps.h"
#include "explain/reading.h"
#include "explain/reading_words.h"
#include "math/number_text.h"
#include "scene/visibility.h"

#include <fmt/format.h>

#include <cmath>

namespace clipspace {
namespace {

struct BareMatrix {
    Arrow arrow;
    Id step;
    Reading reading;
};

std::vector<BareMatrix> bareMatricesOf(const Scene& scene, Id object) {
    std::vector<BareMatrix> found;
    const auto add = [&](Arrow arrow, const Steps& steps) {
        for (const SceneStep& step : steps) {
            if (const auto reading = readingOfStep(scene, arrow, step)) found.push_back({arrow, step.id, *reading});
        }
    };
    add(Arrow::Projection, scene.projection);
    add(Arrow::View, scene.camera);
    if (const Object* own = findObject(scene, object)) add(Arrow::Model, own->transform);
    return found;
}

bool bringsIntoView(Scene scene, const Remedy& remedy, const PlacedObject& object, double time) {
    applyRemedy(scene, remedy);
    Pipeline pipeline = evaluateChains(scene, object.id, time);
    if (!pipeline.faults.empty() || pipeline.objects.empty()) return false;
    pipeline.objects.back().mesh = object.mesh;
    return problemsOf(pipeline, pipeline.objects.back()).empty();
}

Remedy withAngle(const BareMatrix& bare, double fovy, std::string message) {
    const double zoom = 1 / tanDegrees(fovy / 2) / (1 / tanDegrees(bare.reading.lens->fovy / 2));
    return {"degrees_as_radians",
            std::move(message),
            fmt::format("Make it {}°", shortText(fovy)),
            bare.step,
            bare.arrow,
            scaling({zoom, zoom, 1}) * bare.reading.matrix.cells,
            true};
}

std::vector<Remedy> angleSuggestions(const BareMatrix& bare) {
    constexpr double kSameAngle = 0.1;
    constexpr double kFewestDegrees = 10;
    constexpr double kMostDegrees = 120;
    const double fovy = bare.reading.lens->fovy;
    std::vector<Remedy> suggestions;
    if (const double meant = glm::degrees(fovy); meant >= kFewestDegrees && meant <= kMostDegrees) {
        suggestions.push_back(withAngle(
            bare, roundedToDigits(meant, 3),
            fmt::format(
                "The field of view is only {}°. As radians, that is {}°: was it converted, and then taken as degrees?",
                shortText(fovy), shortText(meant, 3))));
    }
    // Round angles first, since whole numbers of radians come near to one another after 44.
    for (const int step : {5, 1}) {
        for (double meant = kFewestDegrees; meant <= kMostDegrees; meant += step) {
            if (std::abs(2 * glm::degrees(std::atan(std::tan(meant / 2))) - fovy) > kSameAngle) continue;
            suggestions.push_back(withAngle(
                bare, meant,
                fmt::format(
                    "Its field of view is what {0} gives if it is taken as radians. Was glm::radians({0}) meant?",
                    meant)));
        }
    }
    return suggestions;
}

std::vector<Remedy> suggestionsFor(const BareMatrix& bare) {
    if (!bare.reading.faults.empty()) return {};
    if (bare.reading.kind == MatrixKind::Perspective) return angleSuggestions(bare);
    if (bare.reading.kind != MatrixKind::View) return {};
    return {{"camera_not_inverted",
             "The inverse of the view matrix would show it. Is this the camera's placement in the world? The view "
             "matrix has to undo that.",
             "Invert the view matrix", bare.step, bare.arrow, inverseOf(bare.reading.matrix.cells).value_or(kIdentity),
             true}};
}

} // namespace

std::vector<Remedy> remediesFor(const Scene& scene, const Pipeline& pipeline, const PlacedObject& object) {
    const std::vector<BareMatrix> matrices = bareMatricesOf(scene, object.id);
    std::vector<Remedy> remedies;
    for (const BareMatrix& bare : matrices) {
        for (const MatrixFault fault : bare.reading.faults) {
            // A model's flattening has a problem and a fix of its own.
            if (bare.arrow == Arrow::Model && fault == MatrixFault::Singular) continue;
            remedies.push_back({std::string(kMatrixFaultKeys[indexOf(fault)]),
                                fmt::format("Look at the {} matrix. {}", kArrowKeys[indexOf(bare.arrow)],
                                            faultWords(bare.reading, fault)),
                                bare.reading.canBeMended() ? "Mend it" : "", bare.step, bare.arrow,
                                bare.reading.mended().cells});
        }
    }
    if (!remedies.empty() || !object.mesh) return remedies;

    // Where the projection looks the other way, a turned camera would only hide that.
    const auto looksBack = [&](const BareMatrix& bare) {
        return bare.reading.lens &&
               traitsOf(bare.reading.lens->convention).handedness != traitsOf(scene.convention).handedness;
    };
    if (anyOf(matrices, looksBack)) return remedies;

    for (const BareMatrix& bare : matrices) {
        const std::vector<Remedy> suggestions = suggestionsFor(bare);
        const auto works = std::find_if(suggestions.begin(), suggestions.end(), [&](const Remedy& suggestion) {
            return bringsIntoView(scene, suggestion, object, pipeline.variables.at("time"));
        });
        if (works != suggestions.end()) remedies.push_back(*works);
    }
    return remedies;
}

void applyRemedy(Scene& scene, const Remedy& remedy) {
    if (SceneStep* step = findStep(scene, remedy.step)) {
        setMatrixStep(*step, remedy.mended, remedy.arrow, scene.convention);
    }
}

} // namespace clipspace
