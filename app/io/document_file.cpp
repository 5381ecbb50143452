#include "io/document_file.h"

#include "base/embedded.h"
#include "base/memory_files.h"
#include "base/text_file.h"
#include "base/words.h"
#include "io/lesson_file.h"
#include "math/step_kinds.h"
#include "models/model_file.h"
#include "scene/builtin_meshes.h"
#include "scene/object_edits.h"
#include "scene/visibility.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace clipspace {
namespace {

class MeshLoader {
public:
    MeshLoader(LoadedDocument& document, Leniency leniency, const Loading& loading)
        : document_(document), leniency_(leniency), shelf_(loading, document.warnings) {}

    /// `listPath` is where the objects stand in the file.
    void loadFor(const std::vector<Object>& objects, const std::string& listPath) {
        for (size_t i = 0; i < objects.size(); ++i) {
            const Object& object = objects[i];
            const auto path = [&](std::string_view key) { return fmt::format("{}[{}].{}", listPath, i, key); };
            if (!object.mesh.empty() && !document_.meshes.contains(object.mesh)) {
                document_.meshes[object.mesh] = load(object.mesh, path("mesh"));
            }
            if (!object.children.empty()) loadFor(object.children, path("children"));
        }
    }

private:
    MeshPtr load(const std::string& name, const std::string& namedAt) {
        if (isBuiltInMesh(name)) return builtInMesh(name);
        try {
            return shelf_.meshNamed(name);
        } catch (const InputError& error) {
            const std::string why = fmt::format("{} ({} names it in {}.)", error.what(), document_.name, namedAt);
            if (leniency_ == Leniency::None) throw InputError(why);
            document_.warnings.push_back(why);
            return placeholderMesh(why);
        }
    }

    LoadedDocument& document_;
    Leniency leniency_;
    MeshShelf shelf_;
};

/// An expression that cannot be read is wrong at any time and for any parameters, so the file is refused.
void refuseUnreadableExpressions(const Scene& scene, const std::string& place) {
    for (const Fault& fault : evaluate(scene, {}, 0).faults) {
        if (fault.unreadable) throw InputError(fmt::format("{}: {}: {}", place, fault.path, fault.message));
    }
}

void refuseUnreadableExpressions(const LoadedDocument& document) {
    refuseUnreadableExpressions(document.scene, document.name);
    for (size_t i = 0; document.lesson && i < document.lesson->steps.size(); ++i) {
        refuseUnreadableExpressions(document.lesson->steps[i].scene,
                                    fmt::format("{}: lesson.steps[{}]", document.name, i));
    }
}

/// Selects the object, and picks a vertex of it or of what it holds.
void focusOn(LoadedDocument& document, Id object) {
    const Pipeline pipeline = evaluate(document.scene, document.meshes, 0);
    const PlacedObject& shown = *pipeline.firstWithMesh(0, pipeline.objects.size());
    document.view = {};
    document.view.selected = object == 0 ? shown.id : object;
    document.view.pick = {.object = shown.id, .vertex = static_cast<int>(shown.mesh->vertices.front().position)};
}

/// The turntable stands still until the clock is started.
void placeOnTurntable(LoadedDocument& document) {
    document.scene = emptyScene();
    focusOn(document, addModel(document.scene, textOf(pathFromText(document.name).stem()), *document.model));

    SceneStep turntable = newStep(document.scene, kinds::rotateY());
    turntable.values[0].expression = "30 * time";
    Steps& steps = document.scene.objects[0].transform;
    const auto ownTurn = steps.begin() + 1;
    document.view.selectedStep = ownTurn->id; // Both turns have the same ring, and only this one can be dragged.
    steps.insert(ownTurn, turntable);
}

void warnIfCameraSeesNothing(LoadedDocument& document) {
    const Pipeline pipeline = evaluate(document.scene, document.meshes, 0);
    const auto isSeen = [&](const PlacedObject& object) { return object.mesh && problemsOf(pipeline, object).empty(); };
    if (anyOf(pipeline.objects, isSeen)) return;
    document.warnings.push_back(document.name +
                                ": Its camera sees none of it. Pass --up y to place it in view instead.");
}

LoadedDocument documentOfModel(const std::string& name, const Loading& loading) {
    const Model model = readModel(pathFromText(name), loading);
    LoadedDocument document{.kind = LoadedDocument::Kind::Model,
                            .name = name,
                            .scene = model.scene,
                            .meshes = model.meshes,
                            .warnings = model.warnings,
                            .model = model};
    if (model.hasCamera) {
        focusOn(document, 0);
        warnIfCameraSeesNothing(document);
    } else {
        placeOnTurntable(document);
    }
    return document;
}

/// In Shift JIS, Big5 and GBK, a letter's second byte may be a backslash.
std::string withBackslashesInLettersDoubled(const std::string& text) {
    std::string mended;
    for (const char c : text) {
        const bool followsForeignLetter = !mended.empty() && continuesCharacter(mended.back());
        if (c == '\\' && followsForeignLetter) mended += '\\';
        mended += c;
    }
    return mended;
}

ParsedJson parseDecoded(DecodedText& decoded, const std::string& name) {
    try {
        return parseJson(decoded.text, name);
    } catch (const InputError&) {
        if (!decoded.guessedCodePage) throw;
    }
    decoded.text = withBackslashesInLettersDoubled(decoded.text);
    return parseJson(decoded.text, name);
}

/// By its name, or failing that by how it starts.
bool isSceneFile(const Files& files, const Path& path) {
    const std::string extension = extensionOf(path);
    if (isNamedAsModel(path)) return false;
    if (extension.starts_with(".json") || extensionOf(path.stem()) == ".json") return true;
    if (!files.isFile(path) || files.statusOf(path).size > kSceneFileLimit.bytes) return false;

    const std::string text = decodeText(files.read(path, kSceneFileLimit)).text;
    return trimmed(text).starts_with('{') || trimmed(text).starts_with('/') || trimmed(text).starts_with("```");
}

} // namespace

