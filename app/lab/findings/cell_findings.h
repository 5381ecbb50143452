// What can be told by comparing each cell with the right one, over all the answers.
#pragma once

#include "lab/findings/finding.h"
#include "lab/tasks/task.h"

#include <string>
#include <vector>

namespace clipspace {

/// Those that are wrong in any answer. Empty if some answer cannot be compared cell by cell.
std::vector<size_t> wrongCellsOf(const Task& task, const std::vector<Attempt>& attempts);

/// `dividesWholeNumbers` is whether the student's source is known to do so.
std::vector<Finding> cellFindings(const Task& task, const std::vector<Attempt>& attempts, bool dividesWholeNumbers);

/// "the cell in row 2, column 4", "the cells at (row, column) (1, 1) and (2, 2)", or in a vector "x and y"
std::string cellsText(const Task& task, const std::vector<size_t>& cells);

} // namespace clipspace
