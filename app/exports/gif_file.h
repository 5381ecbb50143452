// Looping GIFs with one palette for every frame, so that no colour flickers.
#pragma once

#include "scene/mesh.h"

#include <functional>

namespace clipspace {

struct GifFrames {
    std::vector<int> centiseconds;     ///< How long each is shown.
    std::function<Image(size_t)> draw; ///< May be asked for a frame more than once.
    std::function<void(double)> onProgress;
    bool transparent = false;
};

std::string encodeGif(const GifFrames& frames);

} // namespace clipspace
