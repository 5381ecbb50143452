// Gives the matrices the names that a course's slides use.
#pragma once

#include "ui/dialogs/dialog.h"

namespace clipspace {

class SymbolsDialog : public Dialog {
public:
    explicit SymbolsDialog(Symbols symbols) : symbols_(std::move(symbols)) {}

private:
    Point size() const override { return {440, 286}; }
    void draw(Gui& gui, Requests& requests, Rect area, Rect buttons) override;

    Symbols symbols_;
};

} // namespace clipspace
