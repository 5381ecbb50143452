// Draws models into whatever framebuffer and viewport are current.
#pragma once

#include "figure/figure.h"
#include "gl/gpu_mesh.h"
#include "gl/program.h"
#include <optional>
#include <span>

namespace clipspace {

/// Opaque parts are drawn first, and the rest over them.
enum class Pass { Opaque, Translucent };

class ModelPainter {
public:
    struct Look {
        RenderOptions render;
        Figure::Clipped clipped;
        Vec2 viewportSize{1};
        double lineWidth = 1;
        bool grey = false;
        Mat4 crop{1}; ///< Follows the projection of the plain shader, where OpenGL was given only part of the viewport.
        const Program* vertexProgram = nullptr; ///< Replaces the plain one.
    };

    /// The surfaces, through the plain shader and its three matrices. `eye` gives the view and the projection.
    void paintPlain(const Pipeline& pipeline, const Pipeline& eye, const Look& look, Pass pass);

    /// The surfaces, as the observer sees them: whole, or cut at the scene's planes with the rest as a ghost.
    void paintStaged(std::span<const Figure::Model> models, const Mat4& clipFromDisplay, const Look& look, Pass pass);

    /// Lines, points and wireframes.
    void paintUnlit(std::span<const Figure::Model> models, const Mat4& clipFromDisplay, const Look& look);

    GpuMeshes& meshes() { return meshes_; }
    /// A mesh of over twice this many triangles is drawn as a sketch of this many. With 0, each is drawn whole.
    size_t sketchTriangles = 0;

private:
    bool isSketched(const Mesh& mesh) const {
        return sketchTriangles > 0 && mesh.triangleCount() > 2 * sketchTriangles;
    }
    struct Paint {
        std::optional<Vec3> color;
        double opacity = 1;
        bool isGhost = false; ///< The colour covers its materials too.
    };

    const Program& usePlainProgram(const Look& look);
    void paintSurfaces(const Program& program, const MeshPtr& mesh, const Paint& paint, Pass pass);
    void setStageMatrices(const Program& program, const Figure::Model& model, const Mat4& clipFromDisplay,
                          const Look& look);

    GpuMeshes meshes_;
    LazyProgram plain_{"camera.vert", "camera.frag", "shading.frag"};
    LazyProgram coarseDepth_{"camera.vert", "coarse_depth.frag", "shading.frag"};
    LazyProgram earlyDivide_{"early_divide.vert", "camera.frag", "shading.frag"};
    LazyProgram inside_{"stage.vert", "inside.frag", "shading.frag"};
    LazyProgram outside_{"stage.vert", "outside.frag", "shading.frag", "ghost.frag"};
    LazyProgram wide_{"wide.vert", "unlit.frag", "ghost.frag"};
};

} // namespace clipspace
