// Reads the keys of a lesson's step that docs/slides.md describes.
#pragma once

#include "base/json_node.h"
#include "scene/lesson.h"
#include "slides/slide.h"

#include <map>
#include <optional>
#include <string>

namespace clipspace {

/// What all of a lesson's steps share: its "let", its "ink" and its "drawings".
struct SharedKeys {
    std::optional<JsonNode> bindings;
    std::optional<JsonNode> inks;
    std::optional<JsonNode> drawings;
};

/// `step` has its scene, its view and its starting values already. Throws InputError.
Slide readSlide(JsonNode& node, const SharedKeys& shared, const LessonStep& step);

/// Values by the names of parameters that the scene has.
std::map<std::string, double> readParameterValues(JsonNode node, const Scene& scene);

} // namespace clipspace
