#include "models/gltf/gltf_accessor.h"

#include "base/lists.h"

namespace clipspace {
namespace {

NumberType typeOfComponent(int componentType, const GltfSource& source, const std::string& place) {
    // They are OpenGL's constants, which come in the order of NumberType.
    if (componentType < TINYGLTF_COMPONENT_TYPE_BYTE || componentType > TINYGLTF_COMPONENT_TYPE_FLOAT) {
        source.refuse(place, fmt::format("{} is no componentType.", componentType));
    }
    return static_cast<NumberType>(componentType - TINYGLTF_COMPONENT_TYPE_BYTE);
}

/// Some items in a buffer view.
struct ItemRun {
    int view;
    size_t offset;
    size_t count;
    size_t itemSize;
    size_t stride;
};

const unsigned char* startOf(const ItemRun& run, const GltfSource& source, const std::string& place) {
    const std::span<const unsigned char> bytes = source.bytesOfView(run.view, place);
    if (run.count == 0) return nullptr;
    const bool holdsFirst = run.offset <= bytes.size() && run.itemSize <= bytes.size() - run.offset;
    if (!holdsFirst || run.count - 1 > (bytes.size() - run.offset - run.itemSize) / run.stride) {
        source.refuse(place, fmt::format("Its {} items reach past the end of bufferViews[{}].", run.count, run.view));
    }
    return &bytes[run.offset];
}

} // namespace

GltfAccessor::GltfAccessor(const GltfSource& source, int index, const std::string& place) {
    const tinygltf::Accessor& accessor = source.itemOf(source.model.accessors, "accessors", index, place);
    const std::string ownPlace = fmt::format("accessors[{}]", index);
    count_ = accessor.count;
    parts_ =
        static_cast<size_t>(std::max(tinygltf::GetNumComponentsInType(static_cast<std::uint32_t>(accessor.type)), 1));
    type_ = typeOfComponent(accessor.componentType, source, ownPlace);
    if (accessor.normalized) scale_ = 1 / fullScaleOf(type_);

    const size_t itemSize = parts_ * sizeOf(type_);
    if (accessor.bufferView >= 0) {
        const size_t given =
            source.itemOf(source.model.bufferViews, "bufferViews", accessor.bufferView, ownPlace).byteStride;
        stride_ = given == 0 ? itemSize : given;
        data_ = startOf({accessor.bufferView, accessor.byteOffset, count_, itemSize, stride_}, source, ownPlace);
    } else if (const size_t most = 100'000; !accessor.sparse.isSparse || count_ > most) {
        const bool isDraco = contains(source.model.extensionsUsed, "KHR_draco_mesh_compression");
        source.refuse(ownPlace, isDraco ? "It is compressed with Draco. Export it without compression."
                                        : "It has no bufferView.");
    }
    if (accessor.sparse.isSparse) readSparse(source, accessor, ownPlace);
}

void GltfAccessor::readSparse(const GltfSource& source, const tinygltf::Accessor& accessor, const std::string& place) {
    const auto& sparse = accessor.sparse;
    const auto count = static_cast<size_t>(std::max(sparse.count, 0));
    const auto runOf = [&](const auto& list, size_t itemSize) {
        return ItemRun{list.bufferView, static_cast<size_t>(list.byteOffset), count, itemSize, itemSize};
    };
    const NumberType indexType = typeOfComponent(sparse.indices.componentType, source, place);
    const size_t itemSize = parts_ * sizeOf(type_);
    const unsigned char* indices = startOf(runOf(sparse.indices, sizeOf(indexType)), source, place);
    const unsigned char* values = startOf(runOf(sparse.values, itemSize), source, place);
    for (size_t i = 0; i < count; ++i) {
        const double item = numberAt(indices + i * sizeOf(indexType), indexType);
        if (item >= 0 && item < static_cast<double>(count_)) {
            replaced_[static_cast<size_t>(item)] = values + i * itemSize;
        }
    }
}

} // namespace clipspace
