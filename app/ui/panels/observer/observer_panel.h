// The scene from outside, in whichever space the rail is at.
#pragma once

#include "ui/actions/actions.h"
#include "ui/drawing/views.h"
#include "ui/panels/observer/observer_input.h"

namespace clipspace {

class ObserverPanel {
public:
    /// Draws what else lies over the picture, in the area that the panel's own switches leave.
    using Overlay = std::function<void(Rect area)>;

    explicit ObserverPanel(Views& views) : views_(views) {}
    void draw(const Editor& editor, const Actions& actions, const Observer& observer, Rect rect,
              const Overlay& overlay);

private:
    void drawPicture(const Editor& editor, const Rect& rect, const Observation& observation);

    Views& views_;
    ObserverInput input_;
};

} // namespace clipspace
