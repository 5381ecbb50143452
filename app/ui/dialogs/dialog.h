// Something that needs an answer before the window goes on. Each kind is a class, which holds only its own state.
#pragma once

#include "ui/widgets/gui.h"
#include "workspace/edits.h"

namespace clipspace {

class Dialog {
public:
    virtual ~Dialog() = default;

    /// Draws its box over everything else, with its contents. Esc closes it.
    void show(Gui& gui, Requests& requests);
    bool isClosed() const { return isClosed_; }
    /// While it does, keys are held back for it.
    virtual bool waitsForKeyboard() const { return false; }

protected:
    /// In units.
    virtual Point size() const = 0;
    /// `buttons` is the row along the bottom.
    virtual void draw(Gui& gui, Requests& requests, Rect area, Rect buttons) = 0;

    void close() { isClosed_ = true; }
    /// For a dialog that asks nothing.
    void drawCloseButton(Gui& gui, Rect& buttons);
    void drawCancelButton(Gui& gui, Rect& buttons, std::string_view label = "Cancel");

private:
    bool isClosed_ = false;
};

} // namespace clipspace
