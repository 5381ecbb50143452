#include "lab/tasks/task.h"

#include "base/words.h"
#include "math/number_text.h"

#include <span>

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
    return tasks;
}

} // namespace

size_t Task::inputSize() const {
    size_t size = 0;
    for (const Argument& argument : arguments) size += argument.count;
    return size;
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

std::vector<Numbers> inputsOf(const Task& task, std::uint64_t seed) {
    constexpr int kRandomInputs = 20;
    // Each task gets numbers of its own from the one seed.
    for (const char c : task.id) seed = 31 * seed + static_cast<unsigned char>(c);
    Dice dice(seed);
    std::vector<Numbers> inputs = task.easyInputs;
    for (int i = 0; i < kRandomInputs; ++i) inputs.push_back(task.randomInput(dice));
    return inputs;
}

std::string callText(const Task& task, const Numbers& input) {
    std::vector<std::string> arguments;
    std::span<const double> rest = input;
    for (const Task::Argument& argument : task.arguments) {
        arguments.push_back(std::string(argument.name) + " = " + argumentText(rest.first(argument.count)));
        rest = rest.subspan(argument.count);
    }
    return std::string(task.id) + "(" + joined(arguments, ", ") + ")";
}

} // namespace clipspace
