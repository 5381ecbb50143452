#pragma once

#include "gl/sketch.h"
#include "gl/wide_shapes.h"

namespace clipspace {

/// A mesh's copy on the GPU, with `offset()` taken off its positions.
class GpuMesh {
public:
    explicit GpuMesh(const Mesh& mesh);

    const Vec3& offset() const { return offset_; }
    void draw(const Mesh::Part& part) const;
    void drawEdges(const Mesh& mesh);
    /// These draw a stand-in of about that many triangles, which is made on first use.
    void drawSketch(const Mesh& mesh, const Mesh::Part& part, size_t triangles);
    void drawSketchEdges(const Mesh& mesh, size_t triangles);

    /// Returns false if the material has none.
    bool bindTexture(const Material& material) const;

private:
    void bind(const Buffer& indices) const;

    void makeSketch(const Mesh& mesh, size_t triangles);

    Vec3 offset_;
    VertexArray array_;
    Buffer vertices_;
    Buffer triangles_;
    Buffer sketchTriangles_;
    std::optional<Sketch> sketch_;
    std::optional<WideShapes> lines_;
    std::optional<WideShapes> points_;
    std::optional<WideShapes> edges_;
    std::optional<WideShapes> sketchEdges_;
    std::map<const Image*, Texture> textures_;
};

/// Uploads each mesh once, and lets go of it when nothing else holds it.
class GpuMeshes {
public:
    GpuMesh& of(const MeshPtr& mesh);
    void forgetUnused();

private:
    std::map<MeshPtr, GpuMesh> uploaded_;
};

} // namespace clipspace
