#include "base/file_search.h"
#include "base/words.h"
#include "io/scene_json.h"
#include "io/scene_keys.h"
#include "io/step_json.h"
#include "lab/substitution/substitute.h"
#include "math/number_text.h"
#include "math/step_kinds.h"
#include "models/model_file.h"
#include "scene/builtin_meshes.h"
#include "scene/camera_edits.h"
#include "scene/expression.h"
#include "scene/object_edits.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

Vec3 readColor(const JsonNode& node) {
    Vec3 color = readVec3(node);
    if (largestMagnitude(color) >= 2) {
        node.warn("Colours run from 0 to 1. This one is read as 0 to 255.");
        color /= 255.0;
    }
    return glm::clamp(color, 0.0, 1.0);
}

/// Which one of `choices` the node has as a key.
size_t onlyKeyOf(JsonNode& node, const std::vector<std::string>& choices, std::string_view what) {
    std::optional<size_t> chosen;
    for (size_t i = 0; i < choices.size(); ++i) {
        if (!node.find(choices[i])) continue;
        if (chosen) {
            node.fail(fmt::format("It has both {} and {}, but can be only one {}. Give each its own {{ }}.",
                                  inQuotes(choices[*chosen]), inQuotes(choices[i]), what));
        }
        chosen = i;
    }
    if (chosen) return *chosen;
    for (const std::string& key : node.keys()) {
        if (key != "inverse" && key != "enabled") {
            node.fail(fmt::format("{} is not a known {}.{}", inQuotes(key), what, didYouMeanOrChoices(key, choices)));
        }
    }
    node.fail(fmt::format("It names no {}. The choices are: {}.", what, joined(choices, ", ")));
}

std::vector<std::string> keysOf(const std::vector<const StepKind*>& kinds) {
    std::vector<std::string> keys;
    for (const StepKind* kind : kinds) keys.emplace_back(kind->key);
    return keys;
}

/// JSON reads the "\t" of "parts\tyre.obj" as a tab.
std::string withEscapesAsFolders(std::string name) {
    constexpr std::pair<std::string_view, std::string_view> kEscapes[] = {
        {"\t", "/t"}, {"\n", "/n"}, {"\r", "/r"}, {"\b", "/b"}, {"\f", "/f"}};
    for (const auto& [escape, meant] : kEscapes) name = replacedAll(name, escape, meant);
    return name;
}

/// Where the model is, or else where it ought to be.
Path findModel(const JsonNode& node, const std::string& written, const SceneFolder& folder) {
    const std::string name = withEscapesAsFolders(written);
    if (const auto found = findAsWritten(folder.files, folder.path, name)) return *found;
    if (name.find_first_of("./\\") == std::string::npos) {
        node.fail(inQuotes(name) + " is neither a built-in mesh nor a file." +
                  didYouMeanOrChoices(name, builtInMeshNames()));
    }

    const bool isAbsolute = name.starts_with('/') || name.starts_with('\\') || name.find(':') == 1;
    if (const auto found = isAbsolute ? findNearby(folder.files, folder.path, name) : std::nullopt) {
        node.warn(inQuotes(name) + " is not on this machine, so the file of that name beside the scene is used.");
        return *found;
    }
    return absolutePath(folder.path / pathFromText(replacedAll(name, "\\", "/")));
}

std::vector<JsonNode> pointsOfMark(Mark::Kind kind, const JsonNode& value) {
    if (kind == Mark::Kind::Arrow) return value.items(2);
    if (kind != Mark::Kind::Line && kind != Mark::Kind::Plane) return {value};

    const size_t fewest = kind == Mark::Kind::Plane ? 3 : 2;
    if (value.items().size() < fewest) value.fail(fmt::format("It needs at least {} points.", fewest));
    return value.items();
}

class SceneReader {
public:
    SceneReader(JsonReport& report, const SceneFolder& folder) : report_(report), folder_(folder) {
        report.unknown.clear();
    }

