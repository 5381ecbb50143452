// clipspace info: describes a model, or checks a scene.

#include "base/json.h"
#include "cli/json_values.h"
#include "cli/output.h"
#include "cli/subject.h"
#include "scene/model.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace clipspace {
namespace {

Json describeModel(const Mesh& mesh) {
    Json materials = Json::array();
    for (const Material& material : mesh.materials) {
        materials.push_back({{"name", material.name},
                             {"diffuse", vectorJson(material.diffuse)},
                             {"opacity", material.opacity},
                             {"textured", material.texture != nullptr}});
    }
    return {{"vertices", mesh.positions.size()},
            {"triangles", mesh.triangleCount()},
            {"lines", mesh.lines.size() / 2},
            {"points", mesh.points.size()},
            {"bounds", {vectorJson(mesh.bounds.low), vectorJson(mesh.bounds.high)}},
            {"area", mesh.area},
            {"vertex_colors", !mesh.colors.empty()},
            {"materials", materials}};
}

Json describeScene(const LoadedDocument& document) {
    const Pipeline pipeline = pipelineOf(document);
    size_t triangles = 0;
    for (const PlacedObject& object : pipeline.objects) {
        if (object.mesh) triangles += object.mesh->triangleCount();
    }
    Json parameters = Json::object();
    for (const Parameter& parameter : document.scene.parameters) parameters[parameter.name] = parameter.value;

    Json json;
    json["objects"] = pipeline.objects.size();
    json["triangles"] = triangles;
    json["convention"] = keyOf(pipeline.convention);
    json["window"] = {pipeline.window.x, pipeline.window.y};
    json["uses_time"] = pipeline.usesTime;
    json["parameters"] = parameters;
    if (document.lesson) json["steps"] = document.lesson->steps.size();
    return json;
}

std::string_view nounFor(const LoadedDocument& document) {
    if (document.kind == LoadedDocument::Kind::Model) return "model";
    return document.lesson ? "lesson" : "scene";
}

} // namespace

int runInfo(const System& system, const InfoArguments& arguments) {
    const LoadedDocument document = openForCommand(system, arguments);
    const bool isModel = document.kind == LoadedDocument::Kind::Model;
    Json facts = isModel ? describeModel(*wholeMeshOf(*document.model)) : describeScene(document);
    if (arguments.json) {
        facts["warnings"] = document.warnings;
        printResult(formatJson(facts));
        return kDone;
    }

    std::string text = fmt::format("{} is a valid {}.\n", document.name, nounFor(document));
    for (const auto& fact : facts.items()) {
        const std::string value =
            fact.value().is_string() ? fact.value().get<std::string>() + "\n" : formatJson(fact.value());
        text += fmt::format("{:<15}{}", fact.key(), value);
    }
    printResult(text);
    return kDone;
}

} // namespace clipspace
