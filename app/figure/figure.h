// The observer's picture as data, free of OpenGL. The renderer and the SVG writer both draw it.
// Points are homogeneous, in display coordinates (see rail.h). Widths are in units of the interface's scale.
#pragma once

#include "figure/observer_camera.h"
#include "figure/palette.h"

namespace clipspace {

struct Stroke {
    Color color{1};
    float width = 1.5F;
    bool dashed = false;
    bool arrow = false;
    bool xray = false; ///< Shows faintly through the models.

    /// A dash and its gap, once the width is in pixels.
    float dashPeriod() const { return 5 + 3 * width; }
    bool operator==(const Stroke&) const = default;
};

struct Figure {
    struct Model {
        MeshPtr mesh;
        Mat4 displayFromObject, sceneClipFromObject, litFromObject;
        std::optional<Vec3> color;
        double opacity = 1;
        bool ghost = false; ///< A faint copy in one colour, which cannot be picked.
        size_t object = 0;  ///< Its index in the pipeline.

        void makeGhost(const Color& paint) {
            color = Vec3(paint);
            opacity = paint.a;
            ghost = true;
        }
        bool operator==(const Model&) const = default;
    };
    struct Line {
        Vec4 from, to;
        Stroke stroke;
        bool operator==(const Line&) const = default;
    };
    struct Polygon {
        std::vector<Vec4> corners;
        Color color;
        bool operator==(const Polygon&) const = default;
    };
    struct Dot {
        Vec4 at;
        Color color;
        float radius = 4;
        bool ringed = false;
        bool operator==(const Dot&) const = default;
    };
    struct Label {
        Vec4 at, awayFrom;
        std::string markup;
        Color color;
        bool minor = false; ///< Smaller, and left out where there is no room.
        bool operator==(const Label&) const = default;
    };
    /// The camera's picture, on the near plane.
    struct Picture {
        std::array<Vec4, 4> corners;
        std::array<Vec2, 4> uvs;
        double opacity = 1;
        bool operator==(const Picture&) const = default;
    };
    /// How the parts of models outside the scene's view volume are drawn.
    struct Clipped {
        double opacity = 1, behindEyeOpacity = 1;
        double distanceFade = 0; ///< After the divide they reach to infinity, so they fade out on the way.

        /// Not at all, as in the camera's own picture.
        static Clipped cutOff() { return {.opacity = 0, .behindEyeOpacity = 0}; }
        bool operator==(const Clipped&) const = default;
    };

    ObserverCamera camera;
    std::vector<Model> models;
    Clipped clipped;
    RenderOptions render;
    std::vector<Line> lines;
    std::vector<Polygon> polygons;
    std::vector<Dot> dots;
    std::vector<Label> labels;
    std::optional<Picture> picture;

    bool operator==(const Figure&) const = default;
};

/// Adds to a figure in the coordinates of one space.
class Pen {
public:
    Pen(Figure& figure, const Mat4& displayFromSpace, double opacity = 1)
        : figure_(&figure), matrix_(displayFromSpace), opacity_(opacity) {}

    Pen within(const Mat4& spaceFromInner, double opacity = 1) const {
        return {*figure_, matrix_ * spaceFromInner, opacity_ * opacity};
    }
    Pen faded(double opacity) const { return {*figure_, matrix_, opacity_ * opacity}; }
    bool shows() const { return opacity_ > 0.02; }
    const Mat4& matrix() const { return matrix_; }

    void line(const Vec4& from, const Vec4& to, Stroke stroke) const;
    void line(const Vec3& from, const Vec3& to, const Stroke& stroke) const {
        line(asPoint(from), asPoint(to), stroke);
    }
    void loop(std::span<const Vec4> corners, const Stroke& stroke) const;
    void box(const Bounds& bounds, const Stroke& stroke) const;
    void polygon(std::span<const Vec4> corners, const Color& color) const;
    void dot(const Vec4& at, const Color& color, float radius, bool ringed = false) const;
    void label(const Vec4& at, const Vec4& awayFrom, std::string markup, const Color& color, bool minor = false) const;

    /// An arrow with its name beyond its tip.
    void arrow(const Vec3& from, const Vec3& to, std::string markup, const Color& color, float width = 2) const;

private:
    Figure* figure_;
    Mat4 matrix_;
    double opacity_;
};

} // namespace clipspace
