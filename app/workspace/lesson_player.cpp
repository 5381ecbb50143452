#include "workspace/lesson_player.h"

namespace clipspace {

void LessonPlayer::start() {
    if (!hasLesson()) return;
    const std::optional<size_t> askedFor = document_.source().step;
    index_ = askedFor.value_or(0);
    phase_ = askedFor ? Phase::Text : firstPhaseOf(0);
    chosen_.reset();
    if (phase_ == Phase::Question) document_.startFrom(shown().scene, shown().view);
}

void LessonPlayer::resume() {
    if (!hasLesson()) return;
    index_ = std::min(index_, lesson().steps.size() - 1);
    if (!step().question) phase_ = Phase::Text;
    chosen_.reset();
    document_.startFrom(shown().scene, shown().view);
}

void LessonPlayer::next() {
    if (!hasNext()) return;
    switch (phase_) {
    case Phase::Question: {
        const bool hasPlayed = !isPredicting();
        phase_ = Phase::Answer;
        if (!hasPlayed) playForward();
        break;
    }
    case Phase::Answer: phase_ = Phase::Text; break;
    case Phase::Text:
        ++index_;
        phase_ = firstPhaseOf(index_);
        chosen_.reset();
        playForward();
        break;
    }
}

void LessonPlayer::playForward() {
    animator_.finish();
    if (isPredicting()) {
        play(kSecondsBack);
        return;
    }
    if (step().fromStage) document_.view.stage = *step().fromStage;
    play(step().seconds);
}

void LessonPlayer::previous() {
    if (!hasPrevious()) return;
    if (phase_ == firstPhaseOf(index_)) {
        goTo(index_ - 1);
        return;
    }
    phase_ = phase_ == Phase::Text ? Phase::Answer : Phase::Question;
    chosen_.reset();
    play(kSecondsBack);
}

void LessonPlayer::goTo(size_t index) {
    index_ = index;
    phase_ = Phase::Text;
    chosen_.reset();
    play(kSecondsBack);
}

void LessonPlayer::choose(size_t choice) {
    next();
    chosen_ = choice;
}

} // namespace clipspace
