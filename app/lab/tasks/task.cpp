#include "lab/tasks/task.h"

#include "math/number_text.h"

namespace clipspace {

const std::vector<Task>& allTasks() {
    static const std::vector<Task> kTasks = [] {
        std::vector<Task> tasks;
        addModelTasks(tasks);
        addCameraTasks(tasks);
        addPipelineTasks(tasks);
        return tasks;
    }();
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
    for (const char c : task.id) seed = 31 * seed + static_cast<unsigned char>(c);
    Dice dice(seed);
    std::vector<Numbers> inputs = task.easyInputs;
    for (int i = 0; i < kRandomInputs; ++i) inputs.push_back(task.randomInput(dice));
    return inputs;
}

std::string callText(const Task& task, const Numbers& input) {
    std::string text = std::string(task.id) + "(";
    size_t next = 0;
    for (const Task::Argument& argument : task.arguments) {
        const bool isMatrix = argument.count == 16, isList = argument.count > 1;
        text += (next > 0 ? ", " : "") + std::string(argument.name) + (isMatrix ? " = [" : isList ? " = (" : " = ");
        for (size_t i = 0; i < argument.count; ++i)
            text += (i == 0       ? ""
                     : !isMatrix  ? ", "
                     : i % 4 == 0 ? "; "
                                  : " ") +
                    shortText(roundedTo(input[next++], 4), 7);
        text += isMatrix ? "]" : isList ? ")" : "";
    }
    return text + ")";
}

} // namespace clipspace
