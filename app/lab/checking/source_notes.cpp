#include "lab/checking/source_notes.h"

namespace clipspace {
namespace {

/// Returns a sentence if the trap starts at this word.
using FindTrap = std::string (*)(const SourceWords& words, size_t at);

/// Only where it divides one of the function's own arguments, or a sum. Of a counter, it is most likely meant.
std::string floorDivision(const SourceWords& words, size_t at) {
    if (!words.has(at, {"/", "/"})) return "";
    const auto isArgument = [&](const SourceWord& word) {
        for (size_t inside = 3; words[0].text == "def" && inside < words.closerOf(2); ++inside) {
            if (word.isName() && words[inside].text == word.text) return true;
        }
        return false;
    };
    const bool losesFraction = isArgument(words[at - 1]) || isArgument(words[at + 2]) || words[at - 1].text == ")" ||
                               words[at - 1].text == "]" || words[at - 1].text == "1";
    return losesFraction ? "// rounds its result down to a whole number, and / does not." : "";
}

std::string sharedArray(const SourceWords& words, size_t at) {
    const std::string& own = words[at].text;
    const std::string& shared = words[at + 2].text;
    const bool isWholeLine = words[at - 1].line < words[at].line && words[at + 3].line > words[at].line;
    if (words[0].text != "def" || !isWholeLine || words[at + 1].text != "=" || !words[at + 2].isName()) return "";
    const auto uses = std::count_if(words.list.begin(), words.list.end(),
                                    [&](const SourceWord& word) { return word.text == shared; });
    if (uses > 1 || shared == "None" || !words.holds({own, "["})) return "";
    return fmt::format(
        "{0} = {1} makes no copy, so what you write into {0} stays in {1} for every later call. Write {1}.copy().", own,
        shared);
}

std::string integerArray(const SourceWords& words, size_t at) {
    const std::string effect = "NumPy cuts the fraction off whatever is put into an array of integers";
    const bool asksForIntegers = words.has(at, {"dtype", "=", "int"}) || words.has(at, {"astype", "(", "int"});
    if (asksForIntegers) return effect + ", and this asks for one.";

    const bool makesArray = words.has(at + 1, {"=", "np", "."}) && words[at + 5].text == "(" &&
                            contains(std::array{"array", "asarray", "matrix", "diag"}, words[at + 4].text);
    if (!makesArray || !words.holds({words[at].text, "["})) return "";
    const size_t closer = words.closerOf(at + 5);
    for (size_t inside = at + 6; inside < closer; ++inside) {
        if (!words[inside].isWholeNumber() && !isOneOf(words[inside].text[0], "[](),-")) return "";
    }
    if (words[closer + 1].line == words[closer].line && closer + 1 < words.size()) return ""; // More is done to it.
    return fmt::format("{}, and {} is made from whole numbers alone. Write 1.0, or pass dtype=float.", effect,
                       words[at].text);
}

std::string integerDivision(const SourceWords& words, size_t at) {
    const bool dividesWholeNumbers =
        words[at].isWholeNumber() && words[at + 1].text == "/" && words[at + 2].isWholeNumber();
    const bool continuesProduct = words[at - 1].text == "*" || words[at - 1].text == "/";
    const bool isCast = words[at - 1].text == ")";
    if (!dividesWholeNumbers || continuesProduct || isCast) return "";
    const double quotient = parseNumber(words[at].text).value_or(0) / parseNumber(words[at + 2].text).value_or(1);
    if (!std::isfinite(quotient) || quotient == std::trunc(quotient)) return "";
    return fmt::format("In C++, {0}/{1} is {2}, since both are whole numbers. Write {0}.0F/{1}.", words[at].text,
                       words[at + 2].text, std::trunc(quotient));
}

std::string memberLength(const SourceWords& words, size_t at) {
    const bool boundsCounter = words[at - 2].text == "<" && words[at - 3].isName();
    if (!words.has(at, {".", "length", "(", ")"}) || boundsCounter) return "";
    return "In GLM, v.length() counts a vector's coordinates. Its length is glm::length(v).";
}

std::string unsetMatrix(const SourceWords& words, size_t at) {
    if (!contains(std::array{"mat4", "mat3", "mat4x4", "dmat4"}, words[at].text)) return "";
    const std::string& name = words[at + 1].text;
    if (words.has(at + 1, {"(", ")"})) {
        return fmt::format("glm::{0}() is not the identity. That is glm::{0}(1).", words[at].text);
    }
    if (!words[at + 1].isName() || words[at + 2].text != ";" || words.holds({name, "="})) return "";
    return fmt::format("{0} is uninitialised: a cell that you do not set holds whatever was in memory. Write "
                       "glm::{1} {0}(0) to start from zeros, or {0}(1) from the identity.",
                       name, words[at].text);
}

struct Trap {
    SourceWords::Syntax syntax;
    FindTrap find;
    bool losesFractions;
};

constexpr std::array<Trap, 6> kTraps{{
    {SourceWords::Syntax::Python, floorDivision, true},
    {SourceWords::Syntax::Python, integerArray, true},
    {SourceWords::Syntax::Python, sharedArray, false},
    {SourceWords::Syntax::C, integerDivision, true},
    {SourceWords::Syntax::C, memberLength, false},
    {SourceWords::Syntax::C, unsetMatrix, false},
}};

std::string firstTrapIn(const std::vector<const SourcePiece*>& pieces, const Trap& trap) {
    for (const SourcePiece* piece : pieces) {
        const bool isPythonFile = piece->file.ends_with(".py");
        if (piece->syntax != trap.syntax || (!isPythonFile && !piece->file.ends_with(".cpp"))) continue;
        for (size_t at = 0; at < piece->words.size(); ++at) {
            const std::string sentence = trap.find(piece->words, at);
            if (!sentence.empty()) return piece->placeOf(at) + sentence;
        }
    }
    return "";
}

bool isStub(const SourcePiece* function) {
    return function &&
           (function->words.holds({"raise", "NotImplementedError"}) || function->words.holds({"throw", "Todo"}));
}

std::string lettersOf(const std::string& name) {
    return replacedAll(lowerCase(name), "_", "");
}

/// The files that an import, an include or a call that reads may mean at this word.
std::vector<std::string> filesImportedAt(const SourceWords& words, size_t at) {
    const std::string& word = words[at].text;
    constexpr std::array kReaders{"open", "load", "loadtxt", "genfromtxt", "fromfile", "read_csv"};
    const bool isWritten = words[at + 1].text == "," && words[at + 2].text.size() <= 4 &&
                           words[at + 2].text.find_first_of("wa") != std::string::npos;
    const bool isRead = words[at - 1].text == "(" && contains(kReaders, words[at - 2].text) && !isWritten;
    if ((words[at - 1].text == "include" || isRead) && word.size() > 2 && isOneOf(word[0], "\"'")) {
        return {split(replacedAll(word.substr(1, word.size() - 2), "./", ""), '/')[0]};
    }
    size_t first = at;
    while (words[first - 1].line == words[at].line && first > 0) --first;
    const bool isModule = words[first].text == "from" ? at == first + 1 : words[first].text == "import";
    if (!isModule || !words[at].isName() || words[at - 1].text == "as") return {};
    return {word + ".py", word};
}

} // namespace

SourceNotes trapsIn(const StudentSource& source, const std::string& task) {
    SourceNotes notes;
    if (!source.functionNamed(task)) return notes;
    const std::vector<const SourcePiece*> pieces = source.piecesOf(task);
    const bool glmSetsMatrices =
        anyOf(pieces, [](const SourcePiece* piece) { return piece->words.holds({"GLM_FORCE_CTOR_INIT"}); });
    for (const Trap& trap : kTraps) {
        const std::string sentence = firstTrapIn(pieces, trap);
        if (sentence.empty() || (trap.find == unsetMatrix && glmSetsMatrices)) continue;
        notes.sentences.push_back(sentence);
        if (trap.losesFractions) notes.losesFractions = true;
    }
    return notes;
}

std::string misnamingNote(const StudentSource& source, const std::string& task) {
    const SourcePiece* own = source.functionNamed(task);
    if (own && !isStub(own)) return "";
    for (const SourcePiece& piece : source.pieces) {
        if (piece.function.empty() || piece.function == task || findTask(piece.function)) continue;
        const bool isNear = !own && (holdsText(lettersOf(piece.function), lettersOf(task)) ||
                                     !didYouMean(piece.function, {task}).empty());
        if (lettersOf(piece.function) != lettersOf(task) && !isNear) continue;
        return fmt::format("{}There is a function {}, and the lab calls {}. If it is this task, rename it{}.",
                           piece.placeOf(0), piece.function, task, own ? ", and delete the stub" : "");
    }
    return "";
}

std::string unwrittenPartNote(const StudentSource& source, const std::string& task) {
    if (isStub(source.functionNamed(task))) return "";
    std::vector<std::string> called = source.tasksCalledBy(task);
    for (size_t i = 0; i < called.size(); ++i) {
        const std::string part = called[i];
        if (isStub(source.functionNamed(part))) {
            return "It calls " + part + ", which is not written yet. Write that first.";
        }
        for (const std::string& further : source.tasksCalledBy(part)) {
            if (!contains(called, further)) called.push_back(further);
        }
    }
    return "";
}

std::string ownMainNote(const StudentSource& source) {
    const SourcePiece* main = source.functionNamed("main");
    if (!main) return "";
    if (main->file == "transforms.cpp") {
        return main->placeOf(0) +
               "The harness has the program's main(), so yours is never run. Delete it, or rename it.";
    }
    for (const SourcePiece& piece : source.pieces) {
        if (!piece.isPython() || !piece.function.empty() || !piece.words.holds({"main", "("})) continue;
        return piece.placeOf(0) + "Your main() runs whenever the file is loaded, before any task. Put the call under: "
                                  "if __name__ == \"__main__\":";
    }
    return "";
}

std::string strayImportNote(const StudentSource& source, const std::set<std::string>& strays) {
    if (strays.empty()) return "";
    for (const SourcePiece& piece : source.pieces) {
        for (size_t at = 0; at < piece.words.size(); ++at) {
            for (const std::string& file : filesImportedAt(piece.words, at)) {
                if (!strays.contains(file)) continue;
                return fmt::format(
                    "{}It uses {}, which is not one of the files that are graded. Move what it holds into {}.",
                    piece.placeOf(at), file, piece.file);
            }
        }
    }
    return "";
}

} // namespace clipspace
