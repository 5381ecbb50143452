#include "io/scene_json.h"
#include "io/scene_keys.h"
#include "io/step_json.h"
#include "scene/builtin_meshes.h"
#include "scene/camera_edits.h"

#include <nlohmann/json.hpp>

#include <utility>

namespace clipspace {
namespace {

Json toJson(const Vec3& v) {
    return {v.x, v.y, v.z};
}

template <typename Enum, size_t N>
void writeChoice(Json& json, std::string_view key, Enum value, Enum usual, const Keys<N>& words) {
    if (value != usual) json[std::string(key)] = words[indexOf(value)];
}

/// Writes the members that a table lists, where they are not at their defaults.
template <typename Owner, typename Table>
Json changedMembers(const Owner& owner, const Table& table) {
    const Owner usual;
    Json json = Json::object();
    for (const auto& [key, member] : table) {
        if (owner.*member != usual.*member) json[std::string(key)] = owner.*member;
    }
    return json;
}

void writeIfAny(Json& json, const char* key, Json value) {
    if (!value.empty()) json[key] = std::move(value);
}

class SceneWriter {
public:
    SceneWriter(const Scene& scene, const Path& folder) : scene_(scene), folder_(absolutePath(folder)) {
        for (const UnknownKey& key : scene.unknownKeys) unknownKeys_.emplace(key.owner, &key);
    }

    Json write() const {
        Json json{{"version", kSceneVersion}};
        if (!scene_.title.empty()) json["title"] = scene_.title;
        for (const Parameter& p : scene_.parameters) {
            json["parameters"][p.name] = {{"value", p.value}, {"min", p.min}, {"max", p.max}};
        }
        json["objects"] = objectsToJson(scene_.objects);
        json["camera"] =
            oneOrStepsToJson(scene_.camera, std::array{"", "transform", "view"}[indexOf(cameraKindOf(scene_))]);
        json["projection"] = oneOrStepsToJson(scene_.projection, usesFreeProjection(scene_) ? "transform" : "");
        json["window"] = {scene_.window.x, scene_.window.y};
        if (!hasDefaultViewport()) json["viewport"] = fieldsToJson(scene_.viewport);
        json["convention"] = keyOf(scene_.convention);

        Json render = changedMembers(scene_.render, kRenderSwitches);
        writeChoice(render, "shading", scene_.render.shading, Shading::Solid, kShadingKeys);
        if (scene_.render.depthBits != RenderOptions().depthBits) render["depth_bits"] = scene_.render.depthBits;
        writeIfAny(json, "render", render);
        if (const Stereo& stereo = scene_.stereo; stereo != Stereo()) {
            json["stereo"] = {{"mode", kStereoKeys[indexOf(stereo.mode)]},
                              {"toe_in", stereo.toeIn},
                              {"separation", stereo.separation},
                              {"convergence", stereo.convergence}};
        }
        writeIfAny(json, "symbols", changedMembers(scene_.symbols, kSymbolKeys));
        for (const auto& [task, ids] : scene_.mistakes) json["mistakes"][task] = ids;
        return withUnknownKeys(std::move(json), 0);
    }

private:
    bool hasDefaultViewport() const {
        Scene usual = emptyScene();
        setWindowSize(usual, scene_.window);
        return usual.viewport.values == scene_.viewport.values;
    }

    Json withUnknownKeys(Json json, Id owner) const {
        const auto range = unknownKeys_.equal_range(owner);
        for (auto entry = range.first; entry != range.second; ++entry) {
            const Json::json_pointer pointer(entry->second->pointer);
            // A key inside a kind of projection, or a parameter, that is gone has gone with it.
            const bool hasPlace =
                json.contains(pointer.parent_pointer()) || pointer.parent_pointer().parent_pointer().empty();
            if (hasPlace) json[pointer] = Json::parse(entry->second->json, nullptr, false);
        }
        return json;
    }

    Json stepsToJson(const Steps& steps) const {
        Json list = Json::array();
        for (const SceneStep& step : steps) {
            Json json = Json::object();
            json[std::string(step.kind->key)] = fieldsToJson(step);
            if (step.inverse) json["inverse"] = true;
            if (!step.enabled) json["enabled"] = false;
            list.push_back(withUnknownKeys(std::move(json), step.id));
        }
        return list;
    }

    /// The camera and the projection are each one step of their own kinds, or a list of any steps under this key.
    Json oneOrStepsToJson(const Steps& steps, const std::string& listKey) const {
        Json json = Json::object();
        if (!listKey.empty()) {
            json[listKey] = stepsToJson(steps);
        } else {
            json[std::string(steps[0].kind->key)] = fieldsToJson(steps[0]);
        }
        return json;
    }

    Json markToJson(const Mark& mark) const {
        Json points = Json::array();
        Json json = Json::object();
        for (const auto& point : mark.points) points.push_back(numbersToJson(point));
        json[std::string(kMarkKeys[indexOf(mark.kind)])] = points.size() == 1 ? points[0] : points;
        if (!mark.text.empty()) json["text"] = mark.text;
        if (mark.color) json["color"] = toJson(*mark.color);
        if (mark.space != Space::Object) json["space"] = kSpaceKeys[indexOf(mark.space)];
        if (mark.dashed) json["dashed"] = true;
        return withUnknownKeys(std::move(json), mark.id);
    }

