#include "models/obj/obj_file.h"

#include "base/files.h"
#include "base/text_file.h"
#include "models/obj/obj_materials.h"

namespace clipspace {

Mesh readObj(const Path& path, Progress& progress) {
    return parseObj(readFile(path, {std::uintmax_t{2} << 30U, "an OBJ file is 2 GiB"}, progress), path, progress);
}

Mesh parseObj(std::string bytes, const Path& path, Progress& progress) {
    const std::string name = textOf(path);
    ObjGeometry geometry =
        parseObjGeometry(decodeTextFile(std::move(bytes), name, "an OBJ model").text, name, progress);
    std::vector<std::string> files = resolveMaterials(geometry, path, progress);
    progress.report(0.85);

    Mesh mesh = buildMesh(std::move(geometry.raw), progress);
    mesh.warnings = std::move(geometry.warnings);
    mesh.sourceFiles = std::move(files);
    mesh.sourceFiles.push_back(textOf(absolutePath(path)));
    return mesh;
}

} // namespace clipspace
