#include "figure/picking.h"

#include "math/clipping.h"
#include "math/raster.h"

#include <cmath>

namespace clipspace {
namespace {

class Picker {
public:
    Picker(const Vec2& ndc, const Vec2& pixelsPerNdc, double reach)
        : ndc_(ndc), pixelsPerNdc_(pixelsPerNdc), looseDistance_(reach) {}

    /// Where `mustBeInside` is given, only what lies inside that view volume counts.
    void add(size_t object, const Mesh& mesh, const Mat4& clipFromObject, const Mat4* mustBeInside) {
        std::vector<Vec4> clip;
        clip.reserve(mesh.positions.size());
        for (const Vec3& position : mesh.positions) clip.push_back(clipFromObject * asPoint(position));
        tryFaces(object, mesh, clip, mustBeInside);
        tryLooseVertices(object, mesh, clip);
    }

    std::optional<Pick> result(const Pipeline& pipeline) const {
        const auto& hit = onFace_ ? onFace_ : loose_;
        if (!hit) return std::nullopt;
        Pick pick{pipeline.objects[hit->object].id, 0, hit->vertex, hit->triangle};
        for (size_t i = 0; i < hit->object; ++i) {
            if (pipeline.objects[i].id == pick.object) ++pick.copy;
        }
        return pick;
    }

private:
    struct Hit {
        size_t object;
        int vertex, triangle;
    };

    /// The nearest face under the pointer gives its corner that is nearest the pointer.
    void tryFaces(size_t object, const Mesh& mesh, const std::vector<Vec4>& clip, const Mat4* mustBeInside) {
        for (size_t triangle = 0; triangle < mesh.triangleCount(); ++triangle) {
            const std::uint32_t a = mesh.cornerOf(triangle, 0);
            const std::uint32_t b = mesh.cornerOf(triangle, 1);
            const std::uint32_t c = mesh.cornerOf(triangle, 2);
            const auto fragment = fragmentAt({clip[a], clip[b], clip[c]}, ndc_);
            if (!fragment || std::abs(fragment->ndcDepth) > 1 || fragment->ndcDepth >= faceDepth_) continue;
            const Vec3 point = Mat3(mesh.positions[a], mesh.positions[b], mesh.positions[c]) * fragment->weights;
            if (mustBeInside && !isInside(*mustBeInside * asPoint(point))) continue;

            const auto isNearer = [&](std::uint32_t one, std::uint32_t other) {
                return pixelsTo(clip[one]) < pixelsTo(clip[other]);
            };
            faceDepth_ = fragment->ndcDepth;
            onFace_ = Hit{object, static_cast<int>(std::min({a, b, c}, isNearer)), static_cast<int>(triangle)};
        }
    }

    /// For a click that misses every face, as on a line or a point cloud.
    void tryLooseVertices(size_t object, const Mesh& mesh, const std::vector<Vec4>& clip) {
        for (const Mesh::Vertex& vertex : mesh.vertices) {
            const double distance = pixelsTo(clip[vertex.position]);
            if (distance >= looseDistance_ || !isInside(clip[vertex.position])) continue;
            looseDistance_ = distance;
            loose_ = Hit{object, static_cast<int>(vertex.position), -1};
        }
    }

    double pixelsTo(const Vec4& clip) const {
        return clip.w > 0 ? glm::length((Vec2(clip) / clip.w - ndc_) * pixelsPerNdc_)
                          : std::numeric_limits<double>::max();
    }

    Vec2 ndc_, pixelsPerNdc_;
    double faceDepth_ = 2, looseDistance_;
    std::optional<Hit> onFace_, loose_;
};

} // namespace

std::optional<Pick> pickInObserver(const Pipeline& pipeline, const Figure& figure, const Vec2& pixel, double reach) {
    Picker picker(figure.camera.ndcOf(pixel), figure.camera.lens.size / 2.0, reach);
    const Mat4 clipFromDisplay = figure.camera.clipFromDisplay();
    for (const Figure::Model& model : figure.models) {
        if (model.ghost) continue;
        picker.add(model.object, *model.mesh, clipFromDisplay * model.displayFromObject,
                   figure.clipped.distanceFade > 0 ? &model.sceneClipFromObject : nullptr);
    }
    return picker.result(pipeline);
}

std::optional<Pick> pickInCamera(const Pipeline& pipeline, const Vec2& pixel, double reach) {
    const Viewport viewport = pipeline.viewportForGl();
    const Vec2 half = Vec2(viewport.width, viewport.height) / 2.0;
    const Vec2 ndc = (pixel - Vec2(viewport.x, viewport.y)) / half - 1.0;
    if (largestMagnitude(Vec3(ndc, 0)) > 1) return std::nullopt;
    Picker picker(ndc, half, reach);
    for (size_t i = 0; i < pipeline.objects.size(); ++i) {
        const PlacedObject& object = pipeline.objects[i];
        if (object.mesh && object.visible) {
            picker.add(i, *object.mesh, pipeline.glClipFromWorld() * object.worldFromObject, nullptr);
        }
    }
    return picker.result(pipeline);
}

} // namespace clipspace
