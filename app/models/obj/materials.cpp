#include "models/obj/materials.h"

#include "base/file_search.h"
#include "base/lists.h"
#include "base/text_file.h"
#include "base/words.h"
#include "models/image_file.h"
#include "models/legible_colors.h"
#include "models/model_limits.h"
#include "models/obj/cut_out.h"
#include "models/obj/material_library.h"

#include <fmt/format.h>

#include <deque>

namespace clipspace {
namespace {

constexpr double kLightGreyOfLostTexture = 0.8;

/// One mtllib line may name several files, and a name may hold spaces: each ends with its ".mtl".
std::vector<std::string> libraryNamesIn(const std::string& written) {
    std::vector<std::string> names(1);
    for (const std::string& word : split(replacedAll(std::string(withoutComment(written)), "\t", " "), ' ')) {
        if (!names.back().empty()) names.back() += " ";
        names.back() += word;
        if (holdsText(lowerCase(word), ".mtl")) names.emplace_back();
    }
    std::erase(names, "");
    return names;
}

class MaterialFinder {
public:
    MaterialFinder(const Path& objPath, const Files& files, MaterialFindings& findings)
        : objPath_(objPath), folder_(objPath.parent_path()), files_(files), findings_(findings) {}

    void readLibraries(const NameOnLine& statement) {
        const bool isNew = statementsSeen_.insert(statement.name).second;
        if (statement.name.empty() || !isNew) return;
        if (const auto path = find(folder_, statement.name)) return readLibrary(*path);

        for (const std::string& name : libraryNamesIn(statement.name)) {
            if (const auto path = find(folder_, name)) {
                readLibrary(*path);
            } else {
                noteMissingLibrary(name, statement.line);
            }
        }
    }

    /// Renaming a model and its library together leaves the old name inside the model.
    bool readNamesakeLibrary() {
        const auto path = findAsWritten(files_, folder_, textOf(objPath_.stem()) + ".mtl");
        if (path) readLibrary(*path);
        return path.has_value();
    }

    /// Null if there is none.
    const MaterialDefinition* definitionOf(const NameOnLine& used) {
        for (const std::string& name : {used.name, std::string(withoutComment(used.name))}) {
            if (byExactName_.contains(name)) return byExactName_[name];
        }
        for (const std::string& reading : readingsOf(used.name)) {
            if (byLooseName_.contains(lowerCase(reading))) return byLooseName_[lowerCase(reading)];
        }
        const bool meansNone = contains(std::array{"", "(null)", "None", "default"}, used.name);
        if (!libraryIsMissing_ && !meansNone) {
            warn(objPath_, used.line,
                 "No library defines the material " + inQuotes(used.name) + ", so it is drawn plain.");
        }
        return nullptr;
    }

    /// For a model that names a library, and no material of it. Null if the libraries define none.
    const MaterialDefinition* firstDefinition() {
        if (definitions_.empty()) return nullptr;
        if (definitions_.size() > 1) {
            warn(objPath_, 1,
                 "It has no \"usemtl\", so the first material, " + inQuotes(definitions_[0].material.name) +
                     ", is used.");
        }
        return &definitions_.front();
    }

    Material materialFrom(const MaterialDefinition& definition) {
        Material material = definition.material;
        if (!definition.texture.name.empty()) {
            material.texture = imageNamed(definition.texture, definition.library);
            if (material.texture && !definition.hasColor) material.diffuse = Vec3(1);
            material.crispTexture = material.texture && isPixelArt(*material.texture);
            material.paint = tintUnderTexture(material.diffuse) * (material.texture ? 1 : kLightGreyOfLostTexture);
        }

        // One image for both means its own alpha, which the texture has already.
        const bool isCut = !definition.cutOut.name.empty() && definition.cutOut.name != definition.texture.name;
        if (const auto mask = isCut ? imageNamed(definition.cutOut, definition.library) : nullptr) {
            material.texture = std::make_shared<const Image>(cutOutBy(material.texture.get(), *mask));
            material.crispTexture = false;
        }
        return material;
    }

private:
    void warn(const Path& file, size_t line, const std::string& what) {
        findings_.warnings.push_back(fmt::format("{}:{}: {}", textOf(file), line, what));
    }

