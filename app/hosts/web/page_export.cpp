#include "hosts/web/page_export.h"

#include "ui/shell/picture_file.h"

namespace clipspace {
namespace {

LoadedDocument copyToDraw(const Document& document, std::optional<size_t> lessonStep) {
    LoadedDocument copy = document.source();
    copy.step = lessonStep;
    if (lessonStep) {
        copy.scene = copy.lesson->steps[*lessonStep].scene;
        copy.view = copy.lesson->steps[*lessonStep].view;
    } else {
        copy.lesson.reset();
        copy.scene = sceneAsShown(document);
        copy.view = document.view;
    }
    return copy;
}

std::string bytesOfPicture(const System& system, const PictureOrder& order, const LoadedDocument& source) {
    Host host(system);
    Workspace workspace(host, source);
    workspace.settings.theme = order.theme;
    const PictureOptions options{.view = order.view, .size = order.size, .transparent = order.transparent};
    if (extensionOf(order.output) == ".svg") return svgOf(workspace, options);
    if (!order.motion) return pngOf(workspace, options);
    Motion motion(workspace, *order.motion, std::nullopt);
    return gifOf(workspace, options, motion, [](double) {});
}

} // namespace

PageExport::PageExport(const System& system, const PictureOrder& order, const Document& document)
    : files_(system.files), output_(order.output),
      job_(system.jobs, [system, order, source = copyToDraw(document, order.lessonStep)](Progress&) {
          return bytesOfPicture(system, order, source);
      }) {}

bool PageExport::poll() {
    if (!job_.isDone()) return false;
    try {
        files_.write(output_, job_.take());
    } catch (const std::exception& error) {
        failure_ = error.what();
    }
    return true;
}

} // namespace clipspace
