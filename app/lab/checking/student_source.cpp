#include "lab/checking/student_source.h"

#include <set>

namespace clipspace {
namespace {

SourceWords::Syntax syntaxOf(const std::string& file) {
    constexpr std::array kHashLanguages{".py", ".rb", ".jl"};
    const bool usesHash = contains(kHashLanguages, extensionOf(pathFromText(file)));
    return usesHash ? SourceWords::Syntax::Python : SourceWords::Syntax::C;
}

/// One past the last word of the piece that starts here.
size_t endOfPiece(const SourceWords& words, size_t first, SourceWords::Syntax syntax) {
    const bool isDirective = words[first].text == "#";
    for (size_t at = first; at < words.size(); ++at) {
        const bool isOnNewLine = at > first && words[at].line > words[at - 1].line;
        if (isDirective) {
            if (isOnNewLine && words[at - 1].text != "\\") return at;
            continue;
        }
        if (syntax == SourceWords::Syntax::Python && at > first && words[at].startsLine) return at;
        at = words.closerOf(at);
        if (syntax == SourceWords::Syntax::C && (words[at].text == ";" || words[at].text == "}")) return at + 1;
    }
    return words.size();
}

void nameFunction(SourcePiece& piece) {
    const SourceWords& words = piece.words;
    size_t opener = 0;
    while (opener < words.size() && !isOneOf(words[opener].text[0], "({=#")) ++opener;
    const bool isDefinition = piece.isPython() ? words[0].text == "def" : words[words.size() - 1].text == "}";
    if (!isDefinition || words[opener].text != "(" || !words[opener - 1].isName()) return;
    piece.function = words[opener - 1].text;
    piece.parameterCount = argumentCountAt(words, opener);
}

std::vector<SourcePiece> piecesOfFile(const std::string& file, const std::string& text) {
    const SourceWords words(text, syntaxOf(file));
    std::vector<SourcePiece> pieces;
    for (size_t at = 0; at < words.size();) {
        SourcePiece piece{file, syntaxOf(file)};
        const size_t end = std::min(endOfPiece(words, at, piece.syntax), words.size());
        while (at < end) piece.words.list.push_back(words[at++]);
        nameFunction(piece);
        const bool neverRunsHere = piece.words.has(0, {"if", "__name__"});
        if (!neverRunsHere) pieces.push_back(std::move(piece));
    }
    return pieces;
}

} // namespace

size_t argumentCountAt(const SourceWords& words, size_t opener) {
    return words.closerOf(opener) == opener + 1 ? 0 : words.separatorsIn(opener, ",").size() + 1;
}

StudentSource::StudentSource(const Lab& lab, const Files& files) {
    for (const Lab::Entry& entry : lab.tasks) tasks_.push_back(entry.task->id);
    for (const std::string& file : lab.files) append(pieces, piecesOfFile(file, readSource(files, lab.pathOf(file))));
    for (size_t i = 0; i < pieces.size(); ++i) {
        if (!pieces[i].function.empty() && pieces[i].file != kShaderFile) functions_.emplace(pieces[i].function, i);
    }
}

const SourcePiece* StudentSource::functionNamed(std::string_view name) const {
    const auto [first, end] = functions_.equal_range(name);
    return first == end ? nullptr : &pieces[std::prev(end)->second];
}

std::vector<const SourcePiece*> StudentSource::reachedFrom(std::vector<const SourcePiece*> reached) const {
    std::set<std::string> named(tasks_.begin(), tasks_.end());
    for (size_t i = 0; i < reached.size(); ++i) {
        for (const SourceWord& word : reached[i]->words.list) {
            if (!functions_.contains(word.text) || !named.insert(word.text).second) continue;
            const auto [first, end] = functions_.equal_range(word.text);
            for (auto overload = first; overload != end; ++overload) reached.push_back(&pieces[overload->second]);
        }
    }
    return reached;
}

std::vector<const SourcePiece*> StudentSource::piecesOf(const std::string& task) const {
    // In a language whose functions are not found, the task may be anywhere.
    const bool mayBeAnywhere = task == kShaderTask || !functionNamed(task);
    std::vector<const SourcePiece*> own;
    for (const SourcePiece& piece : pieces) {
        if ((piece.file == kShaderFile) != (task == kShaderTask)) continue;
        const bool isReplaced = piece.isPython() && !piece.function.empty() && &piece != functionNamed(piece.function);
        const bool isAnothers = piece.function != task && contains(tasks_, piece.function);
        if (isReplaced || isAnothers) continue;
        if (mayBeAnywhere || piece.function == task || piece.function.empty()) own.push_back(&piece);
    }
    return mayBeAnywhere ? own : reachedFrom(own);
}

std::vector<std::string> StudentSource::tasksCalledBy(const std::string& task) const {
    if (!functionNamed(task)) return {};
    const std::vector<const SourcePiece*> reached = reachedFrom({functionNamed(task)});
    const auto isCalled = [&](const std::string& other) {
        return anyOf(reached, [&](const SourcePiece* piece) {
            for (size_t at = 0; at < piece->words.size(); ++at) {
                const SourceWord& before = piece->words[at - 1];
                const bool isCall = before.text == "return" || (!before.isName() && before.text != ".");
                if (isCall && piece->words.has(at, {other, "("})) return true;
            }
            return false;
        });
    };
    std::vector<std::string> called;
    for (const std::string& other : tasks_) {
        if (other != task && isCalled(other)) called.push_back(other);
    }
    return called;
}

} // namespace clipspace
