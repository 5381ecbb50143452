// A file's colours were chosen under another program's lights, and against its background.
#pragma once

#include "scene/mesh.h"

#include <span>

namespace clipspace {

/// Brightens a model that is dark on the whole, and keeps each colour off pure black and pure white, so that it shows
/// against every theme's picture. Hues are kept, and so is each material's `diffuse`.
void makeLegible(std::span<Mesh* const> meshes);

/// Exporters disagree on which way opacity counts, and nobody means a whole model to be invisible. Returns warnings.
std::vector<std::string> showWhatIsWhollyClear(std::span<Mesh* const> meshes);

/// Exporters write a grey or even black under a texture, and mean the texture alone. This keeps only the tint.
Vec3 tintUnderTexture(const Vec3& diffuse);

/// Whether its texels are so few that each was meant to be seen.
bool isPixelArt(const Image& image);

} // namespace clipspace