    /// Returns whether it had not been noted before.
    bool noteFile(const Path& path) { return findings_.files.insert(textOf(path)).second; }

    std::optional<Path> find(const Path& folder, std::string_view written) const {
        for (const std::string& name : readingsOf(written)) {
            if (auto path = findNearby(files_, folder, name)) return path;
        }
        return std::nullopt;
    }

    void noteMissingLibrary(const std::string& name, size_t line) {
        libraryIsMissing_ = true;
        noteFile(absolutePath(folder_ / pathFromText(name)));
        const std::string advice =
            readNamesakeLibrary() ? "The one named after the model is used instead." : kAdviceForLostFile;
        warn(objPath_, line, "The material library " + inQuotes(name) + " was not found. " + advice);
    }

    void readLibrary(const Path& path) {
        if (!noteFile(path)) return;
        try {
            std::string bytes = files_.read(path, {64 * kMebibyte, "a material library is 64 MiB"});
            std::string text = decodeTextFile(std::move(bytes), textOf(path), "a material library").text;
            for (MaterialDefinition& parsed : parseMaterialLibrary(std::move(text), path, findings_.warnings)) {
                const MaterialDefinition& definition = definitions_.emplace_back(std::move(parsed));
                byExactName_.emplace(definition.material.name, &definition);
                for (const std::string& reading : readingsOf(definition.material.name)) {
                    byLooseName_.emplace(lowerCase(reading), &definition);
                }
            }
        } catch (const InputError& error) {
            findings_.warnings.emplace_back(error.what());
            libraryIsMissing_ = true;
        }
    }

    std::shared_ptr<const Image> imageNamed(const NameOnLine& written, const Path& library) {
        std::optional<Path> path = find(library.parent_path(), written.name);
        if (!path) path = find(folder_, written.name);
        if (!path) {
            warn(library, written.line,
                 "The texture " + inQuotes(written.name) + " was not found. " + kAdviceForLostFile);
            return nullptr;
        }
        try {
            if (noteFile(*path)) textures_[*path] = std::make_shared<const Image>(readImage(files_, *path));
        } catch (const InputError& error) {
            findings_.warnings.emplace_back(error.what());
        }
        return textures_[*path];
    }

    const Path& objPath_;
    Path folder_;
    const Files& files_;
    MaterialFindings& findings_;
    std::set<std::string> statementsSeen_;
    std::deque<MaterialDefinition> definitions_; // A deque never moves what it holds.
    std::map<std::string, const MaterialDefinition*> byExactName_;
    std::map<std::string, const MaterialDefinition*> byLooseName_;
    std::map<Path, std::shared_ptr<const Image>> textures_;
    bool libraryIsMissing_ = false;
};

} // namespace

void attachMaterials(const MaterialNames& names, const Path& objPath, const Loading& loading, RawMesh& raw,
                     MaterialFindings& findings) {
    MaterialFinder finder(objPath, loading.files, findings);
    for (const NameOnLine& library : names.libraries) {
        loading.progress.checkCancelled();
        finder.readLibraries(library);
    }
    if (names.libraries.empty() && !names.used.empty()) finder.readNamesakeLibrary();

    // Two spellings may lead to one definition, and a name to none.
    std::map<const MaterialDefinition*, int> indices{{nullptr, -1}};
    std::vector<int> indexOfName;
    for (const NameOnLine& used : names.used) {
        loading.progress.checkCancelled();
        const MaterialDefinition* definition = finder.definitionOf(used);
        const auto [entry, isNew] = indices.emplace(definition, static_cast<int>(raw.materials.size()));
        if (isNew) raw.materials.push_back(finder.materialFrom(*definition));
        indexOfName.push_back(entry->second);
    }
    int unnamed = -1;
    if (const MaterialDefinition* first =
            names.used.empty() && raw.colors.empty() ? finder.firstDefinition() : nullptr) {
        raw.materials.push_back(finder.materialFrom(*first));
        unnamed = 0;
    }
    for (RawMesh::Element& element : raw.elements) {
        element.material = element.material < 0 ? unnamed : indexOfName[element.material];
    }

    if (!raw.colors.empty()) {
        for (Material& material : raw.materials) {
            material.paint = Vec3(1); // The vertices' colours take the place of Kd.
        }
    }
}

} // namespace clipspace
