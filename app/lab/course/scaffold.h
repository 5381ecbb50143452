// A new lab's folder.
#pragma once

#include "base/files.h"
#include "lab/course/lab_sources.h"

namespace clipspace {

struct LabPlan {
    Language language;
    std::vector<const Task*> tasks;
    Filling filling = Filling::Stubs;
    Rules rules = {};
    double partial = 0; ///< For every task.
};

// These write the file to edit, its harness, the handout and lab.json. They throw InputError, and write nothing, if any
// of those is there already.

void writeLab(Files& files, const Path& folder, const LabPlan& plan);

/// The same lab as the instructor's, with none of their solution. Its own tasks must have their answers.
void writeStudentsLab(Files& files, const Path& folder, const Lab& instructors);

} // namespace clipspace
