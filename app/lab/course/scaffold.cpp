#include "lab/course/scaffold.h"

#include "base/embedded.h"
#include "base/json.h"
#include "base/words.h"
#include "lab/checking/lab_folder.h"
#include "lab/course/handout.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace clipspace {
namespace {

struct LanguageFacts {
    std::string_view extension;
    std::string_view stub;
};

constexpr std::array<LanguageFacts, 2> kLanguages{{
    {.extension = ".cpp", .stub = "throw Todo(); // Replace this line."},
    {.extension = ".py", .stub = "raise NotImplementedError  # Replace this line."},
}};
constexpr std::string_view kShaderStub = "gl_Position = vec4(0.0);  // Replace this line.";

/// The templates are working solutions. A comment "@task ID" starts one task's part and "@all" a part for every lab;
/// the lines from "@solution" to "@end" give way to the stub.
std::string fromTemplate(const std::string& name, const LabPlan& plan, std::string_view stub) {
    constexpr std::string_view kTaskMark = "@task ";
    std::string text;
    bool isWanted = true;
    bool isHidden = false;
    for (const std::string& line : split(embeddedAsset("assets/lab/" + name), '\n')) {
        if (holdsText(line, kTaskMark)) {
            isWanted = contains(plan.tasks, findTask(line.substr(line.find(kTaskMark) + kTaskMark.size())));
        } else if (line.ends_with(" @all")) {
            isWanted = true;
        } else if (line.ends_with(" @solution")) {
            isHidden = !plan.withSolution;
            if (isHidden && isWanted) text += fmt::format("    {}\n", stub);
        } else if (line.ends_with(" @end")) {
            isHidden = false;
        } else if (isWanted && !isHidden) {
            text += line + "\n";
        }
    }
    while (text.ends_with("\n\n")) text.pop_back();
    return text;
}

std::string labJson(const std::string& language, const std::vector<const Task*>& tasks) {
    Json json = *parseJson(std::string(embeddedAsset("assets/lab/" + language + "/lab.json")), "lab.json").root;
    for (const Task* task : tasks) {
        json["tasks"][std::string(task->id)] = {{"points", 10}};
        if (task->id == kShaderTask) json["files"].push_back(kShaderFile);
    }
    return formatJson(json);
}

/// Their texts, by their paths.
std::map<std::string, std::string> filesOfLab(const LabPlan& plan) {
    const std::string language(kLanguageKeys[indexOf(plan.language)]);
    const LanguageFacts& facts = kLanguages[indexOf(plan.language)];

    std::map<std::string, std::string> texts = handoutFiles(plan.tasks, plan.sourceFile());
    for (const std::string& name : {plan.sourceFile(), fmt::format("harness{}", facts.extension)}) {
        texts[name] = fromTemplate(language + "/" + name, plan, facts.stub);
    }
    const std::string shader(kShaderFile);
    if (contains(plan.tasks, findTask(kShaderTask))) texts[shader] = fromTemplate(shader, plan, kShaderStub);
    texts[std::string(kLabFile)] = labJson(language, plan.tasks);
    return texts;
}

} // namespace

std::string LabPlan::sourceFile() const {
    return fmt::format("transforms{}", kLanguages[indexOf(language)].extension);
}

void writeLab(Files& files, const Path& folder, const LabPlan& plan) {
    const std::map<std::string, std::string> texts = filesOfLab(plan);
    // Backwards, so that the refusal names one of the student's own files and not the handout.
    for (auto file = texts.rbegin(); file != texts.rend(); ++file) {
        const FileStatus status = files.statusOf(folder / file->first);
        if (status.kind == FileStatus::Kind::Missing && !status.isLink) continue;
        throw InputError(textOf(folder / file->first) +
                         ": It is there already, and nothing is ever overwritten. Name a new folder.");
    }
    files.makeFolder(folder);
    for (const auto& [name, text] : texts) {
        files.makeFolder((folder / name).parent_path());
        files.write(folder / name, text);
    }
}

} // namespace clipspace
