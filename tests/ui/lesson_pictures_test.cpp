// Every step of every built-in lesson, as a projector shows it.
#include "base/words.h"
#include "hosts/desktop/window/context.h"
#include "io/lesson_file.h"
#include "scene/live_text.h"
#include "support/test_host.h"
#include "ui/shell/studio.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

std::string wordsOf(const LessonStep& step) {
    std::string words = step.title + step.text + step.more;
    if (!step.question) return words;
    for (const Question::Choice& choice : step.question->choices) words += choice.text + choice.why;
    return words + step.question->text;
}

class BuiltInLesson : public WorkspaceTest, public testing::WithParamInterface<std::string> {
protected:
    void SetUp() override {
        workspace.files.startOpening("lesson:" + GetParam());
        settle();
        ASSERT_TRUE(workspace.player.hasLesson()) << lastNotice();
    }

    size_t stepCount() const { return workspace.player.lesson().steps.size(); }

    void goTo(size_t step) {
        workspace.player.goTo(step);
        workspace.animator.finish();
        workspace.evaluate();
    }
};

TEST_P(BuiltInLesson, HasAFewStepsAndNoWarningOrFault) {
    EXPECT_THAT(document.source().warnings, testing::IsEmpty());
    EXPECT_TRUE(stepCount() >= 7 && stepCount() <= 14);
    for (size_t step = 0; step < stepCount(); ++step) {
        goTo(step);
        EXPECT_THAT(document.faults(), testing::IsEmpty()) << step + 1;
    }
}

TEST_P(BuiltInLesson, HasAValueForEachLiveNumber) {
    for (size_t step = 0; step < stepCount(); ++step) {
        goTo(step);
        Scope scope(workspace.player.step().slide->bindings, document.pipeline(), document.focus());
        EXPECT_THAT(scope.fill(wordsOf(workspace.player.step())), Not(HasSubstr("—"))) << step + 1;
    }
}

void expectLabelsClear(const Gui& gui) {
    EXPECT_THAT(gui.flaws, testing::IsEmpty());
    for (const ShownLabel& label : gui.labels) {
        EXPECT_TRUE(gui.screen.contains(label.place.min) && gui.screen.grown(1, 1).contains(label.place.max))
            << label.markup;
        for (const ShownLabel& other : std::span(gui.labels.data(), &label)) {
            EXPECT_FALSE(label.place.shrunk(1, 1).overlaps(other.place)) << label.markup << " and " << other.markup;
        }
    }
}

TEST_P(BuiltInLesson, DrawsANewPictureAtEachStepWithNoLabelOverlappingOrCutOff) {
    workspace.presentation.isOn = true;
    for (const glm::ivec2& size : {glm::ivec2(1024, 768), glm::ivec2(1280, 720), glm::ivec2(1920, 1080)}) {
        const HeadlessContext context;
        Studio studio(workspace, {.view = PictureOf::App, .size = size, .samples = 1});
        Image before;
        for (size_t step = 0; step < stepCount(); ++step) {
            SCOPED_TRACE(fmt::format("Step {} at a width of {}", step + 1, size.x));
            goTo(step);
            Image image = studio.take();
            expectLabelsClear(studio.gui());
            if (size.x == 1024) {
                EXPECT_GT(countDifferingPixels(image, before), 1000);
            }
            before = std::move(image);
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Each, BuiltInLesson, testing::ValuesIn(lessonNames()),
                         [](const auto& lesson) { return replacedAll(lesson.param, "-", "_"); });

} // namespace

} // namespace clipspace
