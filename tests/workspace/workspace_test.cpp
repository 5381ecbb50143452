#include "figure/flat_figure.h"
#include "figure/framing.h"
#include "figure/observer_figure.h"
#include "math/step_kinds.h"
#include "scene/builtin_meshes.h"
#include "scene/camera_edits.h"
#include "scene/object_edits.h"
#include "scene/trace.h"
#include "support/support.h"
#include "workspace/app_state.h"

namespace clipspace {
namespace {

void editAtRandom(Workspace& work, Random& random) {
    Scene& scene = work.scene;
    std::vector<Id> ids{0};
    forEachObject(scene.objects, [&](const Object& object) { ids.push_back(object.id); });
    const Id id = ids[random.below(ids.size())];
    Steps* steps = id ? &findObject(scene, id)->transform : usesFreeProjection(scene) ? &scene.projection : nullptr;
    std::vector<Number*> numbers;
    forEachNumber(scene, [&](Number& number) { numbers.push_back(&number); });
    const std::vector<Number> awkward{{0},     {1},    {-1},          {90},         {180},
                                      {1e-12}, {1e25}, {0, "1/time"}, {0, "steer"}, {0, "2 +"}};
    switch (random.below(work.faults().empty() ? 16 : 24)) {
    case 0:
        addObject(scene, id, ids.size() < 12 ? builtInMeshNames()[random.below(builtInMeshNames().size())] : "");
        break;
    case 1: ids.size() < 12 ? void(duplicateObject(scene, id)) : deleteObject(scene, id); break;
    case 2: deleteObject(scene, id); break;
    case 3: reparentObject(scene, id, ids[random.below(ids.size())]); break;
    case 4:
        steps ? steps->push_back(newStep(scene, random.step(*kinds::forTransforms()[random.below(10)]))) : void();
        break;
    case 5: steps && !steps->empty() ? void(steps->back().inverse ^= true) : void(); break;
    case 6:
        setProjectionKind(scene, work.pipeline(), random.below(4) ? kinds::forProjections()[random.below(3)] : nullptr);
        break;
    case 7: setCameraKind(scene, work.pipeline(), random.below(2)); break;
    case 8: scene.convention = static_cast<Convention>(random.below(5)); break;
    case 9: *numbers[random.below(numbers.size())] = awkward[random.below(awkward.size())]; break;
    case 10:
    case 11: dragTo(scene, *numbers[random.below(numbers.size())], random.between(-5, 5)); break;
    case 12:
        work.problems().empty()
            ? void()
            : applyFix(scene, work.pipeline(), *work.pipeline().find(work.view.selected), work.problems()[0]);
        break;
    case 13: work.redo(); break;
    case 14: select(work.view, work.pipeline(), id); break;
    default: work.undo();
    }
}

TEST(Workspace, TenThousandRandomEditsGiveNoNanAndUndoToTheStart) {
    AppState app(startingDocument(), {}, std::nullopt);
    Workspace& work = app.work;
    const Scene start = work.scene;
    Random random;
    for (int edit = 0; edit < 10'000; ++edit) {
        app.attempt([&] { editAtRandom(work, random); });
        work.endGesture();
        work.refresh();
        const Trace traced = trace(work.pipeline(), work.focus().object, work.focus().point);
        ASSERT_TRUE(std::isfinite(glm::length(traced.clip)) && isFinite(traced.window.value_or(Vec3(0)))) << edit;
        const double stage = 1 + static_cast<double>(random.below(21)) / 4;
        const ObserverCamera camera = observerCameraAt(work.pipeline(), work.view, stage, {600, 400});
        ASSERT_TRUE(std::isfinite(largestMagnitude(camera.clipFromDisplay()))) << edit;
        if (edit % 10 != 0) continue;
        const Figure figure = observerFigure({work.pipeline(), work.view, work.focus(),
                                              poseAt(work.pipeline(), work.view, work.focus().object, stage),
                                              paletteOf(Theme::Dark), camera});
        for (const Figure::Label& label : figure.labels)
            ASSERT_THAT(label.markup, Not(testing::ContainsRegex("nan$|inf"))) << edit;
    }
    EXPECT_FALSE(work.scene == start);
    while (work.canUndo()) work.undo();
    EXPECT_TRUE(work.scene == start);
}

TEST(Workspace, AnEditWithNoAnswerKeepsTheLastPicture) {
    Workspace work(startingDocument());
    const Mat4 before = work.pipeline().clipFromView;
    work.scene.projection[0].values[2] = {-1};
    work.refresh();
    EXPECT_EQ(work.faults().size(), 1U);
    EXPECT_EQ(work.pipeline().clipFromView, before);
}

class Files : public testing::Test {
protected:
    void settle() {
        for (int i = 0; i < 6; ++i) {
            if (app.files.loading()) app.files.loading()->waitFor(60);
            app.files.poll(now += 1, false);
        }
        app.work.refresh();
    }
    void open(const std::string& json) {
        app.files.load(FileKeeper::Purpose::Open, textOf(scratch.write("scene.json", json)));
        settle();
    }
    std::string lastNotice() const { return app.notices.list().empty() ? "" : app.notices.list().back().text; }

