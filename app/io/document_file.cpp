#include "io/document_file.h"

#include "base/embedded.h"
#include "base/files.h"
#include "base/input_error.h"
#include "base/text_file.h"
#include "base/words.h"
#include "io/lesson_file.h"
#include "io/scene_json.h"
#include "math/step_kinds.h"
#include "models/obj/obj_file.h"
#include "scene/builtin_meshes.h"
#include "scene/object_edits.h"

#include <fmt/core.h>

namespace clipspace {
namespace {

void loadMeshes(LoadedDocument& document, const std::vector<Object>& objects, const std::string& listPath,
                MissingModels missing, Progress& progress) {
    for (size_t i = 0; i < objects.size(); ++i) {
        const std::string& name = objects[i].mesh;
        if (!name.empty() && !document.meshes.contains(name)) {
            MeshPtr mesh = builtInMesh(name);
            try {
                if (!mesh) mesh = std::make_shared<const Mesh>(readObj(pathFromText(name), progress));
            } catch (const InputError& error) {
                const std::string why =
                    fmt::format("{} ({} names it in {}[{}].mesh.)", error.what(), document.name, listPath, i);
                if (missing == MissingModels::Refuse) throw InputError(why);
                mesh = placeholderMesh(why);
            }
            document.warnings.insert(document.warnings.end(), mesh->warnings.begin(), mesh->warnings.end());
            document.meshes[name] = std::move(mesh);
        }
        if (!objects[i].children.empty())
            loadMeshes(document, objects[i].children, fmt::format("{}[{}].children", listPath, i), missing, progress);
    }
}

/// An expression that cannot be read is wrong at any time and for any parameters, so the file is refused.
void refuseUnreadableExpressions(const Scene& scene, const std::string& name) {
    for (const Fault& fault : evaluate(scene, {}, 0).faults) {
        if (fault.unreadable) throw InputError(fmt::format("{}: {}: {}", name, fault.path, fault.message));
    }
}

LoadedDocument loadModel(const std::string& name, Progress& progress) {
    LoadedDocument document;
    document.kind = LoadedDocument::Kind::Model;
    document.name = name;
    const auto mesh = std::make_shared<const Mesh>(readObj(pathFromText(name), progress));
    const std::string key = textOf(absolutePath(pathFromText(name)));
    document.meshes[key] = mesh;
    document.warnings = mesh->warnings;
    document.scene = emptyScene();
    document.view.selected = document.view.pick.object = addModel(document.scene, key, *mesh);
    SceneStep turntable = newStep(document.scene, kinds::rotateY()); // It stands still until the clock is started.
    turntable.values[0].expression = "30 * time";
    Steps& steps = document.scene.objects[0].transform;
    document.view.selectedStep = steps[1].id; // Both turns have the same ring, and only this one can be dragged.
    steps.insert(steps.begin() + 1, turntable);
    document.view.pick.vertex = static_cast<int>(mesh->vertices.front().position);
    return document;
}

/// In Shift JIS, Big5 and GBK, a letter's second byte may be a backslash.
ParsedJson parseDecoded(DecodedText& decoded, const std::string& name) {
    try {
        return parseJson(decoded.text, name);
    } catch (const InputError&) {
        if (!decoded.guessedCodePage) throw;
    }
    std::string mended;
    for (const char c : decoded.text)
        mended.append(c == '\\' && !mended.empty() && (mended.back() & 0x80) != 0 ? 2 : 1, c);
    return parseJson(decoded.text = mended, name);
}

bool isSceneFile(const Path& path) {
    const std::string extension = extensionOf(path);
    if (extension == ".obj") return false;
    if (extension.starts_with(".json") || extensionOf(path.stem()) == ".json") return true;
    if (!isFile(path) || stampOf(path).size > kLargestSceneFile) return false;
    const std::string text = decodeText(readFile(path, {kLargestSceneFile, "a scene file is 16 MiB"})).text;
    return trimmed(text).starts_with('{') || trimmed(text).starts_with('/');
}

} // namespace

LoadedDocument parseDocument(std::string bytes, const std::string& name, const Path& folder, MissingModels missing,
                             Progress& progress) {
    DecodedText decoded = decodeTextFile(std::move(bytes), name, "a scene");
    const ParsedJson parsed = parseDecoded(decoded, name);
    JsonReport report{name, parsed.warnings};
    if (decoded.guessedCodePage)
        report.warnings.push_back(
            name + ": It is not UTF-8, so it is read as Windows-1252. If names look wrong, save it as UTF-8.");

    LoadedDocument document;
    document.name = name;
    document.hadComments = parsed.hadComments;
    JsonNode root(*parsed.root, report);
    document.scene = readScene(root, folder);
    refuseUnreadableExpressions(document.scene, name);
    if (const auto view = root.find("view")) document.view = readView(*view, document.scene);
    for (const auto& unknown : report.unknown) document.scene.unknownKeys.push_back({0, unknown.pointer, unknown.json});
    if (root.find("lesson")) {
        document.kind = LoadedDocument::Kind::Lesson;
        document.lesson = readLesson(root, {.scene = document.scene, .view = document.view}, folder);
        document.lesson->source = std::move(decoded.text);
    }
    document.warnings = std::move(report.warnings);
    loadMeshes(document, document.scene.objects, "objects", missing, progress);
    if (!document.lesson) return document;
    for (const LessonStep& step : document.lesson->steps)
        loadMeshes(document, step.scene.objects, "objects", missing, progress);
    document.scene = document.lesson->steps[0].scene;
    document.view = document.lesson->steps[0].view;
    return document;
}

LoadedDocument loadDocument(const std::string& name, MissingModels missing, Progress& progress) {
    if (const std::string_view prefix = "lesson:"; name.starts_with(prefix))
        return parseDocument(std::string(builtInLesson(name.substr(prefix.size())).bytes), name, {}, missing, progress);
    const Path path = pathFromText(name);
    LoadedDocument document = isSceneFile(path)
                                  ? parseDocument(readFile(path, {kLargestSceneFile, "a scene file is 16 MiB"}), name,
                                                  absolutePath(path).parent_path(), missing, progress)
                                  : loadModel(name, progress);
    document.path = absolutePath(path);
    return document;
}

LoadedDocument startingDocument() {
    Progress progress;
    return parseDocument(std::string(embeddedAsset("assets/scenes/truck.json")), "truck", {}, MissingModels::Refuse,
                         progress);
}

void saveScene(const Path& path, const Scene& scene, const ViewState& view) {
    const std::string text = sceneFileText(scene, view, absolutePath(path).parent_path());
    if (text.size() > kLargestSceneFile)
        throw InputError(
            textOf(path) +
            ": It was not written: it would pass the limit of 16 MiB for a scene file. Delete some objects.");
    writeFileAtomically(path, text);
}

} // namespace clipspace
