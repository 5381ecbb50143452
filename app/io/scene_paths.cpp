#include "io/scene_paths.h"

#include "base/words.h"

#include <fmt/core.h>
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

/// What a path may start with. Parameters hide objects, and the scene's keys hide both.
std::map<std::string, Json*> startsOfPaths(Json& scene) {
    std::map<std::string, Json*> starts;
    for (const std::string_view key : kSceneKeys) starts.emplace(key, nullptr);
    if (scene.contains("parameters") && scene["parameters"].is_object()) {
        for (const auto& item : scene["parameters"].items()) starts.emplace(item.key(), &item.value());
    }
    if (scene.contains("objects"))
        forEachJsonObject(scene["objects"], [&](Json& object) { starts.emplace(nameIn(object), &object); });
    starts.erase("");
    return starts;
}

void applyPath(Json& scene, const std::string& path, const Json& value, const JsonNode& changes) {
    std::string start;
    Json* place = nullptr;
    std::vector<std::string> names;
    for (const auto& entry : startsOfPaths(scene)) {
        const size_t length = entry.first.size();
        const bool fits =
            path.starts_with(entry.first) && (path.size() == length || path[length] == '.' || path[length] == '[');
        if (fits && length > start.size()) std::tie(start, place) = entry;
        names.push_back(entry.first);
    }
    if (start.empty()) {
        changes.fail(fmt::format("{} does not start with a parameter, an object or a key of the scene.{}",
                                 inQuotes(path), didYouMean(path.substr(0, path.find_first_of(".[")), names)));
    }
    if (!place) place = &scene[start];
    if (path == start && place->is_object() && place->contains("value") && value.is_number())
        place = &(*place)["value"];

    for (size_t at = start.size(), end = 0; at < path.size(); at = end) {
        end = std::min(path.find_first_of(".[", at + 1), path.size());
        const std::string piece = path.substr(at + 1, end - at - 1);
        const double index = piece.ends_with(']') ? parseNumber(piece.substr(0, piece.size() - 1)).value_or(-1) : -1;
        if (path[at] == '.' && (place->is_object() || place->is_null())) {
            if (end == path.size() && value.is_null() && place->is_object()) return void(place->erase(piece));
            place = &(*place)[piece];
        } else if (path[at] == '[' && place->is_array() && index >= 0 && index < static_cast<double>(place->size())) {
            place = &(*place)[static_cast<size_t>(index)];
        } else {
            changes.fail(fmt::format("{} leads nowhere: {} has no {}.", inQuotes(path), inQuotes(path.substr(0, at)),
                                     inQuotes(path.substr(at, end - at))));
        }
    }
    *place = value;
}

class PathFinder {
public:
    explicit PathFinder(const Json& from) {
        for (const std::string_view key : kSceneKeys) ++uses_[std::string(key)];
        for (const Json& parameters : {from.value("parameters", Json::object())}) {
            for (const auto& item : parameters.items()) ++uses_[item.key()];
        }
        forEachJsonObject(from["objects"], [&](const Json& object) { ++uses_[nameIn(object)]; });
    }

    void compare(const Json& from, const Json& to, std::string path) {
        if (from == to) return;
        if (from.is_object() && to.is_object()) {
            const std::string name = nameIn(from);
            if (!name.empty() && name == nameIn(to) && uses_[name] == 1) path = name;
            for (const auto& item : from.items()) {
                if (!to.contains(item.key())) paths[path + "." + item.key()] = nullptr;
            }
            for (const auto& item : to.items())
                compare(from.value(item.key(), Json()), item.value(), path + "." + item.key());
        } else if (from.is_array() && to.is_array() && from.size() == to.size() && from[0].is_object()) {
            for (size_t i = 0; i < to.size(); ++i) compare(from[i], to[i], fmt::format("{}[{}]", path, i));
        } else {
            const bool isValue = path.starts_with("parameters.") && path.ends_with(".value");
            const std::string name = isValue ? split(path, '.')[1] : "";
            paths[isValue && uses_[name] == 1 ? name : path] = to;
        }
    }

    Json paths = Json::object();

private:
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
        const auto found = std::find(known.begin(), known.end(), name.text());
        if (found == known.end())
            name.fail(inQuotes(name.text()) + " is no top-level object." + didYouMean(name.text(), known));
        scene["objects"][static_cast<size_t>(found - known.begin())]["hidden"] = false;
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
