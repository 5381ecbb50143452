// SVG's elements, as text.
#pragma once

#include "figure/depth_order.h"
#include "figure/flat_figure.h"

#include <string>
#include <string_view>
#include <vector>

namespace clipspace {

/// Stays text inside an element or an attribute, in XML and in HTML.
std::string xmlText(std::string_view text);

std::string svgPoints(const std::vector<Vec3>& corners);
/// As in ` fill="#aabbcc" fill-opacity="0.5"`.
std::string svgPaint(std::string_view attribute, const Color& color);

std::string svgShape(const Shape& shape);

/// Through any number of corners.
std::string svgLine(const Shape& line);
std::string svgDot(const FlatDot& dot, const Color& background, float scale);

/// One line of markup. `at` is the middle of its height, at its centre or at its left end.
std::string svgLabel(std::string_view markup, const Vec2& at, double size, const Color& color, const Palette& palette,
                     bool centered);
/// A guess, since the reader's own fonts draw it.
double svgLabelWidth(std::string_view markup, double size);

std::string svgDocument(const glm::ivec2& size, const std::string& title, const Color& background,
                        const std::string& body);

} // namespace clipspace
