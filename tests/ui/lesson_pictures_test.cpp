// Every step of every built-in lesson, as a projector shows it.
#include "base/words.h"
#include "hosts/desktop/window/context.h"
#include "io/lesson_file.h"
#include "scene/live_text.h"
#include "support/test_host.h"
#include "ui/shell/studio.h"

namespace clipspace {
namespace {

std::vector<std::string> lessonNames() {
    std::vector<std::string> names;
    for (const LessonEntry& entry : builtInLessons()) names.push_back(entry.name);
    return names;
}

std::string wordsOf(const LessonStep& step) {
    std::string words = step.title + step.text;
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
    EXPECT_TRUE(stepCount() >= 4 && stepCount() <= 8);
    for (size_t step = 0; step < stepCount(); ++step) {
        goTo(step);
        EXPECT_THAT(document.faults(), testing::IsEmpty()) << step + 1;
    }
}

TEST_P(BuiltInLesson, HasAValueForEachLiveNumber) {
    for (size_t step = 0; step < stepCount(); ++step) {
        goTo(step);
        EXPECT_THAT(fillLiveText(wordsOf(workspace.player.step()), document.pipeline(), document.focus()),
                    Not(HasSubstr("—")))
            << step + 1;
    }
}

TEST_P(BuiltInLesson, DrawsANewPictureAtEachStep) {
    const HeadlessContext context;
    workspace.presentation.isOn = true;
    Studio studio(workspace, {.view = PictureOf::App, .size = glm::ivec2(1024, 768), .samples = 1});
    Image before;
    for (size_t step = 0; step < stepCount(); ++step) {
        goTo(step);
        Image image = studio.take();
        std::set<int> colors; // Of the middle of the large picture.
        for (int x = 100; x < 600; x += 2) colors.insert(pixelOf(image, x, 380 + x % 200).r);
        EXPECT_GT(colors.size(), GetParam() == "mistakes" ? 1 : 2) << step + 1;
        EXPECT_GT(countDifferingPixels(image, before), 1000) << step + 1;
        before = std::move(image);
    }
}

INSTANTIATE_TEST_SUITE_P(Each, BuiltInLesson, testing::ValuesIn(lessonNames()),
                         [](const auto& lesson) { return replacedAll(lesson.param, "-", "_"); });

} // namespace

} // namespace clipspace
