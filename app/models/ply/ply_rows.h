#pragma once

#include "models/binary_numbers.h"
#include "models/ply/ply_header.h"
#include "models/word_reader.h"

#include <span>

namespace clipspace {

/// Reads the rows that follow a PLY header, as text or as binary. Each function throws InputError.
class PlyRows {
public:
    PlyRows(std::string_view bytes, const PlyHeader& header, const std::string& fileName)
        : bytes_(bytes), fileName_(fileName), byteOrder_(header.byteOrder), at_(header.size),
          words_(bytes, fileName, header.size) {}

    /// Moves on to the next row, which is one of this element's.
    void read(const PlyElement& element);

    double value(size_t property) const { return values_[starts_[property]]; }
    std::span<const double> list(size_t property) const {
        return std::span(values_).subspan(starts_[property], starts_[property + 1] - starts_[property]);
    }

    /// It names the line, or the byte, that has been reached.
    [[noreturn]] void refuse(std::string_view why) const;

private:
    double nextNumber(NumberType type);

    std::string_view bytes_;
    std::string fileName_;
    std::optional<std::endian> byteOrder_;
    size_t at_;
    WordReader words_;
    std::vector<double> values_;
    std::vector<size_t> starts_; ///< Of each property's values, and then their end.
};

} // namespace clipspace
