// The tasks that an instructor adds to a lab. docs/instructors.md describes them.
#pragma once

#include "base/files.h"
#include "base/json_node.h"
#include "lab/checking/lab_folder.h"
#include "lab/tasks/numbers.h"

#include <map>

namespace clipspace {

/// In the students' folder, it stands in for the instructor's solution.
inline constexpr std::string_view kAnswersFile = "answers.json";

/// From its entry in lab.json. It has no answers yet, and so no shape. Throws InputError.
Task readOwnTask(const std::string& id, JsonNode& settings);

std::vector<const Task*> ownTasksOf(const Lab& lab);

/// Whether it is an instructor's task that nothing is known to be right for.
inline bool lacksAnswers(const Task& task) {
    return task.own && task.own->answers.empty();
}

/// Gives the entry's task these answers, and their shape. Throws InputError, starting with `source`, if they differ in
/// size.
void setOwnAnswers(Lab::Entry& entry, std::vector<Attempt> answers, const std::string& source);

/// From the lab's answers file, if it has one.
void readOwnAnswers(Lab& lab, const Files& files);
std::string ownAnswersJson(const Lab& lab);

/// What tells the harness how to call them, by the file's name. Empty if the lab has none.
std::map<std::string, std::string> ownTaskGlue(const Lab& lab);

} // namespace clipspace
