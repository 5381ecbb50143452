// The text at the top of a PLY file, which says what follows it.
#pragma once

#include "models/binary_numbers.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace clipspace {

struct PlyProperty {
    std::string name;
    NumberType type = NumberType::Float32;
    std::optional<NumberType> countType = {}; ///< For a list.
};

struct PlyElement {
    std::string name;
    size_t count = 0;
    std::vector<PlyProperty> properties = {};

    /// The first property that has any of these names.
    std::optional<size_t> find(std::initializer_list<std::string_view> names) const;
};

struct PlyHeader {
    std::optional<std::endian> byteOrder; ///< Empty for text.
    std::vector<PlyElement> elements;
    bool namesTexture = false;
    size_t size = 0; ///< In bytes.
};

/// Throws InputError.
PlyHeader readPlyHeader(std::string_view bytes, const std::string& fileName);

} // namespace clipspace
