// What a Python file's names stand for, going by its imports.
#pragma once

#include "lab/checking/student_source.h"

#include <map>

namespace clipspace {

/// "np.linalg.inv", where `last` is the place of "inv".
std::string dottedNameEndingAt(const SourceWords& words, size_t last);

class PythonImports {
public:
    explicit PythonImports(const std::vector<SourcePiece>& pieces);

    /// All that a dotted name may be: itself, and "numpy.linalg.inv" for "la.inv" after "import numpy.linalg as la".
    std::vector<std::string> meaningsOf(const std::string& dottedName) const;

    /// Whether this word of one of the pieces is among those that follow an "import".
    bool isBeingImported(const SourceWord& word) const { return contains(importedWords_, &word); }

private:
    void readImport(const SourceWords& words, size_t keyword);

    /// The stubs have this one, so an instructor may write it even where a student does not.
    std::multimap<std::string, std::string> aliases_{{"np", "numpy"}};
    std::vector<std::string> starredModules_;
    std::vector<const SourceWord*> importedWords_;
};

} // namespace clipspace
