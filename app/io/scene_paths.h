// A lesson step changes the scene by paths such as "wheel.transform[0].rotate_z".
#pragma once

#include "base/json_node.h"

namespace clipspace {

/// Sets each of the node's paths in a scene's JSON. A path starts with a parameter, an object's name or a key of the
/// scene, and null removes what it names. Throws InputError for a path that leads nowhere.
void applyPaths(Json& scene, const JsonNode& changes);

/// Hides every top-level object but those that the node lists.
void showOnly(Json& scene, const JsonNode& names);

/// The paths and values that turn one scene into the other.
Json pathsBetween(const Json& from, const Json& to);

} // namespace clipspace
