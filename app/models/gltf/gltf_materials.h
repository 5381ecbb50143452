// Of a glTF material, only the base colour and its texture are drawn.
#pragma once

#include "models/gltf/gltf_source.h"
#include "scene/mesh.h"

namespace clipspace {

/// glTF's colours are linear, and the picture's are sRGB.
Vec3 srgbOf(const Vec3& linear);

struct GltfMaterial {
    Material material;
    int uvSet = 0;
    glm::dmat3 uvTransform{1}; ///< From the file's texture coordinates, which run downward, to the mesh's.
};

/// Makes each material once, and decodes each image once.
class GltfMaterials {
public:
    explicit GltfMaterials(GltfSource& source) : source_(source) {}

    /// `place` is what refers to it. Throws InputError.
    const GltfMaterial& at(int index, const std::string& place);

private:
    GltfMaterial read(const tinygltf::Material& given, const std::string& place);
    void attachTexture(Material& material, int texture, const tinygltf::Material& given, const std::string& place);
    std::optional<Image> decode(int image, const std::string& place);

    GltfSource& source_;
    std::map<int, GltfMaterial> materials_;
    std::map<std::pair<int, std::string>, std::shared_ptr<const Image>> images_; ///< By image and alpha mode.
};

} // namespace clipspace
