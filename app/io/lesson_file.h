// Lessons, to and from JSON. docs/lessons.md describes the format.
#pragma once

#include "io/scene_json.h"
#include "scene/lesson.h"

namespace clipspace {

/// `root` is the whole file, and `opening` what has been read of it already. Throws InputError.
Lesson readLesson(JsonNode root, LessonStep opening, const SceneFolder& folder);

/// The text of a lesson file in `folder` that ends with one more step, which leads to this scene and view.
/// Without a lesson, it starts a new one.
std::string lessonWithStep(const std::optional<Lesson>& lesson, const Scene& scene, const ViewState& view,
                           const Path& folder);

struct LessonEntry {
    std::string name, title, summary;
    size_t steps = 0;
    std::string_view bytes;
};

/// In teaching order.
const std::vector<LessonEntry>& builtInLessons();

/// Throws InputError if there is none of that name.
const LessonEntry& builtInLesson(const std::string& name);

} // namespace clipspace
