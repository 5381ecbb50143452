#include "exports/model_shapes.h"

#include "base/input_error.h"
#include "figure/lighting.h"
#include "math/clipping.h"
#include "scene/triangulate.h"

#include <cmath>

namespace clipspace {

namespace {

constexpr size_t kMostPrimitives = 2'000'000;

class ModelFlattener {
public:
    ModelFlattener(const Figure::Model& model, const ModelPage& page, std::vector<Shape>& shapes)
        : model_(model), mesh_(*model.mesh), page_(page), shapes_(shapes),
          clipFromObject_(page.clipFromDisplay * model.displayFromObject),
          lighting_(lightingMatrix(model.litFromObject, page.render.normalsByModelMatrix)) {}

    void addPart(const Mesh::Part& part) {
        const Vec3 paint = model_.ghost ? *model_.color : mesh_.colorOf(part, model_.color);
        const Color color(paint, model_.opacity * mesh_.opacityOf(part));
        const size_t end = part.first + part.count;
        isOneSided_ = part.oneSided;
        switch (part.primitive) {
        case Primitive::Triangles:
            if (page_.render.shading == Shading::Wireframe && !model_.ghost) break;
            for (size_t i = part.first; i < end; i += 3) addTriangle(part, i, color);
            break;
        case Primitive::Lines:
            for (size_t i = part.first; i < end; i += 2) {
                addLine(mesh_.lines[i], mesh_.lines[i + 1], {color * colorOf(mesh_.lines[i]), kModelLineWidth});
            }
            break;
        case Primitive::Points:
            for (size_t i = part.first; i < end; ++i) {
                addLine(mesh_.points[i], mesh_.points[i], {color * colorOf(mesh_.points[i]), pointWidthOf(mesh_)});
            }
            break;
        }
    }

    void addEdges() {
        const Color color(wireColor(mesh_, model_.color, page_.render.shading), model_.opacity);
        const auto edges = mesh_.edges();
        for (size_t i = 0; i < edges.size(); i += 2) addLine(edges[i], edges[i + 1], {color, kWireWidth});
    }

private:
    Color colorOf(std::uint32_t vertex) const {
        return mesh_.colors.empty() ? Color(1) : Color(mesh_.colors[mesh_.vertices[vertex].position], 1);
    }

    Vec4 pointOf(std::uint32_t vertex) const {
        const Vec4 point = asPoint(mesh_.positionOf(vertex));
        const double w = (model_.sceneClipFromObject * point).w;
        return page_.render.divideBeforeClipping && !model_.ghost && w != 0 ? point / w : point;
    }

    Vec3 onPage(const Vec4& point) const {
        const Vec3 ndc = divided(clipFromObject_ * point);
        return {(Vec2(ndc.x, -ndc.y) + 1.0) * page_.size / 2.0, ndc.z};
    }

    /// The scene's plane in the object's space. A larger `reach` moves it outward.
    Vec4 scenePlane(size_t plane, double reach = 1.00001) const {
        return clipPlane(plane) * Vec4(1, 1, 1, reach) * model_.sceneClipFromObject;
    }

    void addLine(std::uint32_t from, std::uint32_t to, Stroke stroke) {
        const Vec4 a = pointOf(from);
        const Vec4 b = pointOf(to);
        Interval kept = insideInterval(clipFromObject_ * a, clipFromObject_ * b);
        kept.keepPositive((model_.displayFromObject * a).w, (model_.displayFromObject * b).w);
        for (size_t plane = 0; plane < 6 && page_.clipped.opacity < 1; ++plane) {
            kept.keepPositive(glm::dot(scenePlane(plane), a), glm::dot(scenePlane(plane), b));
        }
        if (kept.empty()) return;
        stroke.width *= page_.lineWidth;
        Shape shape{{onPage(kept.of(a, b).first)}, stroke};
        if (from != to) shape.corners.push_back(onPage(kept.of(a, b).second));
        for (Vec3& corner : shape.corners) corner.z -= 2e-3 * (1.001 - corner.z); // An edge shows over its own faces.
        if (std::all_of(shape.corners.begin(), shape.corners.end(), isFinite)) shapes_.push_back(std::move(shape));
    }

    /// A vector face has one colour, so one with a texture or a gradient is cut into a grid of smaller ones.
    void addTriangle(const Mesh::Part& part, size_t first, const Color& color) {
        constexpr double kPiecesInAMesh = 6000;
        const Material* material = model_.ghost ? nullptr : mesh_.materialOf(part);
        const Material* textured = material && material->texture ? material : nullptr;
        int cuts = 1;
        if (textured || !mesh_.colors.empty()) {
            cuts = std::clamp(static_cast<int>(std::sqrt(kPiecesInAMesh / static_cast<double>(mesh_.triangleCount()))),
                              1, 32);
        }

        const auto weightsAt = [&](int i, int j) { return Vec3(cuts - i - j, i, j) / double(cuts); };
        for (int i = 0; i < cuts; ++i) {
            for (int j = 0; i + j < cuts; ++j) {
                addPiece(first, {weightsAt(i, j), weightsAt(i + 1, j), weightsAt(i, j + 1)}, color, textured);
                if (i + j + 1 < cuts) {
                    addPiece(first, {weightsAt(i + 1, j), weightsAt(i + 1, j + 1), weightsAt(i, j + 1)}, color,
                             textured);
                }
            }
        }
    }

