#include "ui/drawing/gpu_readings.h"

namespace clipspace {

const RenderTarget& GpuReadings::exactPicture(const Document& document, const Color& background) {
    if (picturedRevision_ == document.revision() && picturedBackground_ == background) return picture_;
    renderer_.drawCamera(document.pipeline(), {.size = document.pipeline().window, .background = background}, picture_);
    picturedRevision_ = document.revision();
    picturedBackground_ = background;
    return picture_;
}

Vec4 GpuReadings::positionOfPick(const Document& document) {
    if (probedRevision_ == document.revision() && probedPick_ == document.view.pick) return position_;
    if (!probe_) probe_.emplace();
    position_ = probe_->run(document.pipeline(), document.focus().object, document.focus().point);
    probedRevision_ = document.revision();
    probedPick_ = document.view.pick;
    return position_;
}

} // namespace clipspace
