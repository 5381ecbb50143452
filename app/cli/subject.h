// What a command is about: the document, the object and the point that its arguments name. Each throws InputError.
#pragma once

#include "cli/commands.h"
#include "io/document_file.h"

namespace clipspace {

/// FILE, or else the starting scene, with --step, --set and --time applied.
LoadedDocument loadWithArguments(const FileArguments& arguments, Leniency leniency, const Loading& loading);

/// The same, and prints its warnings. A scene with no answer is refused.
LoadedDocument openForCommand(const System& system, const FileArguments& arguments);
Pipeline pipelineOf(const LoadedDocument& document);

/// The object that --object names, or else the first that has a mesh. Null only if there is none.
const PlacedObject* objectArgument(const std::optional<std::string>& name, const LoadedDocument& document,
                                   const Pipeline& pipeline);

/// The point of the object that --point, --vertex or --triangle names. By default, vertex 0.
Focus focusArgument(const PointArguments& arguments, const PlacedObject* object);

} // namespace clipspace
