// clipspace trace: one point in every space, as a table or as JSON.

#include "base/json.h"
#include "base/words.h"
#include "cli/json_values.h"
#include "cli/output.h"
#include "cli/subject.h"
#include "gl/gl_errors.h"
#include "gl/vertex_probe.h"
#include "hosts/desktop/window/context.h"
#include "math/number_text.h"
#include "scene/visibility.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace clipspace {
namespace {

struct GpuResult {
    Vec4 clip;
    bool agrees;
};

struct TraceReport {
    const Pipeline& pipeline;
    Focus focus;
    Trace traced;
    std::optional<GpuResult> gpu = {};
    std::optional<std::vector<Vec4>> clipped = {};
    std::vector<Problem> problems = {};
};

Json matricesJson(const Pipeline& pipeline, const PlacedObject* object) {
    Json json;
    for (const Arrow arrow : {Arrow::Model, Arrow::View, Arrow::Projection, Arrow::Viewport}) {
        json[std::string(kArrowKeys[indexOf(arrow)])] = matrixJson(pipeline.matrixOf(arrow, object));
    }
    const std::optional<Mat3> normal = normalMatrix(pipeline.viewFromWorld * pipeline.matrixOf(Arrow::Model, object));
    json["normal"] = normal ? matrixJson(Mat4(*normal), 3) : Json();
    return json;
}

std::string traceAsJson(const TraceReport& report) {
    Json json;
    json["convention"] = keyOf(report.pipeline.convention);
    json["matrices"] = matricesJson(report.pipeline, report.focus.object);
    for (const Space space : kSpaces) {
        const std::optional<Vec4> point = report.traced.in(space);
        json[std::string(kSpaceKeys[indexOf(space)])] = point ? vectorJson(*point, coordinatesIn(space)) : Json();
    }
    json["outside"] = namesOfPlanesOutside(report.traced);
    if (report.gpu) json["gpu"] = {{"clip", vectorJson(report.gpu->clip)}, {"agrees", report.gpu->agrees}};
    if (report.clipped) {
        json["clipped"] = Json::array();
        for (const Vec4& vertex : *report.clipped) json["clipped"].push_back(vectorJson(vertex));
    }
    json["problems"] = messagesJson(report.problems);
    return formatJson(json);
}

/// `rule` stands between the label and the numbers.
std::string tableRow(std::string_view label, const Vec4& v, int count = 4, char rule = ' ') {
    std::string text = fmt::format("{:<12}", label);
    for (int i = 0; i < count; ++i) text += fmt::format("{}{:>11}", i == 0 ? rule : ' ', fixedText(v[i], 4));
    return text + "\n";
}

std::string arrowRows(const TraceReport& report, Arrow arrow) {
    if (arrow == Arrow::Divide) return "  divide by w\n";
    const Mat4 matrix = report.pipeline.matrixOf(arrow, report.focus.object);
    std::string text = tableRow("  " + std::string(kArrowKeys[indexOf(arrow)]), rowOf(matrix, 0), 4, '|');
    for (int row = 1; row < 4; ++row) text += tableRow("", rowOf(matrix, row), 4, '|');
    return text;
}

std::string pointRow(const Trace& traced, Space space) {
    const std::string_view name = kSpaceKeys[indexOf(space)];
    const std::optional<Vec4> point = traced.in(space);
    return point ? tableRow(name, *point, coordinatesIn(space)) : fmt::format("{:<12} none, since w is 0\n", name);
}

std::string traceAsText(const TraceReport& report) {
    const Focus& focus = report.focus;
    const std::string owner = focus.object ? focus.object->name : "The world";
    const std::string what = focus.vertex >= 0 ? fmt::format("vertex {}", focus.vertex) : "a point";
    std::string text = fmt::format("{}, {}. {} convention; matrices act on column vectors.\n\n", owner, what,
                                   traitsOf(report.pipeline.convention).title);

    text += pointRow(report.traced, Space::Object);
    for (const Arrow arrow : kArrows) text += arrowRows(report, arrow) + pointRow(report.traced, spaceAfter(arrow));

    const std::vector<std::string> planes = namesOfPlanesOutside(report.traced);
    text += planes.empty() ? "\nIt is inside all six planes.\n" : "\nIt is outside: " + joined(planes, ", ") + ".\n";
    if (report.gpu) {
        text += tableRow("gl_Position", report.gpu->clip);
        text += report.gpu->agrees ? "The GPU agrees.\n" : "The GPU differs.\n";
    }
    if (report.clipped) {
        text += fmt::format("Clipping leaves {} vertices of the triangle.\n", report.clipped->size());
        for (const Vec4& vertex : *report.clipped) text += tableRow("", vertex);
    }
    for (const Problem& problem : report.problems) {
        text += fmt::format("The object cannot be seen ({}): {}\n", problem.id, problem.message);
    }
    return text;
}

/// In the scene's convention.
std::vector<Vec4> clippedTriangle(const Pipeline& pipeline, const Focus& focus) {
    const Mat4 clipFromGl = clipFromGlClip(pipeline.convention, pipeline.glProjection);
    const ClipPolygon kept = clipTriangle(pipeline, *focus.object, static_cast<size_t>(focus.triangle)).back();
    std::vector<Vec4> vertices;
    for (const ClipVertex& vertex : kept) vertices.push_back(clipFromGl * vertex.clip);
    return vertices;
}

GpuResult askGpu(const Pipeline& pipeline, const Focus& focus) {
    const HeadlessContext context;
    const Vec4 clip = VertexProbe().run(pipeline, focus.object, focus.point);
    checkGlErrors();
    return {clip, gpuAgrees(pipeline, focus.object, focus.point, clip)};
}

} // namespace

int runTrace(const System& system, const TraceArguments& arguments) {
    const LoadedDocument document = openForCommand(system, arguments);
    const Pipeline pipeline = pipelineOf(document);
    const PlacedObject* object = objectArgument(arguments.object, document, pipeline);
    if (!object && arguments.point && !pipeline.objects.empty()) object = &pipeline.objects.front();
    const Focus focus = focusArgument(arguments, object);

    TraceReport report{pipeline, focus, trace(pipeline, object, focus.point)};
    if (focus.triangle >= 0) report.clipped = clippedTriangle(pipeline, focus);
    if (object) report.problems = problemsOf(pipeline, *object);
    if (arguments.gpu) report.gpu = askGpu(pipeline, focus);
    printResult(arguments.json ? traceAsJson(report) : traceAsText(report));
    return kDone;
}

} // namespace clipspace