    /// Each of its corners is given by weights of the triangle's three. It is coloured as at its middle.
    void addPiece(size_t first, const std::array<Vec3, 3>& corners, Color color, const Material* textured) {
        std::vector<Vec4> points;
        Vec3 normal(0);
        Vec2 uv(0);
        Color tint(0);
        for (const Vec3& weights : corners) {
            Vec4& point = points.emplace_back(0);
            for (int i = 0; i < 3; ++i) {
                const std::uint32_t vertex = mesh_.triangles[first + i];
                point += weights[i] * pointOf(vertex);
                normal += weights[i] * Vec3(mesh_.vertices[vertex].normal);
                uv += weights[i] / 3 * Vec2(mesh_.vertices[vertex].uv);
                tint += static_cast<float>(weights[i] / 3) * colorOf(vertex);
            }
        }
        color *= tint;
        if (textured) color *= texelAt(*textured, uv);
        addFace(points, normal, color);
    }

    /// Lights it, and cuts it at the scene's planes where the page asks for that.
    void addFace(std::vector<Vec4> points, const Vec3& givenNormal, const Color& color) {
        const auto lit = [&](size_t i) { return divided(model_.litFromObject * points[i]); };
        const Vec3 face = facingOf(model_, page_.clipped) * glm::cross(lit(1) - lit(0), lit(2) - lit(0));
        const Vec3 normal = unit(lighting_ * givenNormal).value_or(unit(face).value_or(Vec3(0, 0, 1)));
        const Vec3 front = glm::dot(normal, face) < 0 ? -normal : normal;
        keptWinding_ = isOneSided_ ? glm::dot(normal, face) >= 0 : page_.keptWinding;
        if (page_.clipped.opacity < 1) {
            for (size_t plane = 0; plane < 6; ++plane) {
                addGhostOf(clipPolygon(points, -scenePlane(plane)), front, color);
                points = clipPolygon(points, scenePlane(plane));
            }
        }
        addPolygon(points, front, color);
    }

    void addGhostOf(const std::vector<Vec4>& outside, const Vec3& front, const Color& color) {
        const Figure::Clipped& clipped = page_.clipped;
        if (clipped.opacity <= 0 || model_.ghost) return;
        const Vec4 eyePlane = rowOf(model_.sceneClipFromObject, 3);
        std::vector<Vec4> beforeEye = clipPolygon(outside, eyePlane);
        if (clipped.distanceFade >
            0.15) { // Where the shader fades a ghost out with distance, this cuts it off halfway.
            for (size_t plane = 0; plane < 6; ++plane) beforeEye = clipPolygon(beforeEye, scenePlane(plane, 1.85));
        }
        addPolygon(beforeEye, front, faded(color, clipped.opacity));
        addPolygon(clipPolygon(outside, -eyePlane), front, faded(color, clipped.behindEyeOpacity));
    }

    /// `front` is the normal of its counter-clockwise side.
    void addPolygon(std::vector<Vec4> points, const Vec3& front, const Color& color) {
        if (points.size() < 3 || color.a < 0.01) return;
        points = clipPolygon(points, rowOf(model_.displayFromObject, 3));
        for (size_t plane = 0; plane < 6; ++plane) points = clipPolygon(points, clipPlane(plane) * clipFromObject_);
        Shape shape;
        for (const Vec4& point : points) shape.corners.push_back(onPage(point));
        const double area = -areaVector(shape.corners).z; // The page's y points down.
        const bool isCulled = keptWinding_ && *keptWinding_ != (area > 0);
        if (!std::isfinite(area) || std::abs(area) < 1e-4 || isCulled) return;
        shape.stroke.color =
            Color(glm::vec3(color) * static_cast<float>(brightness(area > 0 ? front : -front)), color.a);
        shapes_.push_back(std::move(shape));
    }

    const Figure::Model& model_;
    const Mesh& mesh_;
    const ModelPage& page_;
    std::vector<Shape>& shapes_;
    Mat4 clipFromObject_;
    Mat3 lighting_;
    bool isOneSided_ = false;         ///< Of the part in hand.
    std::optional<bool> keptWinding_; ///< Of the face in hand, as ModelPage has it.
};

} // namespace

std::vector<Shape> shapesOf(std::span<const Figure::Model> models, const ModelPage& page) {
    size_t count = 0;
    for (const Figure::Model& model : models) {
        count += model.mesh->triangleCount() + model.mesh->lines.size() / 2 + model.mesh->points.size();
    }
    if (count > kMostPrimitives) {
        throw InputError("The limit for an SVG is 2 million triangles, and this scene has more. Export a PNG.");
    }
    std::vector<Shape> shapes;
    for (const Figure::Model& model : models) {
        ModelFlattener flattener(model, page, shapes);
        for (const Mesh::Part& part : model.mesh->parts) flattener.addPart(part);
        if (page.render.shading != Shading::Solid && !model.ghost && !model.mesh->triangles.empty()) {
            flattener.addEdges();
        }
    }
    return shapes;
}

} // namespace clipspace
