#include "base/words.h"
#include "gl/context.h"
#include "io/lesson_file.h"
#include "scene/live_text.h"
#include "support/support.h"
#include "ui/shell/studio.h"
#include "ui/widgets/imgui_compat.h"
#include "workspace/app_state.h"

#include <imgui.h>
#include <imgui_internal.h>

namespace clipspace {

namespace {

TEST(Lessons, EveryStepOpensAndRendersWithEveryLetterAndNumber) {
    const HeadlessContext context;
    ASSERT_EQ(builtInLessons().size(), 19);
    AppState app(startingDocument(), {}, std::nullopt);
    app.presentation.on = true;
    Studio studio(app, {PictureOf::App, glm::ivec2(1024, 768), 1});
    for (const LessonEntry& entry : builtInLessons()) {
        Progress progress;
        app.files.open(loadDocument("lesson:" + entry.name, MissingModels::Refuse, progress));
        EXPECT_THAT(app.work.document().warnings, testing::IsEmpty());
        EXPECT_TRUE(entry.steps >= 4 && entry.steps <= 8) << entry.name;
        Image before;
        for (size_t i = 0; i < entry.steps; ++i) {
            SCOPED_TRACE(entry.name + " " + std::to_string(i + 1));
            app.player.goTo(i);
            app.animator.finish();
            Image image = studio.take();
            EXPECT_THAT(app.work.faults(), testing::IsEmpty());
            std::set<int> colors; // Of the middle of the large picture.
            for (int x = 100; x < 600; x += 2) colors.insert(pixelOf(image, x, 380 + x % 200).r);
            EXPECT_GT(colors.size(), entry.name == "mistakes" ? 1 : 2);
            EXPECT_TRUE(i == 0 || countDifferingPixels(image, before) > 1000);
            before = std::move(image);

            const LessonStep& step = app.player.step();
            std::string words = step.title + step.text + step.question.value_or(Question()).text;
            for (const auto& choice : step.question.value_or(Question()).choices) words += choice.text + choice.why;
            words = fillLiveText(words, app.work.pipeline(), app.work.focus());
            EXPECT_THAT(words, Not(HasSubstr("—"))) << "A live number has no value.";
            for (const char* at = words.c_str(); *at != 0;) {
                unsigned letter = 0;
                at += ImTextCharFromUtf8(&letter, at, nullptr);
                EXPECT_TRUE(letter == '\n' ||
                            compat::hasGlyph(ImGui::GetIO().Fonts->Fonts[0], static_cast<ImWchar>(letter)))
                    << letter;
            }
        }
    }
}

TEST(Lessons, AddedStepsComeBackAsTheyWereSetUp) {
    const Scratch scratch;
    AppState app(startingDocument(), {}, std::nullopt);
    ASSERT_TRUE(app.files.addLessonStep(scratch / "mine.json"));
    app.work.scene.parameters[0].value += 7;
    app.work.scene.convention = Convention::Vulkan;
    app.work.view.stage = 4.5;
    app.work.view.show.grid = false;
    app.work.refresh();
    const Mat4 model = app.work.focus().object->worldFromObject;
    ASSERT_TRUE(app.files.addLessonStep(scratch / "mine.json"));

    const LoadedDocument saved = documentAt(scratch / "mine.json");
    ASSERT_EQ(saved.lesson->steps.size(), 2);
    const LessonStep &first = saved.lesson->steps[0], &second = saved.lesson->steps[1];
    EXPECT_EQ(first.scene.convention, Convention::OpenGL);
    EXPECT_EQ(second.scene.convention, Convention::Vulkan);
    EXPECT_EQ(second.view.stage, 4.5);
    EXPECT_TRUE(first.view.show.grid && !second.view.show.grid);
    EXPECT_TRUE(isNear(evaluate(second.scene, {}, 0).find(second.view.pick.object)->worldFromObject, model));
}

TEST(Lessons, CommentsSurviveAnyNumberOfAddedSteps) {
    const Scratch scratch;
    const Path file = scratch.write(
        "mine.json",
        R"({"objects": [], /* my notes */ "lesson": {"steps": [{"title": "", "text": "", "panel": "view"}]}})");
    AppState app(documentAt(file), {}, std::nullopt);
    ASSERT_TRUE(app.files.addLessonStep(file) && app.files.addLessonStep(file));
    EXPECT_THAT(contentsOf(scratch / "mine.json.bak"), HasSubstr("my notes"));
    EXPECT_EQ(documentAt(file).lesson->steps.at(2).panel, Panel::View);
}

TEST(Lessons, TextTakesItsNumbersFromThePipeline) {
    const Pipeline pipeline =
        pipelineOf(R"({"objects": [{"mesh": "cube", "transform": [{"translate": [1, -2, 3]}]}]})");
    EXPECT_EQ(fillLiveText("{world} {2*M24} x_{c}", pipeline, {pipeline.objects.data(), {0, 0, 1, 1}}),
              "(1,\u00A0−2,\u00A04) −4 x_{c}");
}

TEST(Lessons, AWrongStepIsRefusedByItsPlace) {
    const auto refusal = [](const std::string& step) {
        return refusalOf([&] {
            documentOf(R"({"objects": [{"name": "box"}], "lesson": {"steps": [{"title": "", "text": "", )" + step +
                       "}]}}");
        });
    };
    EXPECT_THAT(refusal(R"("set": {"bax.hidden": true})"),
                testing::AllOf(HasSubstr("lesson.steps[0].set"), HasSubstr(R"(mean "box")")));
    EXPECT_THAT(refusal(R"("set": {"box.transform[3].scale": 2})"), HasSubstr("leads nowhere"));
    EXPECT_THAT(refusal(R"("question": {"text": "", "choices": [{"text": "", "why": ""}, {"text": "", "why": ""}]})"),
                HasSubstr("No choice is the right one"));
}

} // namespace

} // namespace clipspace
