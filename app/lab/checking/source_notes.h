// What a student's source says about why a task went wrong. Each note is true of the code, whatever it answers.
#pragma once

#include "lab/checking/student_source.h"

#include <set>

namespace clipspace {

struct SourceNotes {
    std::vector<std::string> sentences;
    bool losesFractions = false;
};

/// The traps of the language that the task's code steps into.
SourceNotes trapsIn(const StudentSource& source, const std::string& task);

// These return a sentence, or nothing.

/// That another function has nearly the task's name, where the task's own is missing or unwritten.
std::string misnamingNote(const StudentSource& source, const std::string& task);
/// That the task is written, and waits for one that is not.
std::string unwrittenPartNote(const StudentSource& source, const std::string& task);
/// That the file has a main() of its own, which gets in the harness's way.
std::string ownMainNote(const StudentSource& source);
/// That the code imports one of these files, which grading will not have.
std::string strayImportNote(const StudentSource& source, const std::set<std::string>& strays);

} // namespace clipspace
