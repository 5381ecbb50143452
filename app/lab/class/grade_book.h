// Fills one column of the grade book that Canvas, Blackboard or Moodle exports.
#pragma once

#include "base/files.h"
#include "lab/checking/grading.h"
#include "lab/class/csv_table.h"

namespace clipspace {

class GradeBook {
public:
    /// Throws InputError if it cannot be read, has no such column, or has none that tells students apart.
    GradeBook(const Files& files, const Path& path, const std::string& column);

    /// Returns what the instructor should know: each row with no submission, and each submission with no row.
    std::vector<std::string> fill(const std::vector<Grade>& grades, double maxScore);
    std::string bytes() const { return table_.bytes(); }

private:
    std::optional<size_t> columnTitled(std::initializer_list<std::string_view> titles) const;
    size_t scoreColumn(const std::string& wanted) const;
    std::string nameInRow(size_t row) const;
    bool isStudentsRow(size_t row) const;
    bool isRowOf(const Student& student, size_t row) const;
    std::optional<double> pointsPossible() const;

    std::string fileName_;
    CsvTable table_;
    std::vector<std::string> titles_; ///< In lower case.
    size_t column_ = 0;
};

} // namespace clipspace
