// A region that scrolls, for as long as this object lives.
#pragma once

#include "ui/drawing/keys.h"
#include "ui/drawing/rect.h"

namespace clipspace {

class ScrollArea {
public:
    enum class Ways { Down, DownAndSideways };

    ScrollArea(const std::string& id, const Rect& rect, Ways ways = Ways::Down);
    ~ScrollArea();
    ScrollArea(const ScrollArea&) = delete;
    ScrollArea& operator=(const ScrollArea&) = delete;

    /// Whether the row is in view, or next to it, where the keyboard may go next.
    bool shows(const Rect& row) const { return window_.grown(0, 2 * row.height()).overlaps(row); }
    /// By Page Up and Page Down. For text with no controls in it.
    void scrollByKeys(std::span<const KeyPress> keys) const;
    /// Scrolls the row to the middle, unless all of it is in view.
    void reveal(const Rect& row) const;

    Rect content;     ///< The panel cuts its rows from this. It is as long as they need.
    float widest = 0; ///< For scrolling sideways.

private:
    Rect window_;
};

} // namespace clipspace
