// Every key, from the table of actions, and what the mouse does.
#pragma once

#include "ui/dialogs/dialog.h"
#include "workspace/host.h"

namespace clipspace {

class KeysDialog : public Dialog {
public:
    explicit KeysDialog(const Host& host);

private:
    struct Row {
        std::string keys;
        std::string effect;
    };

    Point size() const override { return {940, 500}; }
    void draw(Gui& gui, Requests& requests, Rect area, Rect buttons) override;

    std::vector<Row> rows_;
};

} // namespace clipspace
