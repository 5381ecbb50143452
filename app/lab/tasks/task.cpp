#include "lab/tasks/task.h"

#include "base/words.h"
#include "math/number_text.h"

#include <cstdint>
#include <span>
#include <utility>

namespace clipspace {

namespace {

std::string argumentNumber(double value) {
    return shortText(roundedTo(value, 4), 7);
}

std::string numbersText(std::span<const double> numbers, std::string_view separator) {
    std::vector<std::string> texts;
    for (const double number : numbers) texts.push_back(argumentNumber(number));
    return joined(texts, separator);
}

/// "2", "(1, 2, 3)", or a matrix as "[1 0 0 0; 0 1 0 0; …]".
std::string argumentText(std::span<const double> numbers) {
    if (numbers.size() == 1) return argumentNumber(numbers[0]);
    if (numbers.size() != 16) return "(" + numbersText(numbers, ", ") + ")";
    std::vector<std::string> rows;
    for (size_t row = 0; row < 4; ++row) rows.push_back(numbersText(numbers.subspan(4 * row, 4), " "));
    return "[" + joined(rows, "; ") + "]";
}

std::vector<Task> makeAllTasks() {
    std::vector<Task> tasks = modelTasks();
    append(tasks, cameraTasks());
    append(tasks, pipelineTasks());
    tasks.push_back(vertexShaderTask());
    return tasks;
}

void transposeCells(std::span<double> cells, size_t side) {
    for (size_t row = 0; row < side; ++row) {
        for (size_t column = 0; column < row; ++column) {
            std::swap(cells[row * side + column], cells[column * side + row]);
        }
    }
}

/// Scales each angle, and transposes each matrix where the course uses rows. An instructor's task is in the course's
/// terms as it is.
Numbers converted(const Task& task, Numbers input, double angleFactor) {
    if (task.own) return input;

    std::span<double> rest = input;
    for (const Task::Argument& argument : task.arguments) {
        if (argument.kind == Task::Argument::Kind::Angle && task.rules.usesRadians()) rest[0] *= angleFactor;
        if (argument.count == 16 && task.rules.usesRows()) transposeCells(rest, 4);
        rest = rest.subspan(argument.count);
    }
    return input;
}

/// The tables write points in OpenGL's clip space.
Numbers inConventionsClipSpace(const Task& task, Numbers input) {
    size_t first = 0;
    for (const Task::Argument& argument : task.arguments) {
        if (argument.kind == Task::Argument::Kind::ClipPoint) {
            const Vec4 point = perspectiveClipFromGlClip(task.rules.convention) * vec4At(input, first);
            for (int i = 0; i < 4; ++i) input[first + i] = point[i];
        }
        first += argument.count;
    }
    return input;
}

Numbers randomInputOf(const Task& task, Dice& dice) {
    if (!task.own) return task.randomInput(dice);

    Numbers input;
    for (const OwnTask::Range& range : task.own->ranges) {
        input.push_back(dice.between(range.low, range.high, range.step));
    }
    return input;
}

} // namespace

size_t Task::inputSize() const {
    size_t size = 0;
    for (const Argument& argument : arguments) size += argument.count;
    return size;
}

bool Task::hasShapeOf(const Answer& answer) const {
    return answer ? answer->size() == answerSize() : id == kClipTask;
}

Answer Task::compute(const Numbers& input, const Flaws& made) const {
    if (!own) return transposedIfRows(formula(plainInput(input), rules.convention, made));

    for (const Attempt& known : own->answers) {
        if (known.input == input) return known.answer;
    }
    return std::nullopt;
}

Answer Task::rightAnswerFor(const Attempt& attempt) const {
    Answer right = expected(attempt.input);
    if (!nearestRight || !hasShapeOf(attempt.answer)) return right;
    return nearestRight(*right, *attempt.answer, rules);
}

Numbers Task::plainInput(Numbers input) const {
    return converted(*this, std::move(input), glm::degrees(1.0));
}

Numbers Task::courseInput(Numbers plain) const {
    return converted(*this, std::move(plain), glm::radians(1.0));
}

Answer Task::transposedIfRows(Answer answer) const {
    if (rules.usesRows() && returnsMatrix() && answer && hasShapeOf(answer)) transposeCells(*answer, rows);
    return answer;
}

std::vector<Mistake> Task::mistakes() const {
    std::vector<Mistake> found;
    for (const Flaw& flaw : flaws) {
        if (!contains(found, flaw.mistake)) found.push_back(flaw.mistake);
    }
    return found;
}

const std::vector<Task>& allTasks() {
    static const std::vector<Task> kTasks = makeAllTasks();
    return kTasks;
}

std::vector<std::string> taskIds() {
    std::vector<std::string> ids;
    for (const Task& task : allTasks()) ids.emplace_back(task.id);
    return ids;
}

const Task* findTask(std::string_view id) {
    for (const Task& task : allTasks()) {
        if (task.id == id) return &task;
    }
    return nullptr;
}

Task underRules(Task task, const Rules& rules) {
    // The shader runs on OpenGL, whatever the course teaches.
    task.rules = task.id == kShaderTask ? Rules{.tolerance = rules.tolerance} : rules;
    std::erase_if(task.flaws, [&](const Flaw& flaw) { return !canBeMadeUnder(task.rules, flaw.mistake); });
    return task;
}

std::vector<Numbers> inputsOf(const Task& task, std::uint64_t seed) {
    constexpr int kRandomInputs = 20;
    if (task.own && !task.own->answers.empty()) {
        std::vector<Numbers> recorded;
        for (const Attempt& known : task.own->answers) recorded.push_back(known.input);
        return recorded;
    }

    // Each task gets numbers of its own from the one seed.
    for (const char c : task.id) seed = 31 * seed + static_cast<unsigned char>(c);
    Dice dice(seed);
    std::vector<Numbers> inputs = task.easyInputs;
    for (int i = 0; i < kRandomInputs; ++i) inputs.push_back(randomInputOf(task, dice));
    for (Numbers& input : inputs) input = task.courseInput(inConventionsClipSpace(task, input));
    return inputs;
}

std::string callText(const Task& task, const Numbers& input) {
    std::vector<std::string> arguments;
    std::span<const double> rest = input;
    for (const Task::Argument& argument : task.arguments) {
        arguments.push_back(argument.name + " = " + argumentText(rest.first(argument.count)));
        rest = rest.subspan(argument.count);
    }
    return task.id + "(" + joined(arguments, ", ") + ")";
}

} // namespace clipspace
