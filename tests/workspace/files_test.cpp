// Opening, reloading, saving, recovery and settings.
#include "support/test_host.h"
#include "workspace/file_commands.h"

namespace clipspace {
namespace {

using Opening = WorkspaceTest;
using Saving = WorkspaceTest;
using Recovering = WorkspaceTest;
using SettingsFile = WorkspaceTest;

void makePrecious(Draft& draft) {
    draft.scene.title = "precious";
}

TEST_F(Opening, AFailedLoadLeavesTheSceneAsItWas) {
    open("{ nonsense");
    EXPECT_EQ(document.scene.objects[0].name, "truck");
    EXPECT_THAT(lastNotice(), HasSubstr("scene.json:1:"));
}

TEST_F(Opening, ACancelledLoadLeavesTheSceneAsItWas) {
    write("/home/model.obj", "v 0 0 0\nv 2 0 0\nv 0 1 0\nf 1 2 3");
    workspace.files.startOpening("/home/model.obj");
    workspace.files.cancelLoad();
    settle();
    EXPECT_EQ(document.scene.objects[0].name, "truck");
    EXPECT_THAT(lastNotice(), HasSubstr("cancelled"));
}

TEST_F(Opening, AFileThatChangesIsReloaded) {
    open(R"({"objects": [{"name": "a"}]})");
    write("/home/scene.json", R"({"objects": [{"name": "b"}]})");
    settle();
    EXPECT_EQ(document.scene.objects[0].name, "b");
}

TEST_F(Opening, AReloadNeverDiscardsEdits) {
    open(R"({"objects": [{"name": "a"}]})");
    edit(makePrecious);
    write("/home/scene.json", R"({"objects": [{"name": "b"}]})");
    settle();
    EXPECT_EQ(document.scene.title, "precious");
    EXPECT_THAT(lastNotice(), HasSubstr("changed on disk"));
}

TEST_F(Opening, AMissingModelIsAPlaceholderUntilItAppears) {
    open(R"({"objects": [{"mesh": "parts/late.obj"}]})");
    EXPECT_TRUE(document.pipeline().objects[0].mesh->isPlaceholder);
    write("/home/parts/late.obj", "v 0 0 0\nv 2 0 0\nv 0 1 0\nf 1 2 3");
    settle();
    EXPECT_EQ(document.pipeline().objects[0].mesh->area, 1);
}

TEST_F(Opening, AsksEvenAboutWhatWasDoneDuringTheLoad) {
    workspace.files.startOpening("lesson:tour");
    edit(makePrecious);
    settle();
    EXPECT_EQ(document.scene.title, "precious");
    workspace.perform(std::get<SaveChangesPrompt>(workspace.prompt.value()).then);
    settle();
    EXPECT_TRUE(workspace.player.hasLesson());
}

TEST_F(Saving, KeepsTheNameOfAMissingModel) {
    open(R"({"objects": [{"mesh": "parts/late.obj"}]})");
    workspace.files.save();
    EXPECT_THAT(read("/home/scene.json"), HasSubstr("\"parts/late.obj\""));
}

TEST_F(Saving, KeepsACopyOfWhatAnotherProgramWrote) {
    open(R"({"objects": []})");
    edit(makePrecious);
    write("/home/scene.json", R"({"objects": [{"name": "theirs"}]})");
    workspace.files.save();
    EXPECT_THAT(read("/home/scene.json"), HasSubstr("precious"));
    EXPECT_THAT(read("/home/scene.json.bak"), HasSubstr("theirs"));
}

TEST_F(Saving, AFailureLeavesTheWorkUnsaved) {
    edit(makePrecious);
    EXPECT_THAT(refusalOf([&] { workspace.files.saveAs("/no/such/folder.json"); }), HasSubstr("not written"));
    EXPECT_THAT(workspace.windowTitle(), StartsWith("*"));
}

TEST_F(Recovering, WorkLeftByACrashIsOfferedAndComesBackUnsaved) {
    {
        Workspace crashing(host, startingDocument());
        crashing.document.scene.title = "precious";
        crashing.poll(0, false);
    }
    offerRecovery(workspace);
    workspace.files.startRecovering(std::get<RestorePrompt>(workspace.prompt.value()).file);
    settle();
    EXPECT_EQ(document.scene.title, "precious");
    EXPECT_TRUE(document.hasUnsavedChanges());
}

TEST_F(Recovering, TheWorkOfAProgramThatIsRunningIsNotOffered) {
    edit(makePrecious);
    settle();
    ASSERT_THAT(machine.files.entriesOf("/recovery"), Not(testing::IsEmpty()));
    EXPECT_THAT(Workspace(host, startingDocument()).files.recoverable(), testing::IsEmpty());
}

TEST_F(Recovering, SavingRemovesTheRecoveryFile) {
    edit(makePrecious);
    settle();
    workspace.files.saveAs("/home/saved.json");
    settle();
    EXPECT_THAT(machine.files.entriesOf("/recovery"), testing::IsEmpty());
}

TEST_F(SettingsFile, ComesBackInTheNextRun) {
    workspace.settings.theme = Theme::Light;
    workspace.settings.decimals = 5;
    workspace.close();
    EXPECT_TRUE(Workspace(host, startingDocument()).settings == workspace.settings);
}

TEST_F(SettingsFile, OneThatIsDamagedGivesTheUsualSettingsAndAWarning) {
    write(host.places.settingsFile, std::string("\x01\0{{", 4));
    const Workspace next(host, startingDocument());
    EXPECT_TRUE(next.settings == Settings());
    EXPECT_EQ(next.notices.list().size(), 1U);
}

TEST_F(SettingsFile, OneBadValueCostsNoOther) {
    write(host.places.settingsFile, R"({"zoom": -3, "theme": "light", "recent_files": 7})");
    const Workspace next(host, startingDocument());
    EXPECT_EQ(next.settings.zoom, 1);
    EXPECT_EQ(next.settings.theme, Theme::Light);
}

} // namespace

} // namespace clipspace
