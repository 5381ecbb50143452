#include "io/slide_reader.h"

#include "base/json_node.h"
#include "base/words.h"
#include "figure/ink.h"
#include "figure/palette.h"
#include "io/drawing_reader.h"
#include "lab/substitution/substitute.h"
#include "math/bounds.h"
#include "scene/expression.h"
#include "scene/lesson.h"
#include "slides/drawing/drawing.h"
#include "slides/drawing/strokes.h"
#include "slides/maths/maths.h"
#include "slides/maths/scope.h"
#include "slides/slide.h"

#include <algorithm>
#include <array>
#include <limits>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace clipspace {
namespace {

int lastClickOf(const std::vector<DrawingItem>& items) {
    int last = 0;
    for (const DrawingItem& item : items) last = std::max({last, item.click, lastClickOf(item.items)});
    return last;
}

/// The step's own come last, and so win.
void readSymbols(Slide& slide, JsonNode& node, const SharedKeys& shared, const MathsReader& reader) {
    const std::array bindings{shared.bindings, node.find("let")};
    for (const auto& list : bindings) {
        for (const std::string& name : list ? list->keys() : std::vector<std::string>()) {
            slide.bindings[replacedAll(name, "'", "′")];
        }
    }
    for (auto list : bindings) {
        for (const std::string& name : list ? list->keys() : std::vector<std::string>()) {
            slide.bindings[replacedAll(name, "'", "′")] = reader.maths(list->require(name));
        }
    }
    for (auto list : {shared.inks, node.find("ink")}) {
        for (const std::string& name : list ? list->keys() : std::vector<std::string>()) {
            slide.inks[replacedAll(name, "'", "′")] = static_cast<Ink>(list->require(name).choice(kInkKeys));
        }
    }
}

/// Throws MathsError if a part that is to be shown in numbers has none.
void checkValues(const Maths& maths, Scope& scope) {
    if (maths.kind == Maths::Kind::Evaluated || maths.kind == Maths::Kind::Filled) scope.valueOf(maths);
    for (const Maths& part : maths.parts) checkValues(part, scope);
}

void checkValues(const MathsLine& line, Scope& scope, const JsonNode& node) {
    for (const MathsLine::Part& part : line.parts) {
        const auto* claim = std::get_if<Claim>(&part);
        if (!claim) continue;
        try {
            for (const Maths& side : claim->sides) checkValues(side, scope);
        } catch (const MathsError& error) {
            node.fail(error.what());
        }
    }
}

void readBoard(Slide& slide, const JsonNode& list, const MathsReader& reader, Scope& scope) {
    int clicks = 0;
    for (const JsonNode& item : list.items()) {
        MathsLine line = reader.line(item);
        checkValues(line, scope, item);
        clicks += line.click;
        line.click = clicks;
        if (line.carriesOn() && line.lights.empty() && !slide.board.empty()) line.lights = slide.board.back().lights;
        slide.board.push_back(std::move(line));
    }
    slide.clicks = std::max(slide.clicks, clicks);
}

Challenge readChallenge(JsonNode node, const MathsReader& reader, const Scene& scene, Scope& scope) {
    Challenge challenge;
    for (const JsonNode& goal : node.require("goal").items()) {
        challenge.goals.push_back(reader.claim(goal));
        try {
            scope.holds(challenge.goals.back());
        } catch (const MathsError& error) {
            goal.fail(error.what());
        }
    }
    node.read("within", challenge.tolerance, 0, 1000);
    challenge.hint = node.require("hint").text();
    if (const auto solution = node.find("solution")) challenge.solution = readParameterValues(*solution, scene);
    node.finish();
    return challenge;
}

/// It holds the figure all through the step's play, so that only the subject moves.
void fitFrame(Drawing& drawing, const LessonStep& step, Scope& scope, const JsonNode& node) {
    const int moments = step.start.empty() ? 1 : 7;
    for (int moment = moments - 1; moment >= 0; --moment) {
        for (const auto& [name, start] : step.start) {
            scope.set(name, glm::mix(findParameter(step.scene, name)->value, start, moment / 6.0));
        }
        try {
            const Bounds bounds =
                strokesOf(drawing, std::numeric_limits<int>::max(), scope, paletteOf(Theme::Light)).bounds();
            if (drawing.hasOwnFrame || bounds.empty()) continue;
            drawing.frame.add(bounds.low);
            drawing.frame.add(bounds.high);
        } catch (const MathsError& error) {
            node.fail(std::string("It cannot be drawn. ") + error.what());
        }
    }
}

} // namespace

std::map<std::string, double> readParameterValues(JsonNode node, const Scene& scene) {
    std::map<std::string, double> values;
    for (const std::string& name : node.keys()) {
        const JsonNode value = node.require(name);
        if (findParameter(scene, name)) {
            values[name] = value.number(-kLargestNumber, kLargestNumber);
        } else {
            value.warn("There is no such parameter.");
        }
    }
    return values;
}

Slide readSlide(JsonNode& node, const SharedKeys& shared, const LessonStep& step) {
    Slide slide;
    const Pipeline pipeline = evaluateWithMistakes(step.scene, {}, 0);
    Scope scope(slide.bindings, pipeline, focusOf(pipeline, step.view.pick));
    const MathsReader reader{[&](const std::string& name) { return scope.knows(name); }};
    readSymbols(slide, node, shared, reader);

    if (const auto figures = node.find("figures")) {
        for (const JsonNode& item : figures->items()) {
            Drawing drawing = readDrawing(item, reader, shared.drawings, step.scene);
            fitFrame(drawing, step, scope, item);
            slide.clicks = std::max(slide.clicks, lastClickOf(drawing.items));
            slide.figures.push_back(std::move(drawing));
        }
    }
    if (const auto board = node.find("board")) readBoard(slide, *board, reader, scope);
    if (const auto challenge = node.find("challenge")) {
        slide.challenge = readChallenge(*challenge, reader, step.scene, scope);
    }
    return slide;
}

} // namespace clipspace
