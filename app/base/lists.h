// Questions about a list, without the iterators.
#pragma once

#include <algorithm>
#include <iterator>
#include <optional>

namespace clipspace {

template <typename List, typename Value>
std::optional<size_t> positionOf(const List& list, const Value& value) {
    const auto found = std::find(std::begin(list), std::end(list), value);
    if (found == std::end(list)) return std::nullopt;
    return static_cast<size_t>(std::distance(std::begin(list), found));
}

template <typename List, typename Value>
bool contains(const List& list, const Value& value) {
    return positionOf(list, value).has_value();
}

template <typename List, typename Test>
bool anyOf(const List& list, Test test) {
    return std::any_of(std::begin(list), std::end(list), test);
}

template <typename List, typename Test>
bool allOf(const List& list, Test test) {
    return std::all_of(std::begin(list), std::end(list), test);
}

/// Adds all of `more` to the end of `list`.
template <typename List, typename More>
void append(List& list, const More& more) {
    list.insert(list.end(), std::begin(more), std::end(more));
}

/// An enum's place in a table that follows its order.
template <typename Enum>
requires std::is_enum_v<Enum> size_t indexOf(Enum value) {
    return static_cast<size_t>(value);
}

} // namespace clipspace
