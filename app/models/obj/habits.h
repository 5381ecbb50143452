// What some exporters write that OBJ has no statement for.
#pragma once

#include "scene/mesh_builder.h"

#include <string_view>

namespace clipspace {

/// ZBrush keeps vertex colours in comments: "#MRGB", and then eight hexadecimal digits for each vertex.
void takeColorsFromComments(std::string_view text, RawMesh& raw);

/// Where each side of a face is written as a face of its own, the two would fight. This makes each show from its front.
void markBackToBackFaces(RawMesh& raw);

} // namespace clipspace
