// A lesson is a list of steps, and each step is a whole Scene and ViewState: going back restores one exactly.
#pragma once

#include "scene/view_state.h"

namespace clipspace {

struct Question {
    struct Choice {
        std::string text, why;
        bool right = false;
    };
    std::string text;
    std::vector<Choice> choices;
};

struct LessonStep {
    std::string title, text;
    Scene scene;
    ViewState view;
    std::vector<std::string> controls; ///< Names of parameters and objects, or "camera", "projection", "viewport".
    std::optional<Arrow> matrix;       ///< The one that a presentation shows.
    std::optional<Question> question;  ///< Asked before the step plays.
    double seconds = 1.2;
};

struct Lesson {
    std::string name, title, summary;
    std::vector<LessonStep> steps;
};

} // namespace clipspace
