#include "cli/arguments.h"

#include "base/files.h"
#include "base/input_error.h"
#include "base/words.h"
#include "scene/expression.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace clipspace {

namespace {

Vec4 pointArgument(const std::string& text) {
    const auto parts = split(text, ',');
    if (parts.size() != 3 && parts.size() != 4)
        throw InputError("--point: " + inQuotes(text) + " is not a point. Write X,Y,Z or X,Y,Z,W.");
    Vec4 point(0, 0, 0, 1);
    for (size_t i = 0; i < parts.size(); ++i) point[static_cast<int>(i)] = numberArgument("--point", parts[i]);
    return point;
}

int indexArgument(std::string_view flag, const std::string& text, size_t count, const std::string& owner) {
    const auto number = parseNumber(text);
    if (number && *number >= static_cast<double>(count))
        throw InputError(
            fmt::format("{}: {} is past the end: {} has {}, counted from 0.", flag, text, inQuotes(owner), count));
    return integerArgument(flag, text, 0, static_cast<int>(count) - 1);
}

} // namespace

double numberArgument(std::string_view flag, const std::string& text) {
    if (const auto number = parseNumber(text); number && std::abs(*number) <= kLargestNumber) return *number;
    Evaluator evaluator({});
    const Evaluation& result = evaluator.evaluate(text);
    if (result.error.empty()) return result.value;
    throw InputError(
        fmt::format("{}: {} is not a number below 1e30. Write one such as 1.5 or 1/3.", flag, inQuotes(text)));
}

int integerArgument(std::string_view flag, const std::string& text, int lowest, int highest) {
    const auto number = parseNumber(text);
    if (number && *number == std::floor(*number) && *number >= lowest && *number <= highest)
        return static_cast<int>(*number);
    throw InputError(fmt::format("{}: {} is not a whole number from {} to {}.", flag, inQuotes(text), lowest, highest));
}

size_t choiceArgument(std::string_view flag, const std::string& text, std::span<const std::string_view> words) {
    const auto found = std::find(words.begin(), words.end(), lowerCase(text));
    if (found != words.end()) return static_cast<size_t>(found - words.begin());
    throw InputError(fmt::format("{}: {} is not known.{}", flag, inQuotes(text),
                                 didYouMeanOrChoices(text, {words.begin(), words.end()})));
}

glm::ivec2 sizeArgument(const std::string& text) {
    const auto sides = split(replacedAll(lowerCase(text), "×", "x"), 'x');
    if (sides.size() != 2)
        throw InputError("--size: " + inQuotes(text) + " is not a size. Write one such as 1280x720.");
    for (const std::string& side : sides) {
        if (parseNumber(side) > kLargestImageSide)
            throw InputError("--size: " + inQuotes(text) +
                             " is too large. The limit for an image is 16,384 pixels a side.");
    }
    return {integerArgument("--size", sides[0], 1, kLargestImageSide),
            integerArgument("--size", sides[1], 1, kLargestImageSide)};
}

void applyFileArguments(LoadedDocument& document, const FileArguments& arguments) {
    if (arguments.step) {
        if (!document.lesson) throw InputError("--step: " + document.name + " is not a lesson, so it has no steps.");
        const auto& steps = document.lesson->steps;
        document.step = integerArgument("--step", *arguments.step, 1, static_cast<int>(steps.size())) - 1;
        document.scene = steps[*document.step].scene;
        document.view = steps[*document.step].view;
    }
    for (const std::string& setting : arguments.settings) {
        const size_t equals = setting.find('=');
        if (equals == std::string::npos)
            throw InputError("--set: " + inQuotes(setting) + " has no value. Write NAME=VALUE.");
        const std::string name(trimmed(std::string_view(setting).substr(0, equals)));
        Parameter* parameter = findParameter(document.scene, name);
        if (!parameter) {
            std::vector<std::string> names;
            for (const Parameter& known : document.scene.parameters) names.push_back(known.name);
            throw InputError(fmt::format("--set: {} has no parameter {}.{}", document.name, inQuotes(name),
                                         name == "time" ? " Use --time." : didYouMeanOrChoices(name, names)));
        }
        parameter->value = numberArgument("--set " + name, setting.substr(equals + 1));
    }
    if (arguments.time) document.view.time = numberArgument("--time", *arguments.time);
}

