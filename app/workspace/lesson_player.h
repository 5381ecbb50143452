// Where the class is in a lesson. One key takes it forward through every question, answer and step, and one back.
#pragma once

#include "lab/tasks/numbers.h"
#include "workspace/animator.h"
#include "workspace/notices.h"

#include <optional>
#include <string>
#include <string_view>

namespace clipspace {

class LessonPlayer {
public:
    /// A step with a question has all three, and any other only the last.
    enum class Phase { Question, Answer, Text };

    LessonPlayer(Document& document, Animator& animator, Notices& notices, const bool& isPresenting)
        : document_(document), animator_(animator), notices_(notices), isPresenting_(isPresenting) {}

    bool hasLesson() const { return document_.source().lesson.has_value(); }
    // The rest need a lesson, except start and resume.
    const Lesson& lesson() const { return *document_.source().lesson; }
    size_t index() const { return index_; }
    Phase phase() const { return phase_; }
    const LessonStep& step() const { return lesson().steps[index_]; }
    /// The step whose scene is on screen. While the class predicts, that is the one before.
    const LessonStep& shown() const { return lesson().page(pageShown()); }
    /// Only how that step is laid out, less what a question hides.
    LessonStep shownWithoutAnswer() const;

    /// While the class predicts, the step's own would give the answer away.
    std::string title() const { return isPredicting() || hides("title") ? "Predict" : step().title; }

    /// Whether the question that is being asked keeps this out of sight. See kHidingKeys.
    bool hides(std::string_view part) const {
        return phase_ == Phase::Question && contains(step().question->hides, part);
    }

    /// How much of the slide on screen has appeared. An answer shows all of it.
    int clicks() const;

    /// The step's further lines, or its challenge's hint, have been asked for.
    bool showsMore = false;

    std::string challengeKey() const { return lesson().title + "/" + step().title; }
    std::optional<size_t> chosen() const { return chosen_; }
    bool hasNext() const { return phase_ != Phase::Text || clicksToCome_ > 0 || index_ + 1 < lesson().steps.size(); }
    bool hasPrevious() const { return index_ > 0 || phase_ != firstPhaseOf(0); }

    void next();
    void previous();
    void goTo(size_t index);
    /// To the first place in the lesson that shows this page.
    void goToPage(size_t page);
    void choose(size_t choice);
    /// Goes back to the step as it was saved or, before a class, as the class first saw it.
    void restore();
    /// An author's edits stay with their step. What is improvised is put aside as the step is left.
    bool isImprovising() const { return isPresenting_ || document_.source().path.empty(); }
    /// From here on, changes to this step are for the class that is watching.
    void beginImprovising() { unimprovised_ = document_.scene; }

    /// Call it when a document has been opened.
    void start();
    /// Call it when the document has been reloaded. The lesson stays at its step.
    void resume();

private:
    static constexpr double kSecondsBack = 0.5;

    bool isPredicting() const { return phase_ == Phase::Question && !step().question->after; }
    Phase firstPhaseOf(size_t index) const { return lesson().steps[index].question ? Phase::Question : Phase::Text; }
    size_t pageShown() const { return isPredicting() ? index_ : index_ + 1; }

    void turnPage();
    /// With `isForward`, from the step's own starting values.
    void play(double seconds, bool isForward = false);
    void playForward();

    Document& document_;
    Animator& animator_;
    Notices& notices_;
    const bool& isPresenting_;
    Scene unimprovised_;
    size_t index_ = 0;
    int clicksToCome_ = 0;
    Phase phase_ = Phase::Text;
    std::optional<size_t> chosen_;
};

} // namespace clipspace
