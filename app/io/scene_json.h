// Scenes and view states, to and from JSON. docs/scenes.md describes the format.
#pragma once

#include "base/files.h"
#include "base/json_node.h"
#include "scene/view_state.h"

namespace clipspace {

/// Where a scene file lies, and so where its models are looked for.
struct SceneFolder {
    const Files& files;
    Path path;
};

/// It leaves the keys "view" and "lesson" to their own readers.
Scene readScene(JsonNode root, const SceneFolder& folder);
Json sceneToJson(const Scene& scene, const Path& folder);

ViewState readView(JsonNode node, const Scene& scene);

/// Only what differs from a new ViewState.
Json viewToJson(const ViewState& view, const Scene& scene);

/// The text of a scene file that will lie in `folder`.
std::string sceneFileText(const Scene& scene, const ViewState& view, const Path& folder);

Vec3 readVec3(const JsonNode& node);
/// A space's name, or a number from 1 to 6.
double readStage(const JsonNode& node);

} // namespace clipspace
