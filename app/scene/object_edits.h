// Edits to the tree of objects.
#pragma once

#include "scene/mesh.h"
#include "scene/scene.h"

namespace clipspace {

/// A translate, a rotate and a scale step that do nothing yet.
Steps usualSteps();

/// Gives it new ids and an unused name. Parent 0 is the top level.
/// This and the next three throw InputError, and change nothing, where a limit would be passed.
Id insertObject(Scene& scene, Id parent, Object object);

/// One with the usual steps.
Id addObject(Scene& scene, Id parent, const std::string& mesh);
Id duplicateObject(Scene& scene, Id id);

/// Moves it under `parent`, before the sibling `before` or last. It keeps its own steps, and so moves in the world.
void reparentObject(Scene& scene, Id id, Id parent, Id before = 0);

void deleteObject(Scene& scene, Id id);

void moveStep(Steps& steps, size_t from, size_t to);

/// Counting the copies that "repeat" makes, and stopping soon after kMostObjects.
size_t countObjects(const std::vector<Object>& objects);

} // namespace clipspace
