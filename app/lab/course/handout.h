#pragma once

#include "lab/tasks/task.h"

#include <map>

// A lab's handout: a page that explains each task, with a picture of it.

namespace clipspace {

/// handout.html and its pictures, by their paths. `source` is the name of the file that the student edits.
std::map<std::string, std::string> handoutFiles(const std::vector<const Task*>& tasks, const std::string& source);

} // namespace clipspace
