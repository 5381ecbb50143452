#include "lab/checking/own_tasks.h"

#include "base/text_decoding.h"
#include "base/words.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

constexpr SizeLimit kAnswersLimit{16 * kMebibyte, "a lab's answers are 16 MiB"};

/// It becomes a name in Python, in C++ and in a request.
void checkOwnName(const std::string& name, const JsonNode& node) {
    const auto mayBeInName = [](char c) { return isLetter(c) || isDigit(c) || c == '_'; };
    if (!name.empty() && !isDigit(name[0]) && allOf(name, mayBeInName)) return;
    node.fail(inQuotes(name) + " cannot be a name in code. Use letters, digits and _, and start with a letter.");
}

OwnTask::Range readOwnRange(const JsonNode& node) {
    constexpr double kLargest = 1e9;
    constexpr double kFewestSteps = 32;
    const std::vector<JsonNode> items = node.items();
    if (items.size() != 2 && items.size() != 3) node.fail("Write a range as [low, high], or [low, high, step].");
    OwnTask::Range range{.low = items[0].number(-kLargest, kLargest)};
    range.high = items[1].number(range.low, kLargest);
    if (items.size() == 3) {
        range.step = items[2].number(1 / kLargest, kLargest);
    } else if (range.high > range.low) { // A float holds a multiple of a power of two exactly.
        range.step = std::exp2(std::floor(std::log2((range.high - range.low) / kFewestSteps)));
    }
    return range;
}

/// One range for a number, and a list of them for a vector or a matrix.
std::vector<OwnTask::Range> readOwnRanges(const JsonNode& node) {
    const std::vector<JsonNode> items = node.items();
    if (items.empty() || !items[0].isArray()) return {readOwnRange(node)};
    if (!contains(std::array<size_t, 4>{2, 3, 4, 16}, items.size())) {
        node.fail("A vector has 2, 3 or 4 ranges, and a matrix has 16.");
    }
    std::vector<OwnTask::Range> ranges;
    for (const JsonNode& item : items) ranges.push_back(readOwnRange(item));
    return ranges;
}

Numbers numbersOfNodes(const std::vector<JsonNode>& nodes) {
    Numbers numbers;
    for (const JsonNode& node : nodes) numbers.push_back(node.number());
    return numbers;
}

std::string pythonGlue(const Task& task) {
    std::vector<std::string> sizes;
    for (const Task::Argument& argument : task.arguments) sizes.push_back(std::to_string(argument.count));
    return fmt::format("SIZES[\"{}\"] = [{}]\n", task.id, joined(sizes, ", "));
}

std::string cppGlue(const Task& task) {
    std::vector<std::string> values;
    size_t first = 0;
    for (const Task::Argument& argument : task.arguments) {
        const std::string reader = argument.count == 16 ? "mat4" : fmt::format("vec{}", argument.count);
        values.push_back(argument.count == 1 ? fmt::format("r.n[{}]", first) : fmt::format("r.{}({})", reader, first));
        first += argument.count;
    }
    return fmt::format("if (r.is(\"{0}\")) return text(::{0}({1}));\n", task.id, joined(values, ", "));
}

} // namespace

Task readOwnTask(const std::string& id, JsonNode& settings) {
    checkOwnName(id, settings);
    Task task{.id = id, .own = OwnTask()};
    settings.read("text", task.own->text);
    JsonNode arguments = settings.require("arguments");
    for (const std::string& name : arguments.keys()) {
        checkOwnName(name, arguments);
        const std::vector<OwnTask::Range> ranges = readOwnRanges(arguments.require(name));
        task.arguments.push_back({name, ranges.size()});
        append(task.own->ranges, ranges);
    }
    if (task.arguments.empty()) arguments.fail("Name at least one argument, as in {\"k\": [-2, 2]}.");
    return task;
}

std::vector<const Task*> ownTasksOf(const Lab& lab) {
    std::vector<const Task*> tasks;
    for (const Lab::Entry& entry : lab.tasks) {
        if (entry.task->own) tasks.push_back(entry.task.get());
    }
    return tasks;
}

void setOwnAnswers(Lab::Entry& entry, std::vector<Attempt> answers, const std::string& source) {
    Task task = *entry.task;
    const size_t size = answers.empty() || !answers[0].answer ? 0 : answers[0].answer->size();
    const auto fits = [&](const Attempt& known) { return known.answer && known.answer->size() == size; };
    if (size == 0 || !allOf(answers, fits)) {
        throw InputError(fmt::format("{}: {} must return numbers, and as many for every input.", source, task.id));
    }
    task.rows = 1;
    if (size == 9) task.rows = 3;
    if (size == 16) task.rows = 4;
    task.columns = size / task.rows;
    task.own->answers = std::move(answers);
    entry.task = std::make_shared<const Task>(std::move(task));
}

void readOwnAnswers(Lab& lab, const Files& files) {
    const Path file = lab.pathOf(kAnswersFile);
    if (ownTasksOf(lab).empty() || !files.isFile(file)) return;
    const ParsedJson parsed = parseJson(decodeText(files.read(file, kAnswersLimit)).text, textOf(file));
    JsonReport report{textOf(file)};
    JsonNode root(*parsed.root, report);
    for (Lab::Entry& entry : lab.tasks) {
        if (!entry.task->own) continue;
        std::vector<Attempt> answers;
        for (JsonNode known : root.require("tasks").require(entry.task->id).items()) {
            answers.push_back({numbersOfNodes(known.require("input").items(entry.task->inputSize())),
                               numbersOfNodes(known.require("answer").items())});
        }
        setOwnAnswers(entry, std::move(answers), textOf(file));
    }
}

std::string ownAnswersJson(const Lab& lab) {
    Json tasks = Json::object();
    for (const Task* task : ownTasksOf(lab)) {
        for (const Attempt& known : task->own->answers) {
            tasks[task->id].push_back({{"input", known.input}, {"answer", *known.answer}});
        }
    }
    return formatJson({{"version", 1}, {"tasks", tasks}});
}

std::map<std::string, std::string> ownTaskGlue(const Lab& lab) {
    std::string python;
    std::string cpp;
    for (const Task* task : ownTasksOf(lab)) {
        python += pythonGlue(*task);
        cpp += cppGlue(*task);
    }
    if (python.empty()) return {};
    const std::string note = " Made from lab.json, for the harness.\n";
    if (contains(lab.files, "transforms.py")) return {{"own_tasks.py", "#" + note + "SIZES = {}\n" + python}};
    if (contains(lab.files, "transforms.cpp")) return {{"own_tasks.inc", "//" + note + cpp}};
    return {};
}

} // namespace clipspace
