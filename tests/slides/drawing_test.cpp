#include "slides/drawing/drawing.h"
#include "slides/drawing/figures.h"
#include "slides/drawing/inking.h"
#include "slides/slide.h"
#include "support/support.h"

namespace clipspace {
namespace {

class Figures : public testing::Test {
protected:
    static LoadedDocument lessonWith(const std::string& keys) {
        return documentOf(R"({"parameters": {"a": {"value": 0, "min": -180, "max": 180}}, "objects": [], "lesson": {
            "drawings": {"loop": ["loop"]}, "steps": [{"title": "", "text": "", )" +
                          keys + "}]}}");
    }

    /// On a page that shows −2 to 2 each way.
    InkedFigures inked(const std::string& items, int clicks = 0) {
        document = lessonWith(R"("figures": [{"crop": [[-2, -2], [2, 2]], "draw": [)" + items + "]}]");
        const Slide& slide = *document.lesson->steps[0].slide;
        scope.emplace(slide.bindings, evaluate(document.scene, {}, 0), Focus());
        return inkFigures(slide.figures, clicks, *scope, {Vec2(-7), Vec2(407)}, stationery);
    }

    const Stationery stationery{paletteOf(Theme::Light),
                                [](std::string_view text, bool) { return 0.5 * static_cast<double>(text.size()); }, 20};
    LoadedDocument document;
    std::optional<Scope> scope;
};

TEST_F(Figures, ADotIsCarriedByItsMatrixAndYIsUp) {
    const InkedFigures figures = inked(R"x({"dot": [1, 0], "by": "rotate_z(90)", "drag": ["a"]})x");
    EXPECT_TRUE(isNear(Vec3(figures.grips.at(0).place, 0), Vec3(200, 100, 0)));
}

TEST_F(Figures, ADraggedDotFollowsThePointerAlongItsOwnPath) {
    const InkedFigures figures = inked(R"x({"dot": "(cos a, sin a)", "drag": ["a"]})x");
    const Drawing& drawing = document.lesson->steps[0].slide->figures[0];
    EXPECT_NEAR(
        draggedTo({200 + 50, 200 - 86.6}, figures.grips.at(0), drawing, document.scene.parameters, *scope).at(0).value,
        60, 1);
}

TEST_F(Figures, LabelsOfOnePointAreKeptApartAndOffALine) {
    const InkedFigures figures = inked(
        R"({"line": [[-2, 0], [2, 0]]}, {"dot": [0, 0], "text": "one", "side": 0}, {"dot": [0, 0], "text": "two", "side": 0})");
    ASSERT_EQ(figures.labels.size(), 2U);
    EXPECT_FALSE(figures.labels[0].box->overlaps(*figures.labels[1].box));
    for (const PlacedLabel& label : figures.labels) EXPECT_TRUE(label.box->high.y < 203 || label.box->low.y > 197);
}

TEST_F(Figures, TicksAreThinnedAndNeverMoved) {
    const InkedFigures figures = inked(R"({"axes": [[0, 0], [2, 0]], "step": 0.05, "titles": [""]})");
    EXPECT_TRUE(figures.labels.size() > 2 && figures.labels.size() < 10);
    for (const PlacedLabel& label : figures.labels) {
        EXPECT_NEAR(label.box->center().x, 200 + 100 * std::stod(label.markup), 1e-6);
    }
}

TEST_F(Figures, AnItemWaitsForItsClick) {
    const std::string item = R"({"label": [0, 0], "text": "answer", "click": 1})";
    EXPECT_TRUE(inked(item, 0).labels.empty());
    EXPECT_EQ(inked(item, 1).labels.size(), 1U);
}

TEST_F(Figures, EachFaultIsRefusedByItsKey) {
    const std::map<std::string, std::string> cases{
        {R"("board": ["1", "\\frac{1}"])", "lesson.steps[0].board[1]: Cannot read"},
        {R"("figures": [{"draw": [{"dot": "q"}]}])", R"(figures[0]: It cannot be drawn. "q" stands for nothing)"},
        {R"("figures": [{"draw": [{"line": [[0, 0]]}]}])", "draw[0].line: Give at least 2 points"},
        {R"("figures": [{"draw": ["loop"]}])", "nested more than 16 deep"},
        {R"("figures": [{"draw": [{"dot": [0, 0], "each": ["i", 0, 1e9]}]}])", "20,000 strokes"},
        {R"("ink": {"a": "mauve"})", "ink.a"},
        {R"("challenge": {"goal": ["a"], "hint": ""})", "Write a comparison"},
        {R"("pictures": [])", "would show nothing"}};
    for (const auto& entry : cases) EXPECT_THAT(refusalOf([&] { lessonWith(entry.first); }), HasSubstr(entry.second));
}

} // namespace

} // namespace clipspace
