// The observer's view.

#include "figure/figure_change.h"
#include "figure/flat_figure.h"
#include "gl/renderer.h"

namespace clipspace {
namespace {

struct OverlayVertex {
    glm::vec3 ndc;
    Color color;
    glm::vec4 line; ///< Pixels along it, pixels across it, half its width, and its dashes' period or 0.
};

glm::vec3 liftedNdc(const ObserverCamera& camera, const Vec3& onPage) {
    return {camera.ndcOf(Vec2(onPage)), liftedDepth(camera, onPage.z)};
}

/// Two triangles, a little wider than the line, so that the shader can smooth its edges.
void addLine(std::vector<OverlayVertex>& vertices, const ObserverCamera& camera, const FlatLine& line) {
    const Vec2 along(line.to - line.from);
    const double length = glm::length(along);
    if (length < 1e-3) return;
    const double halfWidth = line.stroke.width / 2;
    const double reach = halfWidth + 0.75;
    const Vec3 side = Vec3(-along.y, along.x, 0) * (reach / length);
    const float dashPeriod = line.stroke.dashed ? line.stroke.dashPeriod() : 0;

    const auto corner = [&](const Vec3& end, double distance, double way) {
        return OverlayVertex{
            liftedNdc(camera, end + way * side), line.stroke.color, {distance, way * reach, halfWidth, dashPeriod}};
    };
    const OverlayVertex fromLeft = corner(line.from, 0, -1);
    const OverlayVertex fromRight = corner(line.from, 0, 1);
    const OverlayVertex toLeft = corner(line.to, length, -1);
    const OverlayVertex toRight = corner(line.to, length, 1);
    vertices.insert(vertices.end(), {fromLeft, fromRight, toLeft, toLeft, fromRight, toRight});
}

void addPolygon(std::vector<OverlayVertex>& vertices, const ObserverCamera& camera, const FlatPolygon& polygon) {
    for (size_t i = 2; i < polygon.corners.size(); ++i) {
        for (const size_t corner : {size_t{0}, i - 1, i}) {
            vertices.push_back({liftedNdc(camera, polygon.corners[corner]), polygon.color, {0, 0, 1, 0}});
        }
    }
}

} // namespace

void Renderer::drawPicture(const Mat4& corners, const Mat4& uvs, GLuint texture, bool isDepth, double opacity) {
    const Program& program = picture_.use();
    program.set("uCorners", corners);
    program.set("uTexCoords", uvs);
    program.set("uIsDepth", isDepth);
    program.set("uOpacity", opacity);
    glEnable(GL_BLEND);
    glBindTexture(GL_TEXTURE_2D, texture);
    glBindVertexArray(emptyArray_.name());
    glDrawArrays(GL_TRIANGLE_FAN, 0, 4);
    glBindTexture(GL_TEXTURE_2D, 0);
}

void Renderer::drawShapes(const Figure& figure, float scale) {
    const FlatShapes shapes = flattenShapes(figure, scale);
    std::vector<OverlayVertex> vertices;
    GLint firstXray = 0;
    for (const bool xray : {false, true}) {
        firstXray = static_cast<GLint>(vertices.size());
        for (const FlatPolygon& polygon : shapes.polygons) {
            if (polygon.xray == xray) addPolygon(vertices, figure.camera, polygon);
        }
        for (const FlatLine& line : shapes.lines) {
            if (line.stroke.xray == xray) addLine(vertices, figure.camera, line);
        }
    }
    glBindVertexArray(overlayArray_.name());
    glBindBuffer(GL_ARRAY_BUFFER, overlayVertices_.name());
    glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(vertices.size() * sizeof(OverlayVertex)), vertices.data(),
                 GL_STREAM_DRAW);
    glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, sizeof(OverlayVertex), bufferOffset(offsetof(OverlayVertex, ndc)));
    glVertexAttribPointer(1, 4, GL_FLOAT, GL_FALSE, sizeof(OverlayVertex),
                          bufferOffset(offsetof(OverlayVertex, color)));
    glVertexAttribPointer(2, 4, GL_FLOAT, GL_FALSE, sizeof(OverlayVertex), bufferOffset(offsetof(OverlayVertex, line)));
    for (GLuint attribute = 0; attribute < 3; ++attribute) glEnableVertexAttribArray(attribute);

    const Program& program = overlay_.use();
    const auto count = static_cast<GLsizei>(vertices.size());
    glEnable(GL_BLEND);
    glDepthMask(GL_FALSE);
    program.set("uOpacity", 1.0);
    glDrawArrays(GL_TRIANGLES, 0, count);
    glDepthFunc(GL_GREATER); // Again, faintly, where a model hides them.
    program.set("uOpacity", 0.3);
    glDrawArrays(GL_TRIANGLES, firstXray, count - firstXray);
    glDepthFunc(GL_LEQUAL);
}

void Renderer::drawFigure(const Figure& figure, const Shot& shot, RenderTarget& target,
                          const RenderTarget& cameraPicture, const Figure* held) {
    painter_.sketchTriangles = shot.sketchTriangles;
    if (held) {
        target.beginPatch(changedPart(*held, figure, shot.scale), shot.background);
    } else {
        target.begin(shot.size, shot.samples, 24, shot.background);
    }
    const Mat4 clipFromDisplay = figure.camera.clipFromDisplay();
    const ModelPainter::Look look{figure.render, figure.clipped, Vec2(shot.size), shot.scale};
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    painter_.paintStaged(figure.models, clipFromDisplay, look, Pass::Opaque);
    painter_.paintUnlit(figure.models, clipFromDisplay, look);
    painter_.paintStaged(figure.models, clipFromDisplay, look, Pass::Translucent);
    if (figure.picture) {
        Mat4 corners;
        Mat4 uvs;
        for (size_t i = 0; i < 4; ++i) {
            corners[static_cast<int>(i)] = clipFromDisplay * figure.picture->corners[i];
            uvs[static_cast<int>(i)] = Vec4(figure.picture->uvs[i], 0, 0);
        }
        glDepthMask(figure.picture->opacity > 0.5);
        drawPicture(corners, uvs, cameraPicture.colorTexture(), false, figure.picture->opacity);
    }
    drawShapes(figure, shot.scale);
    target.finish();
}

} // namespace clipspace
