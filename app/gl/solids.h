// A solid hides its own far side, which therefore need not be drawn.
#pragma once

#include "scene/mesh.h"

namespace clipspace {

/// Whether each connected piece of the mesh is a closed surface, whose triangles run anticlockwise seen from outside.
bool enclosesSolids(const Mesh& mesh);

/// Whether nearly all of its triangles have their normals on the side from which they run anticlockwise.
bool hasOutwardNormals(const Mesh& mesh);

enum class Winding { Anticlockwise, Clockwise };

/// How the triangles of a solid within `bounds` run on screen, on the side that wins the depth test. Empty where the
/// other side might show too: the near plane cuts the solid open, or the depth buffer cannot tell the two apart.
std::optional<Winding> windingOfNearSide(const Bounds& bounds, const Mat4& clipFromObject);

} // namespace clipspace
