#include "io/lesson_writer.h"

#include "io/lesson_file.h"
#include "io/scene_keys.h"
#include "io/scene_paths.h"
#include "scene/builtin_meshes.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <utility>

namespace clipspace {
namespace {

/// The keys whose values differ, with null for one that has gone.
Json changedKeys(const Json& from, const Json& to) {
    Json changes = Json::object();
    for (const auto& item : from.items()) {
        if (!to.contains(item.key())) changes[item.key()] = nullptr;
    }
    for (const auto& item : to.items()) {
        if (from.value(item.key(), Json()) != item.value()) changes[item.key()] = item.value();
    }
    return changes;
}

Json changesBetweenViews(const LessonStep& last, const LessonStep& step) {
    const Json from = viewToJson(last.view, last.scene);
    const Json to = viewToJson(step.view, step.scene);
    Json changes = changedKeys(from, to);
    for (const auto& item : changes.items()) {
        const std::string& key = item.key();
        if (mergesByKey(key) && from.contains(key) && to.contains(key)) item.value() = changedKeys(from[key], to[key]);
    }
    // A panel chooses the tab for its own step alone.
    if (tabOf(last.panel)) changes["tab"] = to.value("tab", Json());
    if (tabOf(step.panel)) changes.erase("tab");
    return changes;
}

void setOrErase(Json& json, const std::string& key, const Json& value) {
    if (value.empty()) {
        json.erase(key);
    } else {
        json[key] = value;
    }
}

/// Gives a step's JSON the keys that lead to it from the page before.
void writeChanges(Json& json, const LessonStep& last, const LessonStep& step, const Path& folder) {
    std::vector<std::string> controls = step.controls;
    std::erase_if(controls,
                  [known = controlsOf(step.scene)](const std::string& name) { return !contains(known, name); });
    json.erase("only");
    setOrErase(json, "set", pathsBetween(knownKeysOf(last.scene, folder), knownKeysOf(step.scene, folder)));
    setOrErase(json, "view", changesBetweenViews(last, step));
    setOrErase(json, "controls", controls);
}

void writeWords(Json& json, const StepWords& words) {
    json["title"] = words.title;
    json["text"] = words.text;
    setOrErase(json, "more", words.more.empty() ? Json() : Json(words.more));
}

void writeOpening(Json& file, const LessonStep& opening, const Path& folder) {
    const Json lesson = file["lesson"];
    file = *parseJson(sceneFileText(opening.scene, opening.view, folder), "").root;
    file["lesson"] = lesson;
}

Json unwordedStep(size_t number) {
    return {{"title", fmt::format("Step {}", number)},
            {"text", "Say here what the class should see, with Lessons ▸ Word this step."}};
}

/// It keeps the last step's controls, and its panel if that is a matrix or the point.
Json newStepAfter(const LessonStep& last, const SceneAndView& added, size_t number, const Path& folder) {
    LessonStep step{.scene = added.scene, .view = added.view, .controls = last.controls};
    if (step.view.stage != last.view.stage && !contains(step.controls, "rail")) step.controls.emplace_back("rail");
    Json json = unwordedStep(number);
    writeChanges(json, last, step, folder);
    const bool panelCarriesOn = last.panel != Panel::None && last.panel != Panel::Mesh && !tabOf(last.panel);
    if (panelCarriesOn) json["panel"] = kPanelKeys[indexOf(last.panel)];
    return json;
}

bool namesModelFiles(const Scene& scene) {
    bool found = false;
    forEachObject(scene.objects, [&](const Object& object) {
        if (!object.mesh.empty() && !isBuiltInMesh(object.mesh)) found = true;
    });
    return found;
}

} // namespace

std::string lessonFileText(Lesson lesson, const LessonChanges& changes, const Path& folder) {
    // A page is written as its difference from the one before, so a change is felt by the next page too.
    std::set<size_t> stale;
    for (size_t page = 0; page < lesson.pageCount(); ++page) {
        LessonStep& step = lesson.page(page);
        const auto changed = changes.pages.find(page);
        if (changed != changes.pages.end()) {
            step.scene = changed->second.scene;
            step.view = changed->second.view;
        }
        const bool pathsHaveMoved = folder != lesson.folder && namesModelFiles(step.scene);
        if (changed != changes.pages.end() || pathsHaveMoved) stale.insert({page, page + 1});
    }

    Json file = *parseJson(lesson.source, "").root;
    if (stale.contains(0)) writeOpening(file, lesson.opening, folder);
    std::vector<size_t> order = changes.order;
    for (size_t page = 1; page < lesson.pageCount() && changes.order.empty(); ++page) order.push_back(page);
    Json steps = Json::array();
    size_t before = 0;
    for (const size_t page : order) {
        Json step = file["lesson"]["steps"][page - 1];
        if (stale.contains(page) || before != page - 1) {
            writeChanges(step, lesson.page(before), lesson.page(page), folder);
        }
        if (const auto words = changes.words.find(page); words != changes.words.end()) writeWords(step, words->second);
        steps.push_back(std::move(step));
        before = page;
    }
    if (file["lesson"].contains("cover")) file["lesson"]["cover"] = positionOf(order, lesson.cover + 1).value_or(0) + 1;
    if (changes.newLastStep) {
        steps.push_back(newStepAfter(lesson.page(before), *changes.newLastStep, steps.size() + 1, folder));
    }
    file["lesson"]["steps"] = std::move(steps);
    return formatJson(file);
}

std::string newLessonText(const SceneAndView& first, const Path& folder) {
    Json file = *parseJson(sceneFileText(first.scene, first.view, folder), "").root;
    Json step = unwordedStep(1);
    step["controls"] = {"rail"};
    file["lesson"]["steps"].push_back(step);
    return formatJson(file);
}

} // namespace clipspace
