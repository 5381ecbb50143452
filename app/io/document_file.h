// Opens whatever a command or the window is given: a scene, a model or a lesson.
#pragma once

#include "base/platform.h"
#include "base/progress.h"
#include "scene/lesson.h"

namespace clipspace {

struct LoadedDocument {
    enum class Kind { Scene, Model, Lesson, Lab };
    Kind kind = Kind::Scene;
    std::string name; ///< As the user gave it.
    Path path;        ///< Absolute. Empty for what is built in.
    Scene scene;
    ViewState view;
    MeshLibrary meshes;
    std::optional<Lesson> lesson;
    std::optional<size_t>
        step; ///< The lesson's step that was asked for. The scene and the view are its, or the first's.
    std::vector<std::string> warnings;
    bool hadComments = false;

    /// The scene's, or else the file's name.
    std::string title() const { return scene.title.empty() ? textOf(pathFromText(name).stem()) : scene.title; }
};

enum class MissingModels { Refuse, UsePlaceholders };

/// `name` is a path or "lesson:NAME". Throws InputError or Cancelled, and touches nothing else.
LoadedDocument loadDocument(const std::string& name, MissingModels missing, Progress& progress);

/// The same for the bytes of a scene file. Its models are looked for in `folder`.
LoadedDocument parseDocument(std::string bytes, const std::string& name, const Path& folder, MissingModels missing,
                             Progress& progress);

/// The scene that the program starts with.
LoadedDocument startingDocument();

/// Saves atomically. Throws InputError.
void saveScene(const Path& path, const Scene& scene, const ViewState& view);

inline constexpr std::uintmax_t kLargestSceneFile = 16U << 20U;

} // namespace clipspace
