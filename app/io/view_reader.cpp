#include "base/words.h"
#include "io/scene_json.h"
#include "io/scene_keys.h"
#include "scene/expression.h"

namespace clipspace {
namespace {

constexpr int kLargestIndex = std::numeric_limits<int>::max();

/// By name, or by its number depth first. A view is not worth refusing a scene for, so a wrong one is a warning.
Id readObjectReference(const JsonNode& node, const Scene& scene) {
    std::vector<Id> ids;
    std::vector<std::string> names;
    forEachObject(scene.objects, [&](const Object& object) {
        ids.push_back(object.id);
        names.push_back(object.name);
    });

    for (size_t i = 0; i < ids.size(); ++i) {
        const bool matches = node.isText() ? node.text() == names[i] : node.number() == static_cast<double>(i);
        if (matches) return ids[i];
    }
    node.warn("There is no such object." + (node.isText() ? didYouMean(node.text(), names) : ""));
    return 0;
}

/// Without a fourth number, w is 1.
Vec4 readPoint(const JsonNode& node) {
    if (node.items().size() == 3) return asPoint(readVec3(node));
    const std::vector<JsonNode> items = node.items(4);
    return {items[0].number(), items[1].number(), items[2].number(), items[3].number()};
}

Pick readPick(JsonNode node, const Scene& scene) {
    Pick pick;
    if (const auto object = node.find("object")) pick.object = readObjectReference(*object, scene);
    node.read("copy", pick.copy, 0, kLargestIndex);
    node.read("vertex", pick.vertex, 0, kLargestIndex);
    node.read("triangle", pick.triangle, 0, kLargestIndex);
    if (const auto point = node.find("point")) pick.point = readPoint(*point);
    node.finish();
    return pick;
}

Viewpoint readViewpoint(JsonNode node) {
    Viewpoint viewpoint;
    viewpoint.angles = Vec2(node.require("yaw").number(), node.require("pitch").number(-90, 90));
    const auto target = node.find("target");
    if (const auto radius = node.find("radius")) {
        viewpoint.orbit = Orbit{target ? readVec3(*target) : Vec3(0), radius->number(1e-30, kLargestNumber),
                                viewpoint.angles->x, viewpoint.angles->y};
        viewpoint.byUser = true;
    }
    node.finish();
    return viewpoint;
}

} // namespace

double readStage(const JsonNode& node) {
    return node.isText() ? stageOf(kSpaces[node.choice(kSpaceKeys)]) : node.number(1, 6);
}

ViewState readView(JsonNode node, const Scene& scene) {
    ViewState view;
    if (const auto stage = node.find("stage")) view.stage = readStage(*stage);
    if (const auto selected = node.find("select")) view.selected = readObjectReference(*selected, scene);
    if (const auto pick = node.find("pick")) view.pick = readPick(*pick, scene);
    if (const auto pixel = node.find("pixel")) {
        view.pixel = glm::ivec2(pixel->items(2)[0].integer(0, kLargestImageSide),
                                pixel->items(2)[1].integer(0, kLargestImageSide));
    }
    for (const auto& [key, member] : kViewSwitches) node.read(key, view.*member);
    node.readChoice("tab", view.tab, kTabKeys);
    node.readChoice("merge", view.merge, kMergeKeys);
    node.readChoice("code", view.code, kCodeKeys);
    node.read("planes", view.planesApplied, 0, 6);
    if (const auto unfold = node.find("unfold")) {
        for (const JsonNode& arrow : unfold->items()) view.unfolded[arrow.choice(kArrowKeys)] = true;
    }
    if (auto show = node.find("show")) {
        for (const auto& [key, member] : kOverlayKeys) show->read(key, view.show.*member);
        show->finish();
    }
    if (auto forms = node.find("forms")) {
        for (size_t i = 0; i < kArrowKeys.size(); ++i) forms->readChoice(kArrowKeys[i], view.forms[i], kFormKeys);
        forms->finish();
    }
    if (auto observer = node.find("observer")) {
        for (size_t i = 0; i < kSpaceKeys.size(); ++i) {
            if (const auto viewpoint = observer->find(kSpaceKeys[i])) view.viewpoints[i] = readViewpoint(*viewpoint);
        }
        observer->finish();
    }
    node.finish();
    return view;
}

} // namespace clipspace
