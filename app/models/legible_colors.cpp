#include "models/legible_colors.h"

#include "base/lists.h"
#include "base/words.h"

#include <algorithm>
#include <cmath>

namespace clipspace {
namespace {

float brightnessOf(const glm::vec3& color) {
    return std::max({color.r, color.g, color.b});
}

glm::vec3 texelColorAt(const Image& image, size_t firstByte) {
    return glm::vec3(image.pixels[firstByte], image.pixels[firstByte + 1], image.pixels[firstByte + 2]) / 255.0F;
}

/// Of the texel or the colour that shows at a vertex.
float brightnessAt(const Mesh& mesh, const Mesh::Part& part, const Mesh::Vertex& vertex) {
    glm::vec3 color = mesh.colorOf(part, std::nullopt);
    if (!mesh.colors.empty()) color *= mesh.colors[vertex.position];
    const Material* material = mesh.materialOf(part);
    if (material && material->texture) color *= glm::vec3(texelAt(*material, vertex.uv));
    return brightnessOf(color);
}

/// From a sample of points on it, since much of a texture may be unused black.
float meanBrightness(std::span<Mesh* const> meshes) {
    constexpr std::uint32_t kSamplesInPart = 256;
    double sum = 0;
    double weights = 0;
    for (const Mesh* mesh : meshes) {
        const std::array lists{&mesh->triangles, &mesh->lines, &mesh->points};
        for (const Mesh::Part& part : mesh->parts) {
            const std::vector<std::uint32_t>& indices = *lists[indexOf(part.primitive)];
            const std::uint32_t stride = part.count / kSamplesInPart + 1;
            for (std::uint32_t i = part.first; i < part.first + part.count; i += stride) {
                Mesh::Vertex sample = mesh->vertices[indices[i]];
                if (part.primitive == Primitive::Triangles) { // Away from the edge of its piece of the texture.
                    for (std::uint32_t corner = 0; corner < 3; ++corner) {
                        sample.uv += mesh->vertices[indices[i / 3 * 3 + corner]].uv;
                    }
                    sample.uv /= 4;
                }
                sum += static_cast<double>(stride) * brightnessAt(*mesh, part, sample);
                weights += stride;
            }
        }
    }
    return static_cast<float>(sum / weights);
}

class ToneCurve {
public:
    explicit ToneCurve(float mean) {
        constexpr float kLeastMean = 0.58F;
        constexpr float kMostExposure = 8;
        if (mean < kLeastMean) exposure_ = std::log(1 - kLeastMean) / std::log(1 - std::max(mean, 0.01F));
        exposure_ = std::min(exposure_, kMostExposure);
        black_ += std::max(0.0F, 0.2F - 2 * mean); // No exposure helps a model that is all but black.
    }

    glm::vec3 operator()(glm::vec3 color) const {
        constexpr float kLightGrey = 0.8F;
        constexpr float kLeastLuma = 0.25F;
        const float brightness = brightnessOf(color);
        if (exposure_ > 1 && brightness > 0) color *= (1 - std::pow(1 - brightness, exposure_)) / brightness;
        color += std::max(0.0F, black_ - brightnessOf(color) / 2);
        if (exposure_ > 1) { // The eye sees even a full blue as dark.
            const float luma = glm::dot(color, glm::vec3(0.3F, 0.59F, 0.11F));
            color = glm::min(color + std::max(0.0F, kLeastLuma - luma), 1.0F);
        }
        return color - 0.75F * std::max(0.0F, std::min({color.r, color.g, color.b}) - kLightGrey);
    }

    std::shared_ptr<const Image> operator()(Image image) const {
        for (size_t texel = 0; texel < image.pixels.size(); texel += 4) {
            const glm::vec3 bytes = 255.0F * (*this)(texelColorAt(image, texel)) + 0.5F;
            for (int channel = 0; channel < 3; ++channel) {
                image.pixels[texel + channel] = static_cast<std::uint8_t>(bytes[channel]);
            }
        }
        return std::make_shared<const Image>(std::move(image));
    }

private:
    float exposure_ = 1;
    float black_ = 0.26F;
};

std::optional<Image> opaqueIfWhollyClear(const Image& image) {
    for (size_t alpha = 3; alpha < image.pixels.size(); alpha += 4) {
        if (image.pixels[alpha] > 0) return std::nullopt;
    }
    Image opaque{image.width, image.height, image.pixels};
    for (size_t alpha = 3; alpha < opaque.pixels.size(); alpha += 4) opaque.pixels[alpha] = 255;
    return opaque;
}

bool isWhollyClear(const Mesh* mesh) {
    return allOf(mesh->parts,
                 [&](const Mesh::Part& part) { return part.material >= 0 && mesh->materialOf(part)->opacity == 0; });
}

} // namespace

std::vector<std::string> showWhatIsWhollyClear(std::span<Mesh* const> meshes) {
    std::vector<std::string> warnings;
    const bool isAllClear = allOf(meshes, isWhollyClear);
    if (isAllClear) warnings.emplace_back("Its materials make all of it transparent, so it is drawn opaque.");
    for (Mesh* mesh : meshes) {
        for (Material& material : mesh->materials) {
            if (isAllClear) material.opacity = 1;
            const std::string name = inQuotes(material.name);
            if (const auto opaque = material.texture ? opaqueIfWhollyClear(*material.texture) : std::nullopt) {
                material.texture = std::make_shared<const Image>(*opaque);
                warnings.push_back("The texture of " + name + " is wholly transparent, so it is drawn opaque.");
            }
            if (material.opacity > 0) continue;
            warnings.push_back(name + " is wholly transparent. It is drawn faintly, so that it can be found.");
        }
    }
    return warnings;
}

void makeLegible(std::span<Mesh* const> meshes) {
    const ToneCurve toned(meanBrightness(meshes));
    std::map<std::shared_ptr<const Image>, std::shared_ptr<const Image>> tonedTextures;
    for (Mesh* mesh : meshes) {
        if (mesh->triangles.empty()) mesh->plainColor = Vec3(0.5); // Points and lines have no shading to show them.
        for (glm::vec3& color : mesh->colors) color = toned(color);
        for (Material& material : mesh->materials) {
            const Vec3 paint = material.paint.value_or(material.diffuse);
            // White leaves the colour to a texture or to the vertices, which are toned themselves.
            const bool onlyTints = largestMagnitude(paint) == 1 && (material.texture || !mesh->colors.empty());
            if (!onlyTints) material.paint = toned(glm::vec3(paint));
            if (!material.texture) continue;
            std::shared_ptr<const Image>& texture = tonedTextures[material.texture];
            if (!texture) texture = toned(*material.texture);
            material.texture = texture;
        }
    }
}

Vec3 tintUnderTexture(const Vec3& diffuse) {
    return diffuse == Vec3(0) ? Vec3(1) : diffuse / largestMagnitude(diffuse);
}

bool isPixelArt(const Image& image) {
    return std::max(image.width, image.height) <= 64 || std::min(image.width, image.height) <= 16;
}

} // namespace clipspace
