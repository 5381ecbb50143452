// Puts other answers to the lab's tasks into a pipeline: a student's, or ones that are wrong on purpose.
#pragma once

#include "lab/tasks/task.h"
#include "scene/pipeline.h"

namespace clipspace {

/// Empty where there is no answer to use, and the right one stays.
struct Solver {
    /// Under the rules that the answers follow. Null for a task that it does not answer.
    std::function<const Task*(std::string_view id)> taskNamed;
    /// Empty where there is no answer to use, and the right one stays.
    std::function<Answer(const Task& task, const Numbers& input)> answer;
};

/// Each step whose answer differs becomes a bare matrix. If any does, the pipeline as it was becomes its `reference`.
void substitute(Pipeline& pipeline, const Solver& solver);

/// The scene's pipeline, with the wrong matrices that its `mistakes` ask for.
Pipeline evaluateWithMistakes(const Scene& scene, const MeshLibrary& meshes, double time);

/// Whether the task's answer is a step of the chain.
bool makesAStep(const Task& task);

/// The first space in which the point is not where the reference has it.
std::optional<Space> firstWrongSpace(const Pipeline& pipeline, const PlacedObject* object, const Vec4& point);

} // namespace clipspace
