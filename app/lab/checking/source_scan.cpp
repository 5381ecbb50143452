#include "lab/checking/source_scan.h"

#include "base/files.h"
#include "base/words.h"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

namespace clipspace {

namespace {

struct SourceWord {
    std::string text;
    int line = 1;
    bool startsLine = false; ///< It is in the first column.
};

bool isNameCharacter(char c) {
    return std::isalnum(static_cast<unsigned char>(c)) || c == '_';
}

/// Where the comment or the string that starts here ends. `at` itself if none does.
size_t skipProse(std::string_view source, size_t at, bool hashComments) {
    const std::string_view rest = source.substr(at);
    const auto past = [&](std::string_view closer, size_t opener) {
        return std::min(source.find(closer, at + opener), source.size() - closer.size()) + closer.size();
    };
    if (hashComments ? rest[0] == '#' : rest.starts_with("//")) return std::min(source.find('\n', at), source.size());
    if (!hashComments && rest.starts_with("/*")) return past("*/", 2);
    if (hashComments && (rest.starts_with(R"(""")") || rest.starts_with("'''"))) return past(rest.substr(0, 3), 3);
    if (rest[0] != '"' && rest[0] != '\'') return at;
    size_t end = at + 1;
    while (end < source.size() && source[end] != rest[0] && source[end] != '\n') end += source[end] == '\\' ? 2 : 1;
    return std::min(end + 1, source.size());
}

/// Names and single signs, without comments and strings.
std::vector<SourceWord> wordsOfSource(std::string_view source, bool hashComments) {
    std::vector<SourceWord> words;
    int line = 1;
    for (size_t at = 0, end = 0; at < source.size(); at = end) {
        end = skipProse(source, at, hashComments);
        if (end == at) {
            for (++end; isNameCharacter(source[at]) && end < source.size() && isNameCharacter(source[end]);) ++end;
            if (!std::isspace(static_cast<unsigned char>(source[at])))
                words.push_back({std::string(source.substr(at, end - at)), line, at == 0 || source[at - 1] == '\n'});
        }
        line += static_cast<int>(std::count(source.begin() + at, source.begin() + end, '\n'));
    }
    return words;
}

bool startsAt(const std::vector<SourceWord>& words, size_t at, const std::vector<SourceWord>& phrase) {
    return !phrase.empty() && at + phrase.size() <= words.size() &&
           std::equal(phrase.begin(), phrase.end(), words.begin() + static_cast<std::ptrdiff_t>(at),
                      [](const SourceWord& a, const SourceWord& b) { return a.text == b.text; });
}

/// The name before the first parenthesis of a line, which is the function's where the line defines one.
std::string nameDefinedAt(const std::vector<SourceWord>& words, size_t first) {
    for (size_t i = first + 1; i < words.size() && words[i].line == words[first].line; ++i) {
        if (words[i].text == "(") return words[i - 1].text;
    }
    return "";
}

} // namespace

std::map<std::string, std::string> forbiddenUses(const Lab& lab) {
    std::vector<std::vector<SourceWord>> phrases;
    for (const std::string& name : lab.forbidden) phrases.push_back(wordsOfSource(name, false));
    std::map<std::string, std::string> uses;
    for (const std::string& file : lab.files) {
        const bool hashComments =
            extensionOf(file) == ".py" || extensionOf(file) == ".rb" || extensionOf(file) == ".jl";
        const auto words = wordsOfSource(readSource(lab.folder / pathFromText(file)), hashComments);
        std::string function;
        int depth = 0;
        for (size_t i = 0; i < words.size(); ++i) {
            if (depth <= 0 && words[i].startsLine && isNameCharacter(words[i].text[0]))
                function = nameDefinedAt(words, i);
            depth += (words[i].text == "{") - (words[i].text == "}");
            for (size_t name = 0; name < phrases.size(); ++name) {
                if (!startsAt(words, i, phrases[name])) continue;
                for (const Lab::Entry& entry : lab.tasks) {
                    const bool sameFile = (file == kShaderFile) == (entry.task->id == kShaderTask);
                    if (sameFile && (entry.task->id == function || !findTask(function)))
                        uses.emplace(entry.task->id, fmt::format("{}:{}: {} may not be used in this lab.", file,
                                                                 words[i].line, lab.forbidden[name]));
                }
            }
        }
    }
    return uses;
}

bool isShaderStub(const std::string& source) {
    const auto words = wordsOfSource(source, false), stub = wordsOfSource("gl_Position = vec4(0.0);", false);
    bool found = false;
    for (size_t i = 0; i < words.size(); ++i) {
        if (words[i].text == "gl_Position" && !(found = startsAt(words, i, stub))) return false;
    }
    return found;
}

} // namespace clipspace
