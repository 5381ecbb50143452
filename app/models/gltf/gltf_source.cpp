#include "models/gltf/gltf_source.h"

#include "base/file_search.h"
#include "base/lists.h"
#include "base/text_file.h"
#include "base/words.h"
#include "models/model_limits.h"

namespace clipspace {
namespace {

/// What tinygltf's callbacks work with.
struct Neighbours {
    const Loading& loading;
    Path folder;
    std::vector<std::string>& files;

    static Neighbours& of(void* pointer) { return *static_cast<Neighbours*>(pointer); }
    std::optional<Path> find(const std::string& written) const { return findNearby(loading.files, folder, written); }
};

bool neighbourExists(const std::string& written, void* pointer) {
    const Neighbours& neighbours = Neighbours::of(pointer);
    const std::optional<Path> found = neighbours.find(written);
    neighbours.files.push_back(textOf(found.value_or(absolutePath(neighbours.folder / pathFromText(written)))));
    return found.has_value();
}

bool readNeighbour(std::vector<unsigned char>* bytes, std::string* /*error*/, const std::string& written,
                   void* pointer) {
    const Neighbours& neighbours = Neighbours::of(pointer);
    const Loading& loading = neighbours.loading;
    const std::string read = loading.files.read(neighbours.find(written).value_or(Path()),
                                                {2 * kGibibyte, "a part of a glTF model is 2 GiB"}, loading.progress);
    bytes->assign(read.begin(), read.end());
    return true;
}

/// A template, since later versions of tinygltf have one more callback.
template <typename Callbacks>
Callbacks callbacksFor(Neighbours& neighbours) {
    Callbacks callbacks{};
    callbacks.user_data = &neighbours;
    callbacks.FileExists = neighbourExists;
    callbacks.ReadWholeFile = readNeighbour;
    callbacks.ExpandFilePath = [](const std::string& written, void*) { return written; };
    callbacks.WriteWholeFile = [](std::string*, const std::string&, const std::vector<unsigned char>&, void*) {
        return false;
    };
    if constexpr (requires { callbacks.GetFileSizeInBytes; }) {
        callbacks.GetFileSizeInBytes = [](size_t* size, std::string*, const std::string&, void*) {
            *size = 1; // Reading it checks the limit.
            return true;
        };
    }
    return callbacks;
}

/// Only the images that are drawn are worth decoding. One in a buffer stays there, since its range is not yet checked.
bool keepImageEncoded(tinygltf::Image* image, int /*index*/, std::string* /*error*/, std::string* /*warning*/,
                      int /*width*/, int /*height*/, const unsigned char* bytes, int size, void* /*pointer*/) {
    if (image->bufferView < 0) image->image.assign(bytes, bytes + size);
    return true;
}

/// tinygltf recurses into "extras", however deep they go.
bool nestsTooDeep(std::string_view json) {
    constexpr int kDeepestJson = 200;
    int depth = 0;
    bool isInString = false;
    for (size_t i = 0; i < json.size() && depth <= kDeepestJson; ++i) {
        if (json[i] == '\\') {
            ++i;
        } else if (json[i] == '"') {
            isInString = !isInString;
        } else if (!isInString) {
            depth += static_cast<int>(isOneOf(json[i], "[{")) - static_cast<int>(isOneOf(json[i], "]}"));
        }
    }
    return depth > kDeepestJson;
}

constexpr std::string_view kFirstGltf = "It is glTF 1.0, which is no longer in use. Export it as glTF 2.0.";

/// A GLB file is a header of three words, and then chunks that each start with their size and their kind.
std::string_view jsonOfGlb(std::string_view bytes, const GltfSource& source) {
    constexpr size_t kHeaderSize = 12;
    constexpr size_t kChunkHeaderSize = 8;
    const auto wordAt = [&](std::uint64_t at) -> std::uint64_t {
        if (at + 4 > bytes.size()) source.refuse(fmt::format("byte {}", bytes.size()), "The file is cut off.");
        return storedAt<std::uint32_t>(&bytes[static_cast<size_t>(at)]);
    };
    if (wordAt(4) == 1) source.refuse("byte 4", kFirstGltf);
    std::uint64_t end = kHeaderSize;
    do {
        end += kChunkHeaderSize + wordAt(end);
        wordAt(end - 4);
    } while (end < wordAt(8));
    return bytes.substr(kHeaderSize + kChunkHeaderSize, static_cast<size_t>(wordAt(kHeaderSize)));
}

/// tinygltf's own words, which start with the cause.
std::string sentenceOfError(const std::string& error) {
    std::string first = split(std::string(trimmed(error)), '\n').front();
    constexpr std::string_view kNotFound = "File not found : ";
    if (first.starts_with(kNotFound)) {
        return "The file " + inQuotes(first.substr(kNotFound.size())) + " was not found. " + kAdviceForLostFile;
    }
    if (first.starts_with("\"asset\"")) {
        return "It has no asset.version, so it is glTF 1.0, or not glTF. Export it as glTF 2.0.";
    }
    if (first.starts_with("[json.exception")) first.erase(0, first.find(' ') + 1);
    return "It cannot be read as glTF: " + validUtf8(first.substr(0, 300));
}

} // namespace

GltfSource::GltfSource(std::string bytes, const Path& path, const Loading& loading) : name(textOf(path)) {
    const bool isBinary = bytes.starts_with("glTF");
    if (!isBinary) bytes = decodeTextFile(std::move(bytes), name, "a glTF model").text;
    if (nestsTooDeep(isBinary ? jsonOfGlb(bytes, *this) : bytes)) {
        throw InputError(name + ": Its JSON nests over 200 deep.");
    }

    Neighbours neighbours{loading, folderOf(path), files};
    tinygltf::TinyGLTF parser;
    parser.SetFsCallbacks(callbacksFor<tinygltf::FsCallbacks>(neighbours));
    parser.SetImageLoader(keepImageEncoded, nullptr);

    std::string error;
    std::string ignored;
    bool wasRead = false;
    const auto size = static_cast<unsigned>(bytes.size());
    try {
        if (isBinary) {
            wasRead = parser.LoadBinaryFromMemory(&model, &error, &ignored,
                                                  reinterpret_cast<const unsigned char*>(bytes.data()), size, "");
        } else {
            wasRead = parser.LoadASCIIFromString(&model, &error, &ignored, bytes.data(), size, "");
        }
    } catch (const std::logic_error&) {
        error = "a buffer or an image has no bytes.";
    }

    if (model.asset.version.starts_with('1')) refuse("asset.version", kFirstGltf);
    refuseCompression();
    if (!wasRead) throw InputError(name + ": " + sentenceOfError(error + "\nit is damaged."));
    files.push_back(textOf(absolutePath(path)));
}

void GltfSource::refuseCompression() const {
    for (const std::string& extension : model.extensionsRequired) {
        if (!extension.ends_with("_compression")) continue;
        const std::string_view method = holdsText(extension, "draco") ? "Draco" : "meshopt";
        refuse("extensionsRequired",
               fmt::format("Its meshes are compressed with {} ({}), which clipspace does not read. "
                           "Export it without compression.",
                           method, inQuotes(extension)));
    }
}

void GltfSource::refuse(const std::string& place, std::string_view why) const {
    throw InputError(fmt::format("{}: {}: {}", name, place, why));
}

void GltfSource::warn(const std::string& what) {
    constexpr size_t kMostGltfWarnings = 100;
    const std::string warning = name + ": " + what;
    if (warnings.size() < kMostGltfWarnings && !contains(warnings, warning)) warnings.push_back(warning);
}

std::span<const unsigned char> GltfSource::bytesOfView(int view, const std::string& place) const {
    const tinygltf::BufferView& range = itemOf(model.bufferViews, "bufferViews", view, place);
    const std::string viewPlace = fmt::format("bufferViews[{}]", view);
    const std::span<const unsigned char> buffer = itemOf(model.buffers, "buffers", range.buffer, viewPlace).data;
    if (range.byteOffset > buffer.size() || range.byteLength > buffer.size() - range.byteOffset) {
        refuse(viewPlace, "It reaches past the end of its buffer.");
    }
    return buffer.subspan(range.byteOffset, range.byteLength);
}

} // namespace clipspace
