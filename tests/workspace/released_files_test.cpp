// Files in the formats that have been released. They are never edited: every later release must open them whole.
#include "lab/checking/lab_folder.h"
#include "support/support.h"
#include "workspace/settings.h"

#include <tuple>

namespace clipspace {

namespace {

using testing::ElementsAre;

TEST(VersionOne, ALessonOpensWhole) {
    const LoadedDocument document = documentAt(kData / "version-1/lesson.json");
    EXPECT_THAT(document.warnings, testing::IsEmpty());
    const LessonStep& step = document.lesson->steps.at(document.lesson->cover);
    EXPECT_EQ(step.scene.parameters.at(0).value, 90);
    EXPECT_TRUE(step.scene.objects.at(1).hidden && step.question->after && step.scene.mistakes.contains("look_at"));
    EXPECT_EQ(std::tuple(step.fromStage, step.view.stage, step.seconds, step.panel),
              std::tuple(1.0, 5.0, 3.0, Panel::Depth));
    EXPECT_THAT(step.controls, ElementsAre("angle", "F", "rail"));
    EXPECT_THAT(step.pictures, ElementsAre(Picture::Camera));
}

TEST(VersionOne, ALabOpensWhole) {
    const Lab lab = readLab(desktop().files, kData / "version-1");
    EXPECT_THAT(lab.warnings, testing::IsEmpty());
    EXPECT_THAT(lab.files, ElementsAre("transforms.cpp", "vertex.glsl"));
    EXPECT_EQ(std::tuple(lab.tasks.at(0).points, lab.timeLimit, lab.showsHints, lab.showsExpected),
              std::tuple(7.5, 3.0, false, false));
    EXPECT_THAT(lab.forbidden, ElementsAre("glm::lookAt"));
    EXPECT_THAT(lab.packages, ElementsAre("g++"));
}

TEST(VersionOne, SettingsOpenWhole) {
    std::vector<std::string> warnings;
    EXPECT_EQ(loadSettings(desktop().files, kData / "version-1/settings.json", warnings),
              (Settings{Theme::Light, 1.2, 1.1, 4, 400, 250, 0.5, "HDMI-1", {"a.json"}}));
    EXPECT_THAT(warnings, testing::IsEmpty());
}

} // namespace

} // namespace clipspace
