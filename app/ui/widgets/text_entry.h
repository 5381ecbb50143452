// The one text box that is being typed into. It stands in for a control until Enter, Tab, Esc or a click elsewhere.
#pragma once

#include "ui/drawing/canvas.h"
#include "ui/drawing/keys.h"

namespace clipspace {

class TextEntry {
public:
    /// A text box takes this long to get the keyboard, and keys wait meanwhile.
    static constexpr int kFramesToFocus = 3;

    /// Typing ends if its control was not drawn in the last frame.
    void beginFrame();
    void start(std::string id, std::string text);

    bool isActive() const { return box_.has_value(); }
    bool isIn(const std::string& id) const { return box_ && box_->id == id; }
    bool hasJustStarted() const { return box_ && box_->age == 1; }
    bool waitsForFocus() const { return box_ && box_->age <= kFramesToFocus; }
    /// Whether Tab has just left another control, so that this one is next.
    bool takeTab(const std::string& id);

    /// Call it in place of the control, while `isIn` its id. Returns the text once, at the end, if it was changed.
    std::optional<std::string> draw(const Canvas& canvas, std::span<const KeyPress> keys, const Rect& rect, Font font);

private:
    struct Box {
        std::string id;
        std::string text;
        int age = 0; ///< In frames.
        bool wasChanged = false;
        bool wasDrawn = true;
    };

    std::optional<Box> box_;
    std::string tabbedFrom_;
};

} // namespace clipspace
