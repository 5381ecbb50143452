#include "ui/shell/picture_file.h"

#include "exports/gif_file.h"
#include "exports/png_file.h"
#include "exports/slide_sheet.h"
#include "exports/svg_picture.h"

namespace clipspace {

std::string svgOf(const Workspace& workspace, const PictureOptions& options) {
    const Document& document = workspace.document;
    const Pipeline& pipeline = document.pipeline();
    const SvgOptions svg{.size = sizeOf(options, pipeline),
                         .palette = workspace.palette(),
                         .transparent = options.transparent,
                         .scale = scaleOf(options, pipeline),
                         .title = document.source().title()};
    if (options.view == PictureOf::Camera) return cameraSvg(pipeline, document.view, svg);
    if (options.view == PictureOf::Slide) return slideSvg({stepToShow(workspace), pipeline, document.view}, svg);
    return observerSvg(pipeline, document.view, svg);
}

std::string pngOf(Workspace& workspace, const PictureOptions& options) {
    return encodePng(Studio(workspace, options).take());
}

std::string gifOf(Workspace& workspace, PictureOptions options, Motion& motion,
                  std::function<void(double)> onProgress) {
    if (options.view == PictureOf::Observer && !options.size) options.size = {800, 450};
    options.size = sizeOf(options, workspace.document.pipeline()); // A lesson's step may change the window.
    Studio studio(workspace, options);
    const auto draw = [&](size_t frame) {
        motion.pose(frame);
        return studio.take();
    };
    return encodeGif({.centiseconds = motion.centiseconds(),
                      .draw = draw,
                      .onProgress = std::move(onProgress),
                      .transparent = options.transparent});
}

} // namespace clipspace
