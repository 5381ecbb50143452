#pragma once

#include "math/matrix.h"
#include "models/binary_numbers.h"
#include "models/gltf/gltf_source.h"

#include <map>

namespace clipspace {

/// An accessor's numbers, whatever type they are stored as.
class GltfAccessor {
public:
    /// `place` is what refers to it. Throws InputError unless all of it lies in its buffer.
    GltfAccessor(const GltfSource& source, int index, const std::string& place);

    size_t count() const { return count_; }

    /// The parts that it does not have are 0.
    Vec3 at(size_t item) const { return {partAt(item, 0), partAt(item, 1), partAt(item, 2)}; }

    double partAt(size_t item, size_t part) const {
        const unsigned char* bytes = data_ ? data_ + item * stride_ : nullptr;
        if (!replaced_.empty() && replaced_.contains(item)) bytes = replaced_.at(item);
        if (!bytes || part >= parts_) return 0;
        return numberAt(bytes + part * sizeOf(type_), type_) * scale_;
    }

private:
    void readSparse(const GltfSource& source, const tinygltf::Accessor& accessor, const std::string& place);

    const unsigned char* data_ = nullptr; ///< Null where it is all zeros.
    size_t count_ = 0;
    size_t parts_ = 0;
    size_t stride_ = 0;
    NumberType type_ = NumberType::Float32;
    double scale_ = 1;
    std::map<size_t, const unsigned char*> replaced_; ///< The items that a sparse accessor changes.
};

} // namespace clipspace
