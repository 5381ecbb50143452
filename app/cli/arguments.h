// From what was typed to values. Each throws InputError, naming the flag.
#pragma once

#include "cli/commands.h"
#include "io/document_file.h"

namespace clipspace {

double numberArgument(std::string_view flag, const std::string& text);
int integerArgument(std::string_view flag, const std::string& text, int lowest, int highest);
size_t choiceArgument(std::string_view flag, const std::string& text, std::span<const std::string_view> words);
glm::ivec2 sizeArgument(const std::string& text);

/// Applies --step, --set and --time.
void applyFileArguments(LoadedDocument& document, const FileArguments& arguments);

/// Loads FILE with its arguments applied, and prints its warnings. A scene with no answer is refused.
LoadedDocument openForCommand(const FileArguments& arguments);

/// The object that --object names, or else the first that has a mesh. Null only if there is none.
const PlacedObject* objectArgument(const std::optional<std::string>& name, const LoadedDocument& document,
                                   const Pipeline& pipeline);

/// Sets the point of a focus whose object is known, from --point, --vertex or --triangle. By default, vertex 0.
void choosePoint(const PointArguments& arguments, Focus& focus);

/// Refuses an output that plainly cannot be written before the long work, not after it. An empty name passes.
void checkWritable(const std::string& file);

/// Writes to standard output. Throws InputError if it cannot.
void printResult(std::string_view text);

} // namespace clipspace
