#include "ui/drawing/backdrops.h"

namespace clipspace {
namespace {

void clearArea(const glm::ivec2& low, const glm::ivec2& size, const Color& color) {
    glEnable(GL_SCISSOR_TEST);
    glScissor(low.x, low.y, size.x, size.y);
    glClearColor(color.r, color.g, color.b, color.a);
    glClear(GL_COLOR_BUFFER_BIT);
    glDisable(GL_SCISSOR_TEST);
}

void blitToArea(const glm::ivec2& low, const glm::ivec2& size, const RenderTarget& picture) {
    const glm::ivec2 source = picture.size();
    const glm::ivec2 high = low + size;
    const GLenum filter = source.x > size.x ? GL_LINEAR : GL_NEAREST; // Enlarged, its pixels stay square.
    glBindFramebuffer(GL_READ_FRAMEBUFFER, picture.framebuffer());
    glBlitFramebuffer(0, 0, source.x, source.y, low.x, low.y, high.x, high.y, GL_COLOR_BUFFER_BIT, filter);
}

} // namespace

void Backdrops::layOn(const Surface& surface) {
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, surface.framebuffer);
    glDisable(GL_SCISSOR_TEST);
    for (const Backdrop& backdrop : waiting_) {
        const glm::ivec2 low(backdrop.rect.min.x, static_cast<float>(surface.size.y) - backdrop.rect.max.y);
        const glm::ivec2 size(backdrop.rect.size());
        if (size.x <= 0 || size.y <= 0) continue;
        if (backdrop.picture) {
            blitToArea(low, size, *backdrop.picture);
        } else {
            clearArea(low, size, backdrop.color);
        }
    }
    waiting_.clear();
}

} // namespace clipspace
