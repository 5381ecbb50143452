// A lesson's step as one sheet, for SVG and for print.
#pragma once

#include "exports/svg_picture.h"
#include "figure/label_placer.h"
#include "scene/lesson.h"
#include "slides/sheet.h"

#include <string>

namespace clipspace {

struct StepOnShow {
    const LessonStep& step;
    const Pipeline& pipeline;
    const ViewState& view;
};

/// Measures in the fonts that are built in, with no OpenGL.
Measure builtInMeasure();
std::string sheetSvg(const Sheet& sheet, const glm::ivec2& size, const std::string& title, const Color& background);

/// Its figures, and the views that it asks for. A part of the slide that is typeset by other means is left out.
Sheet picturesSheet(const StepOnShow& shown, const PageBox& area, const Stationery& stationery);

/// The whole slide: its title, pictures, board and text.
std::string slideSvg(const StepOnShow& shown, const SvgOptions& options);

} // namespace clipspace
