// Writing a lesson, a step at a time.
#include "support/test_host.h"

namespace clipspace {
namespace {

using Authoring = WorkspaceTest;

TEST_F(Authoring, AddedStepsComeBackAsTheyWereSetUp) {
    workspace.files.addLessonStep("/home/mine.json");
    edit([](Draft& draft) {
        draft.scene.parameters[0].value += 7;
        draft.scene.convention = Convention::Vulkan;
        draft.view.stage = 4.5;
        draft.view.show.grid = false;
    });
    const Mat4 model = document.focus().object->worldFromObject;
    workspace.files.addLessonStep("/home/mine.json");

    const std::vector<LessonStep> steps = documentOf(read("/home/mine.json")).lesson->steps;
    ASSERT_EQ(steps.size(), 2);
    EXPECT_EQ(steps[0].scene.convention, Convention::OpenGL);
    EXPECT_TRUE(steps[0].view.show.grid);
    EXPECT_EQ(steps[1].scene.convention, Convention::Vulkan);
    EXPECT_FALSE(steps[1].view.show.grid);
    EXPECT_EQ(steps[1].view.stage, 4.5);
    EXPECT_TRUE(isNear(evaluate(steps[1].scene, {}, 0).find(steps[1].view.pick.object)->worldFromObject, model));
}

TEST_F(Authoring, CommentsSurviveAnyNumberOfAddedSteps) {
    open(R"({"objects": [], /* my notes */ "lesson": {"steps": [{"title": "", "text": "", "panel": "view"}]}})");
    workspace.files.addLessonStep("/home/scene.json");
    workspace.files.addLessonStep("/home/scene.json");
    EXPECT_THAT(read("/home/scene.json.bak"), HasSubstr("my notes"));
    EXPECT_EQ(documentOf(read("/home/scene.json")).lesson->steps.at(2).panel, Panel::View);
}

} // namespace

} // namespace clipspace
