#include "figure/lighting.h"

namespace clipspace {

Mat3 lightingMatrix(const Mat4& viewerFromObject, bool byModelMatrix) {
    const Mat3 matrix = byModelMatrix ? Mat3(viewerFromObject) : normalMatrix(viewerFromObject).value_or(Mat3(0.0));
    return matrix /
           std::max({largestMagnitude(matrix[0]), largestMagnitude(matrix[1]), largestMagnitude(matrix[2]), 1e-300});
}

bool isShownMirrored(const Figure::Model& model) {
    return glm::determinant(model.displayFromObject) * glm::determinant(model.litFromObject) < 0;
}

double facingOf(const Figure::Model& model, const Figure::Clipped& clipped) {
    return isShownMirrored(model) && clipped.opacity < 1 ? -1 : 1;
}

double brightness(const Vec3& unitNormal) {
    const double towardsLight = 0.5 + 0.5 * glm::dot(unitNormal, kTowardsLight);
    return 0.34 + 0.7 * towardsLight * towardsLight;
}

Vec3 wireColor(const Mesh& mesh, const std::optional<Vec3>& objectColor, Shading shading) {
    const Vec3 color = mesh.colorOf(mesh.parts.front(), objectColor);
    return shading == Shading::Both ? color * 0.25 : glm::mix(color, Vec3(0.55), 0.3); // Shows on dark and on light.
}

} // namespace clipspace
