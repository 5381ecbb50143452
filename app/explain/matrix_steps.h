// Bare matrices as steps of a scene, in the scene's own convention.
#pragma once

#include "explain/reading.h"
#include "scene/pipeline.h"

namespace clipspace {

/// A matrix step's value for which the pipeline shows this matrix. A projection's is kept as OpenGL's.
Mat4 stepValueFor(const Mat4& matrix, Arrow arrow, Convention convention);

/// Of a matrix step that stands alone for a view or a projection, or anywhere in a model. Empty for any other step.
std::optional<Reading> readingOfStep(const Scene& scene, Arrow arrow, const SceneStep& step);

void setMatrixStep(SceneStep& step, const Mat4& matrix, Arrow arrow, Convention convention);

bool hasOrdinarySteps(const Reading& reading, Convention convention);

/// Puts a lookAt, a named projection, or a translation, a turn and a scale in the place of this step of the list.
void replaceByOrdinarySteps(Scene& scene, Steps& steps, size_t index, const Reading& reading);

} // namespace clipspace
