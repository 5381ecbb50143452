#include "workspace/sharing.h"

#include "base/words.h"
#include "exports/svg_text.h"
#include "io/parcel.h"
#include "io/scene_json.h"
#include "models/model_file.h"
#include "scene/builtin_meshes.h"
#include "scene/fault_words.h"
#include "workspace/file_commands.h"

namespace clipspace {
namespace {

/// Of the models that any page of the document shows.
std::set<Path> filesNeededBy(const Document& document) {
    std::vector<const Scene*> scenes{&document.scene};
    const std::optional<Lesson>& lesson = document.source().lesson;
    for (size_t page = 0; lesson && page < lesson->pageCount(); ++page) scenes.push_back(&lesson->page(page).scene);
    for (const Drafts::Unsaved& work : document.unsavedWork()) scenes.push_back(work.scene);

    std::set<Path> files;
    for (const Scene* scene : scenes) {
        forEachObject(scene->objects, [&](const Object& object) {
            if (object.mesh.empty() || isBuiltInMesh(object.mesh)) return;
            files.insert(pathFromText(fileOfMesh(object.mesh)));
            if (!document.meshes().contains(object.mesh)) return;
            for (const std::string& file : document.meshes().at(object.mesh)->sourceFiles) {
                files.insert(absolutePath(pathFromText(file)));
            }
        });
    }
    return files;
}

/// The deepest that holds them all. Nothing above it is given away.
Path folderOfAll(const std::set<Path>& files) {
    Path folder = files.empty() ? absolutePath("") : files.begin()->parent_path();
    for (const Path& file : files) {
        const auto isOutside = [&] { return portableTextOf(file.lexically_relative(folder)).starts_with("../"); };
        while (isOutside()) folder = folder.parent_path();
    }
    return folder;
}

enum class OpenStep { AsSaved, AsOnScreen };

std::string textToShare(const Document& document, const Path& folder, OpenStep openStep) {
    const std::optional<Lesson>& lesson = document.source().lesson;
    if (!lesson) return sceneFileText(document.scene, document.view, folder);
    LessonChanges changes = document.lessonChanges();
    if (openStep == OpenStep::AsOnScreen) changes.pages[document.page()] = {document.scene, document.view};
    return lessonFileText(*lesson, changes, folder);
}

Parcel parcelOf(const Document& document, const Files& files, OpenStep openStep) {
    for (const Fault& fault : document.faults()) {
        if (fault.unreadable) throw InputError("First mend " + faultInWords(document.scene, fault));
    }
    const std::set<Path> needed = filesNeededBy(document);
    const Path folder = folderOfAll(needed);
    Parcel parcel{{suggestedName(document, ".json"), textToShare(document, folder, openStep)}};
    for (const Path& file : needed) {
        const bool isModel = isNamedAsModel(file) || document.meshes().contains(textOf(file));
        if (!isModel && !files.isFile(file)) continue; // A lost texture is only a warning.
        parcel.push_back({portableTextOf(file.lexically_relative(folder)), files.read(file, kPageFileLimit)});
    }
    return parcel;
}

size_t sizeOfParcel(const Parcel& parcel) {
    constexpr size_t kRoomForSize = 12;
    size_t size = 0;
    for (const ParcelFile& file : parcel) size += file.name.size() + kRoomForSize + file.bytes.size();
    return size;
}

bool isAsSaved(const Document& document) {
    const ViewState& saved = savedView(document.source(), document.page());
    return document.scene == savedScene(document.source(), document.page()) && !document.hasUnsavedChanges() &&
           sceneFileText(document.scene, document.view, {}) == sceneFileText(document.scene, saved, {});
}

void replaceBetween(std::string& text, std::string_view opening, std::string_view closing,
                    const std::string& contents) {
    const size_t start = text.find(opening);
    const size_t end = text.find(closing, start);
    if (end == std::string::npos) {
        throw InputError("The web page is not one of clipspace's. Build it again with ./run web.");
    }
    text.replace(start + opening.size(), end - start - opening.size(), contents);
}

} // namespace

Address Address::parse(std::string_view fragment) {
    if (fragment.starts_with('#')) fragment.remove_prefix(1);
    Address address;
    for (const std::string& part : split(fragment, '&')) {
        const std::string value = part.substr(part.find('=') + 1);
        const double number = parseNumber(value).value_or(0);
        if (part.starts_with("lesson=")) address.lesson = value;
        if (part.starts_with("scene=")) address.scene = value.empty() ? "." : value;
        if (part.starts_with("step=") && number >= 1) address.step = static_cast<size_t>(std::min(number, 1e6));
        if (part == "present=1") address.presents = true;
    }
    return address;
}

std::string Address::text() const {
    // The parcel comes last, so that a link which is cut short anywhere is seen to be.
    std::vector<std::string> parts;
    if (!lesson.empty()) parts.push_back("lesson=" + lesson);
    if (step) parts.push_back("step=" + std::to_string(*step));
    if (presents) parts.emplace_back("present=1");
    if (!scene.empty()) parts.push_back("scene=" + scene);
    return joined(parts, "&");
}

std::string builtInLessonName(const Document& document) {
    const LoadedDocument& source = document.source();
    return source.path.empty() && source.name.starts_with(kLessonPrefix) ? source.name.substr(kLessonPrefix.size())
                                                                         : "";
}

std::string linkTo(const Workspace& workspace, const std::string& pageAddress) {
    constexpr size_t kLongestAddressThatBrowsersTake = 1'000'000;
    const InputError tooLarge("With its models, this is too large for a link. Use File ▸ Export a web page instead.");
    const Document& document = workspace.document;
    Address address;
    if (workspace.player.hasLesson()) address.step = workspace.player.index() + 1;
    if (isAsSaved(document)) address.lesson = builtInLessonName(document);
    if (address.lesson.empty()) {
        if (address.step) address.step = std::max<size_t>(document.page(), 1);
        const Parcel parcel = parcelOf(document, workspace.host.system.files, OpenStep::AsOnScreen);
        if (sizeOfParcel(parcel) > kSceneFileLimit.bytes) throw tooLarge;
        address.scene = packParcel(parcel);
        if (address.scene.size() > kLongestAddressThatBrowsersTake) throw tooLarge;
    }
    return pageAddress.substr(0, pageAddress.find('#')) + "#" + address.text();
}

std::string pageHolding(const Document& document, const Files& files, std::string emptyPage) {
    const Parcel parcel = parcelOf(document, files, OpenStep::AsSaved);
    if (sizeOfParcel(parcel) > kPageFileLimit.bytes) {
        throw InputError("Its models come to more than a web page's limit of 128 MiB. Simplify them.");
    }
    replaceBetween(emptyPage, "<script id=\"parcel\" type=\"text/plain\">", "</script>", packParcel(parcel));
    replaceBetween(emptyPage, "<title>", "</title>", xmlText(document.source().title()) + " - clipspace");
    return emptyPage;
}

} // namespace clipspace
