// Reads one figure of a slide.
#pragma once

#include "base/json_node.h"
#include "scene/scene.h"
#include "slides/drawing/drawing.h"
#include "slides/maths/maths.h"
#include "slides/maths/tex_tokens.h"

#include <optional>

namespace clipspace {

/// Reads mathematics from JSON, so that a fault names its key.
struct MathsReader {
    IsKnown isKnown;

    /// A number, TeX, or a list of those, which is a vector.
    Maths maths(const JsonNode& node) const;
    Claim claim(const JsonNode& node) const;
    MathsLine line(const JsonNode& node) const;
};

/// `named` holds lists of items, which a figure may take in by name. Throws InputError.
Drawing readDrawing(JsonNode node, const MathsReader& reader, std::optional<JsonNode> named, const Scene& scene);

} // namespace clipspace
