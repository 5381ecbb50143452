#include "models/obj/material_library.h"

#include "base/lists.h"
#include "models/obj/number_words.h"
#include "models/obj/text_repairs.h"

#include <fmt/format.h>
#include <tiny_obj_loader.h>

#include <cmath>
#include <sstream>

namespace clipspace {
namespace {

std::optional<std::string> finiteNumber(std::string_view word) {
    std::optional<std::string> number = repairNumber(word);
    if (number == kNotFinite) return std::nullopt;
    return number;
}

/// That many plain numbers, each with a space before it. Empty if the statement does not have them.
std::optional<std::string> repairedValues(const Statement& statement, size_t count) {
    const std::string_view rest = statement.rest();
    const bool commasSeparate = std::count(rest.begin(), rest.end(), ',') > 1;
    std::vector<std::string_view> words = splitAtListCommas(statement.words(), commasSeparate ? count : 1);
    if (!words.empty() && words[0] == "-halo") words.erase(words.begin());
    if (words.empty()) return std::nullopt;
    if (words.size() < count) words = std::vector(count, words[0]); // "Kd 0.5" is a grey.

    std::string text;
    for (size_t i = 0; i < count; ++i) {
        const std::optional<std::string> number = finiteNumber(words[i]);
        if (!number) return std::nullopt;
        text += " " + *number;
    }
    return text;
}

struct TextureMap {
    std::string options; ///< Those that matter here, each with a space before it.
    std::string fileName;
};

/// tinyobjloader would take the file's name for a missing third number of -s or -o, so each is given all three.
TextureMap splitTextureStatement(const Statement& statement) {
    const std::vector<std::string_view> words = statement.words();
    if (words.empty()) return {.fileName = std::string(statement.rest())};

    TextureMap map;
    size_t next = 0;
    const auto hasWordBeforeName = [&] { return next + 1 < words.size(); };
    while (hasWordBeforeName() && words[next].starts_with('-')) {
        const std::string option = lowerCase(words[next++]);
        std::string arguments;
        if (contains(std::array{"-s", "-o", "-t", "-mm"}, option)) {
            const std::string usual = option == "-s" ? "1" : "0";
            for (int i = 0; i < 3; ++i) {
                const auto number = hasWordBeforeName() ? finiteNumber(words[next]) : std::nullopt;
                if (number) ++next;
                arguments += " " + number.value_or(usual);
            }
        } else if (hasWordBeforeName()) {
            arguments = " " + std::string(words[next++]);
        }
        if (option == "-s" || option == "-o" || option == "-clamp") map.options += " " + option + arguments;
    }
    map.fileName = statement.text.substr(static_cast<size_t>(words[next].data() - statement.text.data()));
    return map;
}

double checkedValue(double parsed) {
    constexpr double kLargestValue = 1e6;
    return std::isfinite(parsed) ? snappedToShortDecimal(std::clamp(parsed, -kLargestValue, kLargestValue)) : 0;
}

void takeValues(const tinyobj::material_t& parsed, MaterialDefinition& definition) {
    Material& material = definition.material;
    if (definition.hasColor) {
        Vec3 color(checkedValue(parsed.diffuse[0]), checkedValue(parsed.diffuse[1]), checkedValue(parsed.diffuse[2]));
        if (largestMagnitude(color) >= 2) color /= 255.0;
        material.diffuse = glm::clamp(color, 0.0, 1.0);
    }
    material.opacity = std::clamp(checkedValue(parsed.dissolve), 0.0, 1.0);

    const tinyobj::texture_option_t& map = parsed.diffuse_texopt;
    material.textureScale = {checkedValue(map.scale[0]), checkedValue(map.scale[1])};
    material.textureOffset = {checkedValue(map.origin_offset[0]), checkedValue(map.origin_offset[1])};
    material.clampTexture = map.clamp;
}

/// The line as tinyobjloader expects it: blank if it is not needed, and empty if it cannot be read.
std::optional<std::string> repairMaterialLine(const Statement& statement, MaterialDefinition& definition) {
    const std::string keyword = lowerCase(statement.keyword);
    if (keyword == "map_kd" && !statement.rest().empty()) {
        const TextureMap map = splitTextureStatement(statement);
        definition.texture = {map.fileName, statement.line};
        return "map_Kd" + map.options + " texture";
    }
    if (keyword != "kd" && keyword != "d" && keyword != "tr") return "";

    const std::optional<std::string> values = repairedValues(statement, keyword == "kd" ? 3 : 1);
    if (!values) return std::nullopt;
    if (keyword == "d") return "d" + *values;
    if (keyword == "tr") return "Tr" + *values;
    definition.hasColor = true;
    return "Kd" + *values;
}

tinyobj::material_t parseOneMaterial(const std::string& lines) {
    std::istringstream stream("newmtl material\n" + lines);
    std::map<std::string, int> indices;
    std::vector<tinyobj::material_t> materials;
    std::string ignored;
    tinyobj::LoadMtl(&indices, &materials, &stream, &ignored, &ignored);
    return materials.at(0);
}

} // namespace

std::vector<MaterialDefinition> parseMaterialLibrary(std::string text, const Path& path,
                                                     std::vector<std::string>& warnings) {
    replaceTypographicSigns(text);
    joinContinuedLines(text);

    std::vector<MaterialDefinition> definitions;
    std::vector<std::string> repairedLines; // Of each.
    StatementReader statements(text);
    while (const std::optional<Statement> statement = statements.next()) {
        if (lowerCase(statement->keyword) == "newmtl") {
            definitions.push_back({.material = {std::string(statement->rest())}, .library = path});
            repairedLines.emplace_back();
        } else if (definitions.empty()) {
            continue;
        } else if (const auto line = repairMaterialLine(*statement, definitions.back())) {
            repairedLines.back() += *line + "\n";
        } else {
            warnings.push_back(fmt::format("{}:{}: {} cannot be read as numbers, and is skipped.", textOf(path),
                                           statement->line, inQuotes(statement->rest())));
        }
    }

    for (size_t i = 0; i < definitions.size(); ++i) takeValues(parseOneMaterial(repairedLines[i]), definitions[i]);
    return definitions;
}

} // namespace clipspace
