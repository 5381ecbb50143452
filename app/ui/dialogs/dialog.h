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
    /// Until it is, keys are held back for it.
    bool isReady() const { return frames_ > 1; }

protected:
    /// In units.
    virtual Point size() const = 0;
    /// `buttons` is the row along the bottom.
    virtual void draw(Gui& gui, Requests& requests, Rect area, Rect buttons) = 0;

    void close() { isClosed_ = true; }
    /// For starting to type into its first field.
    bool hasJustOpened() const { return frames_ == 1; }
    /// The one that Enter presses, unless the focus is on another.
    static bool defaultButton(Gui& gui, Rect& buttons, const std::string& id, std::string_view label);
    /// For a dialog that asks nothing.
    void drawCloseButton(Gui& gui, Rect& buttons);
    void drawCancelButton(Gui& gui, Rect& buttons, std::string_view label = "Cancel");

private:
    bool isClosed_ = false;
    int frames_ = 0; ///< In its first, the dialog itself takes the keyboard.
};

} // namespace clipspace
