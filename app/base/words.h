// Small helpers for the words in messages.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace clipspace {

/// ` Did you mean "x"?` for the known word nearest to a mistyped one, or nothing if none is near.
std::string didYouMean(std::string_view typed, const std::vector<std::string>& known);

/// The same, falling back on a list of the known words when there are few.
std::string didYouMeanOrChoices(std::string_view typed, const std::vector<std::string>& known);

std::string lowerCase(std::string_view text);
std::string_view trimmed(std::string_view text);
std::string joined(const std::vector<std::string>& words, std::string_view separator);

/// In double quotes, and cut short if it would swamp a message.
std::string inQuotes(std::string_view text);

std::vector<std::string> split(std::string_view text, char separator);
std::string replacedAll(std::string text, std::string_view from, std::string_view to);

/// A finite number, if the whole text is one.
std::optional<double> parseNumber(std::string_view text);

} // namespace clipspace
