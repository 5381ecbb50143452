#include "models/obj/obj_materials.h"

#include "base/files.h"
#include "base/input_error.h"
#include "base/text_file.h"
#include "base/words.h"
#include "models/image_file.h"
#include "models/obj/obj_statements.h"

#include <fmt/core.h>
#include <tiny_obj_loader.h>

#include <algorithm>
#include <set>
#include <sstream>

namespace clipspace {
namespace {

/// One material of a library, as clean statements for tinyobjloader.
struct Definition {
    std::string name;
    Path library;
    std::string clean = {};
    bool hasColor = false;
    NameOnLine texture = {};
};

/// The first few words as numbers, or nothing if any is not one.
std::optional<std::string> cleanNumbers(const std::vector<std::string_view>& words, size_t count) {
    std::string clean;
    for (size_t i = 0; i < count && !words.empty(); ++i) {
        const std::string_view word = words[words.size() < count ? 0 : i]; // "Kd 0.5" is a grey.
        if (appendNumber(clean, word).kind != NumberWord::Kind::Finite) return std::nullopt;
    }
    return words.empty() ? std::nullopt : std::optional(clean);
}

/// tinyobjloader takes the file's name for a missing third number of -s or -o, so the options are made whole here.
void cleanTextureStatement(const Statement& statement, Definition& definition) {
    const auto& words = statement.words;
    std::string options;
    size_t i = 0;
    while (i + 1 < words.size() && words[i].starts_with('-')) {
        const std::string option = lowerCase(words[i++]);
        const bool takesNumbers = option == "-s" || option == "-o" || option == "-t" || option == "-mm";
        std::string arguments;
        size_t count = 0;
        for (; i + 1 < words.size() && count < (takesNumbers ? 3U : 1U); ++i, ++count) {
            std::string number;
            if (takesNumbers && appendNumber(number, words[i]).kind != NumberWord::Kind::Finite) break;
            arguments += takesNumbers ? number : " " + std::string(words[i]);
        }
        for (; takesNumbers && count < 3; ++count) arguments += option == "-s" ? " 1" : " 0";
        if (option == "-s" || option == "-o" || option == "-clamp") options += " " + option + arguments;
    }
    const size_t nameStart = i < words.size() ? static_cast<size_t>(words[i].data() - statement.rest.data()) : 0;
    definition.texture = {std::string(statement.rest.substr(nameStart)), statement.line};
    definition.clean += "map_Kd" + options + " texture\n";
}

/// A name as written, and then as it may have been meant.
std::vector<std::string> readingsOf(std::string_view written) {
    return {std::string(withoutQuotes(written)), std::string(withoutQuotes(withoutComment(written)))};
}

class MaterialResolver {
public:
    MaterialResolver(ObjGeometry& geometry, const Path& objPath, const Progress& progress)
        : geometry_(geometry), objPath_(objPath), folder_(objPath.parent_path()), progress_(progress) {}

    std::vector<std::string> resolve() {
        for (const NameOnLine& library : geometry_.libraries) readLibraries(library);
        if (geometry_.libraries.empty() && !geometry_.materialNames.empty()) readNamesakeLibrary();

        std::vector<int> renumbered;
        std::map<const Definition*, int> made;
        for (const NameOnLine& used : geometry_.materialNames) {
            progress_.checkCancelled();
            const Definition* definition = findDefinition(used);
            if (definition && made.emplace(definition, static_cast<int>(made.size())).second)
                geometry_.raw.materials.push_back(makeMaterial(*definition));
            renumbered.push_back(definition ? made[definition] : -1);
        }
        for (RawMesh::Element& element : geometry_.raw.elements) {
            if (element.material >= 0) element.material = renumbered[static_cast<size_t>(element.material)];
        }
        return {files_.begin(), files_.end()};
    }

private:
    void warn(const Path& file, size_t line, const std::string& what) {
        if (geometry_.warnings.size() < 100)
            geometry_.warnings.push_back(fmt::format("{}:{}: {}", textOf(file), line, what));
    }

    std::optional<Path> find(const Path& folder, std::string_view written) const {
        for (const std::string& name : readingsOf(written)) {
            if (auto path = findNearby(folder, name)) return path;
        }
        return std::nullopt;
    }

    /// One mtllib line may name one file with spaces in it, or several files.
    void readLibraries(const NameOnLine& statement) {
        progress_.checkCancelled();
        if (statement.name.empty() || !namedLibraries_.insert(statement.name).second) return;
        if (const auto path = find(folder_, statement.name)) return readLibrary(*path);

        std::vector<std::string> names(1);
        for (const std::string& word :
             split(replacedAll(std::string(withoutComment(statement.name)), "\t", " "), ' ')) {
            names.back() += (names.back().empty() ? "" : " ") + word;
            if (lowerCase(word).find(".mtl") != std::string::npos) names.emplace_back();
        }
        for (const std::string& name : names) {
            if (name.empty()) continue;
            if (const auto path = find(folder_, name)) {
                readLibrary(*path);
                continue;
            }
            libraryMissing_ = true;
            files_.insert(textOf(absolutePath(folder_ / pathFromText(name))));
            const bool replaced = readNamesakeLibrary();
            warn(objPath_, statement.line,
                 "The material library " + inQuotes(name) + " was not found. " +
                     (replaced ? "The one named after the model is used instead."
                               : "Put it beside the model to get its colours."));
        }
    }

    /// Renaming a model and its library together leaves the old name inside the model.
    bool readNamesakeLibrary() {
        const auto path = findAsWritten(folder_, textOf(objPath_.stem()) + ".mtl");
        if (path) readLibrary(*path);
        return path.has_value();
    }

