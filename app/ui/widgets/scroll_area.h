// A region that scrolls, for as long as this object lives.
#pragma once

#include "ui/drawing/rect.h"

#include <string>

namespace clipspace {

class ScrollArea {
public:
    enum class Ways { Down, DownAndSideways };

    ScrollArea(const std::string& id, const Rect& rect, Ways ways = Ways::Down);
    ~ScrollArea();
    ScrollArea(const ScrollArea&) = delete;
    ScrollArea& operator=(const ScrollArea&) = delete;

    /// Whether any of the row is in view.
    bool shows(const Rect& row) const { return row.max.y > window_.min.y && row.min.y < window_.max.y; }
    /// Scrolls the row to the middle, unless all of it is in view.
    void reveal(const Rect& row) const;

    Rect content;     ///< The panel cuts its rows from this. It is as long as they need.
    float widest = 0; ///< For scrolling sideways.

private:
    Rect window_;
};

} // namespace clipspace
