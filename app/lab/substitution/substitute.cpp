#include "scene/substitute.h"

#include "math/step_kinds.h"
#include "scene/expression.h"
#include "scene/trace.h"

#include <algorithm>

namespace clipspace {

namespace {

/// Most tasks have the name of their step.
const Task* taskOf(const StepKind& kind) {
    return findTask(&kind == &kinds::rotate() ? "rotate_axis" : kind.key);
}

class Substitution {
public:
    explicit Substitution(const Solver& solve) : solve_(solve) {}

    bool changed = false;

    /// Returns whether there was an answer, and sets `wrong` if it is not the right one.
    bool ask(const Task& task, const Numbers& input, std::optional<Mat4>& wrong) {
        const Answer answer = solve_(task, input);
        if (!answer || answer->size() != task.answerSize()) return false;
        const Mat4 matrix = matrixAt(*answer, 0, static_cast<int>(task.rows));
        if (largestMagnitude(matrix) > kLargestNumber) return false;
        if (!answerPasses(answer, task.expected(input))) wrong = matrix;
        changed |= wrong.has_value();
        return true;
    }

    bool replace(Link& link) {
        const Task* task = taskOf(*link.step.kind);
        if (!task) return false;
        Step step = link.step;
        step.inverse = false;
        size_t count = 0;
        for (const Task::Argument& argument : task->arguments) count += argument.count;
        const Numbers input(step.values.begin(), step.values.begin() + static_cast<std::ptrdiff_t>(count));
        const Vec3 through = step.kind == &kinds::rotate() ? step.vec3(4) : Vec3(0);
        const auto placed = [&](const Mat4& m) { return translation(through) * m * translation(-through); };
        // Another convention, or another depth range, asks for a matrix that is not the task's.
        if (!answerPasses(numbersOf(placed(matrixAt(*task->expected(input)))), numbersOf(matrixOf(step)))) return false;

        std::optional<Mat4> wrong;
        ask(*task, input, wrong);
        if (wrong) wrong = link.step.inverse ? inverseOf(placed(*wrong)) : placed(*wrong);
        if (wrong) link = wrongLink(*task, *wrong, symbolOf(link.step));
        return wrong.has_value();
    }

    void replace(Chain& chain) {
        const std::array model{&kinds::translate(), &kinds::rotateY(), &kinds::scale()};
        const auto isPlain = [](const Link& link, const StepKind* kind) {
            return link.step.kind == kind && !link.step.inverse;
        };
        if (std::equal(chain.begin(), chain.end(), model.begin(), model.end(), isPlain)) {
            const Task& task = *findTask("model");
            std::optional<Mat4> wrong;
            const bool answered =
                ask(task, concatenated({chain[0].step.values, chain[1].step.values, chain[2].step.values}), wrong);
            if (wrong) chain = {wrongLink(task, *wrong, "M")};
            if (answered) return;
        }
        for (Link& link : chain) replace(link);
    }

private:
    static Link wrongLink(const Task& task, const Mat4& matrix, std::string symbol) {
        std::string name(task.id);
        std::replace(name.begin(), name.end(), '_', ' ');
        return {named(matrixStep(matrix), std::move(symbol), "apply a wrong " + name + " matrix")};
    }

    const Solver& solve_;
};

bool canBeDrawn(const Pipeline& pipeline) {
    const auto fits = [](const Mat4& m) { return largestMagnitude(m) <= kLargestNumber; };
    return fits(pipeline.viewFromWorld) && fits(pipeline.glProjection) &&
           std::all_of(pipeline.objects.begin(), pipeline.objects.end(),
                       [&](const PlacedObject& object) { return fits(object.worldFromObject); });
}

} // namespace

void substitute(Pipeline& pipeline, const Solver& solve) {
    const auto before = std::make_shared<const Pipeline>(pipeline);
    Substitution substitution(solve);
    for (PlacedObject& object : pipeline.objects) substitution.replace(object.steps);
    substitution.replace(pipeline.viewSteps);
    substitution.replace(pipeline.glProjectionSteps);
    pipeline.opaqueViewport |= substitution.replace(pipeline.viewportStep);
    pipeline.multiply();
    if (!canBeDrawn(pipeline)) {
        pipeline = *before;
        return;
    }
    for (PlacedObject& object : pipeline.objects) {
        if (!object.mesh || !object.visible || pipeline.convention != Convention::OpenGL) continue;
        const Mat4 modelView = pipeline.viewFromWorld * object.worldFromObject;
        substitution.ask(*findTask("mvp"),
                         concatenated({numbersOf(object.worldFromObject), numbersOf(pipeline.viewFromWorld),
                                       numbersOf(pipeline.glProjection)}),
                         object.wrongClipFromObject);
        if (normalMatrix(modelView))
            substitution.ask(*findTask("normal_matrix"), numbersOf(modelView), object.wrongNormalMatrix);
    }
    if (substitution.changed && !pipeline.reference) pipeline.reference = before;
}

bool makesAStep(const Task& task) {
    return task.rows == 4 && task.id != "mvp";
}

std::optional<Space> firstWrongSpace(const Pipeline& pipeline, const PlacedObject* object, const Vec4& point) {
    if (!pipeline.reference) return std::nullopt;
    const Trace given = trace(pipeline, object, point);
    const Trace right =
        trace(*pipeline.reference, object ? &pipeline.reference->objects[pipeline.indexOf(*object)] : nullptr, point);
    for (const Space space : {Space::World, Space::View, Space::Clip, Space::Window}) {
        if (!answerPasses(numbersOf(given.in(space).value_or(Vec4(0))), numbersOf(right.in(space).value_or(Vec4(0)))))
            return space;
        if (space == Space::Clip && object && object->wrongClipFromObject) return space;
    }
    return std::nullopt;
}

} // namespace clipspace
