#include "gl/vertex_probe.h"

namespace clipspace {

VertexProbe::VertexProbe(std::string_view vertexShader)
    : program_({{GL_VERTEX_SHADER, vertexShader}, embeddedShader("none.frag")}, true) {}

Vec4 VertexProbe::run(const Uniforms& uniforms, const Vec4& position) {
    target_.begin({1, 1}, 1, 24, Color(0));
    program_.use();
    program_.set("uModel", uniforms.model);
    program_.set("uView", uniforms.view);
    program_.set("uProjection", uniforms.projection);

    glm::vec4 floats(position);
    glBindVertexArray(array_.name());
    glBindBuffer(GL_ARRAY_BUFFER, input_.name());
    glBufferData(GL_ARRAY_BUFFER, sizeof floats, &floats, GL_STREAM_DRAW);
    glVertexAttribPointer(0, 4, GL_FLOAT, GL_FALSE, 0, nullptr);
    glEnableVertexAttribArray(0);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, output_.name());
    glBufferData(GL_TRANSFORM_FEEDBACK_BUFFER, sizeof floats, nullptr, GL_STREAM_COPY);

    glEnable(GL_RASTERIZER_DISCARD);
    glBeginTransformFeedback(GL_POINTS);
    glDrawArrays(GL_POINTS, 0, 1);
    glEndTransformFeedback();
    glDisable(GL_RASTERIZER_DISCARD);
    glGetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0, sizeof floats, &floats);
    return floats;
}

Vec4 VertexProbe::run(const Pipeline& pipeline, const PlacedObject* object, const Vec4& point) {
    const Vec3 offset = uploadOffset(object ? object->mesh.get() : nullptr);
    return run(uniformsFor(pipeline, pipeline.matrixOf(Arrow::Model, object), offset), translation(-offset) * point);
}

} // namespace clipspace
