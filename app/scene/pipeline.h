// One frame's matrices: what a Scene comes to at a given time. Everything on screen is read from this.
#pragma once

#include "scene/mesh.h"
#include "scene/scene.h"

namespace clipspace {

/// The five arrows between the six spaces.
enum class Arrow { Model, View, Projection, Divide, Viewport };
inline constexpr std::array<std::string_view, 5> kArrowKeys{"model", "view", "projection", "divide", "viewport"};
inline constexpr std::array<Arrow, 5> kArrows{Arrow::Model, Arrow::View, Arrow::Projection, Arrow::Divide,
                                              Arrow::Viewport};

/// The space that the arrow starts from.
inline Space spaceBefore(Arrow arrow) {
    return kSpaces[indexOf(arrow)];
}

inline Space spaceAfter(Arrow arrow) {
    return kSpaces[indexOf(arrow) + 1];
}

/// A step of the chain, and the scene's step that it came from, if any.
struct Link {
    Step step;
    Id source = 0;
};
using Chain = std::vector<Link>;

std::vector<Step> stepsOf(const Chain& chain);
Mat4 productOf(const Chain& chain);

struct PlacedMark {
    Mark mark;
    std::vector<Vec3> points;
};

struct PlacedObject {
    Id id = 0;
    int parent = -1; ///< An index of Pipeline::objects.
    size_t end = 0;  ///< Its descendants follow it, up to here.
    std::string name;
    MeshPtr mesh;
    std::optional<Vec3> color;
    double opacity = 1;
    bool visible = true;
    Chain steps;
    Mat4 parentFromObject{1}, worldFromObject{1};
    std::vector<PlacedMark> marks;
    /// A student's, where they differ from what the chain gives. Only the camera's picture uses them.
    std::optional<Mat4> wrongClipFromObject, wrongNormalMatrix;
};

/// A field that has no answer.
struct Fault {
    Id step = 0;
    FieldRange fields;
    std::string path; ///< As in a scene file: "objects[0].transform[2].scale".
    std::string message;
    bool unreadable = false; ///< Wrong as written, not only at these values.

    bool marks(const FieldRef& field) const { return field.step == step && fields.contains(field.field); }
};

struct Pipeline {
    std::vector<PlacedObject> objects; ///< Depth first.
    Chain viewSteps;
    Chain glProjectionSteps; ///< OpenGL's, whatever the convention.
    Link viewportStep;
    CameraKind cameraKind = CameraKind::LookAt;
    bool opaqueViewport = false; ///< The viewport step is a bare matrix, which glViewport cannot stand for.

    Mat4 viewFromWorld{1}, clipFromView{1}, windowFromNdc{1}; ///< In the scene's convention.
    Mat4 glProjection{1};
    Viewport viewport;
    glm::ivec2 window{640, 480};
    Convention convention = Convention::OpenGL;
    RenderOptions render;
    Stereo stereo;
    Symbols symbols;
    std::map<std::string, double> variables;
    bool usesTime = false;

    /// Where there are any, harmless stand-ins took the places of the steps at fault.
    std::vector<Fault> faults;

    /// Set where this pipeline holds wrong matrices: the same objects with the right ones.
    std::shared_ptr<const Pipeline> reference;

    /// Multiplies the chains out. Call it after changing one.
    void multiply();

    /// K⁻¹·P: what is uploaded, since OpenGL clips only in its own convention.
    Mat4 glClipFromView() const { return glProjection * viewMirror(convention); }
    /// To a view space that looks down −z, whatever the convention.
    Mat4 glViewFromWorld() const { return viewMirror(convention) * viewFromWorld; }
    Mat4 glClipFromWorld() const { return glClipFromView() * viewFromWorld; }
    Viewport viewportForGl() const { return asGlViewport(convention, viewport, window.y); }
    /// As glViewport and glDepthRange would have it, or a wrong viewport's matrix in the same terms.
    Mat4 glWindowFromGlNdc() const;

    Vec2 glPixelOf(const Vec4& glClip) const { return Vec2(glWindowFromGlNdc() * asPoint(divided(glClip))); }

    /// `copy` counts the copies that "repeat" makes.
    const PlacedObject* find(Id id, int copy = 0) const;
    size_t indexOf(const PlacedObject& object) const { return static_cast<size_t>(&object - objects.data()); }
    /// Null for an object at the top level.
    const PlacedObject* parentOf(const PlacedObject& object) const;
    /// The object's ancestors from the top down, then the object. Empty for null.
    std::vector<const PlacedObject*> ancestryOf(const PlacedObject* object) const;
    const PlacedObject* firstWithMesh(size_t from, size_t end) const;

    /// The steps whose product is that arrow's matrix, in the order written and in the scene's convention.
    Chain chainOf(Arrow arrow, const PlacedObject* object) const;
    /// OpenGL's projection steps, between the convention's K and H as steps of their own.
    Chain spelledOutProjection() const;
    /// The one perspective, frustum or ortho step. Null where the projection is made of free steps.
    const Link* namedProjection() const;
    Mat4 matrixOf(Arrow arrow, const PlacedObject* object) const;
    const std::string& symbolOf(Arrow arrow) const;

    /// The box round these objects' visible meshes, in the world.
    Bounds worldBounds(size_t from, size_t end) const;
    Bounds worldBounds() const { return worldBounds(0, objects.size()); }
};

/// It leaves the scene's `mistakes` out: see evaluateWithMistakes.
Pipeline evaluate(const Scene& scene, const MeshLibrary& meshes, double time);

/// Only the chains that one object's vertices pass through. It is quick enough to try edits with.
Pipeline evaluateChains(const Scene& scene, Id object, double time);

} // namespace clipspace
