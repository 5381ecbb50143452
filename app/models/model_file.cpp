#include "models/model_file.h"

#include "models/gltf/gltf_file.h"
#include "models/legible_colors.h"
#include "models/obj/obj_file.h"
#include "models/ply/ply_file.h"
#include "models/stl/stl_file.h"
#include "scene/model.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

template <Mesh (*parse)(std::string bytes, const Path& path, const Loading& loading)>
Model modelOfOneMesh(std::string bytes, const Path& path, const Loading& loading) {
    Mesh mesh = parse(std::move(bytes), path, loading);
    makeLegible(std::array{&mesh});
    const std::string name = textOf(absolutePath(path));
    mesh.sourceFiles.push_back(name);

    Model model{.scene = emptyScene(), .warnings = mesh.warnings};
    model.scene.objects.push_back({.id = model.scene.newId(), .mesh = name});
    model.meshes[name] = std::make_shared<const Mesh>(std::move(mesh));
    return model;
}

struct ModelFormat {
    std::string_view extension;
    std::string_view limit;
    Model (*parse)(std::string bytes, const Path& path, const Loading& loading);
};

constexpr ModelFormat kModelFormats[] = {
    {.extension = ".obj", .limit = "an OBJ file is 2 GiB", .parse = modelOfOneMesh<parseObj>},
    {.extension = ".gltf", .limit = "a glTF file is 2 GiB", .parse = parseGltf},
    {.extension = ".glb", .limit = "a glTF file is 2 GiB", .parse = parseGltf},
    {.extension = ".stl", .limit = "an STL file is 2 GiB", .parse = modelOfOneMesh<parseStl>},
    {.extension = ".ply", .limit = "a PLY file is 2 GiB", .parse = modelOfOneMesh<parsePly>},
};

/// A file of any other name is tried as the first, whose reader says what it looks like.
const ModelFormat& formatOf(const Path& path) {
    for (const ModelFormat& format : kModelFormats) {
        if (format.extension == extensionOf(path)) return format;
    }
    return kModelFormats[0];
}

/// The name of a format that clipspace does not read, by the file's extension.
std::optional<std::string_view> otherFormatOf(const Path& path) {
    static constexpr std::pair<std::string_view, std::string_view> kOtherFormats[] = {{".3dm", "Rhino 3DM"},
                                                                                      {".3ds", "3DS"},
                                                                                      {".3mf", "3MF"},
                                                                                      {".abc", "Alembic"},
                                                                                      {".ac", "AC3D"},
                                                                                      {".amf", "AMF"},
                                                                                      {".ase", "ASE"},
                                                                                      {".b3d", "B3D"},
                                                                                      {".blend", "Blender"},
                                                                                      {".bvh", "BVH"},
                                                                                      {".c4d", "Cinema 4D"},
                                                                                      {".cob", "COB"},
                                                                                      {".dae", "COLLADA (DAE)"},
                                                                                      {".drc", "Draco"},
                                                                                      {".dwg", "DWG"},
                                                                                      {".dxf", "DXF"},
                                                                                      {".e57", "E57"},
                                                                                      {".fbx", "FBX"},
                                                                                      {".hmp", "HMP"},
                                                                                      {".ifc", "IFC"},
                                                                                      {".iges", "IGES"},
                                                                                      {".igs", "IGES"},
                                                                                      {".iqm", "IQM"},
                                                                                      {".irr", "Irrlicht"},
                                                                                      {".irrmesh", "Irrlicht"},
                                                                                      {".jt", "JT"},
                                                                                      {".las", "LAS"},
                                                                                      {".lwo", "LightWave LWO"},
                                                                                      {".lws", "LightWave LWS"},
                                                                                      {".lxo", "Modo LXO"},
                                                                                      {".m3d", "M3D"},
                                                                                      {".ma", "Maya"},
                                                                                      {".max", "3ds Max"},
                                                                                      {".mb", "Maya"},
                                                                                      {".md2", "MD2"},
                                                                                      {".md3", "MD3"},
                                                                                      {".md5mesh", "MD5"},
                                                                                      {".mdc", "MDC"},
                                                                                      {".mdl", "MDL"},
                                                                                      {".ms3d", "MS3D"},
                                                                                      {".nff", "NFF"},
                                                                                      {".off", "OFF"},
                                                                                      {".ogex", "OpenGEX"},
                                                                                      {".pcd", "PCD"},
                                                                                      {".pmx", "PMX"},
                                                                                      {".q3o", "Quick3D"},
                                                                                      {".sib", "Silo"},
                                                                                      {".skp", "SketchUp"},
                                                                                      {".smd", "SMD"},
                                                                                      {".step", "STEP"},
                                                                                      {".stp", "STEP"},
                                                                                      {".ter", "Terragen"},
                                                                                      {".usd", "USD"},
                                                                                      {".usda", "USD"},
                                                                                      {".usdc", "USD"},
                                                                                      {".usdz", "USDZ"},
                                                                                      {".vox", "VOX"},
                                                                                      {".vrml", "VRML"},
                                                                                      {".vtk", "VTK"},
                                                                                      {".vtp", "VTK"},
                                                                                      {".wrl", "VRML"},
                                                                                      {".x", "DirectX"},
                                                                                      {".x3d", "X3D"},
                                                                                      {".xgl", "XGL"},
                                                                                      {".xyz", "XYZ"}};
    for (const auto& [extension, name] : kOtherFormats) {
        if (extension == extensionOf(path)) return name;
    }
    return std::nullopt;
}

} // namespace

Model readModel(const Path& path, const Loading& loading) {
    if (const auto other = otherFormatOf(path); other && loading.files.isFile(path)) {
        throw InputError(
            fmt::format("{}:1: clipspace does not read the {} format. Export the model as glTF, OBJ, PLY or STL: "
                        "Blender and MeshLab can convert it.",
                        textOf(path), *other));
    }
    const ModelFormat& format = formatOf(path);
    return format.parse(loading.files.read(path, {2 * kGibibyte, format.limit}, loading.progress), path, loading);
}

std::vector<std::string> modelExtensions() {
    std::vector<std::string> extensions;
    for (const ModelFormat& format : kModelFormats) extensions.emplace_back(format.extension);
    return extensions;
}

bool isNamedAsModel(const Path& path) {
    return contains(modelExtensions(), extensionOf(path)) || otherFormatOf(path);
}

std::string fileOfMesh(const std::string& name) {
    const size_t mark = name.find_last_not_of("0123456789");
    if (mark == std::string::npos || name[mark] != '#') return name;
    const std::string file = name.substr(0, mark);
    return formatOf(pathFromText(file)).parse == parseGltf ? file : name;
}

MeshPtr MeshShelf::meshNamed(const std::string& name) {
    const std::string file = fileOfMesh(name);
    if (!models_.contains(file)) {
        models_.emplace(file, readModel(pathFromText(file), loading_));
        append(warnings_, models_.at(file).warnings);
    }
    const Model& model = models_.at(file);
    if (name == file) return wholeMeshOf(model);
    if (model.meshes.contains(name)) return model.meshes.at(name);
    throw InputError(fmt::format("{}: It has no mesh {} to draw. It has {}, counted from 0.", file,
                                 name.substr(file.size()), model.meshes.size()));
}

} // namespace clipspace
