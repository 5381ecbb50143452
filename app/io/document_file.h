// Opens whatever a command or the window is given: a scene, a model or a lesson.
#pragma once

#include "base/system.h"
#include "scene/lesson.h"
#include "scene/model.h"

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
    /// The lesson's step that was asked for. The scene and the view are its, or else the first step's.
    std::optional<size_t> step;
    std::vector<std::string> warnings;
    bool hadComments = false;
    std::optional<Model> model; ///< As a model's file gives it.

    std::string fileName() const { return fileNameOf(pathFromText(name)); }
    /// The scene's, or else the file's name.
    std::string title() const { return scene.title.empty() ? textOf(pathFromText(name).stem()) : scene.title; }
};

/// What a file may have wrong with it and still open. Each allows what those before it do.
enum class Leniency {
    None,
    MissingModels,    ///< They become placeholders.
    UnreadableFields, ///< For work that was caught in the middle of an edit.
};

inline constexpr SizeLimit kSceneFileLimit{16 * kMebibyte, "a scene file is 16 MiB"};
inline constexpr std::string_view kLessonPrefix = "lesson:";

/// `name` is a path or "lesson:NAME". Throws InputError or Cancelled, and touches nothing else.
LoadedDocument loadDocument(const std::string& name, Leniency leniency, const Loading& loading);
/// Places a model's file in view, and sets its camera aside. Throws InputError for any other document.
void placeModelAfresh(LoadedDocument& document, bool isZUp);

/// The same for the bytes of a scene file. Its models are looked for in `folder`.
LoadedDocument parseDocument(std::string bytes, const std::string& name, const Path& folder, Leniency leniency,
                             const Loading& loading);
/// The same for a file of assets/, which needs no other.
LoadedDocument builtInDocument(std::string_view bytes, const std::string& name);
/// The scene that the program starts with.
LoadedDocument startingDocument();

/// Saves atomically. Throws InputError.
void saveScene(Files& files, const Path& path, const Scene& scene, const ViewState& view);

/// The same for the text of a scene or a lesson.
void writeDocument(Files& files, const Path& path, const std::string& text);

} // namespace clipspace
