// What the built-in lessons say is true, and their challenges can be met.
#include "base/words.h"
#include "lab/substitution/substitute.h"
#include "slides/drawing/drawing.h"
#include "slides/maths/maths.h"
#include "slides/maths/scope.h"
#include "slides/slide.h"
#include "support/support.h"

#include <utility>

namespace clipspace {
namespace {

class Course : public testing::TestWithParam<std::string> {
protected:
    /// Each claim on the board that has an equals sign. One that carries on gets the side that it carries on from.
    static std::vector<std::pair<Claim, std::string>> equationsOf(const Slide& slide) {
        std::vector<std::pair<Claim, std::string>> equations;
        Maths lastSide;
        for (const MathsLine& line : slide.board) {
            for (const MathsLine::Part& part : line.parts) {
                if (!std::holds_alternative<Claim>(part)) continue;
                Claim claim = std::get<Claim>(part);
                if (claim.carriesOn()) claim.sides.insert(claim.sides.begin(), lastSide);
                lastSide = claim.sides.back();
                if (contains(claim.relations, "=")) equations.emplace_back(claim, line.source);
            }
        }
        return equations;
    }

    static bool drags(const std::vector<DrawingItem>& items, const std::string& name) {
        return anyOf(items,
                     [&](const DrawingItem& item) { return contains(item.drags, name) || drags(item.items, name); });
    }

    static bool canMove(const LessonStep& step, const std::string& name) {
        return contains(step.controls, name) || step.start.contains(name) ||
               anyOf(step.slide->figures, [&](const Drawing& figure) { return drags(figure.items, name); });
    }

    static bool isMet(const LessonStep& step, const std::map<std::string, double>& values) {
        Scene scene = step.scene;
        for (const auto& entry : values) {
            Parameter& parameter = *findParameter(scene, entry.first);
            EXPECT_TRUE(contains(step.controls, entry.first) && entry.second >= parameter.min &&
                        entry.second <= parameter.max)
                << entry.first;
            parameter.value = entry.second;
        }
        const Pipeline pipeline = evaluateWithMistakes(scene, {}, 0);
        Scope scope(step.slide->bindings, pipeline, focusOf(pipeline, step.view.pick));
        return step.slide->challenge->isMet(scope);
    }

    const LoadedDocument document = documentAt("lesson:" + GetParam());
    const std::vector<LessonStep>& steps = document.lesson->steps;
};

TEST_P(Course, EveryEquationHoldsWhereverItsControlsAre) {
    Random random;
    for (const LessonStep& step : steps) {
        for (int round = 0; round < 12; ++round) {
            Scene scene = step.scene;
            for (Parameter& parameter : scene.parameters) {
                if (round > 0 && canMove(step, parameter.name)) {
                    parameter.value = random.between(parameter.min, parameter.max);
                }
            }
            const Pipeline pipeline = evaluateWithMistakes(scene, {}, round);
            Scope scope(step.slide->bindings, pipeline, focusOf(pipeline, step.view.pick));
            for (const auto& equation : equationsOf(*step.slide)) {
                try {
                    EXPECT_TRUE(scope.holds(equation.first, 1e-7)) << step.title << ": " << equation.second;
                } catch (const MathsError& error) {
                    ADD_FAILURE() << step.title << ": " << equation.second << " had to be skipped. " << error.what();
                }
            }
        }
    }
}

TEST_P(Course, ItEndsWithARecapAndAChallengeThatHasAnAnswerButDoesNotStartWithOne) {
    EXPECT_EQ(steps[steps.size() - 2].title, "Recap");
    const LessonStep& last = steps.back();
    ASSERT_TRUE(last.slide->challenge);
    EXPECT_FALSE(isMet(last, {}));
    EXPECT_TRUE(isMet(last, last.slide->challenge->solution));
}

TEST_P(Course, EachStepHasMoreToSayAndEachQuestionThreeChoices) {
    for (const LessonStep& step : steps) {
        EXPECT_TRUE(step.slide->challenge || !step.more.empty()) << step.title;
        EXPECT_TRUE(!step.question || step.question->choices.size() >= 3) << step.title;
    }
}

TEST_P(Course, NoPictureIsStretchedToFitTheWindow) {
    for (const LessonStep& step : steps) {
        for (const Drawing& figure : step.slide->figures) {
            EXPECT_FALSE(figure.isCropped && figure.isStretched) << step.title;
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Each, Course, testing::ValuesIn(lessonNames()),
                         [](const auto& lesson) { return replacedAll(lesson.param, "-", "_"); });

TEST(WholeCourse, TheRightAnswerIsAsOftenFirstOrLastAsInTheMiddle) {
    std::array<int, 3> counts{};
    for (const std::string& name : lessonNames()) {
        const LoadedDocument document = documentAt("lesson:" + name);
        for (const LessonStep& step : document.lesson->steps) {
            for (size_t i = 0; step.question && i < counts.size(); ++i) {
                counts[i] += step.question->choices[i].right ? 1 : 0;
            }
        }
    }
    EXPECT_LE(*std::max_element(counts.begin(), counts.end()) - *std::min_element(counts.begin(), counts.end()), 2);
    EXPECT_GT(counts[0], 3);
}

TEST(WholeCourse, AChallengeTakesAnyRightAnswer) {
    const LoadedDocument document = documentAt("lesson:hierarchy");
    const LessonStep& step = document.lesson->steps.back();
    const Pipeline pipeline = evaluate(step.scene, {}, 0);
    Scope scope(step.slide->bindings, pipeline, {});
    scope.set("j_1", 107.3); // The elbow bent the other way: 30° + 2·atan(1.2/1.5).
    scope.set("j_2", -90);
    EXPECT_TRUE(step.slide->challenge->isMet(scope));
}

} // namespace

} // namespace clipspace
