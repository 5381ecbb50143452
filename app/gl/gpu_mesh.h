#pragma once

#include "gl/wide_shapes.h"

namespace clipspace {

/// A mesh's copy on the GPU, with `offset()` taken off its positions.
class GpuMesh {
public:
    explicit GpuMesh(const Mesh& mesh);

    const Vec3& offset() const { return offset_; }
    void draw(const Mesh::Part& part) const;
    void drawEdges(const Mesh& mesh);

    /// Returns false if the material has none.
    bool bindTexture(const Material& material) const;

private:
    Vec3 offset_;
    size_t trianglesInBatch_;
    VertexArray array_;
    Buffer vertices_;
    Buffer triangles_;
    std::optional<WideShapes> lines_;
    std::optional<WideShapes> points_;
    std::optional<WideShapes> edges_;
    std::map<const Image*, Texture> textures_;
};

struct GpuSketch {
    Mesh mesh;
    bool hasOutwardNormals; ///< Of the whole mesh, since simplifying folds some triangles over.
    GpuMesh gpu{mesh};
};

/// Makes what drawing needs of each mesh once, on first use, and lets go of it when nothing else holds the mesh.
class GpuMeshes {
public:
    GpuMesh& of(const MeshPtr& mesh);
    /// A stand-in of about that many triangles.
    GpuSketch& sketchOf(const MeshPtr& mesh, size_t triangles);
    bool isSolid(const MeshPtr& mesh);
    void forgetUnused();

private:
    struct Made {
        std::optional<GpuMesh> whole;
        std::optional<GpuSketch> sketch;
        std::optional<bool> isSolid;
    };
    std::map<MeshPtr, Made> made_;
};

} // namespace clipspace
