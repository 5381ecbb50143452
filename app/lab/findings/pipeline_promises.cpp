// The promises of the tasks from the projection to the window, and of an instructor's own.
#include "lab/findings/cell_findings.h"
#include "lab/findings/promise_trial.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

/// A point on the surface of the view volume, and the coordinate that says so.
struct VolumeProbe {
    std::string_view place;
    Vec3 glNdc;
    int axis;
};

const std::array<VolumeProbe, 8> kVolumeProbes{{
    {"on the near plane", {0, 0, -1}, 2},
    {"on the far plane", {0, 0, 1}, 2},
    {"on the left side", {-1, 0, -1}, 0},
    {"on the right side", {1, 0, -1}, 0},
    {"on the bottom side", {0, -1, -1}, 1},
    {"on the top side", {0, 1, -1}, 1},
    {"on the right side", {1, 0, 1}, 0},
    {"on the top side", {0, 1, 1}, 1},
}};

void expectNdc(PromiseTrial& trial, const std::string& name, const Vec3& point, int axis) {
    const Vec3 got = divided(trial.givenMatrix() * asPoint(point));
    const Vec3 due = divided(trial.rightMatrix() * asPoint(point));
    trial.expect({got[axis]}, {due[axis]}, [&](const std::string& gotText, const std::string& dueText) {
        return Promise{fmt::format("{} {} lands at {} = {} in NDC, and belongs at {}", name,
                                   valuesText(numbersOf(point)), axisName(axis), gotText, dueText),
                       cubeDiagram({got, due, gotText, dueText}, axis, trial.task.rules.convention)};
    });
}

} // namespace

void tryProjectionPromises(PromiseTrial& trial) {
    const Mat4 right = trial.rightMatrix();
    const Mat4 viewFromGlNdc = glm::inverse(right) * clipFromGlClip(trial.task.rules.convention, right);
    const auto pointOf = [&](const VolumeProbe& probe) { return divided(viewFromGlNdc * asPoint(probe.glNdc)); };
    const auto nameOf = [](const VolumeProbe& probe) { return fmt::format("the point {} at", probe.place); };

    for (const VolumeProbe& probe : kVolumeProbes) trial.expectW(nameOf(probe), pointOf(probe));
    for (const VolumeProbe& probe : kVolumeProbes) expectNdc(trial, nameOf(probe), pointOf(probe), probe.axis);
    for (const VolumeProbe& probe : kVolumeProbes) {
        for (int axis = 0; axis < 3; ++axis) expectNdc(trial, nameOf(probe), pointOf(probe), axis);
    }
}

void tryViewportPromises(PromiseTrial& trial) {
    const ConventionTraits& traits = traitsOf(trial.task.rules.convention);
    for (const double z : {traits.ndcNear, traits.ndcFar}) {
        std::array<Vec3, 4> corners{{{-1, -1, z}, {1, -1, z}, {1, 1, z}, {-1, 1, z}}};
        const auto outlineUnder = [&](const Mat4& m) {
            std::vector<Vec2> outline;
            for (const Vec3& corner : corners) outline.emplace_back(m * asPoint(corner));
            return outline;
        };
        for (size_t turn = 0; turn < corners.size(); ++turn) {
            const std::string name = "the NDC corner " + valuesText(numbersOf(corners[0]));
            const Vec4 got = trial.givenMatrix() * asPoint(corners[0]);
            const Vec4 due = trial.rightMatrix() * asPoint(corners[0]);
            trial.expectW("the NDC corner", corners[0]);
            trial.expect({got.x, got.y}, {due.x, due.y}, [&](const std::string& gotText, const std::string& dueText) {
                return Promise{fmt::format("{} lands at the pixel {}, and belongs at {}", name, gotText, dueText),
                               outlineDiagram({outlineUnder(trial.givenMatrix()), outlineUnder(trial.rightMatrix()),
                                               gotText, dueText},
                                              trial.task.rules.convention)};
            });
            trial.expect({got.z}, {due.z}, [&](const std::string& gotText, const std::string& dueText) {
                return Promise{fmt::format("{} lands at depth {}, and belongs at {}", name, gotText, dueText),
                               rulerDiagram("depth", {got.z, due.z, gotText, dueText})};
            });
            std::rotate(corners.begin(), corners.begin() + 1, corners.end());
        }
    }
}

void tryProductPromises(PromiseTrial& trial) {
    // The origin, then the axes. A 3×3 has only those.
    const auto size = static_cast<std::ptrdiff_t>(trial.task.rows);
    for (const int column : {3, 0, 1, 2}) {
        if (column >= size) continue;
        const auto cutToSize = [&](const Vec4& v) { return Numbers(&v[0], &v[0] + size); };
        const Vec4 got = trial.givenMatrix()[column];
        const Vec4 due = trial.rightMatrix()[column];
        trial.expect(cutToSize(got), cutToSize(due), [&](const std::string& gotText, const std::string& dueText) {
            const bool differsOnlyInW = trial.task.rules.accepts(numbersOf(Vec3(got)), numbersOf(Vec3(due)));
            return Promise{fmt::format("{} goes to {}, and belongs at {}", valuesText(cutToSize(kIdentity[column])),
                                       gotText, dueText),
                           differsOnlyInW
                               ? rulerDiagram("w", {got.w, due.w, valuesText({got.w}), valuesText({due.w})})
                               : pointDiagram({Vec3(got), Vec3(due), gotText, dueText}, trial.task.rules.convention)};
        });
    }
}

void tryNumberPromises(PromiseTrial& trial) {
    for (size_t cell = 0; cell < trial.task.answerSize(); ++cell) {
        const double got = (*trial.given)[cell];
        const double due = (*trial.right)[cell];
        trial.expect({got}, {due}, [&](const std::string& gotText, const std::string& dueText) {
            const std::string name = cellsText(trial.task, {cell});
            const std::string subject = trial.task.id == kShaderTask ? "gl_Position." + name : name;
            return Promise{fmt::format("{}{} comes out as {}, and should be {}", name.starts_with("the ") ? "" : "its ",
                                       subject, gotText, dueText),
                           rulerDiagram(name.starts_with("the ") ? "" : name, {got, due, gotText, dueText})};
        });
    }
}

} // namespace clipspace