    /// Relative and with forward slashes, so that the folder can move to any system.
    std::string meshName(const std::string& mesh) const {
        if (isBuiltInMesh(mesh)) return mesh;
        const Path relative = pathFromText(mesh).lexically_relative(folder_);
        const std::string name = relative.empty() ? mesh : portableTextOf(relative);
        return isBuiltInMesh(name) ? "./" + name : name;
    }

    Json objectsToJson(const std::vector<Object>& objects) const {
        Json list = Json::array();
        for (const Object& object : objects) {
            Json json = Json::object();
            if (!object.name.empty()) json["name"] = object.name;
            if (!object.mesh.empty()) json["mesh"] = meshName(object.mesh);
            if (object.color) json["color"] = toJson(*object.color);
            if (object.opacity != 1) json["opacity"] = object.opacity;
            if (object.hidden) json["hidden"] = true;
            writeIfAny(json, "transform", stepsToJson(object.transform));
            if (object.repeat != Repeat()) {
                json["repeat"] = {{"count", toJson(Vec3(object.repeat.count))},
                                  {"offset", toJson(object.repeat.offset)}};
            }
            for (const Mark& mark : object.marks) json["marks"].push_back(markToJson(mark));
            writeIfAny(json, "children", objectsToJson(object.children));
            list.push_back(withUnknownKeys(std::move(json), object.id));
        }
        return list;
    }

    const Scene& scene_;
    Path folder_;
    std::multimap<Id, const UnknownKey*> unknownKeys_;
};

/// Its name, if that finds it, or else its number depth first.
Json objectReference(const Scene& scene, Id id) {
    const Object* object = findObject(scene, id);
    if (!object) return nullptr;
    if (!object->name.empty() && findObjectNamed(scene, object->name) == object) return object->name;

    std::vector<Id> ids;
    forEachObject(scene.objects, [&](const Object& other) { ids.push_back(other.id); });
    return *positionOf(ids, id);
}

Json pickToJson(const Pick& pick, const Scene& scene) {
    Json json = Json::object();
    writeIfAny(json, "object", objectReference(scene, pick.object));
    if (pick.copy > 0) json["copy"] = pick.copy;
    if (pick.vertex > 0) json["vertex"] = pick.vertex;
    if (pick.triangle >= 0) json["triangle"] = pick.triangle;
    if (pick.point) json["point"] = {pick.point->x, pick.point->y, pick.point->z, pick.point->w};
    return json;
}

/// Null where it is all left to the program.
Json viewpointToJson(const Viewpoint& viewpoint) {
    if (viewpoint.orbit && viewpoint.byUser) {
        const Orbit& orbit = *viewpoint.orbit;
        return {{"yaw", orbit.yaw}, {"pitch", orbit.pitch}, {"target", toJson(orbit.target)}, {"radius", orbit.radius}};
    }
    if (viewpoint.angles) return {{"yaw", viewpoint.angles->x}, {"pitch", viewpoint.angles->y}};
    return nullptr;
}

} // namespace

Json sceneToJson(const Scene& scene, const Path& folder) {
    return SceneWriter(scene, folder).write();
}

Json viewToJson(const ViewState& view, const Scene& scene) {
    const ViewState usual;
    Json json = changedMembers(view, kViewSwitches);
    if (view.stage != usual.stage) json["stage"] = view.stage;
    writeIfAny(json, "select", objectReference(scene, view.selected));
    writeIfAny(json, "pick", pickToJson(view.pick, scene));
    if (view.pixel) json["pixel"] = {view.pixel->x, view.pixel->y};
    writeChoice(json, "tab", view.tab, usual.tab, kTabKeys);
    writeChoice(json, "merge", view.merge, usual.merge, kMergeKeys);
    writeChoice(json, "code", view.code, usual.code, kCodeKeys);
    if (view.planesApplied != usual.planesApplied) json["planes"] = view.planesApplied;
    writeIfAny(json, "show", changedMembers(view.show, kOverlayKeys));
    for (size_t i = 0; i < kArrowKeys.size(); ++i) {
        if (view.unfolded[i]) json["unfold"].push_back(kArrowKeys[i]);
        if (view.forms[i] != MatrixForm::Numbers) {
            writeChoice(json["forms"], kArrowKeys[i], view.forms[i], MatrixForm::Numbers, kFormKeys);
        }
    }
    for (size_t i = 0; i < kSpaceKeys.size(); ++i) {
        const Json viewpoint = viewpointToJson(view.viewpoints[i]);
        if (!viewpoint.is_null()) json["observer"][std::string(kSpaceKeys[i])] = viewpoint;
    }
    return json;
}

std::string sceneFileText(const Scene& scene, const ViewState& view, const Path& folder) {
    Json json = sceneToJson(scene, folder);
    Json viewJson = viewToJson(view, scene);
    if (json.contains("view")) viewJson.merge_patch(json["view"]); // Its unknown keys.
    writeIfAny(json, "view", viewJson);
    return formatJson(json);
}

} // namespace clipspace
