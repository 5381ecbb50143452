#include "support/support.h"

namespace clipspace {
namespace {

std::string refusalOfStep(const std::string& keys) {
    return refusalOf([&] {
        documentOf(R"({"objects": [{"name": "box"}], "lesson": {"steps": [{"title": "", "text": "", )" + keys + "}]}}");
    });
}

TEST(LessonFile, AMistypedNameIsRefusedByItsPlace) {
    EXPECT_THAT(refusalOfStep(R"("set": {"bax.hidden": true})"),
                testing::AllOf(HasSubstr("lesson.steps[0].set"), HasSubstr(R"(mean "box")")));
}

TEST(LessonFile, APathPastTheEndOfAListIsRefused) {
    EXPECT_THAT(refusalOfStep(R"("set": {"box.transform[3].scale": 2})"), HasSubstr("leads nowhere"));
}

TEST(LessonFile, AQuestionNeedsARightAnswer) {
    EXPECT_THAT(
        refusalOfStep(R"("question": {"text": "", "choices": [{"text": "", "why": ""}, {"text": "", "why": ""}]})"),
        HasSubstr("No choice is the right one"));
}

} // namespace

} // namespace clipspace