LoadedDocument openForCommand(const FileArguments& arguments) {
    Progress progress;
    LoadedDocument document =
        arguments.file.empty() ? startingDocument() : loadDocument(arguments.file, MissingModels::Refuse, progress);
    applyFileArguments(document, arguments);
    if (document.lesson) document.step = document.step.value_or(0); // Past its question, if it has one.

    const Pipeline pipeline = evaluate(document.scene, document.meshes, document.view.time);
    std::vector<std::string> lines;
    for (const Fault& fault : pipeline.faults) {
        if (lines.size() < 20) lines.push_back(fmt::format("{}: {}: {}", document.name, fault.path, fault.message));
    }
    for (const std::string& warning : document.warnings) lines.push_back("warning: " + warning);
    if (!pipeline.faults.empty()) throw InputError(joined(lines, "\n"));
    for (const std::string& line : lines) fmt::print(stderr, "{}\n", line);
    return document;
}

const PlacedObject* objectArgument(const std::optional<std::string>& name, const LoadedDocument& document,
                                   const Pipeline& pipeline) {
    if (const PlacedObject* picked = document.lesson ? pipeline.find(document.view.pick.object) : nullptr;
        !name && picked && picked->mesh)
        return picked; // A lesson holds the objects of all its steps, and most are hidden.
    if (!name) return pipeline.firstWithMesh(0, pipeline.objects.size());
    if (const Object* object = findObjectNamed(document.scene, *name)) return pipeline.find(object->id);
    std::vector<std::string> names;
    forEachObject(document.scene.objects, [&](const Object& object) {
        if (!object.name.empty()) names.push_back(object.name);
    });
    throw InputError(fmt::format("--object: {} has no object {}.{}", document.name, inQuotes(*name),
                                 didYouMeanOrChoices(*name, names)));
}

void choosePoint(const PointArguments& arguments, Focus& focus) {
    if (arguments.point.has_value() + arguments.vertex.has_value() + arguments.triangle.has_value() > 1)
        throw InputError("Give only one of --point, --vertex and --triangle.");
    if (arguments.point) return void(focus.point = pointArgument(*arguments.point));
    if (!focus.object)
        throw InputError(arguments.file +
                         ": No object has a mesh, so there is no vertex to trace. Give --point X,Y,Z.");
    const std::string& name = focus.object->name;
    if (!focus.object->mesh)
        throw InputError("--object: " + inQuotes(name) +
                         " is a group, and has no vertices. Give --point X,Y,Z, or name one of its children.");

    const Mesh& mesh = *focus.object->mesh;
    focus.vertex = arguments.vertex ? indexArgument("--vertex", *arguments.vertex, mesh.positions.size(), name) : 0;
    if (arguments.triangle) {
        focus.triangle = indexArgument("--triangle", *arguments.triangle, mesh.triangleCount(), name);
        focus.vertex = static_cast<int>(mesh.cornerOf(static_cast<size_t>(focus.triangle), 0));
    }
    focus.point = asPoint(mesh.positions[static_cast<size_t>(focus.vertex)]);
}

void checkWritable(const std::string& file) {
    const Path path = pathFromText(file);
    if (isFolder(path)) throw InputError(file + ": It was not written: a folder has that name.");
    if (!file.empty() && !isFolder(absolutePath(path).parent_path()))
        throw InputError(file + ": It was not written: its folder does not exist.");
}

void printResult(std::string_view text) {
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
        throw InputError("The result could not be written to standard output. Is the disk full, or the pipe closed?");
    }
}

} // namespace clipspace
