// A lab's handout: a page that explains each task, with a picture of it.
#pragma once

#include "lab/checking/lab_folder.h"
#include "lab/tasks/task.h"

#include <map>

namespace clipspace {

/// handout.html and its pictures, by their paths. The lab's own tasks must have their answers.
std::map<std::string, std::string> handoutFiles(const Lab& lab);

} // namespace clipspace
