#include "support/random_edits.h"

#include "math/step_kinds.h"
#include "scene/builtin_meshes.h"
#include "scene/camera_edits.h"
#include "scene/object_edits.h"
#include "workspace/workspace.h"

namespace clipspace {
namespace {

constexpr size_t kEnoughObjects = 11;

/// Or 0, for the top level.
Id anyObject(Random& random, const Scene& scene) {
    std::vector<Id> ids{0};
    forEachObject(scene.objects, [&](const Object& object) { ids.push_back(object.id); });
    return random.oneOf(ids);
}

Number& anyNumber(Random& random, Scene& scene) {
    std::vector<Number*> numbers;
    forEachNumber(scene, [&](Number& number) { numbers.push_back(&number); });
    return *random.oneOf(numbers);
}

/// It may be null.
Steps* anySteps(Random& random, Scene& scene) {
    if (Object* object = findObject(scene, anyObject(random, scene))) return &object->transform;
    return usesFreeProjection(scene) ? &scene.projection : nullptr;
}

void editTree(Random& random, Draft& draft) {
    Scene& scene = draft.scene;
    const Id id = anyObject(random, scene);
    const bool hasRoom = countObjects(scene.objects) < kEnoughObjects;
    switch (random.below(5)) {
    case 0: addObject(scene, id, hasRoom ? random.oneOf(builtInMeshNames()) : ""); break;
    case 1: reparentObject(scene, id, anyObject(random, scene)); break;
    case 2: select(draft.view, scene, id); break;
    case 3:
        if (hasRoom) {
            duplicateObject(scene, id);
            break;
        }
        [[fallthrough]];
    default: deleteObject(scene, id);
    }
}

void editSteps(Random& random, Draft& draft) {
    Steps* steps = anySteps(random, draft.scene);
    if (!steps) return;
    if (steps->empty() || random.below(2) == 0) {
        steps->push_back(newStep(draft.scene, random.step(*random.oneOf(kinds::forTransforms()))));
    } else {
        steps->back().inverse = !steps->back().inverse;
    }
}

void editKinds(Random& random, Draft& draft) {
    std::vector<const StepKind*> projections = kinds::forProjections();
    projections.push_back(nullptr);
    switch (random.below(3)) {
    case 0: setProjectionKind(draft.scene, draft.pipeline, random.oneOf(projections)); break;
    case 1: setCameraKind(draft.scene, draft.pipeline, static_cast<CameraKind>(random.below(3))); break;
    default: draft.scene.convention = static_cast<Convention>(random.below(kConventionKeys.size()));
    }
}

void editNumber(Random& random, Draft& draft) {
    const std::vector<Number> awkward{{0},     {1},    {-1},          {90},         {180},
                                      {1e-12}, {1e25}, {0, "1/time"}, {0, "steer"}, {0, "2 +"}};
    Number& number = anyNumber(random, draft.scene);
    if (random.below(3) == 0) {
        number = random.oneOf(awkward);
    } else {
        dragTo(draft.scene, number, random.between(-5, 5));
    }
}

void fixProblem(Random& /*random*/, Draft& draft) {
    const PlacedObject* object = draft.pipeline.find(draft.view.selected);
    if (!object) return;
    const std::vector<Problem> problems = problemsOf(draft.pipeline, *object);
    if (!problems.empty()) applyFix(draft.scene, draft.pipeline, *object, problems[0]);
}

} // namespace

void requestRandomEdit(Random& random, const Document& document, Requests& requests) {
    const double chanceOfUndo = document.faults().empty() ? 0.06 : 0.4;
    const double roll = random.between(0, 1);
    if (roll < chanceOfUndo) {
        requests.perform([](Workspace& workspace) { workspace.document.undo(); });
    } else if (roll < chanceOfUndo + 0.06) {
        requests.perform([](Workspace& workspace) { workspace.document.redo(); });
    } else {
        const auto change = random.oneOf(std::vector{editTree, editTree, editSteps, editKinds, editNumber, fixProblem});
        requests.edit([&random, change](Draft& draft) { change(random, draft); });
    }
}

} // namespace clipspace
