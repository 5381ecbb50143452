#include "base/embedded.h"

#include <stdexcept>
#include <string>

namespace clipspace {

std::string_view embeddedAsset(std::string_view path) {
    for (const EmbeddedFile& file : embeddedAssets()) {
        if (file.path == path) return file.bytes;
    }
    throw std::logic_error("No embedded file is called " + std::string(path));
}

} // namespace clipspace
