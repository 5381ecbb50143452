// The manual, which is compiled in, so that it is there with no network and always fits the program.
#pragma once

#include "figure/manual_page.h"
#include "ui/dialogs/dialog.h"

namespace clipspace {

class ManualDialog : public Dialog {
public:
    ManualDialog();

private:
    Point size() const override { return {1100, 700}; }
    void draw(Gui& gui, Requests& requests, Rect area, Rect buttons) override;

    std::vector<ManualPage> pages_;
    size_t shown_ = 0;
};

} // namespace clipspace
