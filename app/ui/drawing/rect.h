#pragma once

#include "base/lists.h"

#include <glm/glm.hpp>

namespace clipspace {

using Point = glm::vec2;

/// In framebuffer pixels from the top left. Panels lay themselves out by cutting strips off one.
struct Rect {
    Point min{0}, max{0};

    static Rect at(const Point& topLeft, const Point& size) { return {topLeft, topLeft + size}; }
    static Rect around(const Point& middle, const Point& size) { return at(glm::round(middle - size / 2.0F), size); }

    float width() const { return max.x - min.x; }
    float height() const { return max.y - min.y; }
    Point size() const { return max - min; }
    Point center() const { return (min + max) / 2.0F; }
    bool contains(const Point& p) const { return p.x >= min.x && p.y >= min.y && p.x < max.x && p.y < max.y; }
    bool overlaps(const Rect& other) const {
        return min.x < other.max.x && other.min.x < max.x && min.y < other.max.y && other.min.y < max.y;
    }
    bool isEmpty() const { return width() <= 0 || height() <= 0; }
    Rect cutTo(const Rect& other) const { return {glm::max(min, other.min), glm::min(max, other.max)}; }
    Rect rounded() const { return {glm::round(min), glm::round(max)}; }
    Rect shrunk(float x, float y) const { return {min + Point(x, y), max - Point(x, y)}; }
    Rect grown(float x, float y) const { return shrunk(-x, -y); }
    Point bottomLeft() const { return {min.x, max.y}; }
    Point topRight() const { return {max.x, min.y}; }

    Rect cutTop(float amount) {
        const Rect strip{min, {max.x, min.y + amount}};
        min.y += amount;
        return strip;
    }
    Rect cutBottom(float amount) {
        const Rect strip{{min.x, max.y - amount}, max};
        max.y -= amount;
        return strip;
    }
    Rect cutLeft(float amount) {
        const Rect strip{min, {min.x + amount, max.y}};
        min.x += amount;
        return strip;
    }
    Rect cutRight(float amount) {
        const Rect strip{{max.x - amount, min.y}, max};
        max.x -= amount;
        return strip;
    }
    bool operator==(const Rect&) const = default;
};

} // namespace clipspace
