#include "workspace/lesson_player.h"

#include "slides/slide.h"
#include "workspace/scene_blend.h"

namespace clipspace {

void LessonPlayer::start() {
    if (!hasLesson()) return;
    const std::optional<size_t> askedFor = document_.source().step;
    index_ = askedFor.value_or(0);
    phase_ = askedFor ? Phase::Text : firstPhaseOf(0);
    clicksToCome_ = askedFor || step().question ? 0 : slideOf(step()).clicks;
    showsMore = false;
    chosen_.reset();
    if (document_.page() != pageShown()) document_.turnTo(pageShown());
    beginImprovising();
}

void LessonPlayer::resume() {
    if (!hasLesson()) return;
    // The document has stayed on its page, which may have another number now.
    const size_t page = document_.page();
    const bool canPredictHere =
        page < lesson().steps.size() && lesson().steps[page].question && !lesson().steps[page].question->after;
    if (canPredictHere && (phase_ == Phase::Question || page == 0)) {
        index_ = page;
        phase_ = Phase::Question;
    } else {
        index_ = std::max<size_t>(page, 1) - 1;
        if (!step().question || isPredicting()) phase_ = Phase::Text;
    }
    chosen_.reset();
    clicksToCome_ = 0;
    turnPage();
}

void LessonPlayer::turnPage() {
    document_.turnTo(pageShown());
    beginImprovising();
}

int LessonPlayer::clicks() const {
    if (phase_ == Phase::Question && !isPredicting()) return 0;
    return std::max(slideOf(shown()).clicks - clicksToCome_, 0);
}

void LessonPlayer::play(double seconds, bool isForward) {
    SceneAndView before{document_.scene, document_.view};
    if (isForward) startFrom(before, step());
    clicksToCome_ = isForward && !step().question ? slideOf(step()).clicks : 0;
    showsMore = false;
    if (isImprovising()) document_.resetTo(unimprovised_);
    turnPage();
    animator_.morphFrom(before, seconds);

    if (isPresenting_) notices_.clear();
    notices_.dismissErrors();
}

void LessonPlayer::restore() {
    const SceneAndView before{document_.scene, document_.view};
    if (isImprovising()) {
        document_.resetTo(unimprovised_);
    } else {
        document_.reset();
    }
    turnPage();
    animator_.morphFrom(before, kSecondsBack);
}

void LessonPlayer::next() {
    if (!hasNext()) return;
    showsMore = false;
    switch (phase_) {
    case Phase::Question: {
        const bool hasPlayed = !isPredicting();
        phase_ = Phase::Answer;
        if (!hasPlayed) playForward();
        break;
    }
    case Phase::Answer: phase_ = Phase::Text; break;
    case Phase::Text:
        if (clicksToCome_ > 0) {
            --clicksToCome_;
            break;
        }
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
    play(step().seconds, true);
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

void LessonPlayer::goToPage(size_t page) {
    if (page > 0) {
        goTo(page - 1);
        return;
    }
    index_ = 0;
    phase_ = Phase::Question;
    play(kSecondsBack);
}

void LessonPlayer::choose(size_t choice) {
    next();
    chosen_ = choice;
}

LessonStep LessonPlayer::shownWithoutAnswer() const {
    const LessonStep& whole = shown();
    LessonStep kept{.controls = whole.controls, .panel = whole.panel, .pictures = whole.pictures, .slide = whole.slide};
    if (hides("board") || hides("figures")) {
        const auto slide = std::make_shared<Slide>(slideOf(whole));
        if (hides("board")) slide->board.clear();
        if (hides("figures")) slide->figures.clear();
        kept.slide = slide;
    }
    if (hides("panel")) kept.panel = Panel::None;
    if (hides("controls")) kept.controls.clear();
    if (hides("observer") && kept.pictures.size() > 1) std::erase(kept.pictures, Picture::Observer);
    if (hides("camera") && kept.pictures.size() > 1) std::erase(kept.pictures, Picture::Camera);
    return kept;
}

} // namespace clipspace
