// All that the user can see or switch, apart from the scene. It is a plain value too, so panels keep no state.
#pragma once

#include "scene/pipeline.h"

#include <array>
#include <optional>
#include <set>

namespace clipspace {

/// The observer's camera. It is no part of the scene's chain, so it works even when the scene's matrices do not.
struct Orbit {
    Vec3 target{0};
    double radius = 1; ///< Half the height that is seen at the target.
    double yaw = 0, pitch = 0;
    bool operator==(const Orbit&) const = default;
};

/// How the observer looks at one space. What is not set is chosen to suit the scene.
struct Viewpoint {
    std::optional<Vec2> angles; ///< Yaw and pitch.
    std::optional<Orbit> orbit; ///< Once set, edits to the scene no longer move the observer.
    bool byUser = false;
    bool operator==(const Viewpoint&) const = default;
};

struct Pick {
    Id object = 0;
    int copy = 0;
    int vertex = 0;
    int triangle = -1;         ///< −1 stands for the first triangle at the vertex.
    std::optional<Vec4> point; ///< Replaces the vertex.
    bool operator==(const Pick&) const = default;
};

enum class Tab { Vertex, Code, Depth, Clipping, Pixels, Lab };
enum class Tool { None, Move, Rotate, Scale };
enum class MatrixForm { Numbers, Symbols, Inverse, Memory };
enum class Merge { None, ModelView, ModelViewProjection, All };
enum class CodeForm { English, Product, Glm, ClassicGl, Shader };

struct Overlays {
    bool grid = true, axes = true, frustum = true, picture = true, vertex = true, ghost = true, rulers = true;
    bool clipEverywhere = false, triangle = false, normals = false, objectAxes = false, vertexNumbers = false;
    bool cameraBasis = false, depthBuffer = false, cpuWireframe = false;
    bool operator==(const Overlays&) const = default;
};

struct ViewState {
    double stage = 2; ///< 1 is object space, and 6 is window space.
    double time = 0;
    bool playing = false;

    Id selected = 0, selectedStep = 0;
    Pick pick;

    std::array<Viewpoint, 6> viewpoints;
    bool orthographic = false;
    std::array<bool, 5> unfolded{};
    bool unfoldRotations = false;
    bool cameraMoves = false; ///< From world to view space, hold the world still.
    bool clipShowsW = false;  ///< Draw clip space as x, y, w.
    Overlays show;
    Tool tool = Tool::None;
    bool snap = false;

    Tab tab = Tab::Vertex;
    std::array<MatrixForm, 5> forms{};
    Merge merge = Merge::None;
    CodeForm code = CodeForm::Glm;
    int planesApplied = 6;
    std::optional<glm::ivec2> pixel; ///< The magnifier's, counted from the bottom left. Without it, the vertex's.

    std::array<bool, 5> sectionFolded{};
    bool showStepMatrices = false;
    std::set<Id> flippedInTree; ///< Top-level groups start open and deeper ones shut. These are the other way.

    Viewpoint& viewpointAt(Space space) { return viewpoints[indexOf(space)]; }
    const Viewpoint& viewpointAt(Space space) const { return viewpoints[indexOf(space)]; }
    bool isUnfolded(Arrow arrow) const { return unfolded[indexOf(arrow)]; }
    /// The Clipping and Pixels tabs are about a triangle, and the others about a vertex.
    bool tabShowsTriangle() const { return tab == Tab::Clipping || tab == Tab::Pixels; }
    bool operator==(const ViewState&) const = default;
};

/// What the pick comes to in this frame.
struct Focus {
    const PlacedObject* object = nullptr;
    Vec4 point{0, 0, 0, 1};
    int vertex = -1, triangle = -1; ///< −1 where there is none.
};

Focus focusOf(const Pipeline& pipeline, const Pick& pick);

/// Selects the object, and moves the pick to it unless the pick is inside it already.
void select(ViewState& view, const Scene& scene, Id object);

/// Moves the selection and the pick off objects that no longer exist.
void repairSelection(ViewState& view, const Scene& scene);

} // namespace clipspace
