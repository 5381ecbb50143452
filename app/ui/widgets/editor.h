// What a panel that edits the document is given: somewhere to draw, the document to read, and a list to put edits on.
#pragma once

#include "ui/widgets/gui.h"
#include "workspace/document.h"
#include "workspace/edits.h"

namespace clipspace {

struct Editor {
    Gui& gui;
    const Document& document;
    Edits& edits;

    const Scene& scene() const { return document.scene; }
    const ViewState& view() const { return document.view; }
    const Pipeline& pipeline() const { return document.pipeline(); }
    const Focus& focus() const { return document.focus(); }
};

} // namespace clipspace
