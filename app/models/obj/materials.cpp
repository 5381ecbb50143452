#include "models/obj/materials.h"

#include "base/file_search.h"
#include "base/lists.h"
#include "base/text_file.h"
#include "base/words.h"
#include "models/image_file.h"
#include "models/obj/material_library.h"

#include <fmt/format.h>

#include <deque>

namespace clipspace {
namespace {

constexpr size_t kMostModelWarnings = 100;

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

    Material materialFrom(const MaterialDefinition& definition) {
        Material material = definition.material;
        if (!definition.texture.name.empty()) material.texture = textureOf(definition);
        if (material.texture && !definition.hasColor) material.diffuse = Vec3(1);
        if (material.opacity == 0) {
            findings_.warnings.push_back(textOf(definition.library) + ": " + inQuotes(material.name) +
                                         " is wholly transparent. It is drawn faintly, so that it can be found.");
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
        const std::string advice = readNamesakeLibrary() ? "The one named after the model is used instead."
                                                         : "Put it beside the model to get its colours.";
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

    std::shared_ptr<const Image> textureOf(const MaterialDefinition& definition) {
        const NameOnLine& written = definition.texture;
        std::optional<Path> path = find(definition.library.parent_path(), written.name);
        if (!path) path = find(folder_, written.name);
        if (!path) {
            warn(definition.library, written.line,
                 "The texture " + inQuotes(written.name) + " was not found. Put it beside the model.");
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
    for (RawMesh::Element& element : raw.elements) {
        if (element.material >= 0) element.material = indexOfName[element.material];
    }
    if (findings.warnings.size() > kMostModelWarnings) findings.warnings.resize(kMostModelWarnings);
}

} // namespace clipspace
