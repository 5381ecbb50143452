#include "base/input_error.h"
#include "base/memory_files.h"
#include "models/model_file.h"

#include <cmath>

using namespace clipspace;

namespace {

void abortUnlessSound(const Mesh& mesh) {
    if (!std::isfinite(mesh.area) || mesh.bounds.empty() || !isFinite(mesh.bounds.size())) std::abort();
    for (const Mesh::Vertex& vertex : mesh.vertices) {
        if (vertex.position >= mesh.positions.size() || !isFinite(vertex.normal)) std::abort();
    }
    mesh.edges();
}

} // namespace

/// The same bytes serve as a model of each format, and as its material library.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
    const std::string bytes(data, data + size);
    MemoryFiles files;
    QueuedJobs jobs;
    Progress progress;
    files.makeFolder("/models");
    files.write("/models/model.mtl", bytes);
    for (const char* path : {"/models/model.obj", "/models/model.gltf", "/models/model.stl", "/models/model.ply"}) {
        files.write(path, bytes);
        try {
            const Model model = readModel(path, {files, jobs, progress});
            abortUnlessSound(*wholeMeshOf(model));
            Scene scene = emptyScene();
            addModel(scene, "model", model);
        } catch (const InputError&) {
        }
    }
    return 0;
}
