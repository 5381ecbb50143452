// What the GPU really does with the document, for the panels that set it beside the maths. Each reading is taken
// again only when the document has changed.
#pragma once

#include "gl/renderer.h"
#include "gl/vertex_probe.h"
#include "workspace/document.h"

namespace clipspace {

class GpuReadings {
public:
    explicit GpuReadings(Renderer& renderer) : renderer_(renderer) {}

    /// The explained window at its own size and one sample, for reading pixels and depths.
    const RenderTarget& exactPicture(const Document& document, const Color& background);
    double depthAt(const RenderTarget& picture, const glm::ivec2& pixel) { return renderer_.depthAt(picture, pixel); }
    /// The real vertex shader's gl_Position for the picked point.
    Vec4 positionOfPick(const Document& document);

private:
    Renderer& renderer_;

    RenderTarget picture_;
    std::optional<size_t> picturedRevision_;
    Color picturedBackground_{0};

    std::optional<VertexProbe> probe_;
    std::optional<size_t> probedRevision_;
    Pick probedPick_;
    Vec4 position_{0};
};

} // namespace clipspace
