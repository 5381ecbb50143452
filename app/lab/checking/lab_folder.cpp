#include "lab/checking/lab_folder.h"

#include "base/json_node.h"
#include "base/text_decoding.h"
#include "base/words.h"
#include "lab/checking/own_tasks.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <utility>

namespace clipspace {

namespace {

constexpr SizeLimit kLabFileLimit{4 * kMebibyte, "a lab's file is 4 MiB"};

std::vector<std::string> readWords(const std::optional<JsonNode>& list) {
    if (!list) return {};
    if (list->isText()) list->fail("Write a list, with each word in its own quotes. No shell is used.");
    std::vector<std::string> words;
    for (const JsonNode& item : list->items()) words.push_back(item.text());
    return words;
}

/// As every system can run it: Windows takes "/" too, and adds ".exe" by itself.
Command readCommand(const std::optional<JsonNode>& list) {
    constexpr std::string_view kProgramEnding = ".exe";
    Command command = readWords(list);
    for (size_t i = 0; i < command.size(); ++i) {
        std::string& word = command[i];
        const bool namesProgram = i == 0 || command[i - 1] == "-o";
        if (!namesProgram) continue;
        word = replacedAll(word, "\\", "/");
        if (word.ends_with(kProgramEnding)) word.resize(word.size() - kProgramEnding.size());
    }
    return command;
}

bool namesFileInsideLab(const std::string& name) {
    const Path path = pathFromText(name).lexically_normal();
    if (!path.has_filename() || path.has_root_path()) return false;
    return *path.begin() != ".." && path != "." && path != kLabFile;
}

void checkVersion(JsonNode& root) {
    const auto version = root.find("version");
    if (!version || version->number() == 1) return;
    version->fail(fmt::format("This is version {}, and this clipspace reads version 1. Update clipspace.",
                              version->integer(0, 1'000'000)));
}

void readFiles(const JsonNode& list, Lab& lab) {
    lab.files = readWords(list);
    for (const std::string& name : lab.files) {
        if (!namesFileInsideLab(name)) {
            list.fail(inQuotes(name) + " is not a file that a student can hand in. Name one inside the lab's folder.");
        }
    }
    if (lab.files.empty()) list.fail("List the files that a student edits.");
}

Rules readRules(JsonNode& root) {
    Rules rules;
    root.readChoice("convention", rules.convention, kConventionKeys);
    rules.setConvention(rules.convention);
    root.readChoice("vectors", rules.vectors, kVectorsKeys);
    root.readChoice("angles", rules.angles, kAnglesKeys);
    root.read("tolerance", rules.tolerance, kLeastTolerance, kMostTolerance);
    return rules;
}

Task readTask(const std::string& id, JsonNode& settings, const JsonNode& list) {
    if (const Task* builtIn = findTask(id)) return *builtIn;
    if (settings.isObject() && settings.find("arguments")) return readOwnTask(id, settings);
    list.fail(inQuotes(id) + " is not a task." + didYouMeanOrChoices(id, taskIds()) +
              " A task of your own needs \"arguments\".");
}

void readTasks(JsonNode node, Lab& lab) {
    for (const std::string& id : node.keys()) {
        JsonNode settings = node.require(id);
        Lab::Entry entry{std::make_shared<const Task>(underRules(readTask(id, settings, node), lab.rules))};
        settings.read("points", entry.points, 0, 1e6);
        settings.read("partial", entry.partial, 0, 1);
        settings.finish();
        lab.tasks.push_back(entry);
    }
    if (lab.tasks.empty()) node.fail("List at least one task.");
}

} // namespace

const Task* Lab::taskNamed(std::string_view id) const {
    for (const Entry& entry : tasks) {
        if (entry.task->id == id) return entry.task.get();
    }
    return nullptr;
}

double Lab::maxScore() const {
    double sum = 0;
    for (const Entry& entry : tasks) sum += entry.points;
    return sum;
}

void Lab::leaveOutShaderTask() {
    std::erase_if(tasks, [](const Entry& entry) { return entry.task->id == kShaderTask; });
}

Lab readLab(const Files& files, const Path& path) {
    const Path file = path.filename() == kLabFile ? path : path / kLabFile;
    if (!files.isFile(file)) {
        throw InputError(textOf(path) + ": This is not a lab's folder: there is no lab.json in it. Make one with: "
                                        "clipspace lab new DIR --language python");
    }
    const std::string text = decodeText(files.read(file, kLabFileLimit)).text;
    if (trimmed(text).empty()) {
        throw InputError(textOf(file) + ": It is empty. Copy the lab's own lab.json here again.");
    }
    Lab lab = parseLab(text, file);
    readOwnAnswers(lab, files);
    return lab;
}

Lab parseLab(const std::string& text, const Path& file) {
    const ParsedJson parsed = parseJson(text, textOf(file));
    JsonReport report{textOf(file), parsed.warnings};
    JsonNode root(*parsed.root, report);
    checkVersion(root);

    Lab lab{.folder = folderOf(file)};
    readFiles(root.require("files"), lab);
    lab.build = readCommand(root.find("build"));
    lab.run = readCommand(root.require("run"));
    if (lab.run.empty()) root.require("run").fail("Name the program to run, and then its arguments.");
    if (const auto provides = root.find("provides")) lab.provides = readWords(provides);
    lab.rules = readRules(root);
    readTasks(root.require("tasks"), lab);
    root.read("memory_limit", lab.memoryLimit, 64, 65'536);
    root.read("time_limit", lab.timeLimit, 0.01, 600);
    root.read("hints", lab.showsHints);
    root.read("show_expected", lab.showsExpected);
    lab.forbidden = readWords(root.find("forbidden"));
    lab.packages = readWords(root.find("packages"));
    root.finish();
    // Unless students hand in the shader, the instructor's own would be graded.
    if (lab.hasTask(kShaderTask) && !contains(lab.files, kShaderFile)) lab.files.emplace_back(kShaderFile);
    lab.warnings = std::move(report.warnings);
    return lab;
}

std::string readSource(const Files& files, const Path& path) {
    try {
        return decodeText(files.read(path, kLabFileLimit)).text;
    } catch (const InputError&) {
        return "";
    }
}

std::string decodedUnlessBinary(const std::string& bytes) {
    std::string text = decodeText(bytes).text;
    const bool isBinary = text.find('\0') != std::string::npos;
    return isBinary ? bytes : text;
}

} // namespace clipspace