    Scratch scratch;
    AppState app{startingDocument(), {}, scratch / "recovery"};
    double now = 0;
};

TEST_F(Files, AFailedLoadLeavesTheSceneAsItWas) {
    open("{ nonsense");
    EXPECT_EQ(app.work.scene.objects[0].name, "truck");
    EXPECT_THAT(lastNotice(), HasSubstr("scene.json:1:"));
}

TEST_F(Files, ReloadsUnlessThatWouldDiscardEdits) {
    open(R"({"objects": [{"name": "a"}]})");
    scratch.write("scene.json", R"({"objects": [{"name": "bb"}]})");
    settle();
    EXPECT_EQ(app.work.scene.objects[0].name, "bb");
    app.work.scene.objects[0].name = "mine";
    scratch.write("scene.json", R"({"objects": [{"name": "ccc"}]})");
    settle();
    EXPECT_EQ(app.work.scene.objects[0].name, "mine");
    EXPECT_THAT(lastNotice(), HasSubstr("changed on disk"));
    EXPECT_TRUE(app.files.save());
    EXPECT_THAT(contentsOf(scratch / "scene.json.bak"), HasSubstr("ccc"));
}

TEST_F(Files, AMissingModelIsAPlaceholderUntilItAppears) {
    open(R"({"objects": [{"mesh": "parts/late.obj"}]})");
    EXPECT_TRUE(app.work.pipeline().objects[0].mesh->isPlaceholder);
    EXPECT_TRUE(app.files.save());
    EXPECT_THAT(contentsOf(scratch / "scene.json"), HasSubstr("\"parts/late.obj\""));
    scratch.write("parts/late.obj", "v 0 0 0\nv 2 0 0\nv 0 1 0\nf 1 2 3");
    settle();
    EXPECT_EQ(app.work.pipeline().objects[0].mesh->area, 1);
}

TEST_F(Files, AFailedSaveIsShownAndTheWorkStaysUnsavedAndRecoverable) {
    app.work.scene.title = "precious";
    EXPECT_FALSE(app.files.saveAs(scratch / "no/such/folder.json"));
    EXPECT_THAT(lastNotice(), HasSubstr("not written"));
    EXPECT_THAT(app.windowTitle(), StartsWith("*"));
    settle();
    Progress progress;
    EXPECT_EQ(Recovery::load(Recovery(scratch / "recovery").orphans().at(0), progress).scene.title, "precious");
    EXPECT_TRUE(app.files.saveAs(scratch / "saved.json"));
    settle();
    EXPECT_THAT(entriesOf(scratch / "recovery"), testing::IsEmpty());
}

TEST_F(Files, DamagedSettingsKeepWhatCanBeRead) {
    std::vector<std::string> warnings;
    EXPECT_TRUE(loadSettings(scratch.write("settings.json", std::string("\x01\0{{", 4)), warnings) == Settings());
    EXPECT_EQ(warnings.size(), 1U);
    const Settings partly =
        loadSettings(scratch.write("settings.json", R"({"zoom": -3, "theme": "light", "recent_files": 7})"), warnings);
    EXPECT_TRUE(partly.zoom == 1 && partly.theme == Theme::Light);
    saveSettings(scratch / "settings.json", partly);
    EXPECT_TRUE(loadSettings(scratch / "settings.json", warnings) == partly);
}

} // namespace
} // namespace clipspace
