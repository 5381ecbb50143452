#include "lab/substitution/substitute.h"

#include "base/words.h"
#include "math/step_kinds.h"
#include "scene/expression.h"
#include "scene/trace.h"

namespace clipspace {
namespace {

/// Most tasks have the name of their step.
const Task* taskOf(const Step& step) {
    return findTask(turnsAboutAnyLine(step) ? "rotate_axis" : step.kind->key);
}

Link wrongLink(const Task& task, const Mat4& matrix, std::string symbol) {
    const std::string name = replacedAll(std::string(task.id), "_", " ");
    return {named(matrixStep(matrix), std::move(symbol), "apply a wrong " + name + " matrix")};
}

/// Whether it is T·Ry·S, which is what the task "model" builds.
bool isModelTask(const Chain& chain) {
    const std::array wanted{&kinds::translate(), &kinds::rotateY(), &kinds::scale()};
    const auto matches = [](const Link& link, const StepKind* kind) {
        return link.step.kind == kind && !link.step.inverse;
    };
    return std::equal(chain.begin(), chain.end(), wanted.begin(), wanted.end(), matches);
}

class Substitution {
public:
    explicit Substitution(const Solver& solve) : solve_(solve) {}

    bool foundWrongAnswer() const { return foundWrongAnswer_; }

    /// Returns whether the link was replaced.
    bool replace(Link& link) {
        const Task* task = taskOf(link.step);
        if (!task) return false;
        Step step = link.step;
        step.inverse = false;
        Numbers input = step.values;
        input.resize(task->inputSize());

        // The task turns about the origin, and the step may turn about another point.
        const Vec3 pivot = axisOf(step) ? axisOf(step)->through : Vec3(0);
        const auto aboutPivot = [&](const Mat4& m) { return translation(pivot) * m * translation(-pivot); };
        // Another convention, or another depth range, asks for a matrix that is not the task's.
        if (!answerPasses(numbersOf(aboutPivot(matrixAt(*task->expected(input)))), numbersOf(matrixOf(step)))) {
            return false;
        }

        const std::optional<Mat4> wrong = ask(*task, input).wrong;
        if (!wrong) return false;
        const std::optional<Mat4> matrix = link.step.inverse ? inverseOf(aboutPivot(*wrong)) : aboutPivot(*wrong);
        if (!matrix) return false;
        link = wrongLink(*task, *matrix, symbolOf(link.step));
        return true;
    }

    void replace(Chain& chain) {
        if (isModelTask(chain)) {
            const Task& task = *findTask("model");
            const Verdict verdict =
                ask(task, concatenated({chain[0].step.values, chain[1].step.values, chain[2].step.values}));
            if (verdict.wrong) chain = {wrongLink(task, *verdict.wrong, "M")};
            if (verdict.answered) return;
        }
        for (Link& link : chain) replace(link);
    }

    /// These two are no steps of the chain, and change only the camera's picture.
    void replaceProducts(const Pipeline& pipeline, PlacedObject& object) {
        const Numbers matrices = concatenated(
            {numbersOf(object.worldFromObject), numbersOf(pipeline.viewFromWorld), numbersOf(pipeline.glProjection)});
        if (const auto wrong = ask(*findTask("mvp"), matrices).wrong) object.wrongClipFromObject = wrong;

        const Mat4 modelView = pipeline.viewFromWorld * object.worldFromObject;
        if (!normalMatrix(modelView)) return;
        if (const auto wrong = ask(*findTask("normal_matrix"), numbersOf(modelView)).wrong) {
            object.wrongNormalMatrix = wrong;
        }
    }

private:
    struct Verdict {
        bool answered = false;
        std::optional<Mat4> wrong = {}; ///< The answer, if it is not the right one.
    };

    Verdict ask(const Task& task, const Numbers& input) {
        const Answer answer = solve_(task, input);
        if (!answer || answer->size() != task.answerSize()) return {};
        const Mat4 matrix = matrixAt(*answer, 0, static_cast<int>(task.rows));
        if (largestMagnitude(matrix) > kLargestNumber) return {};
        if (answerPasses(answer, task.expected(input))) return {.answered = true};
        foundWrongAnswer_ = true;
        return {.answered = true, .wrong = matrix};
    }

    const Solver& solve_;
    bool foundWrongAnswer_ = false;
};

bool canBeDrawn(const Pipeline& pipeline) {
    const auto fits = [](const Mat4& m) { return largestMagnitude(m) <= kLargestNumber; };
    return fits(pipeline.viewFromWorld) && fits(pipeline.glProjection) &&
           allOf(pipeline.objects, [&](const PlacedObject& object) { return fits(object.worldFromObject); });
}

/// Each mistake is made in the first way that the task lists.
Flaws flawsNamed(const Task& task, const std::vector<std::string>& mistakeIds) {
    Flaws flaws;
    for (const std::string& id : mistakeIds) {
        const auto makesIt = [&](const Flaw& flaw) { return idOf(flaw.mistake) == id; };
        const auto flaw = std::find_if(task.flaws.begin(), task.flaws.end(), makesIt);
        if (flaw != task.flaws.end()) flaws.list.push_back(*flaw);
    }
    return flaws;
}

} // namespace

void substitute(Pipeline& pipeline, const Solver& solve) {
    const auto before = std::make_shared<const Pipeline>(pipeline);
    Substitution substitution(solve);
    for (PlacedObject& object : pipeline.objects) substitution.replace(object.steps);
    substitution.replace(pipeline.viewSteps);
    substitution.replace(pipeline.glProjectionSteps);
    if (substitution.replace(pipeline.viewportStep)) pipeline.opaqueViewport = true;
    pipeline.multiply();
    if (!canBeDrawn(pipeline)) {
        pipeline = *before;
        return;
    }

    for (PlacedObject& object : pipeline.objects) {
        if (object.mesh && object.visible && pipeline.convention == Convention::OpenGL) {
            substitution.replaceProducts(pipeline, object);
        }
    }
    if (substitution.foundWrongAnswer() && !pipeline.reference) pipeline.reference = before;
}

Pipeline evaluateWithMistakes(const Scene& scene, const MeshLibrary& meshes, double time) {
    Pipeline pipeline = evaluate(scene, meshes, time);
    if (scene.mistakes.empty()) return pipeline;
    substitute(pipeline, [&](const Task& task, const Numbers& input) -> Answer {
        const auto ids = scene.mistakes.find(std::string(task.id));
        if (ids == scene.mistakes.end()) return std::nullopt;
        return task.compute(input, flawsNamed(task, ids->second));
    });
    return pipeline;
}

bool makesAStep(const Task& task) {
    return task.rows == 4 && task.id != "mvp";
}

std::optional<Space> firstWrongSpace(const Pipeline& pipeline, const PlacedObject* object, const Vec4& point) {
    if (!pipeline.reference) return std::nullopt;
    const PlacedObject* rightObject = object ? &pipeline.reference->objects[pipeline.indexOf(*object)] : nullptr;
    const Trace given = trace(pipeline, object, point);
    const Trace right = trace(*pipeline.reference, rightObject, point);
    const auto numbersIn = [](const Trace& traced, Space space) {
        return numbersOf(traced.in(space).value_or(Vec4(0)));
    };

    for (const Space space : {Space::World, Space::View, Space::Clip, Space::Window}) {
        if (!answerPasses(numbersIn(given, space), numbersIn(right, space))) return space;
        if (space == Space::Clip && object && object->wrongClipFromObject) return space;
    }
    return std::nullopt;
}

} // namespace clipspace
