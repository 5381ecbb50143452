#include "io/lesson_file.h"

#include "base/embedded.h"
#include "base/words.h"
#include "io/scene_keys.h"
#include "io/scene_paths.h"
#include "io/slide_reader.h"
#include "scene/live_text.h"
#include "scene/object_edits.h"
#include "slides/maths/scope.h"
#include "slides/slide.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <utility>

namespace clipspace {
namespace {

constexpr size_t kMostObjectsInLesson = 5 * kMostObjects, kMostLessonSteps = 1000;

void changeView(Json& view, const JsonNode& changes) {
    for (const std::string& key : changes.keys()) {
        const Json& value = changes.json()[key];
        if (mergesByKey(key) && value.is_object() && view[key].is_object()) {
            view[key].update(value);
        } else {
            view[key] = value;
        }
    }
}

std::vector<Picture> readPictures(const JsonNode& list) {
    std::vector<Picture> pictures;
    for (const JsonNode& item : list.items()) pictures.push_back(static_cast<Picture>(item.choice(kPictureKeys)));
    const bool areBoth = pictures.size() == 2 && pictures[0] != pictures[1];
    if (pictures.size() > 1 && !areBoth) list.fail("List \"observer\", \"camera\", or both.");
    return pictures;
}

Question readQuestion(JsonNode node) {
    Question question{node.require("text").text(), {}};
    node.read("after", question.after);
    if (const auto hidden = node.find("hide")) {
        for (const JsonNode& item : hidden->items()) question.hides.emplace_back(kHidingKeys[item.choice(kHidingKeys)]);
    }
    const JsonNode choices = node.require("choices");
    for (JsonNode& item : choices.items()) {
        auto& choice = question.choices.emplace_back();
        choice.text = item.require("text").text();
        choice.why = item.require("why").text();
        item.read("right", choice.right);
        item.finish();
    }
    if (question.choices.size() < 2 || question.choices.size() > 4) choices.fail("Give from 2 to 4 choices.");
    if (!anyOf(question.choices, [](const Question::Choice& choice) { return choice.right; })) {
        choices.fail("No choice is the right one. Add \"right\": true to one.");
    }
    node.finish();
    return question;
}

std::vector<std::string> readControls(const JsonNode& list, const Scene& scene) {
    const std::vector<std::string> known = controlsOf(scene);
    std::vector<std::string> controls;
    for (const JsonNode& item : list.items()) {
        if (contains(known, item.text())) {
            controls.push_back(item.text());
        } else {
            item.warn(inQuotes(item.text()) + " is no parameter, object or control." + didYouMean(item.text(), known));
        }
    }
    return controls;
}

void checkExpressions(const JsonNode& node, const LessonStep& step) {
    const Pipeline pipeline = evaluate(step.scene, {}, 0);

    std::vector<std::string> texts{step.text, step.more};
    if (step.question) {
        for (const Question::Choice& choice : step.question->choices) texts.push_back(choice.text + choice.why);
        texts.push_back(step.question->text);
    }
    std::vector<std::string> errors;
    Scope scope(step.slide->bindings, pipeline, {});
    for (const std::string& text : texts) scope.fill(text, &errors);
    for (const std::string& error : errors) node.warn("A { } in its text cannot be worked out. " + error);
}

LessonStep readStep(JsonNode node, const Scene& before, Json& view, const SharedKeys& shared,
                    const SceneFolder& folder) {
    LessonStep step{node.require("title").text(), node.require("text").text()};
    Json scene = knownKeysOf(before, folder.path);
    if (const auto only = node.find("only")) showOnly(scene, *only);
    if (const auto changes = node.find("set")) applyPaths(scene, *changes);
    step.scene = readScene({scene, node.report(), node.path() + ".set"}, folder);
    if (const auto changes = node.find("view")) changeView(view, *changes);
    step.view = readView({view, node.report(), node.path() + ".view"}, step.scene);
    view = viewToJson(step.view, step.scene); // Drops what was warned of, so that it is warned of once.

    if (const auto controls = node.find("controls")) step.controls = readControls(*controls, step.scene);
    if (const auto question = node.find("question")) step.question = readQuestion(*question);
    node.read("seconds", step.seconds, 0, 600);
    if (const auto from = node.find("from")) step.fromStage = readStage(*from);
    node.readChoice("panel", step.panel, kPanelKeys);
    step.view.tab = tabOf(step.panel).value_or(step.view.tab);
    node.read("more", step.more);
    if (const auto start = node.find("start")) step.start = readParameterValues(*start, step.scene);
    step.slide = std::make_shared<const Slide>(readSlide(node, shared, step));

    // A step's own figures take the place of the views, unless it asks for those too.
    if (!step.slide->figures.empty()) step.pictures.clear();
    if (const auto pictures = node.find("pictures")) step.pictures = readPictures(*pictures);
    if (step.pictures.empty() && !step.slide->hasOwnPicture()) {
        node.fail("It would show nothing. Give it pictures, figures or a board.");
    }
    node.finish();
    checkExpressions(node, step);
    return step;
}

} // namespace

Json knownKeysOf(Scene scene, const Path& folder) {
    scene.unknownKeys.clear();
    return sceneToJson(scene, folder);
}

bool mergesByKey(const std::string& viewKey) {
    return viewKey == "show" || viewKey == "forms" || viewKey == "observer";
}

std::optional<Tab> tabOf(Panel panel) {
    switch (panel) {
    case Panel::Depth: return Tab::Depth;
    case Panel::Pixels: return Tab::Pixels;
    case Panel::Clipping: return Tab::Clipping;
    case Panel::Code: return Tab::Code;
    default: return std::nullopt;
    }
}

std::vector<std::string> controlsOf(const Scene& scene) {
    std::vector<std::string> known(kControlKeys.begin(), kControlKeys.end());
    for (const Parameter& parameter : scene.parameters) known.push_back(parameter.name);
    forEachObject(scene.objects, [&](const Object& object) { known.push_back(object.name); });
    return known;
}

Lesson readLesson(JsonNode root, LessonStep opening, const SceneFolder& folder) {
    JsonNode node = root.require("lesson");
    Lesson lesson{opening.scene.title, "", std::move(opening)};
    node.read("summary", lesson.summary);
    Json view = viewToJson(lesson.opening.view, lesson.opening.scene);
    const JsonNode steps = node.require("steps");
    const SharedKeys shared{node.find("let"), node.find("ink"), node.find("drawings")};
    size_t objects = 0;
    for (const JsonNode& item : steps.items()) {
        lesson.steps.push_back(readStep(item, lesson.page(lesson.steps.size()).scene, view, shared, folder));
        objects += countObjects(lesson.steps.back().scene.objects);
        if (objects > kMostObjectsInLesson || lesson.steps.size() > kMostLessonSteps) {
            item.fail("The limit for a lesson is 1,000 steps, and 500,000 objects over all of them. Split the lesson.");
        }
    }
    if (lesson.steps.empty()) steps.fail("A lesson needs at least one step.");
    int cover = 1;
    node.read("cover", cover, 1, static_cast<int>(lesson.steps.size()));
    lesson.cover = static_cast<size_t>(cover - 1);
    node.finish();
    return lesson;
}

const std::vector<LessonEntry>& builtInLessons() {
    static const std::vector<LessonEntry> kLessons = [] {
        std::vector<LessonEntry> lessons;
        for (const EmbeddedFile& file : embeddedAssets()) {
            if (!file.path.starts_with("assets/lessons/")) continue;
            const std::string stem = textOf(pathFromText(file.path).stem()); // A number in front gives the order.
            const Json json = *parseJson(std::string(file.bytes), stem).root;
            lessons.push_back({stem.substr(stem.find('-') + 1), json["title"], json["lesson"]["summary"],
                               json["lesson"]["steps"].size(), file.bytes});
        }
        return lessons;
    }();
    return kLessons;
}

const LessonEntry& builtInLesson(const std::string& name) {
    std::vector<std::string> names;
    for (const LessonEntry& entry : builtInLessons()) {
        if (entry.name == name) return entry;
        names.push_back(entry.name);
    }
    throw InputError(fmt::format("lesson:{}: There is no such lesson.{} The command clipspace lessons lists them.",
                                 name, didYouMean(name, names)));
}

} // namespace clipspace
