// The promises of clip_segment.
#include "lab/findings/promise_trial.h"
#include "math/clipping.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

/// The segment that was asked about.
class ClippedSegment {
public:
    explicit ClippedSegment(const PromiseTrial& trial)
        : ends{vec4At(trial.input, 0), vec4At(trial.input, 4)},
          clipFromGl_(perspectiveClipFromGlClip(trial.task.rules.convention)) {}

    /// The plane that the point is furthest outside, or else nearest to.
    size_t tightestPlaneAt(const Vec4& point) const {
        size_t tightest = 0;
        for (size_t plane = 1; plane < kClipPlaneNames.size(); ++plane) {
            if (distance(point, plane) < distance(point, tightest)) tightest = plane;
        }
        return tightest;
    }

    /// The wedge between that plane and its opposite, with their coordinate across and w upward.
    Diagram diagramAt(size_t plane, const Answer& got, const Answer& due) const {
        const int axis = static_cast<int>(plane / 2);
        const auto flat = [&](const Vec4& point) { return Vec2(point[axis], point.w); };
        const double reach = 1.25 * std::max({1.0, std::abs(ends[0].w), std::abs(ends[1].w)});

        Diagram diagram;
        for (const size_t side : {0, 1}) {
            const Vec4 edge = clipFromGl_ * (reach * asPoint((side == 0 ? -1.0 : 1.0) * axisVector(axis)));
            diagram.add(Diagram::Role::Frame, Diagram::Shape::Line, {Vec2(0), flat(edge)},
                        std::string(kClipPlaneNames[2 * (plane / 2) + side]));
        }
        diagram.add(Diagram::Role::Frame, Diagram::Shape::Line, {flat(ends[0]), flat(ends[1])});
        diagram.add(Diagram::Role::Frame, Diagram::Shape::Dot, {flat(ends[0])}, "a");
        diagram.add(Diagram::Role::Frame, Diagram::Shape::Dot, {flat(ends[1])}, "b");
        const auto addPart = [&](Diagram::Role role, const Numbers& part, const std::string& label) {
            diagram.add(role, Diagram::Shape::Arrow, {flat(vec4At(part, 0)), flat(vec4At(part, 4))});
            diagram.add(role, Diagram::Shape::Dot, {flat(vec4At(part, 0))}, label);
        };
        if (due) addPart(Diagram::Role::Due, *due, "due");
        if (got) addPart(Diagram::Role::Got, *got, "yours");
        return diagram;
    }

    const std::array<Vec4, 2> ends;

private:
    double distance(const Vec4& point, size_t plane) const {
        return clipDistance(glm::inverse(clipFromGl_) * point, plane);
    }

    Mat4 clipFromGl_;
};

/// For an answer that is "none" and should not be, or the reverse.
Promise wrongVerdict(const PromiseTrial& trial, const ClippedSegment& segment) {
    const Numbers& kept = trial.given ? *trial.given : *trial.right;
    const Vec4 middle = (vec4At(kept, 0) + vec4At(kept, 4)) / 2.0;
    const std::string words =
        trial.given
            ? fmt::format("the part from {} to {} comes back, and nothing of the segment is inside",
                          valuesText(numbersOf(vec4At(kept, 0))), valuesText(numbersOf(vec4At(kept, 4))))
            : fmt::format("nothing comes back, and the segment's point {} is inside", valuesText(numbersOf(middle)));
    return {words, segment.diagramAt(segment.tightestPlaneAt(segment.ends[0]), trial.given, trial.right)};
}

} // namespace

void tryClippingPromises(PromiseTrial& trial) {
    const ClippedSegment segment(trial);
    if (!trial.given || !trial.right) {
        trial.expect({0}, {1}, [&](const std::string&, const std::string&) { return wrongVerdict(trial, segment); });
        return;
    }

    for (const size_t end : {0, 1}) {
        const Numbers due = numbersOf(vec4At(*trial.right, 4 * end));
        trial.expect(numbersOf(vec4At(*trial.given, 4 * end)), due,
                     [&](const std::string& gotText, const std::string& dueText) {
                         const size_t plane = segment.tightestPlaneAt(vec4At(due, 0));
                         const bool isUncut = trial.task.rules.accepts(numbersOf(segment.ends[end]), due);
                         const std::string reason =
                             isUncut ? "since that end is inside"
                                     : fmt::format("where the segment crosses the {} plane", kClipPlaneNames[plane]);
                         return Promise{fmt::format("the {} end comes back as {}, and belongs at {}, {}",
                                                    end == 0 ? "first" : "second", gotText, dueText, reason),
                                        segment.diagramAt(plane, trial.given, trial.right)};
                     });
    }
}

} // namespace clipspace
