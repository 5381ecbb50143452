// Shaders, assets and fonts are compiled in, so the program runs from anywhere.
#pragma once

#include <span>
#include <string_view>

namespace clipspace {

struct EmbeddedFile {
    std::string_view path; ///< From the project's root, as in "shaders/camera.vert".
    std::string_view bytes;
};

// The build generates these two.
std::span<const EmbeddedFile> embeddedAssets();
std::span<const EmbeddedFile> embeddedFonts();

/// Throws std::logic_error if there is no such file.
std::string_view embeddedAsset(std::string_view path);

} // namespace clipspace
