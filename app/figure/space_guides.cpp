// The axes and grid of each space. On an arrow, those of the space behind fade out as those ahead fade in.

#include "figure/framing.h"
#include "figure/observer_figure.h"
#include "math/clipping.h"
#include "math/number_text.h"

namespace clipspace {
namespace {

class SpaceGuides {
public:
    SpaceGuides(Figure& figure, const Observation& observation)
        : figure_(figure), seen_(observation), stage_(observation.pose.stage) {}

    void add() {
        // An unfolded projection is drawn after the divide, so it goes from view space straight to NDC.
        const bool skipsClipSpace = seen_.view.isUnfolded(Arrow::Projection);
        const double intoClip = ramp(3.3, 3.5, stage_);
        const double intoNdc = skipsClipSpace ? ramp(3.7, 3.85, stage_) : ramp(4.3, 4.5, stage_);
        const double outOfView = skipsClipSpace ? intoNdc : intoClip;

        objectSpace(1 - ramp(1.6, 2, stage_));
        worldSpace();
        viewSpace(ramp(2, 2.4, stage_) * (1 - outOfView));
        clipSpace(skipsClipSpace ? 0 : intoClip * (1 - intoNdc));
        ndc(intoNdc * (1 - ramp(5.3, 5.5, stage_)));
        windowSpace(ramp(5.2, 5.5, stage_));
    }

private:
    void axes(const Pen& pen, const Vec3& lengths, const std::array<std::string, 3>& names) const {
        if (!seen_.view.show.axes) return;
        for (int axis = 0; axis < 3; ++axis) {
            const auto i = static_cast<size_t>(axis);
            pen.arrow(Vec3(0), axisVector(axis) * lengths, names[i], seen_.palette.axes[i]);
        }
    }

    void axes(const Pen& pen, const Vec3& lengths, const std::string& subscript) const {
        axes(pen, lengths, {"x" + subscript, "y" + subscript, "z" + subscript});
    }

    /// A disc of the plane y = 0 that fades towards its rim. `draw` gets each short piece of each line.
    template <typename Draw>
    void forGrid(const Vec3& center, double radius, Draw draw) const {
        if (!seen_.view.show.grid) return;
        const double step = roundStep(radius / 4);
        const Vec2 middle(center.x, center.z);
        const Vec2 snapped = glm::round(middle / step) * step;
        const int reach = static_cast<int>(radius / step) + 1;
        for (int across = -reach; across <= reach; ++across) {
            for (int piece = -2 * reach; piece < 2 * reach; ++piece) {
                for (const Vec2& way : {Vec2(1, 0), Vec2(0, 1)}) {
                    const Vec2 sideways(way.y, way.x);
                    const Vec2 a = snapped + step * (sideways * double(across) + way * (piece / 2.0));
                    const Vec2 b = a + way * (step / 2);
                    const double opacity = 0.3 * (1 - ramp(0.35, 1, glm::distance((a + b) / 2.0, middle) / radius));
                    if (opacity > 0.01) {
                        draw(Vec4(a.x, 0, a.y, 1), Vec4(b.x, 0, b.y, 1), Stroke{faded(seen_.palette.grid, opacity), 1});
                    }
                }
            }
        }
    }

    void grid(const Pen& pen) const {
        if (!pen.shows()) return;
        const Vec3 center = divided(inverseOf(pen.matrix()).value_or(kIdentity) * asPoint(seen_.camera.orbit.target));
        forGrid(center, 1.5 * seen_.camera.orbit.radius,
                [&](const Vec4& a, const Vec4& b, const Stroke& stroke) { pen.line(a, b, stroke); });
    }

    double axisLength() const { return 0.5 * seen_.camera.orbit.radius; }

