// A glTF file as tinygltf has parsed it. tinygltf checks few of its indices, so each is checked where it is used.
#pragma once

#include "base/system.h"

#include <fmt/format.h>
#include <tiny_gltf.h>

#include <span>

namespace clipspace {

class GltfSource {
public:
    /// Text or GLB, with the files that it names. Throws InputError or Cancelled.
    GltfSource(std::string bytes, const Path& path, const Loading& loading);

    /// `place` is as in "meshes[2].primitives[0]". Throws InputError.
    [[noreturn]] void refuse(const std::string& place, std::string_view why) const;

    /// Each is given once.
    void warn(const std::string& what);

    /// The item that `place` refers to, in the list of this name.
    template <typename Item>
    const Item& itemOf(const std::vector<Item>& list, std::string_view listName, int index,
                       const std::string& place) const {
        if (index >= 0 && static_cast<size_t>(index) < list.size()) return list[index];
        refuse(place, fmt::format("It uses {}[{}], but the file has {} of them.", listName, index, list.size()));
    }

    std::span<const unsigned char> bytesOfView(int view, const std::string& place) const;

    std::string name;
    tinygltf::Model model;
    std::vector<std::string> warnings;
    std::vector<std::string> files; ///< Those that were read, or looked for and missed.

private:
    void refuseCompression() const;
};

} // namespace clipspace
