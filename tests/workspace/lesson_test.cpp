// Writing a lesson, a step at a time.
#include "base/words.h"
#include "scene/object_edits.h"
#include "support/test_host.h"
#include "workspace/authoring.h"

namespace clipspace {
namespace {

using Authoring = WorkspaceTest;

TEST_F(Authoring, AddedStepsComeBackAsTheyWereSetUp) {
    addAsStep(workspace);
    std::get<FilePrompt>(*workspace.prompt).then(workspace, "/home/mine.json");
    edit([](Draft& draft) {
        draft.scene.parameters[0].value += 7;
        draft.scene.convention = Convention::Vulkan;
        draft.view.stage = 4.5;
        draft.view.show.grid = false;
    });
    const Mat4 model = document.focus().object->worldFromObject;
    addAsStep(workspace);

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
    addAsStep(workspace);
    addAsStep(workspace);
    EXPECT_THAT(read("/home/scene.json.bak"), HasSubstr("my notes"));
    EXPECT_EQ(documentOf(read("/home/scene.json")).lesson->steps.at(2).panel, Panel::View);
}

const std::string kTwoSteps = R"({"parameters": {"a": 1}, "objects": [{"mesh": "parts/m.obj"}],
    "lesson": {"steps": [{"title": "One", "text": ""}, {"title": "Two", "text": "", "set": {"a": 2}}]}})";

void setParameterTo7(Draft& draft) {
    draft.scene.parameters[0].value = 7;
}

TEST_F(Authoring, AnEditFollowsItsStepWhenAnotherIsPutBeforeIt) {
    open(kTwoSteps);
    edit(setParameterTo7);
    write("/home/scene.json",
          replacedAll(kTwoSteps, R"({"title": "One")", R"({"title": "New", "text": ""}, {"title": "One")"));
    settle();
    ASSERT_EQ(document.unsavedWork().size(), 1U);
    EXPECT_EQ(document.source().lesson->page(document.unsavedWork()[0].page).title, "One");
}

TEST_F(Authoring, AnEditMadeWhileAStepPlaysIsKept) {
    open(kTwoSteps);
    workspace.player.next();
    workspace.advance(0.3);
    edit([](Draft& draft) { draft.scene.objects[0].name = "mine"; });
    workspace.advance(5);
    EXPECT_EQ(document.scene.objects[0].name, "mine");
    EXPECT_EQ(document.scene.parameters[0].value, 2);
}

TEST_F(Authoring, WhatIsImprovisedForAClassIsOneUndoAwayOnComingBack) {
    open(kTwoSteps);
    workspace.presentation.isOn = true;
    edit(setParameterTo7);
    workspace.player.next();
    workspace.player.previous();
    workspace.animator.finish();
    EXPECT_EQ(document.scene.parameters[0].value, 1);
    workspace.document.undo();
    EXPECT_EQ(document.scene.parameters[0].value, 7);
}

TEST_F(Authoring, ALessonSavedInAnotherFolderKeepsItsModels) {
    write("/home/parts/m.obj", "v 0 0 0\nv 2 0 0\nv 0 1 0\nf 1 2 3");
    open(kTwoSteps);
    machine.files.makeFolder("/elsewhere");
    workspace.files.saveAs("/elsewhere/copy.json");
    EXPECT_THAT(read("/elsewhere/copy.json"), HasSubstr("../home/parts/m.obj"));
}

TEST_F(Authoring, ASceneSavedOverALessonLeavesACopyOfIt) {
    write("/home/lesson.json", kTwoSteps);
    workspace.files.saveAs("/home/lesson.json");
    EXPECT_EQ(read("/home/lesson.json.bak"), kTwoSteps);
}

TEST_F(Authoring, InABuiltInLessonOnlyWhatIsAddedCountsAsWork) {
    workspace.files.startOpening("lesson:order");
    settle();
    edit(setParameterTo7);
    EXPECT_FALSE(document.hasUnsavedChanges());
    edit([](Draft& draft) { addObject(draft.scene, 0, "cone"); });
    workspace.player.goTo(3);
    EXPECT_TRUE(document.hasUnsavedChanges());
}

} // namespace

} // namespace clipspace
