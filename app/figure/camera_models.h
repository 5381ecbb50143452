// What the camera sees, as data that the renderer and the SVG writer both draw.
#pragma once

#include "figure/figure.h"

namespace clipspace {

struct Eye {
    std::optional<Pipeline> pipeline; ///< Empty without stereo. It holds no objects.
    Viewport viewport;                ///< As glViewport takes it.
    int side = 0;                     ///< −1 is the left eye, and +1 the right.
};
std::vector<Eye> eyesOf(const Pipeline& pipeline);

enum class WhichModels { All, WithLinesOrPoints };

/// The models with OpenGL's NDC as their display coordinates, z reversed.
std::vector<Figure::Model> modelsSeenBy(const Pipeline& pipeline, const Pipeline& eye,
                                        WhichModels which = WhichModels::All);

/// Lets a matrix do glViewport's work: from those display coordinates to an NDC that spans the whole window.
Mat4 wholeWindowFromDisplay(const glm::ivec2& window, Mat4 windowFromNdc);

} // namespace clipspace
