// Writes lessons. The author's own words and keys stay as they were.
#pragma once

#include "scene/lesson.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace clipspace {

struct SceneAndView {
    Scene scene;
    ViewState view;
};

struct StepWords {
    std::string title;
    std::string text;
    std::string more;
};

struct LessonChanges {
    std::map<size_t, SceneAndView> pages; ///< Every other page stays exactly as it is.
    std::optional<SceneAndView> newLastStep;
    std::map<size_t, StepWords> words = {};
    std::vector<size_t> order = {}; ///< The pages of the steps that stay, in their new order. Empty leaves them all.
};

/// The text of the changed lesson's file, which will lie in `folder`.
std::string lessonFileText(Lesson lesson, const LessonChanges& changes, const Path& folder);

/// A lesson whose one step is this.
std::string newLessonText(const SceneAndView& first, const Path& folder);

} // namespace clipspace
