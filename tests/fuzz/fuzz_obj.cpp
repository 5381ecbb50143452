#include "base/files.h"
#include "base/input_error.h"
#include "models/obj/obj_file.h"

#include <cmath>
#include <fstream>

using namespace clipspace;

/// The same bytes serve as the model and as its material library.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
    static const TemporaryFolder folder;
    const std::string bytes(data, data + size);
    if (bytes.find("..") != std::string::npos) return -1; // It must not read outside its own folder.
    if (bytes.find("usemtl") != std::string::npos)
        std::ofstream(folder.path() / "model.mtl", std::ios::binary) << bytes;
    try {
        Progress progress;
        const Mesh mesh = parseObj(bytes, folder.path() / "model.obj", progress);
        if (!std::isfinite(mesh.area) || mesh.bounds.empty() || !isFinite(mesh.bounds.size())) std::abort();
        for (const Mesh::Vertex& vertex : mesh.vertices) {
            if (vertex.position >= mesh.positions.size() || !isFinite(vertex.normal)) std::abort();
        }
        mesh.edges();
    } catch (const InputError&) {
    }
    return 0;
}
