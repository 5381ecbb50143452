#include "lab/findings/diagram.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace clipspace {
namespace {

using enum Diagram::Role;
using enum Diagram::Shape;

void addBothDots(Diagram& diagram, const Contrast<Vec2>& point) {
    diagram.add(Due, Dot, {point.due}, "due " + point.dueText);
    diagram.add(Got, Dot, {point.got}, "yours " + point.gotText);
}

} // namespace

Diagram rulerDiagram(const std::string& name, const Contrast<double>& value) {
    const double got = std::isfinite(value.got) ? value.got : 0;
    const double low = std::min({0.0, got, value.due});
    const double length = std::max({0.0, got, value.due}) - low;
    const double gap = length > 0 ? 0.11 * length : 1;

    Diagram diagram;
    diagram.add(Frame, Arrow, {{low - gap, 0}, {low + length + gap, 0}});
    diagram.add(Frame, Label, {{low + length / 2, 2.5 * gap}}, name);
    diagram.add(Frame, Line, {{0, 2 * gap}, {0, -2 * gap}}, "0");
    diagram.add(Due, Arrow, {{0, gap}, {value.due, gap}}, "due " + value.dueText);
    diagram.add(Got, Arrow, {{0, -gap}, {got, -gap}}, "yours " + value.gotText);
    return diagram;
}

Diagram angleDiagram(const std::string& first, const std::string& second, const Contrast<double>& degrees) {
    const auto towards = [](double angle) { return Vec2(cosDegrees(angle), sinDegrees(angle)); };
    const double got = std::isfinite(degrees.got) ? degrees.got : 0;
    constexpr int kPiecesOfArc = 24;
    std::vector<Vec2> arc;
    for (int i = 0; i <= kPiecesOfArc; ++i) arc.push_back(0.36 * towards(got * i / kPiecesOfArc));

    Diagram diagram;
    diagram.add(Frame, Arrow, {Vec2(0), towards(0)}, first);
    diagram.add(Due, Line, {{0.14, 0}, {0.14, 0.14}, {0, 0.14}});
    diagram.add(Due, Arrow, {Vec2(0), towards(90)}, "due at 90°");
    diagram.add(Got, Line, arc);
    diagram.add(Got, Arrow, {Vec2(0), towards(got)}, second + " at " + degrees.gotText + "°");
    return diagram;
}

Diagram pointDiagram(const Contrast<Vec3>& point, Convention convention) {
    // z slants towards the reader, or away where space is left-handed.
    const Vec2 slant = Vec2(-0.55, -0.38) * viewMirror(convention)[2][2];
    const auto flat = [&](const Vec3& p) { return Vec2(p) + p.z * slant; };
    const double gotReach = isFinite(point.got) ? largestMagnitude(point.got) : 0;
    const double dueReach = std::max(1.0, largestMagnitude(point.due));
    const double reach = 1.15 * std::clamp(gotReach, dueReach, 10 * dueReach);

    Diagram diagram;
    for (int axis = 0; axis < 3; ++axis) {
        const bool isUsedBackwards = std::min(point.got[axis], point.due[axis]) < -0.05 * reach;
        const Vec3 tip = reach * axisVector(axis);
        diagram.add(Frame, Arrow, {isUsedBackwards ? flat(-tip) : Vec2(0), flat(tip)}, axisName(axis));
    }
    // The way to each point, an axis at a time, shows how deep it lies.
    const auto wayTo = [&](const Vec3& p) {
        return std::vector{Vec2(0), flat({p.x, 0, 0}), flat({p.x, 0, p.z}), flat(p)};
    };
    diagram.add(Due, Line, wayTo(point.due));
    diagram.add(Got, Line, wayTo(point.got));
    addBothDots(diagram, {flat(point.got), flat(point.due), point.gotText, point.dueText});
    return diagram;
}

Diagram cubeDiagram(const Contrast<Vec3>& ndc, int axis, Convention convention) {
    const ConventionTraits& traits = traitsOf(convention);
    const bool isFromSide = axis == 2;
    const auto flat = [&](const Vec3& p) {
        const double across = isFromSide ? p.z : p.x;
        const double up = traits.ndcYDown ? -p.y : p.y;
        return Vec2(across, up);
    };
    const double start = isFromSide ? traits.ndcNear : -1;
    const double end = isFromSide ? traits.ndcFar : 1;

    Diagram diagram;
    diagram.add(Frame, Line, {{start, -1}, {end, -1}, {end, 1}, {start, 1}, {start, -1}});
    if (axis == 1) {
        diagram.add(Frame, Label, {{-1, 1}}, "top");
        diagram.add(Frame, Label, {{-1, -1}}, "bottom");
    } else {
        diagram.add(Frame, Label, {{start, 1}}, isFromSide ? "near" : "left");
        diagram.add(Frame, Label, {{end, 1}}, isFromSide ? "far" : "right");
    }
    const std::string name = axisName(axis) + " = ";
    addBothDots(diagram, {flat(ndc.got), flat(ndc.due), name + ndc.gotText, name + ndc.dueText});
    return diagram;
}

Diagram outlineDiagram(const Contrast<std::vector<Vec2>>& corners, Convention convention) {
    const Vec2 flip(1, traitsOf(convention).windowYDown ? -1 : 1);
    const auto loopOf = [&](std::vector<Vec2> points) {
        points.push_back(points.front());
        for (Vec2& point : points) point *= flip;
        return points;
    };
    const Vec2 reach = 1.15 * glm::max(corners.due[0], corners.due[2]) * flip;

    Diagram diagram;
    diagram.add(Frame, Arrow, {Vec2(0), {reach.x, 0}}, "x");
    diagram.add(Frame, Arrow, {Vec2(0), {0, reach.y}}, "y");
    diagram.add(Due, Line, loopOf(corners.due));
    diagram.add(Got, Line, loopOf(corners.got));
    addBothDots(diagram, {corners.got[0] * flip, corners.due[0] * flip, corners.gotText, corners.dueText});
    return diagram;
}

} // namespace clipspace
