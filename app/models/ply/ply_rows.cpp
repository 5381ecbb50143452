#include "models/ply/ply_rows.h"

#include "base/input_error.h"

#include <fmt/format.h>

namespace clipspace {

double PlyRows::nextNumber(NumberType type) {
    if (!byteOrder_) return words_.number();
    if (sizeOf(type) > bytes_.size() - at_) refuse("The file ends before all that its header promises. Is it cut off?");
    at_ += sizeOf(type);
    return numberAt(&bytes_[at_ - sizeOf(type)], type, *byteOrder_);
}

void PlyRows::read(const PlyElement& element) {
    values_.clear();
    starts_.clear();
    for (const PlyProperty& property : element.properties) {
        starts_.push_back(values_.size());
        // Blender once declared a list for a cloud's vertices, and wrote none.
        const bool isLeftOut = !byteOrder_ && !values_.empty() && words_.isAtLineEnd();
        double count = 1;
        if (property.countType) count = isLeftOut ? 0 : nextNumber(*property.countType);
        const bool isCount = count >= 0 && count <= static_cast<double>(bytes_.size());
        if (!isCount) refuse(fmt::format("A list cannot have {} items.", count));
        for (auto left = static_cast<size_t>(count); left > 0; --left) values_.push_back(nextNumber(property.type));
    }
    starts_.push_back(values_.size());
    values_.push_back(0); // What an empty list gives, where a number was expected.
}

void PlyRows::refuse(std::string_view why) const {
    if (!byteOrder_) words_.refuse(why);
    throw InputError(fmt::format("{}: byte {}: {}", fileName_, at_, why));
}

} // namespace clipspace
