// Shows what pasted matrices are, and lets each one's role and order be changed before they become the scene.
#pragma once

#include "explain/paste.h"
#include "ui/dialogs/dialog.h"
#include "workspace/document.h"

namespace clipspace {

class PasteDialog : public Dialog {
public:
    PasteDialog(std::vector<PrintedMatrix> printed, const Document& document);

private:
    Point size() const override;
    void draw(Gui& gui, Requests& requests, Rect area, Rect buttons) override;
    void drawHeading(Gui& gui, Rect row);
    void drawMatrix(Gui& gui, Rect& column, size_t index);
    void drawChoices(Gui& gui, Rect row, size_t index);
    void drawOutlook(Gui& gui, Rect& area) const;
    void accept(Requests& requests);

    std::vector<PrintedMatrix> printed_;
    Paste paste_;
    Id selected_;
    bool keepsObjects_;
};

} // namespace clipspace
