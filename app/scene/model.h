// What a model file holds, and how it comes into a scene.
#pragma once

#include "scene/mesh.h"
#include "scene/scene.h"

namespace clipspace {

struct Model {
    Scene scene; ///< Most formats give one object, with no steps. A glTF file gives its nodes, and maybe its camera.
    bool hasCamera = false;
    MeshLibrary meshes;
    std::vector<std::string> warnings;
};

/// The model as it is drawn, in the file's own coordinates: each node's steps are applied, and each instance is copied.
MeshPtr wholeMeshOf(const Model& model);

/// Adds it at the top level, as one object whose steps centre it and scale it to fit the default camera's picture.
/// Throws InputError, and changes nothing, where a limit would be passed.
Id addModel(Scene& scene, const std::string& name, const Model& model);

/// Whether its mesh, or else the first among its descendants, comes from a file.
bool holdsModel(const Object& object);

/// Whether it has the step that toggleStandingUp adds.
bool isStoodUp(const Object& object);

/// Adds the turn that takes a model's z to the world's y, or takes it away. A model that fitted the picture still does.
void toggleStandingUp(Scene& scene, Id id, const MeshLibrary& meshes);

/// Gives the window another size, and widens or narrows the projection to match, so that nothing is stretched.
void reshapeWindow(Scene& scene, glm::ivec2 size);

/// Gives the window another size, and scales an object that addModel has made to fit it.
void resizeWindowRound(Scene& scene, Id object, const MeshLibrary& meshes, glm::ivec2 size);

} // namespace clipspace
