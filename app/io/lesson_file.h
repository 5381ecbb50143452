// Reads lessons. docs/lessons.md describes the format.
#pragma once

#include "io/scene_json.h"
#include "scene/lesson.h"

namespace clipspace {

/// `root` is the whole file, and `opening` what has been read of it already. Throws InputError.
Lesson readLesson(JsonNode root, LessonStep opening, const SceneFolder& folder);

/// Some panels are the heart of a tab, which the step then shows too.
std::optional<Tab> tabOf(Panel panel);
/// The names that a step's "controls" may hold.
std::vector<std::string> controlsOf(const Scene& scene);
/// Whether a step changes that key of the view one entry at a time.
bool mergesByKey(const std::string& viewKey);
/// What a step's paths start from.
Json knownKeysOf(Scene scene, const Path& folder);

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