LoadedDocument parseDocument(std::string bytes, const std::string& name, const Path& folder, Leniency leniency,
                             const Loading& loading) {
    DecodedText decoded = decodeTextFile(std::move(bytes), name, "a scene");
    const ParsedJson parsed = parseDecoded(decoded, name);
    if (parsed.root->contains("asset") && parsed.root->contains("meshes") && !parsed.root->contains("objects")) {
        throw InputError(name + ":1: This is not a scene. It looks like a glTF model, whose name must end in .gltf.");
    }
    JsonReport report{name, parsed.warnings};
    if (decoded.guessedCodePage) {
        report.warnings.push_back(
            name + ": It is not UTF-8, so it is read as Windows-1252. If names look wrong, save it as UTF-8.");
    }

    LoadedDocument document{.name = name, .hadComments = parsed.hadComments};
    JsonNode root(*parsed.root, report);
    const SceneFolder home{loading.files, folder};
    document.scene = readScene(root, home);

    if (const auto view = root.find("view")) document.view = readView(*view, document.scene);
    for (const auto& unknown : report.unknown) document.scene.unknownKeys.push_back({0, unknown.pointer, unknown.json});
    if (root.find("lesson")) {
        document.kind = LoadedDocument::Kind::Lesson;
        document.lesson = readLesson(root, {.scene = document.scene, .view = document.view}, home);
        document.lesson->source = std::move(decoded.text);
        document.lesson->folder = folder;
    }
    if (leniency < Leniency::UnreadableFields) refuseUnreadableExpressions(document);
    document.warnings = std::move(report.warnings);

    MeshLoader meshes(document, leniency, loading);
    meshes.loadFor(document.scene.objects, "objects");
    if (document.lesson) {
        for (const LessonStep& step : document.lesson->steps) meshes.loadFor(step.scene.objects, "objects");
        document.scene = document.lesson->steps[0].scene;
        document.view = document.lesson->steps[0].view;
    }
    return document;
}

LoadedDocument loadDocument(const std::string& name, Leniency leniency, const Loading& loading) {
    if (name.starts_with(kLessonPrefix)) {
        return builtInDocument(builtInLesson(name.substr(kLessonPrefix.size())).bytes, name);
    }

    const Path path = pathFromText(name);
    LoadedDocument document;
    if (isSceneFile(loading.files, path)) {
        document = parseDocument(loading.files.read(path, kSceneFileLimit), name, folderOf(path), leniency, loading);
    } else {
        document = documentOfModel(name, loading);
    }
    document.path = absolutePath(path);
    return document;
}

void placeModelAfresh(LoadedDocument& document, bool isZUp) {
    if (!document.model) {
        throw InputError("--up: " + document.name + " is not a model. In a scene, add the step {\"rotate_x\": -90}.");
    }
    placeOnTurntable(document);
    if (isZUp) toggleStandingUp(document.scene, document.view.selected, document.meshes);
}

LoadedDocument builtInDocument(std::string_view bytes, const std::string& name) {
    const MemoryFiles noFiles;
    QueuedJobs jobs;
    Progress progress;
    return parseDocument(std::string(bytes), name, {}, Leniency::None, {noFiles, jobs, progress});
}

LoadedDocument startingDocument() {
    return builtInDocument(embeddedAsset("assets/scenes/truck.json"), "truck");
}

void saveScene(Files& files, const Path& path, const Scene& scene, const ViewState& view) {
    writeDocument(files, path, sceneFileText(scene, view, folderOf(path)));
}

void writeDocument(Files& files, const Path& path, const std::string& text) {
    if (text.size() > kSceneFileLimit.bytes) {
        throw notWritten(path, "it would pass the limit of 16 MiB for a scene file. Delete some objects");
    }
    files.write(path, text);
}

} // namespace clipspace
