// A lesson is a list of steps, and each step is a whole Scene and ViewState: going back restores one exactly.
#pragma once

#include "base/paths.h"
#include "scene/view_state.h"

#include <array>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace clipspace {

struct Slide;

struct Question {
    struct Choice {
        std::string text, why;
        bool right = false;
    };
    std::string text;
    std::vector<Choice> choices;
    bool after = false;                  ///< It is about the step's own picture, so the step plays first.
    std::vector<std::string> hides = {}; ///< Words of kHidingKeys: what would answer it.
};

inline constexpr std::array<std::string_view, 7> kHidingKeys{"title",  "panel", "controls", "observer",
                                                             "camera", "board", "figures"};

/// What a step shows beside the views.
enum class Panel { None, Model, View, Projection, Viewport, Point, Depth, Pixels, Clipping, Code, Mesh };

enum class Picture { Observer, Camera };

struct LessonStep {
    std::string title, text;
    Scene scene;
    ViewState view;
    std::vector<std::string> controls; ///< Names of parameters and objects, or words of kControlKeys.
    Panel panel = Panel::None;
    std::vector<Picture> pictures{Picture::Observer, Picture::Camera}; ///< In a presentation. The first is large.
    std::optional<Question> question;
    double seconds = 1.2;
    std::optional<double> fromStage;          ///< The rail jumps here before the step plays.
    std::map<std::string, double> start = {}; ///< And these parameters to these values.
    std::string more = {};                    ///< A few lines for whoever asks for them.
    std::shared_ptr<const Slide> slide = {};  ///< Null on the opening page.
};

inline constexpr std::array<std::string_view, 5> kControlKeys{"camera", "projection", "viewport", "stereo", "rail"};

struct Lesson {
    std::string title, summary;
    LessonStep opening; ///< The scene as written, before any step.
    std::vector<LessonStep> steps;
    size_t cover = 0;   ///< The step that stands for it in the gallery.
    std::string source; ///< The file's text, which saving changes no more than it must.
    Path folder;        ///< Where that text's paths start from.

    /// Page 0 is the opening, and page n is the nth step. So a step's index is the page before it.
    const LessonStep& page(size_t number) const { return number == 0 ? opening : steps[number - 1]; }
    LessonStep& page(size_t number) { return number == 0 ? opening : steps[number - 1]; }
    size_t pageCount() const { return steps.size() + 1; }
};

} // namespace clipspace
