#include "ui/lessons/slide_panel.h"

#include "base/words.h"
#include "slides/drawing/figures.h"
#include "slides/drawing/inking.h"
#include "slides/maths/scope.h"
#include "slides/maths/type.h"
#include "slides/maths/typeset.h"
#include "slides/sheet.h"
#include "slides/slide.h"
#include "ui/drawing/sheet_painter.h"
#include "ui/lessons/lesson_controls.h"
#include "ui/widgets/editor.h"

#include <fmt/format.h>
#include <imgui.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <vector>

namespace clipspace {
namespace {

void followGrips(const Editor& editor, const Slide& slide, const std::vector<Grip>& grips) {
    Gui& gui = editor.gui;
    for (const Grip& grip : grips) {
        const Hit hit =
            gui.hitTest("grip/" + joined(grip.parameters, ","), Rect::around(grip.place, gui.px(26, 26)), "Drag it");
        if (hit.isPointedAt()) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
        if (!hit.dragging) continue;
        Scope trial(slide.bindings, editor.pipeline(), editor.focus());
        for (const Parameter& moved :
             draggedTo(gui.pointer(), grip, slide.figures[grip.drawing], editor.scene().parameters, trial)) {
            editor.edits.editParameter(moved.name, [value = moved.value](Parameter& edited) { edited.value = value; });
        }
    }
}

/// For the tests, and for an author who asks for a report.
void noteFlaws(Gui& gui, const InkedFigures& figures, const Type& board, const BoardPlace& place) {
    constexpr double kSmallestLegible = 0.72;
    for (const PlacedLabel& label : figures.labels) {
        if (!label.box) gui.flaws.push_back("No room for the label " + label.markup);
        if (label.box) gui.labels.push_back({label.markup, rectOf(*label.box), label.isCrossed});
    }
    const double share = place.textHeight / gui.lineHeight();
    if (board.width > 0 && share < kSmallestLegible) {
        gui.flaws.push_back(fmt::format("The board is shrunk to {:.2f}", share));
    }
}

} // namespace

void drawSlide(const Editor& editor, const SlideOnScreen& shown, const Rect& area,
               const std::function<void(const Rect&, Picture)>& drawView) {
    Gui& gui = editor.gui;
    const Slide& slide = slideOf(shown.step);
    const Stationery stationery = stationeryOf(gui);
    Scope scope(slide.bindings, editor.pipeline(), editor.focus());
    const StepControls controls(editor, shown.controls, slide);
    const Type board = typesetBoard(slide.board, shown.clicks, slide.inks, scope, stationery);
    const size_t pictureCount = slide.figures.size() + shown.pictures.size();
    const auto controlsHeight = [&](double width) { return controls.height(static_cast<float>(width)) + gui.px(3); };
    const BoardPlace place = placeBoard(board, pictureCount, controlsHeight, pageBoxOf(area), stationery.textHeight);
    gui.backdrops.fill(area, gui.palette.observer);

    Rect pictures = rectOf(place.pictures);
    const bool isUpright = pictures.height() > 1.2F * pictures.width();
    const float share = std::floor((isUpright ? pictures.height() : pictures.width()) /
                                   static_cast<float>(std::max<size_t>(pictureCount, 1)));
    for (auto picture = shown.pictures.rbegin(); picture != shown.pictures.rend(); ++picture) {
        drawView(isUpright ? pictures.cutBottom(share) : pictures.cutRight(share), *picture);
    }

    InkedFigures figures =
        inkFigures(slide.figures, shown.clicks, scope, pageBoxOf(pictures.shrunk(gui.px(8), gui.px(3))), stationery);
    figures.sheet.add(board.sheet, place.corner, place.textHeight);
    paintSheet(gui, figures.sheet);
    if (shown.isSettled) followGrips(editor, slide, figures.grips);
    noteFlaws(gui, figures, board, place);

    Rect column = rectOf(place.controls);
    controls.draw(column);
}

} // namespace clipspace
