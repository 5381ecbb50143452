#include "lab/substitution/substitute.h"

#include "base/words.h"
#include "math/step_kinds.h"
#include "scene/expression.h"
#include "scene/trace.h"

namespace clipspace {
namespace {

/// Most tasks have the name of their step.
std::string_view taskIdOf(const Step& step) {
    return turnsAboutAnyLine(step) ? "rotate_axis" : step.kind->key;
}

/// What a task's answer is to the step that it stands for.
Mat4 asMatrixOf(const Step& step, const Task& task, const Mat4& answer) {
    if (step.kind->role == Role::Projection) { // The chain holds OpenGL's.
        const Convention convention = task.rules.convention;
        return glm::inverse(clipFromGlClip(convention, matrixOf(step))) * answer * viewMirror(convention);
    }
    // The task turns about the origin, and the step may turn about another point.
    const Vec3 pivot = axisOf(step) ? axisOf(step)->through : Vec3(0);
    return translation(pivot) * answer * translation(-pivot);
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
    explicit Substitution(const Solver& solver) : solver_(solver) {}

    bool foundWrongAnswer() const { return foundWrongAnswer_; }

    /// Returns whether the link was replaced.
    bool replace(Link& link) {
        const Task* task = solver_.taskNamed(taskIdOf(link.step));
        if (!task || task->own) return false;
        Step step = link.step;
        step.inverse = false;
        Numbers input = step.values;
        input.resize(task->inputSize());

        // Another convention, or another depth range, asks for a matrix that is not the task's.
        const Mat4 right = asMatrixOf(step, *task, matrixAt(*task->formula(input, task->rules.convention, {})));
        if (!Rules().accepts(numbersOf(right), numbersOf(matrixOf(step)))) return false;

        const std::optional<Mat4> wrong = ask(task->id, input).wrong;
        if (!wrong) return false;
        std::optional<Mat4> matrix = asMatrixOf(step, *task, *wrong);
        if (link.step.inverse) matrix = inverseOf(*matrix);
        if (!matrix) return false;
        link = wrongLink(*task, *matrix, symbolOf(link.step));
        return true;
    }

    void replace(Chain& chain) {
        if (isModelTask(chain)) {
            const Verdict verdict =
                ask("model", concatenated({chain[0].step.values, chain[1].step.values, chain[2].step.values}));
            if (verdict.wrong) chain = {wrongLink(*findTask("model"), *verdict.wrong, "M")};
            if (verdict.answered) return;
        }
        for (Link& link : chain) replace(link);
    }

    /// These two are no steps of the chain, and change only the camera's picture.
    void replaceProducts(const Pipeline& pipeline, PlacedObject& object) {
        const Numbers matrices = concatenated(
            {numbersOf(object.worldFromObject), numbersOf(pipeline.viewFromWorld), numbersOf(pipeline.clipFromView)});
        if (const auto wrong = ask("mvp", matrices).wrong) {
            object.wrongClipFromObject =
                glm::inverse(clipFromGlClip(pipeline.convention, pipeline.glProjection)) * *wrong;
        }

        const Mat4 modelView = pipeline.viewFromWorld * object.worldFromObject;
        if (!normalMatrix(modelView)) return;
        if (const auto wrong = ask("normal_matrix", numbersOf(modelView)).wrong) object.wrongNormalMatrix = wrong;
    }

private:
    struct Verdict {
        bool answered = false;
        std::optional<Mat4> wrong = {}; ///< The answer, if it is not the right one.
    };

    /// The input and the verdict are for column vectors and in degrees, whatever the task's rules.
    Verdict ask(std::string_view id, const Numbers& plainInput) {
        const Task* task = solver_.taskNamed(id);
        if (!task) return {};
        const Numbers input = task->courseInput(plainInput);
        const Answer answer = solver_.answer(*task, input);
        if (!task->hasShapeOf(answer)) return {};
        const Mat4 matrix = matrixAt(*task->transposedIfRows(answer), 0, static_cast<int>(task->rows));
        if (largestMagnitude(matrix) > kLargestNumber) return {};
        if (task->passes({input, answer})) return {.answered = true};
        foundWrongAnswer_ = true;
        return {.answered = true, .wrong = matrix};
    }

    const Solver& solver_;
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

void substitute(Pipeline& pipeline, const Solver& solver) {
    const auto before = std::make_shared<const Pipeline>(pipeline);
    Substitution substitution(solver);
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
        if (object.mesh && object.visible) substitution.replaceProducts(pipeline, object);
    }
    if (substitution.foundWrongAnswer() && !pipeline.reference) pipeline.reference = before;
}

Pipeline evaluateWithMistakes(const Scene& scene, const MeshLibrary& meshes, double time) {
    Pipeline pipeline = evaluate(scene, meshes, time);
    if (scene.mistakes.empty()) return pipeline;
    const auto answer = [&](const Task& task, const Numbers& input) -> Answer {
        const auto ids = scene.mistakes.find(std::string(task.id));
        if (ids == scene.mistakes.end()) return std::nullopt;
        return task.compute(input, flawsNamed(task, ids->second));
    };
    substitute(pipeline, {findTask, answer});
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
        if (!Rules().accepts(numbersIn(given, space), numbersIn(right, space))) return space;
        if (space == Space::Clip && object && object->wrongClipFromObject) return space;
    }
    return std::nullopt;
}

} // namespace clipspace
