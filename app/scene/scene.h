// The scene is a plain value: undo keeps copies of it, and saving writes it.
#pragma once

#include "base/lists.h"
#include "math/step.h"

#include <cstdint>
#include <map>

namespace clipspace {

inline constexpr size_t kMostObjects = 100'000;
inline constexpr size_t kDeepestNesting = 256;
inline constexpr int kLargestImageSide = 16'384;

/// Names an object, step or mark for as long as it exists. 0 names nothing.
using Id = std::uint32_t;

/// The aspect that follows the viewport.
inline constexpr std::string_view kAuto = "auto";

/// A literal, or an expression if `expression` is not empty.
struct Number {
    double literal = 0;
    std::string expression = {};

    static Number automatic() { return {.expression = std::string(kAuto)}; }
    bool isLiteral() const { return expression.empty(); }
    bool isAuto() const { return expression == kAuto; }
    bool operator==(const Number&) const = default;
};

/// A step as the user wrote it.
struct SceneStep {
    Id id = 0;
    const StepKind* kind = nullptr;
    std::vector<Number> values;
    bool inverse = false;
    bool enabled = true;

    /// The number under this key of a scene file, as in `field("near")`.
    Number& field(std::string_view key) { return values[kind->fieldNamed(key)]; }
    const Number& field(std::string_view key) const { return values[kind->fieldNamed(key)]; }
    bool operator==(const SceneStep&) const = default;
};
using Steps = std::vector<SceneStep>;

struct FieldRef {
    Id step = 0;
    int field = 0;
    bool operator==(const FieldRef&) const = default;
};

enum class Space { Object = 1, World, View, Clip, Ndc, Window };
inline constexpr std::array<std::string_view, 6> kSpaceKeys{"object", "world", "view", "clip", "ndc", "window"};
inline constexpr std::array<std::string_view, 6> kSpaceTitles{"Object", "World", "View", "Clip", "NDC", "Window"};
inline size_t indexOf(Space space) {
    return static_cast<size_t>(space) - 1;
}

inline constexpr std::array<Space, 6> kSpaces{Space::Object, Space::World, Space::View,
                                              Space::Clip,   Space::Ndc,   Space::Window};

/// Where the space lies along the rail, from 1 to 6.
inline double stageOf(Space space) {
    return static_cast<double>(space);
}

/// After the divide there is no w.
inline int coordinatesIn(Space space) {
    return space < Space::Ndc ? 4 : 3;
}

/// "World space", "NDC"
inline std::string headingOf(Space space) {
    const std::string title(kSpaceTitles[indexOf(space)]);
    return space == Space::Ndc ? title : title + " space";
}

/// An annotation that the observer sees and the camera does not.
struct Mark {
    enum class Kind { Label, Point, Arrow, Line, Plane, Axes };
    Id id = 0;
    Kind kind = Kind::Label;
    std::vector<std::array<Number, 3>> points;
    std::string text;
    std::optional<Vec3> color;
    Space space = Space::Object;
    bool dashed = false;
    bool operator==(const Mark&) const = default;
};

/// Copies of an object on a lattice in its parent's space.
struct Repeat {
    glm::ivec3 count{1};
    Vec3 offset{1};
    bool operator==(const Repeat&) const = default;
};

struct Object {
    Id id = 0;
    std::string name;
    std::string mesh; ///< A built-in name or an absolute path. Empty for a group.
    std::optional<Vec3> color;
    double opacity = 1;
    bool hidden = false;
    Steps transform;
    Repeat repeat;
    std::vector<Mark> marks;
    std::vector<Object> children;
    bool operator==(const Object&) const = default;
};

struct Parameter {
    std::string name;
    double value = 0, min = 0, max = 1;
    bool operator==(const Parameter&) const = default;
};

enum class Shading { Solid, Wireframe, Both };

/// The switches of the fixed hardware, and mistakes made on purpose.
struct RenderOptions {
    Shading shading = Shading::Solid;
    bool cullBackFaces = false;
    bool depthTest = true;
    bool perspectiveCorrect = true;
    bool divideBeforeClipping = false;
    bool normalsByModelMatrix = false;
    int depthBits = 24;
    bool operator==(const RenderOptions&) const = default;
};

struct Stereo {
    enum class Mode { Off, SideBySide, Anaglyph };
    Mode mode = Mode::Off;
    bool toeIn = false;
    double separation = 0.2;
    double convergence = 5;
    bool operator==(const Stereo&) const = default;
};

/// What the matrices are called. An underscore starts a subscript.
struct Symbols {
    std::string model = "M", view = "V", projection = "P", viewport = "viewport", camera = "C";
    bool operator==(const Symbols&) const = default;
};

/// A key that this version does not know. It is kept, to be saved again.
struct UnknownKey {
    Id owner = 0;        ///< The object, step or mark that it was written in, or 0 for the file itself.
    std::string pointer; ///< A JSON pointer, from the owner.
    std::string json;
    bool operator==(const UnknownKey&) const = default;
};

struct Scene {
    std::string title;
    std::vector<Parameter> parameters;
    std::vector<Object> objects;
    Steps camera;                     ///< One look_at, or the steps that place the camera in the world.
    bool cameraStepsGiveView = false; ///< They are the view matrix itself, and not a placement.
    Steps projection;                 ///< One perspective, frustum or ortho, or free steps.
    glm::ivec2 window{640, 480};
    SceneStep viewport;
    Convention convention = Convention::OpenGL;
    RenderOptions render;
    Stereo stereo;
    Symbols symbols;
    /// Wrong matrices that a lesson wants shown: the ids of the mistakes, by the id of the lab's task.
    std::map<std::string, std::vector<std::string>> mistakes;
    std::vector<UnknownKey> unknownKeys;
    Id lastId = 0;

