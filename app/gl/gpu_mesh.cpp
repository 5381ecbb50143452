#include "gl/gpu_mesh.h"

#include "gl/driver.h"
#include "gl/render_target.h"
#include "gl/sketch.h"
#include "gl/solids.h"
#include "scene/trace.h"

namespace clipspace {
namespace {

struct GpuVertex {
    glm::vec3 position, normal;
    glm::vec2 uv;
    glm::vec<4, std::uint8_t> color;
};

void uploadIndices(const Buffer& buffer, const std::vector<std::uint32_t>& indices) {
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffer.name());
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, static_cast<GLsizeiptr>(indices.size() * sizeof(std::uint32_t)),
                 indices.data(), GL_STATIC_DRAW);
}

void uploadVertices(const Mesh& mesh, const Vec3& offset) {
    glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(mesh.vertices.size() * sizeof(GpuVertex)), nullptr,
                 GL_STATIC_DRAW);
    constexpr size_t kBatch = 4096; // A whole second copy of a large mesh would double the memory needed.
    std::vector<GpuVertex> batch;
    for (size_t first = 0; first < mesh.vertices.size(); first += kBatch) {
        batch.clear();
        for (size_t i = first; i < std::min(first + kBatch, mesh.vertices.size()); ++i) {
            const Mesh::Vertex& vertex = mesh.vertices[i];
            const glm::vec3 color = mesh.colors.empty() ? glm::vec3(1) : mesh.colors[vertex.position];
            batch.push_back({mesh.positions[vertex.position] - offset,
                             vertex.normal,
                             vertex.uv,
                             {glm::round(color * 255.0F), 255}});
        }
        glBufferSubData(GL_ARRAY_BUFFER, static_cast<GLintptr>(first * sizeof(GpuVertex)),
                        static_cast<GLsizeiptr>(batch.size() * sizeof(GpuVertex)), batch.data());
    }
}

} // namespace

GpuMesh::GpuMesh(const Mesh& mesh) : offset_(uploadOffset(&mesh)), trianglesInBatch_(isLlvmpipe() ? 8192 : 1'048'576) {
    glBindVertexArray(array_.name());
    glBindBuffer(GL_ARRAY_BUFFER, vertices_.name());
    uploadVertices(mesh, offset_);
    glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, sizeof(GpuVertex), bufferOffset(offsetof(GpuVertex, position)));
    glVertexAttribPointer(1, 3, GL_FLOAT, GL_FALSE, sizeof(GpuVertex), bufferOffset(offsetof(GpuVertex, normal)));
    glVertexAttribPointer(2, 2, GL_FLOAT, GL_FALSE, sizeof(GpuVertex), bufferOffset(offsetof(GpuVertex, uv)));
    glVertexAttribPointer(3, 3, GL_UNSIGNED_BYTE, GL_TRUE, sizeof(GpuVertex), bufferOffset(offsetof(GpuVertex, color)));
    for (GLuint attribute = 0; attribute < 4; ++attribute) glEnableVertexAttribArray(attribute);
    uploadIndices(triangles_, mesh.triangles);
    if (!mesh.lines.empty()) lines_.emplace(mesh, offset_, mesh.lines, Primitive::Lines);
    if (!mesh.points.empty()) points_.emplace(mesh, offset_, mesh.points, Primitive::Points);

    for (const Material& material : mesh.materials) {
        const Image* image = material.texture.get();
        if (!image || textures_.contains(image) ||
            std::max(image->width, image->height) > RenderTarget::largestSide()) {
            continue;
        }
        glBindTexture(GL_TEXTURE_2D, textures_[image].name());
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, image->width, image->height, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                     image->pixels.data());
        glGenerateMipmap(GL_TEXTURE_2D);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    }
}

void GpuMesh::draw(const Mesh::Part& part) const {
    if (part.primitive != Primitive::Triangles) {
        (part.primitive == Primitive::Lines ? lines_ : points_)->draw(part.first, part.count);
        return;
    }
    // A software renderer keeps about 100 bytes for each triangle, and leaves its other threads idle, until it is told
    // to draw them. Now and then it is waited for, or the batches would pile up when those threads fall behind.
    constexpr size_t kBatchesBetweenWaits = 8;
    const size_t indicesInBatch = 3 * trianglesInBatch_;
    glBindVertexArray(array_.name());
    for (size_t done = 0; done < part.count; done += indicesInBatch) {
        const size_t batch = done / indicesInBatch;
        if (batch > 0) glFlush();
        if (batch > 0 && batch % kBatchesBetweenWaits == 0) glFinish();
        glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(std::min(indicesInBatch, part.count - done)), GL_UNSIGNED_INT,
                       bufferOffset((part.first + done) * sizeof(std::uint32_t)));
    }
}

void GpuMesh::drawEdges(const Mesh& mesh) {
    if (!edges_) edges_.emplace(mesh, offset_, mesh.edges(), Primitive::Lines);
    edges_->drawAll();
}

bool GpuMesh::bindTexture(const Material& material) const {
    const auto texture = textures_.find(material.texture.get());
    if (texture == textures_.end()) return false;
    glBindTexture(GL_TEXTURE_2D, texture->second.name());
    for (const GLenum name : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T}) {
        glTexParameteri(GL_TEXTURE_2D, name, material.clampTexture ? GL_CLAMP_TO_EDGE : GL_REPEAT);
    }
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, material.crispTexture ? GL_NEAREST : GL_LINEAR);
    return true;
}

GpuMesh& GpuMeshes::of(const MeshPtr& mesh) {
    std::optional<GpuMesh>& whole = made_[mesh].whole;
    if (!whole) whole.emplace(*mesh);
    return *whole;
}

GpuSketch& GpuMeshes::sketchOf(const MeshPtr& mesh, size_t triangles) {
    std::optional<GpuSketch>& sketch = made_[mesh].sketch;
    if (!sketch) sketch = GpuSketch{clipspace::sketchOf(*mesh, triangles), hasOutwardNormals(*mesh)};
    return *sketch;
}

bool GpuMeshes::isSolid(const MeshPtr& mesh) {
    std::optional<bool>& isSolid = made_[mesh].isSolid;
    if (!isSolid) isSolid = enclosesSolids(*mesh);
    return *isSolid;
}

void GpuMeshes::forgetUnused() {
    std::erase_if(made_, [](const auto& entry) { return entry.first.use_count() == 1; });
}

} // namespace clipspace
