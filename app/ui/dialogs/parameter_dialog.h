// Asks for a new parameter's name, value and range.
#pragma once

#include "ui/dialogs/dialog.h"
#include "workspace/document.h"

namespace clipspace {

class ParameterDialog : public Dialog {
public:
    ParameterDialog(Parameter suggestion, const Document& document)
        : parameter_(std::move(suggestion)), document_(document) {}

private:
    Point size() const override { return {440, 246}; }
    void draw(Gui& gui, Requests& requests, Rect area, Rect buttons) override;
    /// Why it cannot be added as it is, or nothing.
    std::string objection() const;

    Parameter parameter_;
    const Document& document_;
};

} // namespace clipspace
