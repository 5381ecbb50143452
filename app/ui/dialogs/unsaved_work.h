// The two questions about work that is not saved.
#pragma once

#include "ui/dialogs/dialog.h"

namespace clipspace {

class SaveChangesDialog : public Dialog {
public:
    explicit SaveChangesDialog(SaveChangesPrompt prompt) : prompt_(std::move(prompt)) {}

private:
    Point size() const override { return {460, 146}; }
    void draw(Gui& gui, Requests& requests, Rect area, Rect buttons) override;

    SaveChangesPrompt prompt_;
};

class RestoreDialog : public Dialog {
public:
    explicit RestoreDialog(RestorePrompt prompt) : prompt_(std::move(prompt)) {}

private:
    Point size() const override { return {460, 146}; }
    void draw(Gui& gui, Requests& requests, Rect area, Rect buttons) override;

    RestorePrompt prompt_;
};

} // namespace clipspace