    void objectSpace(double opacity) const {
        if (!seen_.focus.object) return;
        const Pen pen(figure_, seen_.pose.displayFromObject(seen_.pipeline.indexOf(*seen_.focus.object)));
        const double stretch = std::max(largestMagnitude(Mat4(Mat3(pen.matrix())) - diagonal({0, 0, 0, 1})), 1e-9);
        // When they stay on, they are the model matrix's columns, and so one unit long.
        if (seen_.view.show.objectAxes) {
            for (int axis = 0; axis < 3; ++axis) {
                pen.arrow(Vec3(0), axisVector(axis), axisName(axis) + "_o", seen_.palette.axes[axis], 3);
            }
        } else {
            const Vec3 usual(glm::mix(1.5, 0.8, ramp(1, 1.3, stage_)) * axisLength() / stretch);
            const Mesh* mesh = seen_.focus.object->mesh.get(); // Their tips must stand clear of it.
            const Vec3 clear = mesh ? mesh->bounds.high + 0.35 * mesh->bounds.radius() : usual;
            axes(pen.faded(opacity), glm::clamp(clear, usual, 2.0 * usual), "_o");
        }
    }

    /// The world's grid goes along with the models. Past view space only the part inside the frustum is left.
    void worldSpace() const {
        const Pen pen(figure_, seen_.pose.displayFromWorld);
        const Orbit orbit = stage_ <= 2 ? seen_.camera.orbit
                                        : observerCameraAt(seen_.pipeline, seen_.view, 2, seen_.camera.lens.size).orbit;
        axes(pen.faded(ramp(1, 1.3, stage_) * (1 - ramp(2.6, 3, stage_))), Vec3(0.5 * orbit.radius), "");

        const Mat4 clipFromWorld = seen_.pipeline.glClipFromWorld();
        const Pen outside = pen.faded(1 - ramp(2.5, 3, stage_));
        const Pen inside = pen.faded(1 - ramp(5, 5.4, stage_));
        const Vec3 center(viewMirror(seen_.pipeline.convention) * asPoint(orbit.target));
        forGrid(center, 1.5 * orbit.radius, [&](const Vec4& a, const Vec4& b, const Stroke& stroke) {
            const Interval kept = stage_ <= 2.5 ? Interval{} : insideInterval(clipFromWorld * a, clipFromWorld * b);
            if (kept.empty()) {
                outside.line(a, b, stroke);
            } else {
                inside.line(kept.of(a, b).first, kept.of(a, b).second, stroke);
            }
        });
    }

    void viewSpace(double opacity) const {
        const Mat4 mirror = viewMirror(seen_.pipeline.convention);
        const Mat4 held = seen_.pose.rigidFromWorld * inverseOf(seen_.pipeline.viewFromWorld).value_or(kIdentity);
        const Pen pen(figure_, stage_ <= 3 ? seen_.pose.displayFromGlView * mirror : held, opacity);
        axes(pen, Vec3(0.7 * axisLength()), "_c");
        grid(pen.faded(0.6 * ramp(2.5, 3, stage_)));
    }

    /// K's signs say which way each of the convention's axes points.
    Mat4 signsOfK() const {
        const Mat4 k = clipFromGlClip(seen_.pipeline.convention, seen_.pipeline.glProjection);
        return scaling(glm::sign(Vec3(k[0][0], k[1][1], seen_.view.clipShowsW ? -k[3][3] : -k[2][2])));
    }

    void clipSpace(double opacity) const {
        Mat4 displayFromClip = signsOfK();
        if (traitsOf(seen_.pipeline.convention).ndcNear == 0 &&
            !seen_.view.clipShowsW) { // z = 0 is the near plane there.
            const auto viewFromClip = inverseOf(seen_.pipeline.glProjection).value_or(kIdentity);
            const Vec3 nearMiddle = divided(seen_.pose.displayFromGlView * viewFromClip * Vec4(0, 0, -1, 1));
            if (isFinite(nearMiddle)) displayFromClip[3] = asPoint(nearMiddle);
        }
        const Pen pen(figure_, displayFromClip, opacity);
        axes(pen, Vec3(1.1 * axisLength()), {"x_clip", "y_clip", seen_.view.clipShowsW ? "w_clip" : "z_clip"});
        grid(pen.faded(0.6));
    }

