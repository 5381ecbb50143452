// A document with its models, materials and textures, as one word of text that fits in a link or in a web page.
#pragma once

#include "base/files.h"

namespace clipspace {

struct ParcelFile {
    std::string name; ///< Relative, with "/" between its folders.
    std::string bytes;
};

/// The first file is the scene or the lesson.
using Parcel = std::vector<ParcelFile>;

/// Only letters, digits, "-", "_" and ".".
std::string packParcel(const Parcel& parcel);

/// `source` names where the text is from, as in "The link". Throws InputError.
Parcel unpackParcel(std::string_view text, const SizeLimit& limit, const std::string& source);

} // namespace clipspace
