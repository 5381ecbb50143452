#include "workspace/lesson_player.h"

namespace clipspace {

void LessonPlayer::start(bool reloaded) {
    if (!lesson()) return;
    const std::optional<size_t> asked = workspace_.document().step;
    index_ = std::min(reloaded ? index_ : asked.value_or(0), lesson()->steps.size() - 1);
    phase_ = !step().question || (asked && !reloaded) ? Phase::Text : reloaded ? phase_ : Phase::Question;
    chosen_.reset();
    if (reloaded || phase_ == Phase::Question) workspace_.startFrom(shown().scene, shown().view);
}

void LessonPlayer::next() {
    if (!hasNext()) return;
    if (phase_ == Phase::Answer || (phase_ == Phase::Question && !isPredicting())) { // The step has played already.
        phase_ = phase_ == Phase::Answer ? Phase::Text : Phase::Answer;
        return;
    }
    if (phase_ == Phase::Text) {
        chosen_.reset();
        phase_ = firstPhaseOf(++index_);
    } else {
        phase_ = Phase::Answer;
    }
    animator_.finish();
    if (!isPredicting() && step().fromStage) workspace_.view.stage = *step().fromStage;
    play(isPredicting() ? kSecondsBack : step().seconds);
}

void LessonPlayer::previous() {
    if (!hasPrevious()) return;
    if (phase_ == firstPhaseOf(index_)) {
        --index_;
        phase_ = Phase::Text;
    } else {
        phase_ = phase_ == Phase::Text ? Phase::Answer : Phase::Question;
    }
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
