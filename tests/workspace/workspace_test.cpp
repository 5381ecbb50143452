// The one way to edit, and undo.
#include "figure/observer_figure.h"
#include "scene/object_edits.h"
#include "scene/parameter_edits.h"
#include "support/random_edits.h"
#include "support/test_host.h"

namespace clipspace {
namespace {

using Editing = WorkspaceTest;

void setTitle(Requests& requests, const std::string& title) {
    requests.set(&Scene::title, title);
}

TEST_F(Editing, NothingChangesUntilTheWorkspaceAppliesIt) {
    Requests requests;
    setTitle(requests, "mine");
    EXPECT_NE(document.scene.title, "mine");
    workspace.apply(requests);
    EXPECT_EQ(document.scene.title, "mine");
    EXPECT_TRUE(requests.empty());
}

TEST_F(Editing, AGestureOfManyFramesIsOneUndo) {
    const Scene before = document.scene;
    Requests requests;
    for (const std::string title : {"a", "ab", "abc"}) {
        setTitle(requests, title);
        workspace.apply(requests, title == "abc");
    }
    workspace.document.undo();
    EXPECT_TRUE(document.scene == before);
    EXPECT_FALSE(document.canUndo());
}

TEST_F(Editing, UndoBringsBackAnObjectAsItWasPickedAndSeen) {
    edit([](Draft& draft) {
        draft.view.pick.vertex = 5;
        draft.view.viewpointAt(Space::World).angles = Vec2(12, 34);
    });
    const Pick before = document.view.pick;
    edit([](Draft& draft) {
        draft.scene.objects.clear();
        select(draft.view, draft.scene, addObject(draft.scene, 0, "cube"));
        draft.view.viewpoints = {};
    });
    workspace.document.undo();
    EXPECT_EQ(document.view.pick, before);
    EXPECT_EQ(document.view.viewpointAt(Space::World).angles, Vec2(12, 34));
}

TEST_F(Editing, ARefusedEditIsShownAndTheRestGoAhead) {
    Requests requests;
    requests.edit([](Draft& draft) { renameParameter(draft.scene, "steer", "2 fast"); });
    setTitle(requests, "mine");
    workspace.apply(requests);
    EXPECT_EQ(workspace.notices.list().at(0).level, Notices::Level::Error);
    EXPECT_EQ(document.scene.title, "mine");
}

TEST_F(Editing, TheSceneIsEvaluatedOnlyWhenItHasChanged) {
    const size_t revision = document.revision();
    edit([](Draft& draft) { draft.view.stage = 4; });
    EXPECT_EQ(document.revision(), revision);
    edit([](Draft& draft) { draft.scene.parameters[0].value += 1; });
    EXPECT_EQ(document.revision(), revision + 1);
}

TEST_F(Editing, AnEditWithNoAnswerKeepsTheLastPicture) {
    const Mat4 before = document.pipeline().clipFromView;
    edit([](Draft& draft) { draft.scene.projection[0].field("near") = {-1}; });
    EXPECT_EQ(document.faults().size(), 1U);
    EXPECT_EQ(document.pipeline().clipFromView, before);
}

TEST_F(Editing, ThePickStaysInThePictureThatIsKept) {
    const Vec4 before = document.traceOfPick().world;
    edit([](Draft& draft) { draft.scene.projection[0].field("near") = {-1}; });
    edit([](Draft& draft) { select(draft.view, draft.scene, addObject(draft.scene, 0, "cone")); });
    EXPECT_EQ(document.traceOfPick().world, before);
}

TEST_F(Editing, CopyingGoesToTheHostsClipboard) {
    Requests requests;
    requests.copy("1 2 3", "three numbers");
    workspace.apply(requests);
    EXPECT_EQ(host.clipboardText(), "1 2 3");
    EXPECT_EQ(lastNotice(), "Copied three numbers.");
}

TEST_F(Editing, TenThousandRandomEditsGiveNoNanAndUndoToTheStart) {
    const Scene start = document.scene;
    Random random;
    for (int count = 0; count < 10'000; ++count) {
        Requests requests;
        requestRandomEdit(random, document, requests);
        workspace.apply(requests);
        workspace.evaluate();

        const Trace traced = document.traceOfPick();
        ASSERT_TRUE(std::isfinite(glm::length(traced.clip)) && isFinite(traced.window.value_or(Vec3(0)))) << count;
        ViewState view = document.view;
        view.stage = 1 + static_cast<double>(random.below(21)) / 4;
        const ObserverCamera camera = observerCameraAt(document.pipeline(), view, view.stage, {600, 400});
        ASSERT_TRUE(std::isfinite(largestMagnitude(camera.clipFromDisplay()))) << count;
        if (count % 10 != 0) continue;
        const Figure figure =
            observerFigure({document.pipeline(), view, document.focus(), paletteOf(Theme::Dark), camera});
        for (const Figure::Label& label : figure.labels) {
            ASSERT_THAT(label.markup, Not(testing::AnyOf(testing::EndsWith("nan"), HasSubstr("inf")))) << count;
        }
    }
    EXPECT_FALSE(document.scene == start);
    while (document.canUndo()) workspace.document.undo();
    EXPECT_TRUE(document.scene == start);
}

} // namespace

} // namespace clipspace
