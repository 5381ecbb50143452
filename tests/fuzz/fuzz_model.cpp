#include "base/input_error.h"
#include "base/memory_files.h"
#include "models/obj/obj_file.h"

#include <cmath>

using namespace clipspace;

/// The same bytes serve as the model and as its material library.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
    const std::string bytes(data, data + size);
    MemoryFiles files;
    QueuedJobs jobs;
    Progress progress;
    files.makeFolder("/models");
    files.write("/models/model.mtl", bytes);
    try {
        const Mesh mesh = parseObj(bytes, "/models/model.obj", {files, jobs, progress});
        if (!std::isfinite(mesh.area) || mesh.bounds.empty() || !isFinite(mesh.bounds.size())) std::abort();
        for (const Mesh::Vertex& vertex : mesh.vertices) {
            if (vertex.position >= mesh.positions.size() || !isFinite(vertex.normal)) std::abort();
        }
        mesh.edges();
    } catch (const InputError&) {
    }
    return 0;
}
