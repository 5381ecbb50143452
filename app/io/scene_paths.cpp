#include "io/scene_paths.h"

#include "base/lists.h"
#include "base/words.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <map>

namespace clipspace {
namespace {

constexpr std::string_view kSceneKeys[] = {"parameters", "objects", "camera", "projection", "window",  "viewport",
                                           "convention", "render",  "stereo", "symbols",    "mistakes"};

template <typename AnyJson, typename Visit>
void forEachJsonObject(AnyJson& list, const Visit& visit) {
    if (!list.is_array()) return;
    for (AnyJson& object : list) {
        if (!object.is_object()) continue;
        visit(object);
        if (object.contains("children")) forEachJsonObject(object["children"], visit);
    }
}

std::string nameIn(const Json& object) {
    return object.contains("name") && object["name"].is_string() ? object["name"].get<std::string>() : "";
}

/// What a path may start with, and where that is: null for a key of the scene, which may not be there yet. Parameters
/// hide objects, and the scene's keys hide both.
std::map<std::string, Json*> startsOfPaths(Json& scene) {
    std::map<std::string, Json*> starts;
    for (const std::string_view key : kSceneKeys) starts.emplace(key, nullptr);
    if (scene.contains("parameters") && scene["parameters"].is_object()) {
        for (const auto& item : scene["parameters"].items()) starts.emplace(item.key(), &item.value());
    }
    if (scene.contains("objects")) {
        forEachJsonObject(scene["objects"], [&](Json& object) { starts.emplace(nameIn(object), &object); });
    }
    starts.erase("");
    return starts;
}

/// The longest name that the path starts with. A name may itself hold dots.
std::string startOf(const std::string& path, const std::map<std::string, Json*>& starts, const JsonNode& changes) {
    std::string longest;
    std::vector<std::string> names;
    for (const auto& [name, place] : starts) {
        const bool fits = path == name || path.starts_with(name + ".") || path.starts_with(name + "[");
        if (fits && name.size() > longest.size()) longest = name;
        names.push_back(name);
    }
    if (longest.empty()) {
        changes.fail(fmt::format("{} does not start with a parameter, an object or a key of the scene.{}",
                                 inQuotes(path), didYouMean(path.substr(0, path.find_first_of(".[")), names)));
    }
    return longest;
}

/// Follows ".key" or "[2]". A key that is missing is made. Null if it leads nowhere.
Json* stepInto(Json& place, const std::string& piece) {
    if (piece.starts_with('.')) return place.is_object() || place.is_null() ? &place[piece.substr(1)] : nullptr;

    if (!place.is_array() || !piece.ends_with(']')) return nullptr;
    const std::optional<double> index = parseNumber(piece.substr(1, piece.size() - 2));
    if (!index || *index < 0 || *index >= static_cast<double>(place.size())) return nullptr;
    return &place[static_cast<size_t>(*index)];
}

void applyPath(Json& scene, const std::string& path, const Json& value, const JsonNode& changes) {
    const std::map<std::string, Json*> starts = startsOfPaths(scene);
    const std::string start = startOf(path, starts, changes);
    Json* place = starts.at(start) ? starts.at(start) : &scene[start];

    const bool setsParameter = path == start && place->is_object() && place->contains("value") && value.is_number();
    if (setsParameter) place = &(*place)["value"];

    for (size_t at = start.size(); at < path.size();) {
        const size_t end = std::min(path.find_first_of(".[", at + 1), path.size());
        const std::string piece = path.substr(at, end - at);
        const bool removesKey = end == path.size() && value.is_null() && piece.starts_with('.') && place->is_object();
        if (removesKey) {
            place->erase(piece.substr(1));
            return;
        }
        place = stepInto(*place, piece);
        if (!place) {
            changes.fail(fmt::format("{} leads nowhere: {} has no {}.", inQuotes(path), inQuotes(path.substr(0, at)),
                                     inQuotes(piece)));
        }
        at = end;
    }
    *place = value;
}

/// Finds the paths from one scene to another. A path starts at a name wherever that name means only one thing.
class PathFinder {
public:
    explicit PathFinder(const Json& from) {
        for (const std::string_view key : kSceneKeys) ++uses_[std::string(key)];
        const Json parameters = from.value("parameters", Json::object());
        for (const auto& item : parameters.items()) ++uses_[item.key()];
        forEachJsonObject(from["objects"], [&](const Json& object) { ++uses_[nameIn(object)]; });
    }

    void compare(const Json& from, const Json& to, const std::string& path) {
        if (from == to) return;
        if (from.is_object() && to.is_object()) {
            const std::string name = nameIn(from);
            compareKeys(from, to, name == nameIn(to) && isUnique(name) ? name : path);
        } else if (from.is_array() && to.is_array() && from.size() == to.size() && from[0].is_object()) {
            for (size_t i = 0; i < to.size(); ++i) compare(from[i], to[i], fmt::format("{}[{}]", path, i));
        } else {
            paths[shortened(path)] = to;
        }
    }

    Json paths = Json::object();

private:
    bool isUnique(const std::string& name) { return !name.empty() && uses_[name] == 1; }

    void compareKeys(const Json& from, const Json& to, const std::string& path) {
        for (const auto& item : from.items()) {
            if (!to.contains(item.key())) paths[path + "." + item.key()] = nullptr;
        }
        for (const auto& item : to.items()) {
            compare(from.value(item.key(), Json()), item.value(), path + "." + item.key());
        }
    }

    /// "turn" for "parameters.turn.value".
    std::string shortened(const std::string& path) {
        if (!path.starts_with("parameters.") || !path.ends_with(".value")) return path;
        const std::string name = split(path, '.')[1];
        return isUnique(name) ? name : path;
    }

    std::map<std::string, int> uses_;
};

} // namespace

void applyPaths(Json& scene, const JsonNode& changes) {
    for (const std::string& path : changes.keys()) applyPath(scene, path, changes.json()[path], changes);
}

void showOnly(Json& scene, const JsonNode& names) {
    std::vector<std::string> known;
    for (Json& object : scene["objects"]) {
        object["hidden"] = true;
        known.push_back(nameIn(object));
    }
    for (const JsonNode& name : names.items()) {
        const std::optional<size_t> position = positionOf(known, name.text());
        if (!position) name.fail(inQuotes(name.text()) + " is no top-level object." + didYouMean(name.text(), known));
        scene["objects"][*position]["hidden"] = false;
    }
}

Json pathsBetween(const Json& from, const Json& to) {
    PathFinder finder(from);
    for (const std::string_view name : kSceneKeys) {
        const std::string key(name);
        finder.compare(from.value(key, Json()), to.value(key, Json()), key);
    }
    return finder.paths;
}

} // namespace clipspace
