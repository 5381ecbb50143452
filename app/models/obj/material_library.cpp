#include "models/obj/material_library.h"

#include "base/lists.h"
#include "models/obj/number_words.h"
#include "models/obj/text_repairs.h"

#include <fmt/format.h>
#include <tiny_obj_loader.h>

#include <cmath>
#include <span>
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
std::string takeMapOption(std::span<const std::string_view>& unread) {
    const std::string option = lowerCase(unread.front());
    unread = unread.subspan(1);
    std::string arguments;
    if (contains(std::array{"-s", "-o", "-t", "-mm"}, option)) {
        for (int i = 0; i < 3; ++i) {
            const auto number = unread.empty() ? std::nullopt : finiteNumber(unread.front());
            if (number) unread = unread.subspan(1);
            arguments += " " + number.value_or(option == "-s" ? "1" : "0");
        }
    } else if (!unread.empty()) {
        arguments = " " + std::string(unread.front());
        unread = unread.subspan(1);
    }
    return option == "-s" || option == "-o" || option == "-clamp" ? " " + option + arguments : "";
}

bool isKnownMapOption(std::string_view word) {
    return contains(std::array{"-s", "-o", "-t", "-mm", "-bm", "-cc", "-clamp", "-blendu", "-blendv", "-boost",
                               "-texres", "-imfchan", "-type", "-colorspace"},
                    lowerCase(word));
}

/// Options belong before the file's name, which may hold spaces. Some exporters put them after it.
TextureMap splitTextureStatement(const Statement& statement) {
    const std::vector<std::string_view> words = statement.words();
    if (words.empty()) return {.fileName = std::string(statement.rest())};

    TextureMap map;
    std::span<const std::string_view> unread = std::span(words).first(words.size() - 1);
    while (!unread.empty() && unread.front().starts_with('-')) map.options += takeMapOption(unread);
    unread = {unread.data(), words.data() + words.size()};

    std::string_view name = statement.text.substr(static_cast<size_t>(unread.front().data() - statement.text.data()));
    unread = {std::find_if(unread.begin() + 1, unread.end(), isKnownMapOption), unread.end()};
    if (!unread.empty()) name = name.substr(0, static_cast<size_t>(unread.front().data() - name.data()));
    while (!unread.empty() && isKnownMapOption(unread.front())) map.options += takeMapOption(unread);
    map.fileName = trimmed(name);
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
    if ((keyword == "map_d" || keyword == "map_opacity") && !statement.rest().empty()) {
        definition.cutOut = {splitTextureStatement(statement).fileName, statement.line};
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
