// Asks what picture to export.
#pragma once

#include "ui/dialogs/dialog.h"
#include "ui/widgets/editor.h"
#include "workspace/picture_export.h"

namespace clipspace {

/// They outlast the dialog, so that the next export starts from the last.
struct ExportChoices {
    enum class Format { Png, Svg, Gif };

    PictureOf view = PictureOf::Observer;
    Format format = Format::Png;
    Theme theme = Theme::Dark;
    MotionKind motion = MotionKind::Sweep;
    Vec2 size{1280, 720};
    bool transparent = false;
};

class ExportDialog : public Dialog {
public:
    ExportDialog(ExportChoices& choices, const Document& document, Theme theme);

private:
    Point size() const override { return {470, 284}; }
    void draw(Gui& gui, Requests& requests, Rect area, Rect buttons) override;
    void drawSize(const Editor& editor, Rect row);
    /// Why the choices make no picture, or nothing.
    std::string_view obstacle() const;

    ExportChoices& choices_;
    const Document& document_;
};

} // namespace clipspace
