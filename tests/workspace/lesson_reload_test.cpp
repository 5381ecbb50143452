// An author edits a step in the window, and meanwhile changes the lesson's file in an editor.
#include "base/words.h"
#include "support/test_host.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

const std::string kOne = R"({"title": "One", "text": "1"})";
const std::string kTwo = R"({"title": "Two", "text": "2", "set": {"a": 20}})";
const std::string kThree = R"({"title": "Three", "text": "3", "set": {"a": 0}})";

std::string lessonOf(const std::vector<std::string>& steps) {
    return R"({"parameters": {"a": 0, "b": 0}, "objects": [], "lesson": {"steps": [)" + joined(steps, ",") + "]}}";
}

class EditingStepThree : public WorkspaceTest {
protected:
    void SetUp() override {
        open(lessonOf({kOne, kTwo, kThree}));
        workspace.player.goTo(2);
        workspace.animator.finish();
        edit([](Draft& draft) { draft.scene.parameters[1].value = 99; });
    }

    void rewrite(const std::vector<std::string>& steps) {
        write("/home/scene.json", lessonOf(steps));
        settle();
    }

    /// Each step's title, a and b.
    std::string saved() {
        workspace.files.save();
        std::vector<std::string> steps;
        for (const LessonStep& step : workspace.player.lesson().steps) {
            steps.push_back(
                fmt::format("{} {} {}", step.title, step.scene.parameters[0].value, step.scene.parameters[1].value));
        }
        return joined(steps, ", ");
    }
};

TEST_F(EditingStepThree, TheEditNeverMovesToAStepThatLooksTheSame) {
    rewrite({kOne, kTwo, R"({"title": "Three", "text": "3", "set": {"a": 30}})"});
    EXPECT_THAT(lastNotice(), HasSubstr("changed on disk"));
    EXPECT_EQ(saved(), "One 0 0, Two 20 0, Three 0 99");
    EXPECT_EQ(workspace.notices.list().size(), 1U) << "The warning has gone.";
}

TEST_F(EditingStepThree, TheWindowAndUndoFollowItWhenAStepIsInserted) {
    rewrite({R"({"title": "New", "text": ""})", kOne, kTwo, kThree});
    EXPECT_EQ(workspace.player.step().title, "Three");
    workspace.document.undo();
    EXPECT_EQ(saved(), "New 0 0, One 0 0, Two 20 0, Three 0 0");
}

TEST_F(EditingStepThree, TheEditFollowsItWhenAStepIsDeleted) {
    rewrite({kOne, kThree});
    EXPECT_EQ(saved(), "One 0 0, Three 0 99");
}

TEST_F(EditingStepThree, AfterACrashTheEditJoinsWordsThatHaveChangedSince) {
    settle();
    for (const Path& file : machine.files.entriesOf("/recovery")) {
        if (extensionOf(file) != ".lock") machine.files.copy(file, "/recovery/crashed" + extensionOf(file));
    }
    workspace.files.open(startingDocument());
    rewrite({R"({"title": "Uno", "text": "1"})", kTwo, kThree});

    workspace.files.startRecovering("/recovery/crashed.json");
    settle();
    EXPECT_EQ(workspace.player.step().title, "Three");
    rewrite({R"({"title": "Uno", "text": "1"})", R"({"title": "Due", "text": "2", "set": {"a": 20}})", kThree});
    EXPECT_EQ(saved(), "Uno 0 0, Due 20 0, Three 0 99");
}

} // namespace

} // namespace clipspace
