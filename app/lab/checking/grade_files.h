// Grades, for a grade book or for Gradescope.
#pragma once

#include "lab/checking/grading.h"

namespace clipspace {

/// A row for each submission. No cell can start a spreadsheet's formula.
std::string gradesCsv(const Lab& lab, const std::vector<Grade>& grades);

/// Gradescope's results.json. For several submissions, a list of those, each with its "submission".
std::string gradescopeJson(const Lab& lab, const std::vector<Grade>& grades);

} // namespace clipspace
