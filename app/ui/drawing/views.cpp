#include "ui/widgets/views.h"

#include <algorithm>

namespace clipspace {
namespace {

constexpr double kSecondsUntilStill = 0.15;

bool rendersInSoftware() {
    const std::string_view name = reinterpret_cast<const char*>(glGetString(GL_RENDERER));
    const auto known = {"llvmpipe", "softpipe", "SwiftShader", "Basic Render", "Software"};
    return std::any_of(known.begin(), known.end(),
                       [&](const char* word) { return name.find(word) != std::string_view::npos; });
}

} // namespace

Views::Views(bool interactive, int samples)
    : interactive_(interactive), inSoftware_(rendersInSoftware()), sketchTriangles_(inSoftware_ ? 20'000 : 2'000'000),
      samples_(samples) {}

void Views::showCamera(const Rect& rect, const Shot& shot, const CameraExtras& extras, bool exact) {
    camera_.wanted = {0, shot, extras, exact};
    show(rect, camera_.target);
}

void Views::showObserver(const Rect& rect, Figure figure, const Shot& shot) {
    observer_.wanted = {std::move(figure), shot};
    show(rect, observer_.target);
}

template <typename Job>
bool Views::isDue(Slot<Job>& slot, double now, bool heavy, bool midGesture) const {
    const auto shows = [&](const Backdrop& backdrop) { return backdrop.target == &slot.target; };
    if (std::none_of(backdrops_.begin(), backdrops_.end(), shows)) return slot.rough = false;
    if (slot.drawn != slot.wanted) {
        slot.drawn = slot.wanted;
        slot.changedAt = now;
        slot.rough = interactive_ && (inSoftware_ || heavy);
        return true;
    }
    // Drawing a heavy mesh whole would stall a drag that has only paused.
    if (!slot.rough || now - slot.changedAt < kSecondsUntilStill || (heavy && midGesture)) return false;
    slot.rough = false;
    return true;
}

Shot Views::finished(Shot shot, bool rough, bool heavy) const {
    shot.samples = inSoftware_ && (rough || (heavy && interactive_)) ? 1 : samples_;
    shot.sketchTriangles = rough ? sketchTriangles_ : 0;
    return shot;
}

bool Views::compose(const Workspace& work, double now, bool midGesture, GLuint framebuffer, glm::ivec2 size) {
    const auto& objects = work.pipeline().objects;
    const bool heavy = std::any_of(objects.begin(), objects.end(), [&](const PlacedObject& object) {
        return object.visible && object.mesh && object.mesh->triangleCount() > 10 * sketchTriangles_;
    });
    camera_.wanted.revision = work.revision();
    if (isDue(camera_, now, heavy, midGesture)) {
        Shot shot = finished(camera_.wanted.shot, camera_.rough, heavy);
        if (camera_.wanted.exact) shot.samples = 1;
        renderer_.drawCamera(work.pipeline(), shot, camera_.target, camera_.wanted.extras);
        cameraDraws_ += camera_.changedAt == now;
    }
    observer_.wanted.picture = observer_.wanted.figure.picture ? cameraDraws_ : 0;
    if (isDue(observer_, now, heavy, midGesture))
        renderer_.drawFigure(observer_.wanted.figure, finished(observer_.wanted.shot, observer_.rough, heavy),
                             observer_.target, camera_.target);

    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
    for (const Backdrop& backdrop : backdrops_) {
        const glm::ivec2 low(backdrop.rect.min.x, static_cast<float>(size.y) - backdrop.rect.max.y),
            extent(backdrop.rect.size());
        if (extent.x <= 0 || extent.y <= 0) continue;
        setEnabled(GL_SCISSOR_TEST, !backdrop.target);
        if (backdrop.target) {
            const glm::ivec2 source = backdrop.target->size();
            glBindFramebuffer(GL_READ_FRAMEBUFFER, backdrop.target->framebuffer());
            glBlitFramebuffer(0, 0, source.x, source.y, low.x, low.y, low.x + extent.x, low.y + extent.y,
                              GL_COLOR_BUFFER_BIT, source.x > extent.x ? GL_LINEAR : GL_NEAREST);
        } else {
            glScissor(low.x, low.y, extent.x, extent.y);
            glClearColor(backdrop.color.r, backdrop.color.g, backdrop.color.b, backdrop.color.a);
            glClear(GL_COLOR_BUFFER_BIT);
        }
    }
    glDisable(GL_SCISSOR_TEST);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    backdrops_.clear();
    return camera_.rough || observer_.rough;
}

const RenderTarget& Views::exactPicture(const Workspace& work, const Color& background) {
    if (exactFor_ != std::pair(work.revision(), background))
        renderer_.drawCamera(work.pipeline(), {work.pipeline().window, 1, background}, exact_);
    exactFor_ = {work.revision(), background};
    return exact_;
}

Vec4 Views::gpuPosition(const Workspace& work) {
    if (!probe_) probe_.emplace();
    if (probedFor_ != std::pair(work.revision(), work.view.pick))
        probed_ = probe_->run(work.pipeline(), work.focus().object, work.focus().point);
    probedFor_ = {work.revision(), work.view.pick};
    return probed_;
}

} // namespace clipspace
