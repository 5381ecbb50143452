#include "ui/panels/camera/camera_panel.h"

#include "math/number_text.h"
#include "ui/panels/camera/camera_marks.h"
#include "ui/panels/camera/camera_options.h"
#include "ui/panels/camera/problem_card.h"
#include "ui/tabs/magnifier.h"
#include "ui/widgets/matrix_view.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

void drawCameraHeader(const Editor& editor, const Actions& actions, Rect row) {
    Gui& gui = editor.gui;
    row.cutLeft(gui.px(8));
    if (Menu menu =
            Menu::dropdown(gui, "camera/options", row, "Options", "Wireframe, culling, the depth test, stereo")) {
        fillCameraOptions(editor, actions, menu);
    }
    const char* title = editor.view().show.depthBuffer ? "Depth buffer" : "Camera";
    row.cutLeft(gui.text(row, title, gui.palette.text, Font::Bold) + gui.px(8));

    const Viewport& viewport = editor.pipeline().viewport;
    const char* function = editor.pipeline().convention == Convention::OpenGL ? "glViewport" : "viewport";
    const std::string call = fmt::format("{}({}, {}, {}, {})", function, shortText(viewport.x), shortText(viewport.y),
                                         shortText(viewport.width), shortText(viewport.height));
    row = row.shrunk(gui.px(4), 0);
    for (const Font font : {Font::Mono, Font::MonoSmall}) {
        if (gui.widthOf(call, font) > row.width()) continue;
        gui.text(row, call, gui.palette.of(Arrow::Viewport), font, Align::Right);
        break;
    }
}

/// "clip = P · V · M · object", with each matrix in its own colour.
void drawShadersProduct(const Canvas& canvas, const Pipeline& pipeline, const Rect& row) {
    struct Term {
        std::string markup;
        Color color;
    };
    std::vector<Term> terms;
    for (const Arrow arrow : {Arrow::Projection, Arrow::View, Arrow::Model}) {
        terms.push_back({pipeline.symbolOf(arrow), canvas.palette.of(arrow)});
        terms.push_back({" · ", canvas.palette.text});
    }
    terms.push_back({"object", canvas.palette.text});
    if (showsTransposed(pipeline)) std::reverse(terms.begin(), terms.end());
    terms.insert(terms.begin(), {"clip = ", canvas.palette.text});

    const auto widthIn = [&](Font font) {
        float width = 0;
        for (const Term& term : terms) width += canvas.widthOfMarkup(term.markup, font);
        return width;
    };
    const Font font = widthIn(Font::Large) < row.width() ? Font::Large : Font::Body;
    Rect rest = row.shrunk(std::max(0.0F, (row.width() - widthIn(font)) / 2 - 1), 0);
    for (const Term& term : terms) rest.cutLeft(canvas.markup(rest, term.markup, term.color, font));
}

} // namespace

void CameraPanel::drawPicture(const Editor& editor, Rect area, const std::string& vertexShader) {
    Gui& gui = editor.gui;
    const Pipeline& pipeline = editor.pipeline();
    const Vec2 window(pipeline.window);
    const bool hasRulers = editor.view().show.rulers && (!gui.isPresenting || area.width() > gui.px(300));
    if (hasRulers) {
        area.min += gui.px(18, 10) + Point(gui.widthOf(shortText(window.y), Font::MonoSmall), 0);
        area.max -= gui.px(22, 28);
    } else {
        area = area.shrunk(gui.px(8), gui.px(6));
    }
    const double zoom = std::min(area.width() / window.x, area.height() / window.y);
    const WindowFrame frame{Rect::around(area.center(), glm::max(glm::round(Point(window * zoom)), 1.0F)), window};
    input_.handle(editor, frame);

    // Unless its pixels are being looked at, the picture is drawn at the size that it is shown, and so stays sharp.
    constexpr double kZoomThatShowsPixels = 6;
    const bool isExact = (editor.view().tab == Tab::Pixels || zoom >= kZoomThatShowsPixels) && canMagnify(pipeline);
    Shot shot{.size = pipeline.window, .background = gui.palette.picture};
    CameraExtras extras{.showDepth = editor.view().show.depthBuffer, .vertexShader = vertexShader};
    if (!isExact) {
        shot.size = frame.rect.size();
        shot.scale = gui.scale * gui.palette.lineWeight;
        if (editor.view().show.ghost) extras.ghost = faded(gui.palette.good, 0.3);
    }
    gui.backdrops.show(frame.rect, views_.camera(shot, extras, isExact));

    gui.outline(frame.rect.grown(1, 1), gui.palette.faint);
    if (hasRulers) drawRulers(gui, frame, pipeline.convention);
    gui.pushClip(frame.rect.grown(gui.px(10), gui.px(10)));
    drawCameraMarks(gui, frame, editor.document);
    gui.popClip();
}

void CameraPanel::draw(const Editor& editor, const Actions& actions, Rect area, const std::string& vertexShader) {
    Gui& gui = editor.gui;
    gui.backdrops.fill(area, gui.palette.cameraPanel);
    gui.pushClip(area);
    if (gui.isPresenting) {
        drawPicture(editor, area, vertexShader);
    } else {
        drawCameraHeader(editor, actions, area.cutTop(gui.px(38)).shrunk(gui.px(8), gui.px(7)));
        if (editor.scene().stereo.mode != Stereo::Mode::Off) {
            Rect sliders = area.cutBottom(gui.px(56));
            drawStereoSliders(editor, sliders);
        }
        Rect picture = area;
        if (area.height() > gui.px(230)) {
            drawShadersProduct(gui, editor.pipeline(), picture.cutBottom(std::min(gui.px(76), area.height() / 6)));
        }
        drawLayered(
            gui, [&] { drawProblemCard(editor, area); }, [&] { drawPicture(editor, picture, vertexShader); });
    }
    gui.popClip();
}

} // namespace clipspace
