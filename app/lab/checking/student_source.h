// A student's files, cut into functions, so that what is found in them can be laid at the right task's door.
#pragma once

#include "base/files.h"
#include "lab/checking/lab_folder.h"
#include "lab/checking/source_words.h"

#include <fmt/format.h>

#include <map>

namespace clipspace {

/// A function, or else one statement outside any.
struct SourcePiece {
    std::string file;
    SourceWords::Syntax syntax;
    SourceWords words = {};
    std::string function = {}; ///< Empty for a statement.
    size_t parameterCount = 0;

    bool isPython() const { return syntax == SourceWords::Syntax::Python; }
    /// "transforms.py:12: "
    std::string placeOf(size_t word) const { return fmt::format("{}:{}: ", file, words[word].line); }
};

class StudentSource {
public:
    StudentSource(const Lab& lab, const Files& files);

    std::vector<SourcePiece> pieces;

    /// The last function of this name, or null.
    const SourcePiece* functionNamed(std::string_view name) const;
    /// What may run for a task: its function, its file's statements, and the functions that those name. The functions
    /// of the lab's other tasks are left out, since they answer for themselves.
    std::vector<const SourcePiece*> piecesOf(const std::string& task) const;
    /// The lab's other tasks that the task's function calls, itself or through its helpers.
    std::vector<std::string> tasksCalledBy(const std::string& task) const;

private:
    std::vector<const SourcePiece*> reachedFrom(std::vector<const SourcePiece*> reached) const;

    std::vector<std::string> tasks_;
    std::multimap<std::string, size_t, std::less<>> functions_;
};

/// How many values stand between this bracket and its closer.
size_t argumentCountAt(const SourceWords& words, size_t opener);

} // namespace clipspace
