#include "lab/checking/python_imports.h"

namespace clipspace {
namespace {

size_t startOfDottedName(const SourceWords& words, size_t last) {
    size_t first = last;
    while (words[first - 1].text == "." && words[first - 2].isName()) first -= 2;
    return first;
}

} // namespace

std::string dottedNameEndingAt(const SourceWords& words, size_t last) {
    std::string name;
    for (size_t at = startOfDottedName(words, last); at <= last; ++at) name += words[at].text;
    return name;
}

PythonImports::PythonImports(const std::vector<SourcePiece>& pieces) {
    for (const SourcePiece& piece : pieces) {
        for (size_t at = 0; piece.isPython() && at < piece.words.size(); ++at) {
            if (piece.words[at].text == "import") readImport(piece.words, at);
        }
    }
}

void PythonImports::readImport(const SourceWords& words, size_t keyword) {
    const bool hasFrom = keyword > 0 && words[startOfDottedName(words, keyword - 1) - 1].text == "from";
    const std::string module = hasFrom ? dottedNameEndingAt(words, keyword - 1) + "." : "";
    if (words[keyword + 1].text == "*") starredModules_.push_back(module);

    size_t at = keyword + (words[keyword + 1].text == "(" ? 2 : 1);
    while (words[at].isName()) {
        while (words[at + 1].text == ".") at += 2;
        const std::string name = dottedNameEndingAt(words, at);
        const bool isRenamed = words[at + 1].text == "as";
        if (isRenamed) at += 2;
        aliases_.emplace(isRenamed ? words[at].text : name, module + name);
        if (words[++at].text != ",") break;
        ++at;
    }
    for (size_t word = keyword + 1; word < at; ++word) importedWords_.push_back(&words[word]);
}

std::vector<std::string> PythonImports::meaningsOf(const std::string& dottedName) const {
    const std::string head = dottedName.substr(0, dottedName.find('.'));
    std::vector<std::string> meanings{dottedName};
    const auto [first, end] = aliases_.equal_range(head);
    for (auto alias = first; alias != end; ++alias) meanings.push_back(alias->second + dottedName.substr(head.size()));
    for (const std::string& module : starredModules_) meanings.push_back(module + dottedName);
    return meanings;
}

} // namespace clipspace
