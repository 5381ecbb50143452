// Reads a model, whatever its format. Each format has a folder here, and a line in model_file.cpp.
#pragma once

#include "base/system.h"
#include "scene/mesh.h"
#include "scene/model.h"

namespace clipspace {

/// With its materials and textures. Throws InputError or Cancelled.
Model readModel(const Path& path, const Loading& loading);

/// As in ".obj".
std::vector<std::string> modelExtensions();

/// Whether it is named as a model, even in a format that readModel refuses.
bool isNamedAsModel(const Path& path);

/// The file in a mesh's name: "a.glb" for "a.glb#3".
std::string fileOfMesh(const std::string& name);

/// Gives meshes by the names that scenes have for them, and reads each file once.
class MeshShelf {
public:
    /// The files' warnings are added to `warnings`.
    MeshShelf(const Loading& loading, std::vector<std::string>& warnings) : loading_(loading), warnings_(warnings) {}

    /// Throws InputError or Cancelled.
    MeshPtr meshNamed(const std::string& name);

private:
    const Loading& loading_;
    std::vector<std::string>& warnings_;
    std::map<std::string, Model> models_;
};

} // namespace clipspace