    void readLibrary(const Path& path) {
        if (!files_.insert(textOf(path)).second) return;
        std::string text;
        try {
            text = decodeTextFile(readFile(path, {64U << 20U, "a material library is 64 MiB"}), textOf(path),
                                  "a material library")
                       .text;
        } catch (const InputError& error) {
            geometry_.warnings.emplace_back(error.what());
            libraryMissing_ = true;
        }
        Definition* definition = nullptr;
        StatementReader statements(text);
        while (const Statement* statement = statements.next()) {
            if (statement->keyword == "newmtl")
                definition = &define(std::string(statement->rest), path);
            else if (definition)
                cleanStatement(*statement, *definition);
        }
    }

    Definition& define(const std::string& name, const Path& library) {
        Definition& definition = *definitions_.emplace_back(std::make_unique<Definition>(Definition{name, library}));
        exactNames_.emplace(name, &definition);
        for (const std::string& reading : readingsOf(name)) looseNames_.emplace(lowerCase(reading), &definition);
        return definition;
    }

    void cleanStatement(const Statement& statement, Definition& definition) {
        if (statement.keyword == "map_kd" && !statement.rest.empty())
            return cleanTextureStatement(statement, definition);
        const bool isColor = statement.keyword == "kd";
        if (!isColor && statement.keyword != "d" && statement.keyword != "tr") return;
        auto words = splitAtListCommas(
            statement.words, isColor && std::count(statement.rest.begin(), statement.rest.end(), ',') > 1 ? 3 : 1);
        if (!words.empty() && words[0] == "-halo") words.erase(words.begin());
        const auto numbers = cleanNumbers(words, isColor ? 3 : 1);
        if (!numbers)
            return warn(definition.library, statement.line,
                        inQuotes(statement.rest) + " cannot be read as numbers, and is skipped.");
        definition.clean += (isColor ? "Kd" : statement.keyword == "d" ? "d" : "Tr") + *numbers + "\n";
        definition.hasColor |= isColor;
    }

    const Definition* findDefinition(const NameOnLine& used) {
        for (const std::string& name : {used.name, std::string(withoutComment(used.name))}) {
            if (const auto exact = exactNames_.find(name); exact != exactNames_.end()) return exact->second;
        }
        for (const std::string& reading : readingsOf(used.name)) {
            if (const auto loose = looseNames_.find(lowerCase(reading)); loose != looseNames_.end())
                return loose->second;
        }
        const bool meansNone =
            used.name.empty() || used.name == "(null)" || used.name == "None" || used.name == "default";
        if (!libraryMissing_ && !meansNone)
            warn(objPath_, used.line,
                 "No library defines the material " + inQuotes(used.name) + ", so it is drawn plain.");
        return nullptr;
    }

    Material makeMaterial(const Definition& definition) {
        std::istringstream stream("newmtl material\n" + definition.clean);
        std::map<std::string, int> indices;
        std::vector<tinyobj::material_t> parsed;
        std::string ignored;
        tinyobj::LoadMtl(&indices, &parsed, &stream, &ignored, &ignored);
        const tinyobj::material_t& source = parsed.at(0);
        const auto tidy = [](double value) {
            return std::isfinite(value)
                       ? NumberWord{NumberWord::Kind::Finite, 12}.corrected(std::clamp(value, -1e6, 1e6))
                       : 0;
        };

        Material material{definition.name};
        if (!definition.texture.name.empty()) material.texture = textureOf(definition);
        if (definition.hasColor)
            material.diffuse = {tidy(source.diffuse[0]), tidy(source.diffuse[1]), tidy(source.diffuse[2])};
        else if (material.texture)
            material.diffuse = Vec3(1);
        if (largestMagnitude(material.diffuse) >= 2) material.diffuse /= 255.0;
        material.diffuse = glm::clamp(material.diffuse, 0.0, 1.0);
        material.opacity = std::clamp(tidy(source.dissolve), 0.0, 1.0);
        if (material.opacity == 0)
            geometry_.warnings.push_back(textOf(definition.library) + ": " + inQuotes(definition.name) +
                                         " is wholly transparent. It is drawn faintly, so that it can be found.");
        material.textureScale = {tidy(source.diffuse_texopt.scale[0]), tidy(source.diffuse_texopt.scale[1])};
        material.textureOffset = {tidy(source.diffuse_texopt.origin_offset[0]),
                                  tidy(source.diffuse_texopt.origin_offset[1])};
        material.clampTexture = source.diffuse_texopt.clamp;
        return material;
    }

    std::shared_ptr<const Image> textureOf(const Definition& definition) {
        auto path = find(definition.library.parent_path(), definition.texture.name);
        if (!path) path = find(folder_, definition.texture.name);
        if (!path) {
            warn(definition.library, definition.texture.line,
                 "The texture " + inQuotes(definition.texture.name) + " was not found. Put it beside the model.");
            return nullptr;
        }
        if (files_.insert(textOf(*path)).second) {
            try {
                textures_[*path] = std::make_shared<const Image>(readImage(*path));
            } catch (const InputError& error) {
                geometry_.warnings.emplace_back(error.what());
            }
        }
        return textures_[*path];
    }

    ObjGeometry& geometry_;
    const Path& objPath_;
    Path folder_;
    const Progress& progress_;
    std::vector<std::unique_ptr<Definition>> definitions_;
    std::map<std::string, const Definition*> exactNames_, looseNames_;
    std::map<Path, std::shared_ptr<const Image>> textures_;
    std::set<std::string> files_, namedLibraries_;
    bool libraryMissing_ = false;
};

} // namespace

std::vector<std::string> resolveMaterials(ObjGeometry& geometry, const Path& objPath, const Progress& progress) {
    return MaterialResolver(geometry, objPath, progress).resolve();
}

} // namespace clipspace
