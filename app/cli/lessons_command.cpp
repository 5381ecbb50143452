// clipspace lessons: the built-in lessons, in teaching order.
#include "cli/commands.h"
#include "cli/output.h"
#include "io/lesson_file.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace clipspace {

int runLessons(bool asJson) {
    Json list = Json::array();
    std::string text;
    for (const LessonEntry& lesson : builtInLessons()) {
        list.push_back(
            {{"name", lesson.name}, {"title", lesson.title}, {"steps", lesson.steps}, {"summary", lesson.summary}});
        text += fmt::format("{:<18}{} steps  {}\n", lesson.name, lesson.steps, lesson.title);
    }
    printResult(asJson ? formatJson(list) : text + "\nOpen one with: clipspace lesson:tour\n");
    return kDone;
}

} // namespace clipspace
