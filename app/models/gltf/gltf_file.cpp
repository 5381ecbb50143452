#include "models/gltf/gltf_file.h"

#include "base/words.h"
#include "models/gltf/gltf_meshes.h"
#include "models/gltf/gltf_nodes.h"
#include "models/gltf/gltf_source.h"
#include "models/legible_colors.h"

namespace clipspace {
namespace {

void warnOfWhatIsLeftOut(GltfSource& source) {
    const tinygltf::Model& file = source.model;
    if (!file.animations.empty()) source.warn("Its animation is left out. Each node stands as the file places it.");
    if (!file.skins.empty()) source.warn("Its skins are left out, so bones do not bend the meshes.");
    if (file.scenes.size() > 1) source.warn("Only its default scene is shown.");
    for (const tinygltf::Mesh& mesh : file.meshes) {
        const auto hasTargets = [](const tinygltf::Primitive& primitive) { return !primitive.targets.empty(); };
        if (anyOf(mesh.primitives, hasTargets)) source.warn("Its morph targets are left out.");
    }

    constexpr std::array kUnderstood{"KHR_texture_transform", "KHR_mesh_quantization",
                                     "KHR_materials_pbrSpecularGlossiness", "FB_ngon_encoding"};
    std::vector<std::string> others;
    for (const std::string& extension : file.extensionsUsed) {
        if (!contains(kUnderstood, extension)) others.push_back(inQuotes(extension));
    }
    if (!others.empty()) source.warn("These extensions are left out: " + listed(others) + ".");
}

} // namespace

Model parseGltf(std::string bytes, const Path& path, const Loading& loading) {
    GltfSource source(std::move(bytes), path, loading);
    warnOfWhatIsLeftOut(source);
    std::vector<Mesh> meshes = readGltfMeshes(source, loading.progress);

    std::vector<Mesh*> drawn;
    for (Mesh& mesh : meshes) {
        if (!mesh.parts.empty()) drawn.push_back(&mesh);
    }
    if (drawn.empty()) source.refuse("meshes", "The model is empty: it has no mesh to draw.");
    for (const std::string& warning : showWhatIsWhollyClear(drawn)) source.warn(warning);
    makeLegible(drawn);

    Model model{.scene = emptyScene()};
    for (Mesh* mesh : drawn) {
        mesh->sourceFiles = source.files;
        const auto number = static_cast<size_t>(mesh - meshes.data());
        model.meshes[gltfMeshName(path, number)] = std::make_shared<const Mesh>(std::move(*mesh));
    }
    readGltfNodes(source, path, model);
    model.warnings = std::move(source.warnings);
    return model;
}

} // namespace clipspace
