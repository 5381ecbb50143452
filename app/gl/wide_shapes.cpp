#include "gl/wide_shapes.h"

#include "gl/render_target.h"

namespace clipspace {

WideShapes::WideShapes(const Mesh& mesh, const Vec3& offset, const std::vector<std::uint32_t>& ends,
                       Primitive primitive)
    : endsInShape_(primitive == Primitive::Points ? 1 : 2) {
    const auto side = static_cast<size_t>(RenderTarget::largestSide());
    endCount_ = std::min(ends.size(), side * side);
    const size_t width = std::clamp<size_t>(endCount_, 1, side);
    const size_t height = std::max<size_t>((endCount_ + width - 1) / width, 1);

    std::vector<glm::vec4> texels(width * height);
    for (size_t i = 0; i < endCount_; ++i) {
        const std::uint32_t position = mesh.vertices[ends[i]].position;
        const glm::vec3 bytes = glm::round(255.0F * (mesh.colors.empty() ? glm::vec3(1) : mesh.colors[position]));
        texels[i] = {glm::vec3(mesh.positions[position] - offset),
                     (bytes.r * 256 + bytes.g) * 256 + bytes.b}; // A float holds 24 bits exactly.
    }
    glBindTexture(GL_TEXTURE_2D, ends_.name());
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32F, static_cast<GLsizei>(width), static_cast<GLsizei>(height), 0, GL_RGBA,
                 GL_FLOAT, texels.data());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
}

void WideShapes::draw(size_t first, size_t count) const {
    constexpr size_t kVerticesInShape = 6;
    glBindTexture(GL_TEXTURE_2D, ends_.name());
    glBindVertexArray(noAttributes_.name());
    glDrawArrays(GL_TRIANGLES, static_cast<GLint>(first / endsInShape_ * kVerticesInShape),
                 static_cast<GLsizei>(count / endsInShape_ * kVerticesInShape));
    glBindTexture(GL_TEXTURE_2D, 0);
}

} // namespace clipspace
