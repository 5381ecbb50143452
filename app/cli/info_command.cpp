#include "base/json.h"
#include "cli/arguments.h"
#include "math/number_text.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace clipspace {
namespace {

Json toJson(const Vec3& v) {
    return {v.x, v.y, v.z};
}

Json describe(const Mesh& mesh) {
    Json materials = Json::array();
    for (const Material& material : mesh.materials) {
        materials.push_back({{"name", material.name},
                             {"diffuse", toJson(material.diffuse)},
                             {"opacity", material.opacity},
                             {"textured", material.texture != nullptr}});
    }
    return {{"vertices", mesh.positions.size()},
            {"triangles", mesh.triangleCount()},
            {"lines", mesh.lines.size() / 2},
            {"points", mesh.points.size()},
            {"bounds", {toJson(mesh.bounds.low), toJson(mesh.bounds.high)}},
            {"area", mesh.area},
            {"vertex_colors", !mesh.colors.empty()},
            {"materials", materials}};
}

Json describe(const LoadedDocument& document) {
    const Pipeline pipeline = evaluate(document.scene, document.meshes, document.view.time);
    size_t triangles = 0;
    for (const PlacedObject& object : pipeline.objects) triangles += object.mesh ? object.mesh->triangleCount() : 0;
    Json json{{"objects", pipeline.objects.size()},       {"triangles", triangles},
              {"convention", keyOf(pipeline.convention)}, {"window", {pipeline.window.x, pipeline.window.y}},
              {"uses_time", pipeline.usesTime},           {"parameters", Json::object()}};
    for (const Parameter& parameter : document.scene.parameters) json["parameters"][parameter.name] = parameter.value;
    if (document.lesson) json["steps"] = document.lesson->steps.size();
    return json;
}

} // namespace

int runInfo(const InfoArguments& arguments) {
    const LoadedDocument document = openForCommand(arguments);
    const bool isModel = document.kind == LoadedDocument::Kind::Model;
    Json json = isModel ? describe(*document.meshes.begin()->second) : describe(document);
    if (arguments.json) {
        json["warnings"] = document.warnings;
        printResult(formatJson(json));
        return kDone;
    }
    std::string text = fmt::format("{} is a valid {}.\n", document.name,
                                   isModel           ? "model"
                                   : document.lesson ? "lesson"
                                                     : "scene");
    for (const auto& item : json.items())
        text +=
            fmt::format("{:<15}{}", item.key(),
                        item.value().is_string() ? item.value().get<std::string>() + "\n" : formatJson(item.value()));
    printResult(text);
    return kDone;
}

} // namespace clipspace
