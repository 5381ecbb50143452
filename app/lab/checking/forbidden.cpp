#include "lab/checking/forbidden.h"

#include "lab/checking/python_imports.h"

namespace clipspace {
namespace {

/// An entry of the lab's list: "glm::rotate*" has the space "glm", and any name that starts with "rotate".
class Ban {
public:
    Ban(std::string written, const StudentSource& source, const PythonImports& imports)
        : source_(source), imports_(imports), isPrefix_(written.ends_with('*')) {
        if (isPrefix_ || written.ends_with('(')) written.pop_back();
        phrase_ = SourceWords(written);
        if (phrase_.holds({"."})) dottedName_ = written;
        name_ = phrase_[phrase_.size() - 1].text;
        if (phrase_.size() == 4 && phrase_.has(1, {":", ":"})) space_ = phrase_[0].text;
    }

    /// The forbidden name that stands here, in full, or nothing.
    std::string useAt(const SourcePiece& piece, size_t at) const {
        if (piece.isPython() && !dottedName_.empty()) return dottedUseAt(piece, at);
        const std::string& word = piece.words[at].text;
        if (name_.empty() || (isPrefix_ ? !word.starts_with(name_) : word != name_)) return "";
        if (!isUse(piece, at)) return "";
        std::string full;
        for (size_t i = 0; i + 1 < phrase_.size(); ++i) full += phrase_[i].text;
        return full + word;
    }

private:
    /// Importing one function of a module is no use of it yet, so that costs only the tasks which call it.
    std::string dottedUseAt(const SourcePiece& piece, size_t at) const {
        const SourceWord& word = piece.words[at];
        if (!word.isName() || imports_.isBeingImported(word)) return "";
        const std::string name = dottedNameEndingAt(piece.words, at);
        if (name == word.text && (source_.functionNamed(name) || isPythonVariable(piece, name))) return "";

        for (const std::string& banned : imports_.meaningsOf(dottedName_)) {
            const std::string wanted = "." + banned + (isPrefix_ ? "" : ".");
            for (const std::string& meaning : imports_.meaningsOf(name)) {
                if (holdsText("." + meaning + ".", wanted)) return meaning;
            }
        }
        return "";
    }

    static bool isPythonVariable(const SourcePiece& piece, const std::string& name) {
        const SourceWords& words = piece.words;
        return piece.isPython() && !piece.function.empty() && words.holds({name, "="}) && !words.holds({"import"});
    }

    bool isUse(const SourcePiece& piece, size_t at) const {
        const SourceWords& words = piece.words;
        const bool isQualified =
            words.has(at - 2, {":", ":"}) && words[at - 3].isName() && words[at - 3].text != "return";
        if (!space_.empty()) return isQualified ? namesSpace(words[at - 3].text) : callsLibrary(piece, at);
        if (isPythonVariable(piece, words[at].text)) return false;
        if (phrase_.size() == 1) {
            return isQualified || words[at - 1].text == "." || !source_.functionNamed(words[at].text);
        }
        return words.has(at + 1 - phrase_.size(), phrase_);
    }

    bool namesSpace(const std::string& qualifier) const {
        return qualifier == space_ || anyOf(source_.pieces, [&](const SourcePiece& piece) {
                   return piece.words.holds({"namespace", qualifier, "="}) ||
                          piece.words.holds({"define", qualifier, space_});
               });
    }

    /// C++ finds a library's function with no qualifier: after "using namespace", or by the types of its arguments.
    bool callsLibrary(const SourcePiece& piece, size_t at) const {
        const SourceWords& words = piece.words;
        const std::string& name = words[at].text;
        const SourceWord& before = words[at - 1];
        const bool followsType = before.isName() && before.text != "return" && before.text != "else";
        const bool isDeclaration = followsType || (before.text == "," && !isInsideCall(words, at));
        const bool isMember = before.text == "." || words.has(at - 2, {"-", ">"});
        if (isDeclaration || isMember || words.holds({name, "=", "["})) return false;
        if (words.has(at + 1, {"<"}) && words.has(at + 3, {">", "("})) return true;
        if (words[at + 1].text != "(") return false;

        // A task that calls its own name, with no other of the student's to be meant, would never end.
        const auto mayBeMeant = [&](const SourcePiece& other) {
            const bool isInsideType = other.function.empty() && other.words[other.words.size() - 1].text == "}";
            if (isInsideType) return definesInside(other.words, name);
            return &other != &piece && other.function == name && other.parameterCount == argumentCountAt(words, at + 1);
        };
        return !anyOf(source_.pieces, mayBeMeant);
    }

    static bool isInsideCall(const SourceWords& words, size_t at) {
        for (size_t opener = at; opener-- > 0 && words[opener].text != ";";) {
            const bool opensList = words[opener].text == "{" && words[opener - 1].text != ")";
            if ((words[opener].text == "(" || opensList) && words.closerOf(opener) > at) return true;
        }
        return false;
    }

    /// In a namespace or a class of the student's.
    static bool definesInside(const SourceWords& words, const std::string& name) {
        for (size_t at = 0; at < words.size(); ++at) {
            if (words.has(at, {name, "("}) && words[words.closerOf(at + 1) + 1].text == "{") return true;
        }
        return false;
    }

    const StudentSource& source_;
    const PythonImports& imports_;
    bool isPrefix_;
    SourceWords phrase_;
    std::string name_;
    std::string space_;
    std::string dottedName_; ///< All of it, if it is like "numpy.linalg.inv".
};

} // namespace

std::string forbiddenUse(const Lab& lab, const StudentSource& source, const std::string& task) {
    const PythonImports imports(source.pieces);
    std::vector<Ban> bans;
    for (const std::string& written : lab.forbidden) bans.emplace_back(written, source, imports);
    for (const SourcePiece* piece : source.piecesOf(task)) {
        for (size_t at = 0; at < piece->words.size(); ++at) {
            for (const Ban& ban : bans) {
                const std::string name = ban.useAt(*piece, at);
                if (!name.empty()) return piece->placeOf(at) + name + " may not be used in this lab.";
            }
        }
    }
    return "";
}

} // namespace clipspace
