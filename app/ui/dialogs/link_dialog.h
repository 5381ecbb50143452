// Asks once where the web page is, so that the desktop can make links to it.
#pragma once

#include "ui/dialogs/dialog.h"

namespace clipspace {

class LinkDialog : public Dialog {
public:
    explicit LinkDialog(std::string address) : address_(std::move(address)) {}

private:
    Point size() const override { return {560, 196}; }
    void draw(Gui& gui, Requests& requests, Rect area, Rect buttons) override;

    std::string address_;
};

} // namespace clipspace
