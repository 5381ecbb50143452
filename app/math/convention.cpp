#include "math/convention.h"

namespace clipspace {

const ConventionTraits& traitsOf(Convention convention) {
    static constexpr std::array<ConventionTraits, 5> kTraits{{
        {.title = "OpenGL", .summary = "Looks down −z. NDC z runs from −1 to 1. The window starts at the bottom left."},
        {.title = "Direct3D",
         .summary =
             "Left-handed: looks down +z. NDC z runs from 0 to 1. Row vectors. The window starts at the top left.",
         .handedness = Handedness::Left,
         .ndcNear = 0,
         .windowYDown = true,
         .rowVectors = true},
        {.title = "Vulkan",
         .summary = "Looks down −z. NDC z runs from 0 to 1 and NDC y points down. The window starts at the top left.",
         .ndcNear = 0,
         .ndcYDown = true,
         .windowYDown = true},
        {.title = "WebGPU, Metal",
         .summary = "Looks down −z. NDC z runs from 0 to 1. The window starts at the top left.",
         .ndcNear = 0,
         .windowYDown = true},
        {.title = "Shirley",
         .summary = "Marschner and Shirley's textbook: n and f are negative z values, NDC z runs from 1 to −1, and "
                    "pixel centres are whole numbers.",
         .ndcNear = 1,
         .ndcFar = -1},
    }};
    return kTraits[static_cast<size_t>(convention)];
}

std::string_view keyOf(Convention convention) {
    return kConventionKeys[static_cast<size_t>(convention)];
}

Mat4 viewMirror(Convention convention) {
    return traitsOf(convention).handedness == Handedness::Left ? scaling({1, 1, -1}) : kIdentity;
}

Mat4 clipFromGlClip(Convention convention, const Mat4& glProjection) {
    if (convention == Convention::OpenGL) return kIdentity;
    if (convention == Convention::Shirley) {
        // The textbook reverses depth. Its perspective also keeps z in w, where OpenGL keeps −z.
        return diagonal(isAffine(glProjection) ? Vec4(1, 1, -1, 1) : Vec4(-1, -1, 1, -1));
    }
    const double ySign = traitsOf(convention).ndcYDown ? -1 : 1;
    return translation({0, 0, 0.5}) * scaling({1, ySign, 0.5}); // Depth goes from −1..1 to 0..1.
}

Mat4 projectionIn(Convention convention, const Mat4& glProjection) {
    return clipFromGlClip(convention, glProjection) * glProjection * viewMirror(convention);
}

Mat4 viewportMatrixIn(Convention convention, const Viewport& viewport) {
    if (convention == Convention::OpenGL) return viewportMatrix(viewport);
    const Vec2 half = Vec2(viewport.width, viewport.height) / 2.0;
    const Vec2 middle = Vec2(viewport.x, viewport.y) + half;
    if (convention == Convention::Shirley) return translation({middle - 0.5, 0}) * scaling({half, 1});
    return translation({middle, viewport.depthNear}) *
           scaling({half.x, traitsOf(convention).ndcYDown ? half.y : -half.y, viewport.depthFar - viewport.depthNear});
}

Viewport asGlViewport(Convention convention, Viewport viewport, double windowHeight) {
    if (traitsOf(convention).windowYDown) viewport.y = windowHeight - viewport.y - viewport.height;
    if (convention == Convention::Shirley) { // The textbook has no depth range.
        viewport.depthNear = 0;
        viewport.depthFar = 1;
    }
    return viewport;
}

Mat4 glWindowFromWindow(Convention convention, double windowHeight) {
    if (convention == Convention::Shirley) return translation({0.5, 0.5, 0});
    return traitsOf(convention).windowYDown ? translation({0, windowHeight, 0}) * scaling({1, -1, 1}) : kIdentity;
}

} // namespace clipspace
