// The bytes of a picture's file, for `render` and for a host that exports by itself.
#pragma once

#include "ui/shell/studio.h"
#include "workspace/motion.h"

namespace clipspace {

std::string svgOf(const Workspace& workspace, const PictureOptions& options);

/// These two need a current OpenGL context.
std::string pngOf(Workspace& workspace, const PictureOptions& options);
std::string gifOf(Workspace& workspace, PictureOptions options, Motion& motion, std::function<void(double)> onProgress);

} // namespace clipspace
