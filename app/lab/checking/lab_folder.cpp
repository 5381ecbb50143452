#include "lab/checking/lab_folder.h"

#include "base/files.h"
#include "base/input_error.h"
#include "base/json_node.h"
#include "base/text_decoding.h"
#include "base/words.h"

#include <algorithm>

namespace clipspace {

namespace {

constexpr SizeLimit kLabFileLimit{4U << 20U, "a lab's file is 4 MiB"};

std::vector<std::string> readWords(const std::optional<JsonNode>& list) {
    std::vector<std::string> words;
    if (list && list->isText()) list->fail("Write a list, with each word in its own quotes. No shell is used.");
    for (const JsonNode& item : list ? list->items() : std::vector<JsonNode>()) words.push_back(item.text());
    return words;
}

void readFiles(const JsonNode& list, Lab& lab) {
    lab.files = readWords(list);
    for (const std::string& name : lab.files) {
        const Path path = pathFromText(name).lexically_normal();
        if (!path.has_filename() || path.has_root_path() || *path.begin() == ".." || path == "." || path == kLabFile)
            list.fail(inQuotes(name) + " is not a file that a student can hand in. Name one inside the lab's folder.");
    }
    if (lab.files.empty()) list.fail("List the files that a student edits.");
}

void readTasks(JsonNode node, Lab& lab) {
    for (const std::string& id : node.keys()) {
        Lab::Entry entry{findTask(id)};
        if (!entry.task) node.fail(inQuotes(id) + " is not a task." + didYouMeanOrChoices(id, taskIds()));
        JsonNode settings = node.require(id);
        settings.read("points", entry.points, 0, 1e6);
        settings.finish();
        lab.tasks.push_back(entry);
    }
    if (lab.tasks.empty()) node.fail("List at least one task.");
}

} // namespace

bool Lab::hasTask(std::string_view id) const {
    return std::any_of(tasks.begin(), tasks.end(), [&](const Entry& entry) { return entry.task->id == id; });
}

double Lab::maxScore() const {
    double sum = 0;
    for (const Entry& entry : tasks) sum += entry.points;
    return sum;
}

void Lab::leaveOutShaderTask() {
    std::erase_if(tasks, [](const Entry& entry) { return entry.task->id == kShaderTask; });
}

Lab readLab(const Path& path) {
    const Path file = path.filename() == kLabFile ? path : path / kLabFile;
    if (!isFile(file))
        throw InputError(textOf(path) + ": This is not a lab's folder: there is no lab.json in it. Make one with: "
                                        "clipspace lab new DIR --language python");
    const std::string text = decodeText(readFile(file, kLabFileLimit)).text;
    if (trimmed(text).empty())
        throw InputError(textOf(file) + ": It is empty. Copy the lab's own lab.json here again.");
    const ParsedJson parsed = parseJson(text, textOf(file));
    JsonReport report{textOf(file), parsed.warnings};
    JsonNode root(*parsed.root, report);
    if (const auto version = root.find("version"); version && version->number() != 1)
        version->fail("This is version " + std::to_string(version->integer(0, 1'000'000)) +
                      ", and this clipspace reads version 1. Update clipspace.");

    Lab lab{absolutePath(file).parent_path()};
    readFiles(root.require("files"), lab);
    lab.build = readWords(root.find("build"));
    lab.run = readWords(root.require("run"));
    if (lab.run.empty()) root.require("run").fail("Name the program to run, and then its arguments.");
    readTasks(root.require("tasks"), lab);
    root.read("time_limit", lab.timeLimit, 0.01, 600);
    root.read("hints", lab.showsHints);
    root.read("show_expected", lab.showsExpected);
    lab.forbidden = readWords(root.find("forbidden"));
    lab.packages = readWords(root.find("packages"));
    root.finish();
    if (lab.hasTask(kShaderTask) && std::find(lab.files.begin(), lab.files.end(), kShaderFile) == lab.files.end())
        lab.files.emplace_back(kShaderFile); // Or the instructor's own would be graded.
    lab.warnings = std::move(report.warnings);
    return lab;
}

std::string readSource(const Path& path) {
    try {
        return decodeText(readFile(path, kLabFileLimit)).text;
    } catch (const InputError&) {
        return "";
    }
}

} // namespace clipspace