    void ndc(double opacity) const {
        const Pen gl(figure_, seen_.pose.displayFromGlNdc, opacity);
        if (!gl.shows()) return;
        const bool frustumDrawsTheCube =
            seen_.pose.divided >= 1 && stage_ >= stageOf(Space::Clip) && inverseOf(seen_.pipeline.glClipFromWorld());
        if (!frustumDrawsTheCube) {
            gl.box({Vec3(-1), Vec3(1)}, {.color = seen_.palette.dim, .width = 1.2F, .dashed = true});
        }
        for (int line = -1; line <= 1 && seen_.view.show.grid; ++line) {
            const Stroke stroke{faded(seen_.palette.grid, 0.25), 1};
            gl.line(Vec3(line / 2.0, -1, -1), Vec3(line / 2.0, -1, 1), stroke);
            gl.line(Vec3(-1, -1, line / 2.0), Vec3(1, -1, line / 2.0), stroke);
        }
        const ConventionTraits& traits = traitsOf(seen_.pipeline.convention);
        const Pen pen = gl.within(*inverseOf(clipFromGlClip(seen_.pipeline.convention, kIdentity)));
        axes(pen, {1.5, 1.35, traits.ndcNear == 0 ? 1.35 : 1.7}, "_ndc");
        if (!seen_.view.show.axes) return;
        for (const Vec3& corner : {Vec3(-1, -1, traits.ndcNear), Vec3(1, 1, traits.ndcFar)}) {
            pen.dot(asPoint(corner), seen_.palette.dim, 3);
            pen.label(asPoint(corner), {0, 0, 0, 1}, tupleText(corner), seen_.palette.dim, true);
        }
    }

    void windowSpace(double opacity) const {
        const Vec2 size(seen_.pipeline.window);
        // Guides are drawn a few pixels nearer than they are, and this one must stay behind the farthest model.
        const double margin = 5 * seen_.camera.unitsPerPixelAt(seen_.camera.orbit.target);
        const Pen gl(figure_, translation({0, 0, -margin}) * seen_.pose.displayFromGlWindow * translation({0, 0, 1}),
                     opacity);
        if (!gl.shows()) return;
        const std::array<Vec4, 4> corners{Vec4(0, 0, 0, 1), {size.x, 0, 0, 1}, {size, 0, 1}, {0, size.y, 0, 1}};
        gl.polygon(corners, faded(seen_.palette.picture, ramp(5.3, 6, stage_)));
        gl.loop(corners, {seen_.palette.dim, 1.2F});

        const Pen pen = gl.within(glWindowFromWindow(seen_.pipeline.convention, size.y));
        const double step = std::max(1.0, roundStep(std::max(size.x, size.y) / 5));
        for (int axis = 0; axis < 2; ++axis) {
            const Vec3 along(kIdentity[axis]);
            const Vec3 across(kIdentity[1 - axis]);
            if (seen_.view.show.axes) {
                pen.arrow(Vec3(0), along * size[axis] * 1.07, axisName(axis) + "_win", seen_.palette.axes[axis]);
            }
            for (int tick = 0; tick * step <= size[axis]; ++tick) {
                const Vec3 at = along * (tick * step);
                if (seen_.view.show.grid) {
                    pen.line(at, at + across * size[1 - axis], {faded(seen_.palette.grid, 0.25), 1});
                }
                if (seen_.view.show.axes && (tick > 0 || axis == 0)) {
                    pen.label(asPoint(at), asPoint(at + across * step), shortText(tick * step), seen_.palette.dim,
                              true);
                }
            }
        }
    }

    Figure& figure_;
    const Observation& seen_;
    double stage_;
};

} // namespace

void addSpaceGuides(Figure& figure, const Observation& observation) {
    SpaceGuides(figure, observation).add();
}

} // namespace clipspace