    Id newId() { return ++lastId; }
    bool operator==(const Scene&) const = default;
};

/// No objects, and the default camera, projection and viewport.
Scene emptyScene();

/// A step at its initial values.
SceneStep newStep(Scene& scene, const StepKind& kind);
SceneStep newStep(Scene& scene, const Step& step);
/// For an object that is not yet in a scene: insertObject gives out the ids.
SceneStep stepWithoutId(const Step& step);

enum class CameraKind { LookAt, Placement, View };
CameraKind cameraKindOf(const Scene& scene);
bool usesFreeProjection(const Scene& scene);

/// Depth first. `Objects` is a vector of Object, const or not.
template <typename Objects, typename Visit>
void forEachObject(Objects& objects, Visit&& visit) {
    for (auto& object : objects) {
        visit(object);
        forEachObject(object.children, visit);
    }
}

/// The object's ancestors from the top down, then the object. Empty if there is none with that id.
std::vector<const Object*> pathTo(const Scene& scene, Id object);
const Object* findObject(const Scene& scene, Id id);
Object* findObject(Scene& scene, Id id);
const Object* findObjectNamed(const Scene& scene, std::string_view name);
SceneStep* findStep(Scene& scene, Id id);
const SceneStep* findStep(const Scene& scene, Id id);
Number* findNumber(Scene& scene, const FieldRef& field);
Parameter* findParameter(Scene& scene, std::string_view name);
const Parameter* findParameter(const Scene& scene, std::string_view name);
void forEachNumber(Scene& scene, const std::function<void(Number&)>& visit);

/// Its name, or failing that its mesh's.
std::string displayName(const Object& object);

/// The scene's parameters and `time`.
std::map<std::string, double> variablesOf(const Scene& scene, double time);

/// Whether a drag may change it: a literal, "auto" or a bare parameter. Any other expression is the user's own.
bool canDrag(const Scene& scene, const Number& number);

/// Sets a literal, or the parameter that the number names. Does nothing to any other expression.
void dragTo(Scene& scene, Number& number, double value);

} // namespace clipspace