    Scene read(JsonNode& root) {
        readVersion(root);
        if (const auto schema = root.find("$schema")) {
            report_.unknown.push_back({schema->pointer(), formatJson(schema->json())});
        }
        root.read("title", scene_.title);
        if (const auto node = root.find("parameters")) readParameters(*node);
        if (const auto node = root.find("camera")) readCamera(*node);
        if (const auto node = root.find("projection")) {
            scene_.projection = readOneOrSteps(*node, kinds::forProjections(), {"transform"}, "kind of projection");
        }
        if (const auto node = root.find("window")) readWindow(*node);
        if (const auto node = root.find("viewport")) readFields(*node, scene_.viewport);
        root.readChoice("convention", scene_.convention, kConventionKeys);
        if (const auto node = root.find("render")) readRenderOptions(*node);
        if (const auto node = root.find("stereo")) readStereo(*node);
        if (const auto node = root.find("symbols")) readSymbols(*node);
        if (const auto node = root.find("mistakes")) readMistakes(*node);

        const JsonNode objects = root.require("objects");
        scene_.objects = readObjects(objects, 1);
        if (countObjects(scene_.objects) > kMostObjects) {
            objects.fail("With its repeats, it passes the limit of 100,000 objects.");
        }
        // These have readers of their own. Asking for them keeps them from counting as unknown.
        root.find("view");
        root.find("lesson");
        keepUnknownKeys(root, 0, 0);
        return std::move(scene_);
    }

private:
    static void readVersion(JsonNode& root) {
        const auto node = root.find("version");
        if (!node || node->number() == kSceneVersion) return;
        node->fail(fmt::format("The file is version {}, and this clipspace reads version {}.{}",
                               shortText(node->number()), kSceneVersion,
                               node->number() > kSceneVersion ? " Get a newer clipspace to open it." : ""));
    }

    /// Gives the unknown keys found since `first` to their owner, so that they follow it when it moves.
    void keepUnknownKeys(const JsonNode& node, Id owner, size_t first) {
        node.finish();
        for (size_t i = first; i < report_.unknown.size(); ++i) {
            scene_.unknownKeys.push_back(
                {owner, report_.unknown[i].pointer.substr(node.pointer().size()), report_.unknown[i].json});
        }
        report_.unknown.resize(first);
    }

    /// Without a range, its slider reaches to twice its value.
    static Parameter readParameter(const std::string& name, JsonNode node) {
        const double value = node.isObject() ? node.require("value").number() : node.number();
        const double reach = std::clamp(2 * std::abs(value), 1.0, kLargestNumber);
        Parameter parameter{.name = name, .value = value, .min = value < 0 ? -reach : 0, .max = reach};
        if (!node.isObject()) return parameter;

        // An end that is not given makes way for one that is.
        node.read("min", parameter.min, -kLargestNumber, kLargestNumber);
        if (parameter.max <= parameter.min) parameter.max = std::min(parameter.min + reach, kLargestNumber);
        node.read("max", parameter.max, -kLargestNumber, kLargestNumber);
        if (!node.find("min")) parameter.min = std::min(parameter.min, parameter.max);
        if (parameter.min > parameter.max) node.fail("Its min is above its max. Swap them.");
        node.finish();
        return parameter;
    }

    void readParameters(JsonNode node) {
        for (const std::string& name : node.keys()) {
            const std::string error = parameterNameError(name);
            if (!error.empty()) node.fail(error);
            scene_.parameters.push_back(readParameter(name, node.require(name)));
        }
    }

    Steps readSteps(const JsonNode& list) {
        const auto kinds = kinds::forTransforms();
        const auto keys = keysOf(kinds);
        Steps steps;
        for (JsonNode& item : list.items()) {
            JsonNode node = std::move(item);
            const size_t firstUnknown = report_.unknown.size();
            const StepKind& kind = *kinds[onlyKeyOf(node, keys, "step")];
            SceneStep& step = steps.emplace_back(newStep(scene_, kind));
            readFields(node.require(kind.key), step);
            node.read("inverse", step.inverse);
            node.read("enabled", step.enabled);
            keepUnknownKeys(node, step.id, firstUnknown);
        }
        return steps;
    }

    /// The camera and the projection are each one step of their own kinds, or a list of any steps.
    Steps readOneOrSteps(JsonNode node, const std::vector<const StepKind*>& kinds,
                         const std::vector<std::string>& listKeys, std::string_view what) {
        auto keys = keysOf(kinds);
        append(keys, listKeys);
        const size_t chosen = onlyKeyOf(node, keys, what);
        const JsonNode value = node.require(keys[chosen]);
        node.finish();
        if (chosen >= kinds.size()) return readSteps(value);
        SceneStep step = newStep(scene_, *kinds[chosen]);
        readFields(value, step);
        return {step};
    }

    void readCamera(JsonNode node) {
        scene_.camera = readOneOrSteps(node, {&kinds::lookAt()}, {"transform", "view"}, "kind of camera");
        scene_.cameraStepsGiveView = node.find("view").has_value();
    }

    void readWindow(const JsonNode& node) {
        const auto sides = node.items(2);
        for (const JsonNode& side : sides) {
            if (side.number() > kLargestImageSide) side.fail("The limit for an image is 16,384 pixels a side.");
        }
        setWindowSize(scene_, {sides[0].integer(1, kLargestImageSide), sides[1].integer(1, kLargestImageSide)});
    }

    void readRenderOptions(JsonNode node) {
        node.readChoice("shading", scene_.render.shading, kShadingKeys);
        for (const auto& [key, member] : kRenderSwitches) node.read(key, scene_.render.*member);
        if (const auto bits = node.find("depth_bits")) {
            if (bits->number() != 16 && bits->number() != 24) bits->fail("It should be 16 or 24.");
            scene_.render.depthBits = bits->integer(16, 24);
        }
        node.finish();
    }

