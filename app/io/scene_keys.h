// The words that scene files use for each choice, in the order of its enum.
#pragma once

#include "scene/view_state.h"

#include <array>
#include <string>
#include <string_view>
#include <utility>

namespace clipspace {

inline constexpr int kSceneVersion = 1;

template <size_t N>
using Keys = std::array<std::string_view, N>;

inline constexpr Keys<6> kMarkKeys{"label", "point", "arrow", "line", "plane", "axes"};
inline constexpr Keys<3> kShadingKeys{"solid", "wireframe", "both"};
inline constexpr Keys<3> kStereoKeys{"off", "side_by_side", "anaglyph"};
inline constexpr Keys<6> kTabKeys{"vertex", "code", "depth", "clipping", "pixels", "lab"};
inline constexpr Keys<4> kFormKeys{"numbers", "symbols", "inverse", "memory"};
inline constexpr Keys<4> kMergeKeys{"none", "modelview", "mvp", "all"};
inline constexpr Keys<5> kCodeKeys{"english", "product", "glm", "gl", "shader"};
inline constexpr Keys<11> kPanelKeys{"none",  "model",  "view",     "projection", "viewport", "point",
                                     "depth", "pixels", "clipping", "code",       "mesh"};
inline constexpr Keys<2> kPictureKeys{"observer", "camera"};

inline constexpr std::pair<std::string_view, bool RenderOptions::*> kRenderSwitches[] = {
    {"cull_back_faces", &RenderOptions::cullBackFaces},
    {"depth_test", &RenderOptions::depthTest},
    {"perspective_correct", &RenderOptions::perspectiveCorrect},
    {"divide_before_clipping", &RenderOptions::divideBeforeClipping},
    {"normals_by_model_matrix", &RenderOptions::normalsByModelMatrix},
};

inline constexpr std::pair<std::string_view, std::string Symbols::*> kSymbolKeys[] = {
    {"model", &Symbols::model},       {"view", &Symbols::view},     {"projection", &Symbols::projection},
    {"viewport", &Symbols::viewport}, {"camera", &Symbols::camera},
};

inline constexpr std::pair<std::string_view, bool ViewState::*> kViewSwitches[] = {
    {"play", &ViewState::playing},
    {"orthographic", &ViewState::orthographic},
    {"unfold_rotations", &ViewState::unfoldRotations},
    {"camera_moves", &ViewState::cameraMoves},
    {"clip_shows_w", &ViewState::clipShowsW},
    {"step_matrices", &ViewState::showStepMatrices},
};

inline constexpr std::pair<std::string_view, bool Overlays::*> kOverlayKeys[] = {
    {"grid", &Overlays::grid},
    {"axes", &Overlays::axes},
    {"frustum", &Overlays::frustum},
    {"picture", &Overlays::picture},
    {"vertex", &Overlays::vertex},
    {"ghost", &Overlays::ghost},
    {"rulers", &Overlays::rulers},
    {"clipping", &Overlays::clipEverywhere},
    {"triangle", &Overlays::triangle},
    {"normals", &Overlays::normals},
    {"object_axes", &Overlays::objectAxes},
    {"vertex_numbers", &Overlays::vertexNumbers},
    {"camera_basis", &Overlays::cameraBasis},
    {"depth_buffer", &Overlays::depthBuffer},
    {"cpu_wireframe", &Overlays::cpuWireframe},
};

} // namespace clipspace
