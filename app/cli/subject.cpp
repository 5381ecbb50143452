#include "cli/subject.h"

#include "base/words.h"
#include "cli/arguments.h"
#include "cli/output.h"
#include "lab/substitution/substitute.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

void goToStep(LoadedDocument& document, const std::string& number) {
    if (!document.lesson) throw InputError("--step: " + document.name + " is not a lesson, so it has no steps.");
    const std::vector<LessonStep>& steps = document.lesson->steps;
    document.step = integerArgument("--step", number, 1, static_cast<int>(steps.size())) - 1;
    document.scene = steps[*document.step].scene;
    document.view = steps[*document.step].view;
}

/// `setting` is NAME=VALUE.
void setParameter(LoadedDocument& document, const std::string& setting) {
    const size_t equals = setting.find('=');
    if (equals == std::string::npos) {
        throw InputError("--set: " + inQuotes(setting) + " has no value. Write NAME=VALUE.");
    }
    const std::string name(trimmed(std::string_view(setting).substr(0, equals)));
    if (Parameter* parameter = findParameter(document.scene, name)) {
        parameter->value = numberArgument("--set " + name, setting.substr(equals + 1));
        return;
    }
    std::vector<std::string> names;
    for (const Parameter& known : document.scene.parameters) names.push_back(known.name);
    const std::string advice = name == "time" ? " Use --time." : didYouMeanOrChoices(name, names);
    throw InputError(fmt::format("--set: {} has no parameter {}.{}", document.name, inQuotes(name), advice));
}

void refuseFaults(const LoadedDocument& document) {
    constexpr size_t kMostListed = 20;
    std::vector<std::string> lines;
    for (const Fault& fault : pipelineOf(document).faults) {
        if (lines.size() < kMostListed) {
            lines.push_back(fmt::format("{}: {}: {}", document.name, fault.path, fault.message));
        }
    }
    if (lines.empty()) return;
    for (const std::string& warning : document.warnings) lines.push_back("warning: " + warning); // One may be why.
    throw InputError(joined(lines, "\n"));
}

int indexArgument(std::string_view flag, const std::string& text, size_t count, const std::string& owner) {
    if (parseNumber(text) >= static_cast<double>(count)) {
        throw InputError(
            fmt::format("{}: {} is past the end: {} has {}, counted from 0.", flag, text, inQuotes(owner), count));
    }
    return integerArgument(flag, text, 0, static_cast<int>(count) - 1);
}

} // namespace

LoadedDocument loadWithArguments(const FileArguments& arguments, Leniency leniency, const Loading& loading) {
    LoadedDocument document =
        arguments.file.empty() ? startingDocument() : loadDocument(arguments.file, leniency, loading);
    constexpr std::array<std::string_view, 2> kUpAxes{"y", "z"};
    if (arguments.up) {
        placeModelAfresh(document, kUpAxes[choiceArgument("--up", lowerCase(*arguments.up), kUpAxes)] == "z");
    }
    if (arguments.step) goToStep(document, *arguments.step);
    for (const std::string& setting : arguments.settings) setParameter(document, setting);
    if (arguments.time) document.view.time = numberArgument("--time", *arguments.time);
    return document;
}

LoadedDocument openForCommand(const System& system, const FileArguments& arguments) {
    Progress progress;
    LoadedDocument document = loadWithArguments(arguments, Leniency::None, {system.files, system.jobs, progress});
    if (document.lesson && !document.step) document.step = 0; // Past its question, if it has one.
    refuseFaults(document);
    for (const std::string& warning : document.warnings) printWarning(warning);
    return document;
}

Pipeline pipelineOf(const LoadedDocument& document) {
    return evaluateWithMistakes(document.scene, document.meshes, document.view.time);
}

const PlacedObject* objectArgument(const std::optional<std::string>& name, const LoadedDocument& document,
                                   const Pipeline& pipeline) {
    if (!name) {
        // A lesson holds the objects of all its steps, and most are hidden.
        const PlacedObject* picked = pipeline.find(document.view.pick.object);
        if (document.lesson && picked && picked->mesh) return picked;
        return pipeline.firstWithMesh(0, pipeline.objects.size());
    }
    if (const Object* object = findObjectNamed(document.scene, *name)) return pipeline.find(object->id);

    std::vector<std::string> names;
    forEachObject(document.scene.objects, [&](const Object& object) {
        if (!object.name.empty()) names.push_back(object.name);
    });
    throw InputError(fmt::format("--object: {} has no object {}.{}", document.name, inQuotes(*name),
                                 didYouMeanOrChoices(*name, names)));
}

Focus focusArgument(const PointArguments& arguments, const PlacedObject* object) {
    const std::array given{arguments.point.has_value(), arguments.vertex.has_value(), arguments.triangle.has_value()};
    if (std::count(given.begin(), given.end(), true) > 1) {
        throw InputError("Give only one of --point, --vertex and --triangle.");
    }
    if (arguments.point) return {.object = object, .point = pointArgument(*arguments.point)};

    if (!object) {
        throw InputError(arguments.file +
                         ": No object has a mesh, so there is no vertex to trace. Give --point X,Y,Z.");
    }
    if (!object->mesh) {
        throw InputError("--object: " + inQuotes(object->name) +
                         " is a group, and has no vertices. Give --point X,Y,Z, or name one of its children.");
    }
    const Mesh& mesh = *object->mesh;
    Focus focus{.object = object, .vertex = 0};
    if (arguments.vertex) {
        focus.vertex = indexArgument("--vertex", *arguments.vertex, mesh.positions.size(), object->name);
    }
    if (arguments.triangle) {
        focus.triangle = indexArgument("--triangle", *arguments.triangle, mesh.triangleCount(), object->name);
        focus.vertex = static_cast<int>(mesh.cornerOf(static_cast<size_t>(focus.triangle), 0));
    }
    focus.point = asPoint(mesh.positions[focus.vertex]);
    return focus;
}

} // namespace clipspace
