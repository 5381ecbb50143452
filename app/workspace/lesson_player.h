// Where the class is in a lesson. One key takes it forward through every question, answer and step, and one back.
#pragma once

#include "workspace/animator.h"

namespace clipspace {

class LessonPlayer {
public:
    /// A step with a question has all three, and any other only the last.
    enum class Phase { Question, Answer, Text };

    LessonPlayer(Document& document, Animator& animator) : document_(document), animator_(animator) {}

    bool hasLesson() const { return document_.source().lesson.has_value(); }
    // The rest need a lesson, except start and resume.
    const Lesson& lesson() const { return *document_.source().lesson; }
    size_t index() const { return index_; }
    Phase phase() const { return phase_; }
    const LessonStep& step() const { return lesson().steps[index_]; }
    /// The step whose scene is on screen. While the class predicts, that is the one before.
    const LessonStep& shown() const { return isPredicting() ? lesson().before(index_) : step(); }
    /// While the class predicts, the step's own would give the answer away.
    std::string title() const { return isPredicting() ? "Predict" : step().title; }
    std::optional<size_t> chosen() const { return chosen_; }
    bool hasNext() const { return phase_ != Phase::Text || index_ + 1 < lesson().steps.size(); }
    bool hasPrevious() const { return index_ > 0 || phase_ != firstPhaseOf(0); }

    void next();
    void previous();
    void goTo(size_t index);
    void choose(size_t choice);
    /// Takes back whatever has been improvised since the step began.
    void restore() { play(kSecondsBack); }

    /// Call it when a document has been opened.
    void start();
    /// Call it when the document has been reloaded. The lesson stays at its step.
    void resume();

private:
    static constexpr double kSecondsBack = 0.5;

    bool isPredicting() const { return phase_ == Phase::Question && !step().question->after; }
    Phase firstPhaseOf(size_t index) const { return lesson().steps[index].question ? Phase::Question : Phase::Text; }
    void play(double seconds) { animator_.morphTo(shown().scene, shown().view, seconds); }
    void playForward();

    Document& document_;
    Animator& animator_;
    size_t index_ = 0;
    Phase phase_ = Phase::Text;
    std::optional<size_t> chosen_;
};

} // namespace clipspace
