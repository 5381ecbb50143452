// Edits to the scene's named numbers.
#pragma once

#include "scene/scene.h"

namespace clipspace {

/// One with a name that is free, and with the range that stands for "not chosen yet".
Parameter suggestedParameter(const Scene& scene);
/// One for a field that names it before it exists. Empty if the field names no such thing.
std::optional<Parameter> missingParameter(const Scene& scene, const FieldRef& field);
bool hasUnchosenRange(const Parameter& parameter);

/// These two throw InputError for a name that cannot be used.
void addParameter(Scene& scene, const Parameter& parameter);
/// Renames it in every expression too.
void renameParameter(Scene& scene, const std::string& from, const std::string& to);
/// Why it cannot be given to a new parameter, or nothing.
std::string objectionToName(const Scene& scene, const std::string& name);

/// Expressions that used it get its value instead.
void deleteParameter(Scene& scene, const std::string& name);

/// Where this is a parameter's first use, and its range has not been chosen, it gets one that suits the field.
void setField(Scene& scene, const FieldRef& field, const Number& number);

} // namespace clipspace
