// Playing a lesson's slides, and changing its steps.
#include "base/words.h"
#include "support/test_host.h"
#include "workspace/authoring.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

const std::string kThreeSlides = R"({"parameters": {"a": 0, "b": 0}, "objects": [], "lesson": {"cover": 3, "steps": [
    {"title": "One", "text": "", "set": {"a": 1}},
    {"title": "Two", "text": "", "set": {"b": 2}, "start": {"b": -2}, "board": ["a = 1", "\\pause b = 2"]},
    {"title": "Three", "text": "", "set": {"a": 3}, "challenge": {"goal": ["a = 5"], "hint": ""}}]}})";

class Slides : public WorkspaceTest {
protected:
    void SetUp() override { open(kThreeSlides); }

    /// Each step in the file, as its title and its parameters.
    std::string stepsOnDisk() const {
        std::string steps;
        const LoadedDocument saved = documentOf(read("/home/scene.json"));
        for (const LessonStep& step : saved.lesson->steps) {
            steps +=
                fmt::format("{} {} {}; ", step.title, step.scene.parameters[0].value, step.scene.parameters[1].value);
        }
        return steps;
    }

    void setA(double value) {
        edit([value](Draft& draft) { draft.scene.parameters[0].value = value; });
    }
};

TEST_F(Slides, AStepPlaysFromItsStartAndShowsALineAtAClick) {
    workspace.player.next();
    EXPECT_EQ(document.scene.parameters[1].value, -2);
    EXPECT_EQ(workspace.player.clicks(), 0);
    workspace.player.next();
    EXPECT_EQ(workspace.player.index(), 1U);
    EXPECT_EQ(workspace.player.clicks(), 1);
    workspace.player.next();
    EXPECT_EQ(workspace.player.index(), 2U);
}

TEST_F(Slides, AChallengeIsCheckedLiveAndRememberedAtTheNextStart) {
    workspace.player.goTo(2);
    setA(4);
    EXPECT_FALSE(workspace.isChallengeMet());
    setA(5);
    EXPECT_TRUE(workspace.isChallengeMet());
    settle();
    EXPECT_THAT(Workspace(host, startingDocument()).settings.solved, testing::ElementsAre("/Three"));
}

TEST_F(Slides, AMovedStepKeepsItsOwnPicture) {
    moveStep(workspace, 1);
    EXPECT_EQ(stepsOnDisk(), "Two 1 2; One 1 0; Three 3 2; ");
    EXPECT_EQ(workspace.player.step().title, "One");
}

TEST_F(Slides, DeletingAStepLeavesTheOthersAsTheyWere) {
    workspace.player.goTo(1);
    deleteStep(workspace);
    EXPECT_EQ(stepsOnDisk(), "One 1 0; Three 3 2; ");
}

TEST_F(Slides, AStepIsRewordedAndReplaced) {
    rewordStep(workspace, {"First \"one\"", "Text", "More"});
    setA(9);
    replaceStep(workspace);
    EXPECT_EQ(stepsOnDisk(), "First \"one\" 9 0; Two 1 2; Three 3 2; ");
    EXPECT_EQ(workspace.player.step().more, "More");
}

TEST_F(Slides, EachChangeOfTheStepsIsOneUndoAndLosesNoEdit) {
    setA(9);
    deleteStep(workspace);
    moveStep(workspace, 1);
    undo(workspace);
    EXPECT_EQ(stepsOnDisk(), "Two 1 2; Three 3 2; ");
    undo(workspace);
    EXPECT_EQ(stepsOnDisk(), "One 9 0; Two 1 2; Three 3 2; ");
    EXPECT_FALSE(canUndo(workspace));
    redo(workspace);
    EXPECT_EQ(stepsOnDisk(), "Two 1 2; Three 3 2; ");
}

TEST_F(Slides, ADeletedStepComesBackAfterASaveAndNoEditIsLostOnTheWay) {
    deleteStep(workspace);
    setA(7);
    workspace.files.saveAs("/home/scene.json");
    workspace.player.goTo(1);
    undo(workspace);
    EXPECT_EQ(stepsOnDisk(), "One 1 0; Two 1 2; Three 3 2; ");
    redo(workspace);
    EXPECT_EQ(stepsOnDisk(), "Two 7 2; Three 3 2; ");
}

TEST_F(Slides, TryingAChallengeDoesNotChangeItsStart) {
    workspace.player.goTo(2);
    setA(5);
    workspace.player.goTo(0);
    rewordStep(workspace, {"First", "", ""});
    EXPECT_EQ(stepsOnDisk(), "First 1 0; Two 1 2; Three 3 2; ");
}

TEST_F(Slides, AQuestionHidesTheBoardUntilItIsAnswered) {
    open(R"({"objects": [], "lesson": {"steps": [{"title": "", "text": "", "board": ["1 + 1 = 2"], "question":
        {"after": true, "text": "", "hide": ["board"], "choices": [
            {"text": "2", "why": "", "right": true}, {"text": "3", "why": ""}]}}]}})");
    EXPECT_EQ(slideOf(workspace.player.shownWithoutAnswer()).board.size(), 0U);
    workspace.player.choose(0);
    EXPECT_EQ(slideOf(workspace.player.shownWithoutAnswer()).board.size(), 1U);
}

TEST_F(Slides, ASingleBackslashAndAnUnboundValueAreRefusedByTheirPlace) {
    const auto refusalOfLine = [](const std::string& line) {
        const std::string start = R"({"objects": [], "lesson": {"steps": [{"title": "", "text": "", "board": [")";
        return refusalOf([&] { documentOf(start + line + "\"]}]}}"); });
    };
    EXPECT_THAT(refusalOfLine(R"(\frac{1}{2})"), testing::HasSubstr("board[0]: In JSON a backslash is written twice"));
    EXPECT_THAT(refusalOfLine(R"(1 + \\val{q})"), testing::HasSubstr("stands for nothing"));
}

TEST_F(Slides, UndoNeverWritesOverAnEditorsChange) {
    deleteStep(workspace);
    write("/home/scene.json", replacedAll(read("/home/scene.json"), "Two", "Mine"));
    settle();
    EXPECT_FALSE(workspace.files.canStepBack());
}

} // namespace

} // namespace clipspace
