#include "base/input_error.h"
#include "base/json.h"
#include "base/words.h"
#include "cli/arguments.h"
#include "gl/context.h"
#include "gl/vertex_probe.h"
#include "math/number_text.h"
#include "scene/visibility.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace clipspace {
namespace {

struct Report {
    const Pipeline& pipeline;
    const PlacedObject* object = nullptr;
    std::string what = {};
    Trace traced = {};
    std::optional<Vec4> gpu = {};
    std::optional<std::vector<Vec4>> clipped = {};
    std::vector<Problem> problems = {};
};

Json toJson(const Vec4& v, int count = 4) {
    Json list = Json::array();
    for (int i = 0; i < count; ++i) list.push_back(v[i]);
    return list;
}

Json toJson(const Mat4& m, int size = 4) {
    Json rows = Json::array();
    for (int row = 0; row < size; ++row) rows.push_back(toJson(rowOf(m, row), size));
    return rows;
}

std::string asJson(const Report& report) {
    const Pipeline& pipeline = report.pipeline;
    Json json{{"convention", keyOf(pipeline.convention)}};
    for (const Arrow arrow : {Arrow::Model, Arrow::View, Arrow::Projection, Arrow::Viewport}) {
        json["matrices"][std::string(kArrowKeys[indexOf(arrow)])] = toJson(pipeline.matrixOf(arrow, report.object));
    }
    const auto normal = normalMatrix(pipeline.viewFromWorld * pipeline.matrixOf(Arrow::Model, report.object));
    json["matrices"]["normal"] = normal ? toJson(Mat4(*normal), 3) : Json();
    for (size_t space = 0; space < 6; ++space) {
        const auto point = report.traced.in(static_cast<Space>(space + 1));
        json[std::string(kSpaceKeys[space])] = point ? toJson(*point, space < 4 ? 4 : 3) : Json();
    }
    json["outside"] = Json::array();
    for (const size_t plane : report.traced.outside) json["outside"].push_back(kClipPlaneNames[plane]);
    if (report.gpu)
        json["gpu"] = {{"clip", toJson(*report.gpu)},
                       {"agrees", gpuAgrees(pipeline, report.object, report.traced.object, *report.gpu)}};
    if (report.clipped) json["clipped"] = Json::array();
    for (const Vec4& vertex : report.clipped.value_or(std::vector<Vec4>())) json["clipped"].push_back(toJson(vertex));
    json["problems"] = Json::array();
    for (const Problem& problem : report.problems)
        json["problems"].push_back({{"id", problem.id}, {"message", problem.message}});
    return formatJson(json);
}

std::string rowText(std::string_view label, const Vec4& v, int count = 4) {
    std::string text = fmt::format("{:<12}", label);
    for (int i = 0; i < count; ++i) text += fmt::format(" {:>11}", fixedText(v[i], 4));
    return text + "\n";
}

std::string asText(const Report& report) {
    const Pipeline& pipeline = report.pipeline;
    std::string text = fmt::format("{}, {}. {} convention; matrices act on column vectors.\n\n",
                                   report.object ? report.object->name : "The world", report.what,
                                   traitsOf(pipeline.convention).title);
    text += rowText("object", report.traced.object);
    for (const Arrow arrow : kArrows) {
        const size_t next = indexOf(arrow) + 1;
        if (arrow == Arrow::Divide) text += "  divide by w\n";
        for (int row = 0; row < 4 && arrow != Arrow::Divide; ++row) {
            text += rowText(row == 0 ? "  " + std::string(kArrowKeys[indexOf(arrow)]) : "",
                            rowOf(pipeline.matrixOf(arrow, report.object), row))
                        .replace(12, 1, "|");
        }
        const auto point = report.traced.in(static_cast<Space>(next + 1));
        text += point ? rowText(kSpaceKeys[next], *point, next < 4 ? 4 : 3)
                      : fmt::format("{:<12} none, since w is 0\n", kSpaceKeys[next]);
    }
    std::vector<std::string> planes;
    for (const size_t plane : report.traced.outside) planes.emplace_back(kClipPlaneNames[plane]);
    text += planes.empty() ? "\nIt is inside all six planes.\n" : "\nIt is outside: " + joined(planes, ", ") + ".\n";
    if (report.gpu)
        text += rowText("gl_Position", *report.gpu) +
                (gpuAgrees(pipeline, report.object, report.traced.object, *report.gpu) ? "The GPU agrees.\n"
                                                                                       : "The GPU differs.\n");
    if (report.clipped) text += fmt::format("Clipping leaves {} vertices of the triangle.\n", report.clipped->size());
    for (const Vec4& vertex : report.clipped.value_or(std::vector<Vec4>())) text += rowText("", vertex);
    for (const Problem& problem : report.problems)
        text += fmt::format("The object cannot be seen ({}): {}\n", problem.id, problem.message);
    return text;
}

} // namespace

int runTrace(const TraceArguments& arguments) {
    const LoadedDocument document = openForCommand(arguments);
    const Pipeline pipeline = evaluate(document.scene, document.meshes, document.view.time);
    Report report{pipeline, objectArgument(arguments.object, document, pipeline)};
    if (!report.object && !pipeline.objects.empty() && arguments.point) report.object = pipeline.objects.data();
    Focus focus{report.object};
    choosePoint(arguments, focus);
    const Vec4& point = focus.point;
    report.what = focus.vertex >= 0 ? fmt::format("vertex {}", focus.vertex) : "a point";
    if (focus.triangle >= 0) {
        const auto stages = clipTriangle(pipeline, *focus.object, static_cast<size_t>(focus.triangle));
        report.clipped.emplace();
        for (const ClipVertex& kept : stages.back())
            report.clipped->push_back(clipFromGlClip(pipeline.convention, pipeline.glProjection) * kept.clip);
    }
    report.traced = trace(pipeline, report.object, point);
    if (report.object) report.problems = problemsOf(pipeline, *report.object);
    if (arguments.gpu) {
        const HeadlessContext context;
        report.gpu = VertexProbe().run(pipeline, report.object, point);
        checkGlErrors();
    }
    printResult(arguments.json ? asJson(report) : asText(report));
    return kDone;
}

} // namespace clipspace
