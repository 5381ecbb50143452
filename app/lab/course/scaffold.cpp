#include "lab/course/scaffold.h"

#include "base/embedded.h"
#include "base/files.h"
#include "base/input_error.h"
#include "base/json.h"
#include "base/words.h"
#include "lab/checking/lab_folder.h"
#include "lab/course/handout.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace clipspace {

namespace {

/// The templates are working solutions. A comment "@task ID" starts one task's part and "@all" a part for every lab;
/// the lines from "@solution" to "@end" give way to the stub, unless that is empty.
std::string fromTemplate(const std::string& name, const std::vector<const Task*>& tasks, std::string_view stub) {
    std::string text;
    bool wanted = true, inSolution = false;
    for (const std::string& line : split(embeddedAsset("assets/lab/" + name), '\n')) {
        if (const size_t mark = line.find("@task "); mark != std::string::npos) {
            wanted = std::find(tasks.begin(), tasks.end(), findTask(line.substr(mark + 6))) != tasks.end();
        } else if (line.ends_with(" @all")) {
            wanted = true;
        } else if (line.ends_with(" @solution") || line.ends_with(" @end")) {
            inSolution = line.ends_with(" @solution") && !stub.empty();
            if (inSolution && wanted) text += "    " + std::string(stub) + "\n";
        } else if (wanted && !inSolution) {
            text += line + "\n";
        }
    }
    return text.substr(0, text.find_last_not_of('\n') + 1) + "\n";
}

std::string labJson(const std::string& language, const std::vector<const Task*>& tasks) {
    Json json = *parseJson(std::string(embeddedAsset("assets/lab/" + language + "/lab.json")), "lab.json").root;
    for (const Task* task : tasks) {
        json["tasks"][std::string(task->id)] = {{"points", 10}};
        if (task->id == kShaderTask) json["files"].push_back(kShaderFile);
    }
    return formatJson(json);
}

} // namespace

void writeLab(const Path& folder, Language language, const std::vector<const Task*>& tasks, bool withSolution) {
    const std::string key(kLanguageKeys[static_cast<size_t>(language)]),
        extension = language == Language::Cpp ? ".cpp" : ".py";
    const std::string_view stub = withSolution                ? ""
                                  : language == Language::Cpp ? "throw Todo(); // Replace this line."
                                                              : "raise NotImplementedError  # Replace this line.";
    std::map<std::string, std::string> files = handoutFiles(tasks, "transforms" + extension);
    for (const std::string& name : {"transforms" + extension, "harness" + extension})
        files[name] = fromTemplate(key + "/" + name, tasks, stub);
    if (std::find(tasks.begin(), tasks.end(), findTask(kShaderTask)) != tasks.end())
        files[std::string(kShaderFile)] = fromTemplate(
            std::string(kShaderFile), tasks, withSolution ? "" : "gl_Position = vec4(0.0);  // Replace this line.");
    files[std::string(kLabFile)] = labJson(key, tasks);

    std::error_code error;
    for (auto file = files.rbegin(); file != files.rend(); ++file) {
        if (std::filesystem::exists(std::filesystem::symlink_status(folder / file->first, error)))
            throw InputError(textOf(folder / file->first) +
                             ": It is there already, and nothing is ever overwritten. Name a new folder.");
    }
    for (const auto& file : files) {
        std::filesystem::create_directories((folder / file.first).parent_path(), error);
        if (error) throw InputError(textOf(folder) + ": The folder cannot be made: " + error.message() + ".");
        writeFileAtomically(folder / file.first, file.second);
    }
}

} // namespace clipspace
