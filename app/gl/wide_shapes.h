// Lines or points for shaders/wide.vert, which reads their ends from a texture and makes two triangles of each.
#pragma once

#include "gl/gl_object.h"
#include "scene/mesh.h"

namespace clipspace {

class WideShapes {
public:
    /// `ends` are indices of the mesh's vertices: two for each line, or one for each point.
    WideShapes(const Mesh& mesh, const Vec3& offset, const std::vector<std::uint32_t>& ends, Primitive primitive);

    /// Both count ends.
    void draw(size_t first, size_t count) const;
    void drawAll() const { draw(0, endCount_); }

private:
    Texture ends_;
    VertexArray noAttributes_;
    size_t endCount_;
    size_t endsInShape_;
};

} // namespace clipspace
