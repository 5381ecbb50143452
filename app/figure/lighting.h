// What the renderer and the SVG writer must agree on about the look of a surface.
#pragma once

#include "figure/figure.h"

namespace clipspace {

/// In the viewer's frame.
inline const Vec3 kTowardsLight = glm::normalize(Vec3(-0.35, 0.65, 0.68));

/// Takes normals to the viewer's frame: by the inverse transpose or, as a mistake, by the matrix itself. Its scale is
/// dropped, so that it fits a float. It is zero for a singular matrix, and the faces' own normals are used.
Mat3 lightingMatrix(const Mat4& viewerFromObject, bool byModelMatrix);

/// Whether its picture is a mirror image of the space that it is lit in.
bool isShownMirrored(const Figure::Model& model);

/// −1 where the picture is a mirror image of the space that the model is lit in.
double facingOf(const Figure::Model& model, const Figure::Clipped& clipped);

/// The same formula as in shaders/lighting.frag.
double brightness(const Vec3& unitNormal);

Vec3 wireColor(const Mesh& mesh, const std::optional<Vec3>& objectColor, Shading shading);

// In units of line width.
inline constexpr float kModelLineWidth = 2.5F;
inline constexpr float kWireWidth = 1.2F;

/// A dense cloud gets smaller points.
inline float pointWidthOf(const Mesh& mesh) {
    return mesh.points.size() < 1000 ? 5 : 2;
}

} // namespace clipspace
