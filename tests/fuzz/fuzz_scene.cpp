#include "base/input_error.h"
#include "base/memory_files.h"
#include "io/document_file.h"
#include "io/scene_json.h"
#include "lab/substitution/substitute.h"
#include "scene/object_edits.h"
#include "scene/trace.h"

#include <cmath>

using namespace clipspace;

/// Whatever opens must have finite matrices, and must open again once saved.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
    const MemoryFiles files;
    QueuedJobs jobs;
    Progress progress;
    const Loading loading{files, jobs, progress};
    LoadedDocument document;
    try {
        document = parseDocument({data, data + size}, "scene.json", "/", Leniency::None, loading);
    } catch (const InputError&) {
        return 0;
    }
    if (countObjects(document.scene.objects) > 1000) return -1;
    const Pipeline pipeline = evaluateWithMistakes(document.scene, document.meshes, 1);
    const Focus focus = focusOf(pipeline, document.view.pick);
    if (!std::isfinite(glm::length(trace(pipeline, focus.object, focus.point).clip))) std::abort();
    parseDocument(sceneFileText(document.scene, document.view, "/"), "saved.json", "/", Leniency::None, loading);
    return 0;
}
