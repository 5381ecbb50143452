// What is wrong with a scene's bare matrices, and what one change would bring an object into view.
#pragma once

#include "scene/pipeline.h"

namespace clipspace {

struct Remedy {
    std::string id;
    std::string message;
    std::string label; ///< For its button. Empty where nothing can be done.
    Id step = 0;
    Arrow arrow = Arrow::Model;
    Mat4 mended{1};
    bool isSuggestion = false; ///< The matrix may be just as it was meant.
};

/// For an object that cannot be seen: faults first, and then suggestions. `pipeline` is the scene's.
std::vector<Remedy> remediesFor(const Scene& scene, const Pipeline& pipeline, const PlacedObject& object);

void applyRemedy(Scene& scene, const Remedy& remedy);

} // namespace clipspace
