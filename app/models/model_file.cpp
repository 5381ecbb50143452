#include "models/model_file.h"

#include "models/obj/obj_file.h"

namespace clipspace {
namespace {

struct ModelFormat {
    std::string_view extension;
    SizeLimit limit;
    Mesh (*parse)(std::string bytes, const Path& path, const Loading& loading);
};

constexpr ModelFormat kModelFormats[] = {
    {.extension = ".obj", .limit = {2 * kGibibyte, "an OBJ file is 2 GiB"}, .parse = parseObj},
};

/// A file of any other name is tried as the first, whose reader says what it looks like.
const ModelFormat& formatOf(const Path& path) {
    for (const ModelFormat& format : kModelFormats) {
        if (format.extension == extensionOf(path)) return format;
    }
    return kModelFormats[0];
}

} // namespace

Mesh readModel(const Path& path, const Loading& loading) {
    const ModelFormat& format = formatOf(path);
    Mesh mesh = format.parse(loading.files.read(path, format.limit, loading.progress), path, loading);
    mesh.sourceFiles.push_back(textOf(absolutePath(path)));
    return mesh;
}

std::vector<std::string> modelExtensions() {
    std::vector<std::string> extensions;
    for (const ModelFormat& format : kModelFormats) extensions.emplace_back(format.extension);
    return extensions;
}

} // namespace clipspace
