#include "ui/drawing/compositor.h"

#include "ui/drawing/imgui_compat.h"
#include "ui/drawing/imgui_values.h"

namespace clipspace {
namespace {

/// Of their bytes, so none of them may have padding.
template <typename... Values>
std::uint64_t hashOfBytes(const Values&... values) {
    std::array<char, (sizeof(Values) + ...)> bytes;
    char* next = bytes.data();
    ((next = std::copy_n(reinterpret_cast<const char*>(&values), sizeof(Values), next)), ...);
    return std::hash<std::string_view>()({bytes.data(), bytes.size()});
}

Rect clipOf(const ImDrawCmd& command) {
    const ImVec4& clip = command.ClipRect;
    return Rect{{clip.x, clip.y}, {clip.z, clip.w}}.rounded();
}

void addBackdrop(Damage& damage, const Backdrop& backdrop) {
    const RenderTarget* picture = backdrop.picture;
    damage.add(backdrop.rect, hashOfBytes(backdrop.rect, backdrop.color, reinterpret_cast<std::uintptr_t>(picture)));
    if (!picture) return;
    const Point zoom = backdrop.rect.size() / Point(picture->size());
    const Rect drawn{backdrop.rect.min + zoom * Point(picture->lastDrawn().low),
                     backdrop.rect.min + zoom * Point(picture->lastDrawn().high)};
    damage.add(drawn, hashOfBytes(picture->pictures()));
}

/// Adds each of its triangles. Returns their bounds, in the order of their indices.
std::vector<Rect> addTriangles(Damage& damage, const ImDrawList& list) {
    std::vector<Rect> bounds(list.IdxBuffer.Size / 3);
    for (const ImDrawCmd& command : list.CmdBuffer) {
        const Rect clip = clipOf(command);
        const ImDrawVert* vertices = list.VtxBuffer.Data + command.VtxOffset;
        for (unsigned first = command.IdxOffset; first < command.IdxOffset + command.ElemCount; first += 3) {
            const ImDrawVert& a = vertices[list.IdxBuffer.Data[first]];
            const ImDrawVert& b = vertices[list.IdxBuffer.Data[first + 1]];
            const ImDrawVert& c = vertices[list.IdxBuffer.Data[first + 2]];
            const Rect whole{glm::min(glm::min(fromImGui(a.pos), fromImGui(b.pos)), fromImGui(c.pos)),
                             glm::max(glm::max(fromImGui(a.pos), fromImGui(b.pos)), fromImGui(c.pos))};
            const Rect shown = whole.cutTo(clip);
            bounds[first / 3] = shown;
            damage.add(shown, hashOfBytes(a, b, c, shown, compat::textureOf(command)));
        }
    }
    return bounds;
}

/// Replaces each command by one for each of the areas, with only the triangles that reach into it.
void keepWithin(const std::vector<Rect>& areas, const std::vector<Rect>& bounds, ImDrawList& list) {
    ImVector<ImDrawCmd> pieces;
    for (const ImDrawCmd& command : list.CmdBuffer) {
        for (const Rect& area : areas) {
            const Rect clip = clipOf(command).cutTo(area);
            if (clip.isEmpty()) continue;
            ImDrawCmd piece = command;
            piece.ClipRect = {clip.min.x, clip.min.y, clip.max.x, clip.max.y};
            piece.IdxOffset = list.IdxBuffer.Size;
            for (unsigned first = command.IdxOffset; first < command.IdxOffset + command.ElemCount; first += 3) {
                if (!bounds[first / 3].overlaps(clip)) continue;
                for (unsigned corner = first; corner < first + 3; ++corner) {
                    const ImDrawIdx index = list.IdxBuffer.Data[corner]; // A copy, as the buffer may move.
                    list.IdxBuffer.push_back(index);
                }
            }
            piece.ElemCount = list.IdxBuffer.Size - piece.IdxOffset;
            if (piece.ElemCount > 0) pieces.push_back(piece);
        }
    }
    list.CmdBuffer.swap(pieces);
}

void turnUpsideDown(ImDrawList& list, float height) {
    for (ImDrawVert& vertex : list.VtxBuffer) vertex.pos.y = height - vertex.pos.y;
    for (ImDrawCmd& command : list.CmdBuffer) {
        const ImVec4 clip = command.ClipRect;
        command.ClipRect = {clip.x, height - clip.w, clip.z, height - clip.y};
    }
}

void setTextureFilter(GLint filter) {
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
}

} // namespace

void Compositor::copyPicture(const RenderTarget& picture, const Rect& rect) {
    const Vec2 low = 2.0 * Vec2(rect.min) / Vec2(frame_.size()) - 1.0;
    const Vec2 high = 2.0 * Vec2(rect.max) / Vec2(frame_.size()) - 1.0;
    const Program& program = copy_.use();
    program.set("uCorners", Mat4({low, 0, 1}, {high.x, low.y, 0, 1}, {high, 0, 1}, {low.x, high.y, 0, 1}));
    program.set("uTexCoords", Mat4({0, 1, 0, 0}, {1, 1, 0, 0}, {1, 0, 0, 0}, {0, 0, 0, 0}));

    const bool isShrunk = static_cast<float>(picture.size().x) > rect.width();
    glBindTexture(GL_TEXTURE_2D, picture.colorTexture());
    setTextureFilter(isShrunk ? GL_LINEAR : GL_NEAREST); // Enlarged, its pixels stay square.
    glBindVertexArray(emptyArray_.name());
    glDrawArrays(GL_TRIANGLE_FAN, 0, 4);
    setTextureFilter(GL_LINEAR);
    glBindTexture(GL_TEXTURE_2D, 0);
}

void Compositor::layDown(const Backdrop& backdrop, const Rect& area) {
    const Rect part = backdrop.rect.cutTo(area);
    if (part.isEmpty()) return;
    const glm::ivec2 corner(part.min);
    const glm::ivec2 size(part.size());
    glScissor(corner.x, corner.y, size.x, size.y);
    if (backdrop.picture) {
        copyPicture(*backdrop.picture, backdrop.rect);
    } else {
        glClearColor(backdrop.color.r, backdrop.color.g, backdrop.color.b, backdrop.color.a);
        glClear(GL_COLOR_BUFFER_BIT);
    }
}

void Compositor::compose(const std::vector<Backdrop>& backdrops, ImDrawData& drawing, const Surface& surface) {
    const glm::ivec2 size = surface.size;
    if (frame_.size() != size) frame_.begin(size, 1, RenderTarget::kNoDepth, {0, 0, 0, 1});

    damage_.beginFrame(size);
    for (const Backdrop& backdrop : backdrops) addBackdrop(damage_, backdrop);
    std::vector<std::vector<Rect>> bounds(drawing.CmdListsCount);
    for (int i = 0; i < drawing.CmdListsCount; ++i) bounds[i] = addTriangles(damage_, *drawing.CmdLists[i]);
    const std::vector<Rect> changed = damage_.changedAreas();

    glBindFramebuffer(GL_FRAMEBUFFER, frame_.framebuffer());
    glViewport(0, 0, size.x, size.y);
    glDisable(GL_BLEND);
    glEnable(GL_SCISSOR_TEST);
    for (const Backdrop& backdrop : backdrops) {
        for (const Rect& area : changed) layDown(backdrop, area);
    }
    glDisable(GL_SCISSOR_TEST);

    for (int i = 0; i < drawing.CmdListsCount; ++i) {
        keepWithin(changed, bounds[i], *drawing.CmdLists[i]);
        turnUpsideDown(*drawing.CmdLists[i], static_cast<float>(size.y));
    }
    drawOn(frame_.framebuffer(), drawing);

    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, surface.framebuffer);
    glBlitFramebuffer(0, 0, size.x, size.y, 0, size.y, size.x, 0, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, surface.framebuffer);
}

} // namespace clipspace