    void readStereo(JsonNode node) {
        node.readChoice("mode", scene_.stereo.mode, kStereoKeys);
        node.read("toe_in", scene_.stereo.toeIn);
        node.read("separation", scene_.stereo.separation, 0, 1e9);
        node.read("convergence", scene_.stereo.convergence, 1e-6, 1e9);
        node.finish();
    }

    void readMistakes(JsonNode node) {
        for (const Task& task : allTasks()) {
            if (!makesAStep(task)) continue;
            const std::optional<JsonNode> given = node.find(task.id);
            if (!given) continue;

            std::vector<std::string_view> ids;
            for (const Mistake mistake : task.mistakes()) ids.push_back(idOf(mistake));
            const std::vector<JsonNode> items = given->isArray() ? given->items() : std::vector{*given};
            for (const JsonNode& item : items) {
                scene_.mistakes[std::string(task.id)].emplace_back(ids[item.choice(ids)]);
            }
        }
        node.finish();
    }

    void readSymbols(JsonNode node) {
        for (const auto& [key, member] : kSymbolKeys) node.read(key, scene_.symbols.*member);
        node.finish();
    }

    std::string readMeshName(const JsonNode& node) {
        const std::string written = node.text();
        if (written.empty() || isBuiltInMesh(written)) return written;
        if (!meshPaths_.contains(written)) {
            const std::string file = fileOfMesh(written);
            meshPaths_[written] = textOf(findModel(node, file, folder_)) + written.substr(file.size());
        }
        return meshPaths_[written];
    }

    Mark readMark(JsonNode node) {
        const size_t firstUnknown = report_.unknown.size();
        const size_t kind = onlyKeyOf(node, {kMarkKeys.begin(), kMarkKeys.end()}, "kind of mark");
        Mark mark;
        mark.id = scene_.newId();
        mark.kind = static_cast<Mark::Kind>(kind);
        const JsonNode value = node.require(kMarkKeys[kind]);
        for (const JsonNode& point : pointsOfMark(mark.kind, value)) readNumbers(point, mark.points.emplace_back());
        node.read("text", mark.text);
        node.read("dashed", mark.dashed);
        if (const auto color = node.find("color")) mark.color = readColor(*color);
        if (const auto space = node.find("space")) mark.space = kSpaces[space->choice(kSpaceKeys)];
        keepUnknownKeys(node, mark.id, firstUnknown);
        return mark;
    }

    static Repeat readRepeat(JsonNode node) {
        Repeat repeat;
        const auto counts = node.require("count").items(3);
        for (int axis = 0; axis < 3; ++axis) repeat.count[axis] = counts[axis].integer(1, kMostObjects);
        if (const auto offset = node.find("offset")) repeat.offset = readVec3(*offset);
        node.finish();
        return repeat;
    }

    std::vector<Object> readObjects(const JsonNode& list, size_t depth) {
        std::vector<Object> objects;
        for (JsonNode& item : list.items()) {
            JsonNode node = std::move(item);
            if (depth > kDeepestNesting) node.fail("It is nested too deeply. The limit for objects is 256 deep.");
            if (++objectCount_ > kMostObjects) node.fail("It passes the limit of 100,000 objects.");
            const size_t firstUnknown = report_.unknown.size();
            Object& object = objects.emplace_back();
            object.id = scene_.newId();
            node.read("name", object.name);
            node.read("hidden", object.hidden);
            node.read("opacity", object.opacity, 0, 1);
            if (const auto mesh = node.find("mesh")) object.mesh = readMeshName(*mesh);
            if (const auto color = node.find("color")) object.color = readColor(*color);
            if (const auto steps = node.find("transform")) object.transform = readSteps(*steps);
            if (const auto repeat = node.find("repeat")) object.repeat = readRepeat(*repeat);
            if (const auto marks = node.find("marks")) {
                for (const JsonNode& mark : marks->items()) object.marks.push_back(readMark(mark));
            }
            if (const auto children = node.find("children")) object.children = readObjects(*children, depth + 1);
            keepUnknownKeys(node, object.id, firstUnknown);
        }
        return objects;
    }

    JsonReport& report_;
    const SceneFolder& folder_;
    Scene scene_ = emptyScene();
    size_t objectCount_ = 0;
    std::map<std::string, std::string> meshPaths_;
};

} // namespace

Vec3 readVec3(const JsonNode& node) {
    const auto items = node.items(3);
    return {items[0].number(), items[1].number(), items[2].number()};
}

Scene readScene(JsonNode root, const SceneFolder& folder) {
    return SceneReader(root.report(), folder).read(root);
}

} // namespace clipspace
