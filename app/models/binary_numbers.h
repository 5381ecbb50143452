// Numbers as binary models store them.
#pragma once

#include "base/lists.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>

namespace clipspace {

enum class NumberType { Int8, UInt8, Int16, UInt16, Int32, UInt32, Float32, Float64 };

inline size_t sizeOf(NumberType type) {
    constexpr std::array<size_t, 8> kSizes{1, 1, 2, 2, 4, 4, 4, 8};
    return kSizes[indexOf(type)];
}

/// What stands for 1, in a colour or a normal that is stored as this type.
inline double fullScaleOf(NumberType type) {
    constexpr std::array<double, 8> kFullScales{127, 255, 32767, 65535, 255, 255, 1, 1};
    return kFullScales[indexOf(type)];
}

template <typename Stored>
Stored storedAt(const void* bytes, std::endian order = std::endian::little) {
    std::array<char, sizeof(Stored)> own{};
    std::memcpy(own.data(), bytes, own.size());
    if (order != std::endian::native) std::reverse(own.begin(), own.end());
    Stored value{};
    std::memcpy(&value, own.data(), own.size());
    return value;
}

inline double numberAt(const void* bytes, NumberType type, std::endian order = std::endian::little) {
    switch (type) {
    case NumberType::Int8: return storedAt<std::int8_t>(bytes, order);
    case NumberType::UInt8: return storedAt<std::uint8_t>(bytes, order);
    case NumberType::Int16: return storedAt<std::int16_t>(bytes, order);
    case NumberType::UInt16: return storedAt<std::uint16_t>(bytes, order);
    case NumberType::Int32: return storedAt<std::int32_t>(bytes, order);
    case NumberType::UInt32: return storedAt<std::uint32_t>(bytes, order);
    case NumberType::Float32: return storedAt<float>(bytes, order);
    case NumberType::Float64: break;
    }
    return storedAt<double>(bytes, order);
}

} // namespace clipspace
