// Draws models into whatever framebuffer and viewport are current.
#pragma once

#include "figure/figure.h"
#include "gl/gpu_mesh.h"
#include "gl/program.h"
#include "gl/solids.h"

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
        std::optional<Winding> onlyFaces = {}; ///< Those that run the other way on screen are culled.
        bool depthHides = true;                ///< Whether the nearest surface is sure to win the depth test.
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
    /// For a rough picture: a mesh of over twice this many triangles is drawn as a sketch of this many, and the far
    /// side of a solid is left out. With 0, every triangle is drawn.
    size_t sketchTriangles = 0;

private:
    bool isSketched(const Mesh& mesh) const {
        return sketchTriangles > 0 && mesh.triangleCount() > 2 * sketchTriangles;
    }
    struct Paint {
        std::optional<Vec3> color;
        double opacity = 1;
        bool isGhost = false; ///< The colour covers its materials too.
        /// Given if clipping alone cuts the mesh, so that it may be seen to hide its own far side.
        std::optional<Mat4> clipFromObject = {};
        bool turnsNormalsTruly = false; ///< Its normal matrix keeps a solid's normals on the side that is seen.
    };

    const Program& useCameraProgram(const MeshPtr& mesh, const Paint& paint, const Look& look);
    const Program& useStageProgram(const Figure::Model& model, const Paint& paint, const Look& look);
    std::optional<Winding> onlySideToDraw(const MeshPtr& mesh, const Paint& paint, const Look& look);
    bool mayBeLitAtCorners(const MeshPtr& mesh, const Paint& paint, const Look& look);
    void paintSurfaces(const Program& program, const MeshPtr& mesh, const Paint& paint, const Look& look, Pass pass);
    void setStageMatrices(const Program& program, const Figure::Model& model, const Mat4& clipFromDisplay,
                          const Look& look);

    GpuMeshes meshes_;
    LazyProgram camera_{"camera.vert", "camera.frag", "shading.frag", "lighting.frag"};
    LazyProgram cameraUntextured_{"camera.vert", "untextured.frag", "lighting.frag"};
    LazyProgram coarseDepth_{"camera.vert", "coarse_depth.frag", "shading.frag", "lighting.frag"};
    LazyProgram earlyDivide_{"early_divide.vert", "camera.frag", "shading.frag", "lighting.frag"};
    LazyProgram inside_{"stage.vert", "inside.frag", "shading.frag", "lighting.frag"};
    LazyProgram insideUntextured_{"stage.vert", "untextured.frag", "lighting.frag"};
    LazyProgram outside_{"stage.vert", "outside.frag", "shading.frag", "lighting.frag", "ghost.frag"};
    LazyProgram sketch_{"sketch.vert", "sketch.frag"};
    LazyProgram wide_{"wide.vert", "unlit.frag", "ghost.frag"};
};

} // namespace clipspace
