#include "lab/course/scaffold.h"

#include "base/embedded.h"
#include "base/json.h"
#include "lab/checking/own_tasks.h"
#include "lab/course/handout.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace clipspace {
namespace {

constexpr SizeLimit kProvidedLimit{256 * kMebibyte, "a lab is 256 MiB"};

std::string labJson(const LabPlan& plan) {
    const std::string asset = fmt::format("assets/lab/{}/lab.json", kLanguageKeys[indexOf(plan.language)]);
    Json json = *parseJson(std::string(embeddedAsset(asset)), "lab.json").root;
    json["convention"] = keyOf(plan.rules.convention);
    json["vectors"] = kVectorsKeys[indexOf(plan.rules.vectors)];
    json["angles"] = kAnglesKeys[indexOf(plan.rules.angles)];
    json["tolerance"] = plan.rules.tolerance;
    // Left out where it is the usual one, so that it follows a change of the convention.
    if (plan.rules.usesRows() == traitsOf(plan.rules.convention).rowVectors) json.erase("vectors");
    for (const Task* task : plan.tasks) {
        json["tasks"][task->id] = {{"points", 10}};
        if (plan.partial > 0) json["tasks"][task->id]["partial"] = plan.partial;
        if (task->id == kShaderTask) json["files"].push_back(kShaderFile);
    }
    return formatJson(json);
}

void writeNewFiles(Files& files, const Path& folder, const LabTexts& texts) {
    // Backwards, so that the refusal names one of the student's own files and not the handout.
    for (auto file = texts.rbegin(); file != texts.rend(); ++file) {
        const Path path = folder / pathFromText(file->first);
        const FileStatus status = files.statusOf(path);
        if (status.kind == FileStatus::Kind::Missing && !status.isLink) continue;
        throw InputError(textOf(path) + ": It is there already, and nothing is ever overwritten. Name a new folder.");
    }
    files.makeFolder(folder);
    for (const auto& [name, text] : texts) {
        files.makeFolder((folder / pathFromText(name)).parent_path());
        files.write(folder / pathFromText(name), text);
    }
}

Language languageOf(const Lab& lab) {
    for (const Language language : {Language::Python, Language::Cpp}) {
        if (lab.files[0] == sourceFileOf(language)) return language;
    }
    throw InputError(textOf(lab.pathOf(kLabFile)) + ": Stubs can be written only for transforms.py or transforms.cpp.");
}

/// Only what lab.json names is given out: anything else in the folder may be a solution.
bool isForStudents(const Lab& lab, const std::string& file) {
    const auto holdsFile = [&](const std::string& provided) {
        return file == provided || file.starts_with(portableTextOf(pathFromText(provided) / ""));
    };
    const bool isInCommand = contains(lab.build, file) || contains(lab.run, file);
    return isInCommand || file == kLabFile || file == "scene.json" ||
           anyOf(lab.provides.value_or(Command()), holdsFile);
}

} // namespace

void writeLab(Files& files, const Path& folder, const LabPlan& plan) {
    const std::string json = labJson(plan);
    const Lab lab = parseLab(json, folder / kLabFile);
    LabTexts texts = labSources(lab, plan.language, plan.filling);
    texts.merge(handoutFiles(lab));
    texts[std::string(kLabFile)] = json;
    writeNewFiles(files, folder, texts);
}

void writeStudentsLab(Files& files, const Path& folder, const Lab& instructors) {
    LabTexts texts;
    for (const Path& file : instructorFiles(instructors, files, builtFiles(instructors))) {
        const std::string name = portableTextOf(file);
        // The harness is made afresh, since it must call each of the tasks.
        if (file.stem() != "harness" && isForStudents(instructors, name)) {
            texts[name] = files.read(instructors.folder / file, kProvidedLimit);
        }
    }
    texts.merge(labSources(instructors, languageOf(instructors), Filling::Stubs));
    texts.merge(handoutFiles(instructors));
    if (!ownTasksOf(instructors).empty()) texts[std::string(kAnswersFile)] = ownAnswersJson(instructors);
    writeNewFiles(files, folder, texts);
}

} // namespace clipspace
