#include "models/gltf/gltf_materials.h"

#include "base/lists.h"
#include "base/words.h"
#include "models/image_file.h"
#include "models/legible_colors.h"
#include "models/model_limits.h"

namespace clipspace {
namespace {

const tinygltf::Value* memberOf(const tinygltf::Value* object, const char* key) {
    return object && object->Has(key) ? &object->Get(key) : nullptr;
}

double numberOf(const tinygltf::Value* value, double usual) {
    return value && value->IsNumber() ? value->GetNumberAsDouble() : usual;
}

double itemOf(const tinygltf::Value* list, int index, double usual) {
    return list && static_cast<size_t>(index) < list->ArrayLen() ? numberOf(&list->Get(index), usual) : usual;
}

int indexIn(const tinygltf::Value* value, int usual) {
    return static_cast<int>(std::clamp(numberOf(value, usual), -1.0, 1e9));
}

const tinygltf::Value* extensionNamed(const tinygltf::ExtensionMap& extensions, const char* name) {
    return extensions.contains(name) ? &extensions.at(name) : nullptr;
}

struct BaseColor {
    Vec4 factor{1};
    int texture = -1;
    int uvSet = 0;
    const tinygltf::Value* transform = nullptr;
};

BaseColor baseColorOf(const tinygltf::Material& given) {
    constexpr const char* kTransform = "KHR_texture_transform";
    BaseColor base;
    if (const auto* older = extensionNamed(given.extensions, "KHR_materials_pbrSpecularGlossiness")) {
        for (int part = 0; part < 4; ++part) base.factor[part] = itemOf(memberOf(older, "diffuseFactor"), part, 1);
        const tinygltf::Value* texture = memberOf(older, "diffuseTexture");
        base.texture = indexIn(memberOf(texture, "index"), -1);
        base.uvSet = indexIn(memberOf(texture, "texCoord"), 0);
        base.transform = memberOf(memberOf(texture, "extensions"), kTransform);
        return base;
    }
    const tinygltf::PbrMetallicRoughness& usual = given.pbrMetallicRoughness;
    const std::vector<double>& factor = usual.baseColorFactor;
    if (factor.size() == 4) base.factor = {factor[0], factor[1], factor[2], factor[3]};
    base.texture = usual.baseColorTexture.index;
    base.uvSet = usual.baseColorTexture.texCoord;
    base.transform = extensionNamed(usual.baseColorTexture.extensions, kTransform);
    return base;
}

glm::dmat3 uvTransformOf(const tinygltf::Value* transform) {
    const tinygltf::Value* offset = memberOf(transform, "offset");
    const tinygltf::Value* scale = memberOf(transform, "scale");
    const double angle = numberOf(memberOf(transform, "rotation"), 0);
    const glm::dmat3 moved(itemOf(scale, 0, 1) * Vec3(std::cos(angle), -std::sin(angle), 0),
                           itemOf(scale, 1, 1) * Vec3(std::sin(angle), std::cos(angle), 0),
                           Vec3(itemOf(offset, 0, 0), itemOf(offset, 1, 0), 1));
    const glm::dmat3 upward(Vec3(1, 0, 0), Vec3(0, -1, 0), Vec3(0, 1, 1));
    return upward * moved;
}

/// Unless the material blends, each texel is either there or not.
void applyAlphaMode(Image& image, const tinygltf::Material& given) {
    if (given.alphaMode == "BLEND") return;
    const double cutoff = given.alphaMode == "MASK" ? 255 * given.alphaCutoff : 0;
    image.seeThrough = image.seeThrough && cutoff > 0;
    for (size_t alpha = 3; alpha < image.pixels.size(); alpha += 4) {
        image.pixels[alpha] = image.pixels[alpha] < cutoff ? 0 : 255;
    }
}

} // namespace

Vec3 srgbOf(const Vec3& linear) {
    Vec3 encoded;
    for (int part = 0; part < 3; ++part) {
        const double value = limitedFloat(linear[part], 0, 1);
        encoded[part] = value <= 0.0031308 ? 12.92 * value : 1 + 1.055 * (std::pow(value, 1 / 2.4) - 1);
    }
    return encoded;
}

const GltfMaterial& GltfMaterials::at(int index, const std::string& place) {
    if (!materials_.contains(index)) {
        const tinygltf::Material& given = source_.itemOf(source_.model.materials, "materials", index, place);
        materials_.emplace(index, read(given, fmt::format("materials[{}]", index)));
    }
    return materials_.at(index);
}

GltfMaterial GltfMaterials::read(const tinygltf::Material& given, const std::string& place) {
    const BaseColor base = baseColorOf(given);
    Material material{.name = given.name, .diffuse = glm::clamp(Vec3(base.factor), 0.0, 1.0)};
    if (given.alphaMode == "BLEND") material.opacity = std::clamp(base.factor.a, 0.0, 1.0);
    if (base.texture >= 0) attachTexture(material, base.texture, given, place);
    material.paint = material.texture ? tintUnderTexture(srgbOf(material.diffuse)) : srgbOf(material.diffuse);

    const std::array otherMaps{given.normalTexture.index, given.occlusionTexture.index, given.emissiveTexture.index,
                               given.pbrMetallicRoughness.metallicRoughnessTexture.index};
    if (anyOf(otherMaps, [](int texture) { return texture >= 0; })) {
        source_.warn("Only base colours are drawn. Its normal, roughness, occlusion or emission maps are left out.");
    }
    if (anyOf(given.emissiveFactor, [](double part) { return part > 0; })) {
        source_.warn("Only base colours are drawn. The light that its materials give off is left out.");
    }
    return {std::move(material), indexIn(memberOf(base.transform, "texCoord"), base.uvSet),
            uvTransformOf(base.transform)};
}

void GltfMaterials::attachTexture(Material& material, int texture, const tinygltf::Material& given,
                                  const std::string& place) {
    const tinygltf::Texture& named = source_.itemOf(source_.model.textures, "textures", texture, place);
    const std::string texturePlace = fmt::format("textures[{}]", texture);
    const auto [entry, isNew] = images_.try_emplace({named.source, given.alphaMode});
    if (std::optional<Image> image = isNew ? decode(named.source, texturePlace) : std::nullopt) {
        applyAlphaMode(*image, given);
        entry->second = std::make_shared<const Image>(std::move(*image));
    }
    material.texture = entry->second;
    if (!material.texture) return;

    material.crispTexture = isPixelArt(*material.texture);
    if (named.sampler < 0) return;
    const tinygltf::Sampler& sampler = source_.itemOf(source_.model.samplers, "samplers", named.sampler, texturePlace);
    material.clampTexture = sampler.wrapS == TINYGLTF_TEXTURE_WRAP_CLAMP_TO_EDGE && sampler.wrapT == sampler.wrapS;
    if (sampler.magFilter == TINYGLTF_TEXTURE_FILTER_NEAREST) material.crispTexture = true;
}

/// Empty, with a warning, if it cannot be read.
std::optional<Image> GltfMaterials::decode(int image, const std::string& place) {
    if (image < 0) {
        source_.warn(place + " has no PNG or JPEG image, and is left out.");
        return std::nullopt;
    }
    const tinygltf::Image& given = source_.itemOf(source_.model.images, "images", image, place);
    const std::string imagePlace = fmt::format("images[{}]", image);
    const std::span<const unsigned char> bytes =
        given.bufferView < 0 ? std::span(given.image) : source_.bytesOfView(given.bufferView, imagePlace);
    if (bytes.empty()) {
        source_.warn("The texture " + inQuotes(given.uri) + " was not found. " + kAdviceForLostFile);
        return std::nullopt;
    }
    try {
        return decodeImage({reinterpret_cast<const char*>(bytes.data()), bytes.size()},
                           given.uri.empty() ? imagePlace : given.uri);
    } catch (const InputError& error) {
        source_.warn(error.what());
        return std::nullopt;
    }
}

} // namespace clipspace
