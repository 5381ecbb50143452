// The one text box that is being typed into. It stands in for a control until Enter, Tab, Esc or a click elsewhere.
#pragma once

#include "ui/drawing/canvas.h"

namespace clipspace {

class TextEntry {
public:
    /// A text box takes this long to get the keyboard, and keys wait meanwhile.
    static constexpr int kFramesToFocus = 3;

    /// Typing ends if its control was not drawn in the last frame.
    void beginFrame();
    void start(std::string id, std::string text);
    /// As Enter would. Call it before the control is drawn, which then gets the text.
    void finish();

    bool isActive() const { return box_.has_value(); }
    bool isIn(const std::string& id) const { return (box_ && box_->id == id) || (finished_ && finished_->id == id); }
    bool hasJustStarted() const { return box_ && box_->age == 1; }
    bool waitsForFocus() const { return box_ && box_->age <= kFramesToFocus; }

    /// Call it in place of the control, while `isIn` its id. Returns the text once, at the end, if it was changed.
    std::optional<std::string> draw(const Canvas& canvas, const std::string& id, const Rect& rect, Font font,
                                    bool isCancelled);

private:
    struct Box {
        std::string id;
        std::string text;
        int age = 0; ///< In frames.
        bool wasChanged = false;
        bool wasDrawn = true;
    };

    void drawBox(const Canvas& canvas, const Rect& rect, Font font);

    std::optional<Box> box_;
    std::optional<Box> finished_;
};

} // namespace clipspace
