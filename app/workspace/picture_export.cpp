#include "workspace/picture_export.h"

#include "math/step_kinds.h"
#include "scene/fault_words.h"

namespace clipspace {
namespace {

/// A student's matrices are in no file, so they are written as matrix steps.
Scene withMatricesOf(Scene scene, const Pipeline& pipeline) {
    if (pipeline.opaqueViewport) {
        throw InputError(
            "A wrong viewport cannot be written into a scene, so this picture cannot be exported. Take a screenshot.");
    }

    const Pipeline& right = *pipeline.reference;
    const auto asSteps = [&](const Mat4& matrix) { return Steps{newStep(scene, matrixStep(matrix))}; };
    for (size_t i = 0; i < pipeline.objects.size(); ++i) {
        const PlacedObject& object = pipeline.objects[i];
        const bool isFirstCopy = pipeline.find(object.id) == &object;
        if (isFirstCopy && object.parentFromObject != right.objects[i].parentFromObject) {
            findObject(scene, object.id)->transform = asSteps(object.parentFromObject);
        }
    }
    if (pipeline.viewFromWorld != right.viewFromWorld) {
        scene.camera = asSteps(pipeline.viewFromWorld);
        scene.cameraStepsGiveView = true;
    }
    if (pipeline.glProjection != right.glProjection) scene.projection = asSteps(pipeline.glProjection);
    return scene;
}

} // namespace

Scene sceneAsShown(const Document& document) {
    if (!document.faults().empty()) {
        const Fault& fault = document.faults().front();
        throw InputError("Nothing was exported. First mend " + faultInWords(document.scene, fault));
    }
    const bool showsStudentsMatrices = document.pipeline().reference && document.scene.mistakes.empty();
    return showsStudentsMatrices ? withMatricesOf(document.scene, document.pipeline()) : document.scene;
}

} // namespace clipspace
