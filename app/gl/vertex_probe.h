#pragma once

#include "gl/program.h"
#include "gl/render_target.h"
#include "scene/trace.h"

namespace clipspace {

/// Runs a real vertex shader on one point, and reads gl_Position back by transform feedback.
class VertexProbe {
public:
    /// The camera's own shader.
    VertexProbe() : VertexProbe(embeddedShader("camera.vert").text) {}

    /// Throws ShaderError.
    explicit VertexProbe(std::string_view vertexShader);

    Vec4 run(const Uniforms& uniforms, const Vec4& position);

    /// With the uniforms that the renderer gives this object.
    Vec4 run(const Pipeline& pipeline, const PlacedObject* object, const Vec4& point);

private:
    Program program_;
    VertexArray array_;
    Buffer input_, output_;
    RenderTarget target_; // Drawing needs a complete framebuffer, even with the rasteriser off.
};

} // namespace clipspace
