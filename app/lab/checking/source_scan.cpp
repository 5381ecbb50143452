#include "lab/checking/source_scan.h"

#include "base/words.h"

#include <fmt/format.h>

#include <array>

namespace clipspace {
namespace {

/// A name, a number or a single sign.
struct SourceWord {
    std::string text;
    int line = 1;
    bool startsLine = false; ///< It is in the first column.
};
using SourceWords = std::vector<SourceWord>;

enum class Comments { LikeC, LikePython };

Comments commentsOf(const std::string& file) {
    constexpr std::array kHashLanguages{".py", ".rb", ".jl"};
    return contains(kHashLanguages, extensionOf(pathFromText(file))) ? Comments::LikePython : Comments::LikeC;
}

bool isNameCharacter(char c) {
    return isLetter(c) || isDigit(c) || c == '_';
}

/// Up to and with the closer, or else the whole text.
size_t lengthThrough(std::string_view text, std::string_view closer, size_t from) {
    const size_t found = text.find(closer, from);
    return found == std::string_view::npos ? text.size() : found + closer.size();
}

size_t lengthOfString(std::string_view text) {
    const char quote = text[0];
    size_t end = 1;
    while (end < text.size() && text[end] != quote && text[end] != '\n') {
        if (text[end] == '\\') ++end;
        ++end;
    }
    return std::min(end + 1, text.size());
}

/// The length of the comment or the string that the text starts with, or 0.
size_t lengthOfProse(std::string_view text, Comments comments) {
    if (comments == Comments::LikeC) {
        if (text.starts_with("//")) return lengthThrough(text, "\n", 0);
        if (text.starts_with("/*")) return lengthThrough(text, "*/", 2);
    } else {
        if (text.starts_with('#')) return lengthThrough(text, "\n", 0);
        if (text.starts_with(R"(""")") || text.starts_with("'''")) return lengthThrough(text, text.substr(0, 3), 3);
    }
    return isOneOf(text[0], "\"'") ? lengthOfString(text) : 0;
}

size_t lengthOfWord(std::string_view text) {
    if (!isNameCharacter(text[0])) return 1;
    return static_cast<size_t>(std::find_if_not(text.begin(), text.end(), isNameCharacter) - text.begin());
}

/// Without comments and strings.
SourceWords wordsOfSource(std::string_view source, Comments comments = Comments::LikeC) {
    SourceWords words;
    int line = 1;
    bool atLineStart = true;
    while (!source.empty()) {
        const size_t prose = lengthOfProse(source, comments);
        const std::string_view piece = source.substr(0, prose > 0 ? prose : lengthOfWord(source));
        const bool isSpace = isOneOf(piece[0], " \t\n\v\f\r");
        if (prose == 0 && !isSpace) words.push_back({std::string(piece), line, atLineStart});

        line += static_cast<int>(std::count(piece.begin(), piece.end(), '\n'));
        atLineStart = piece.back() == '\n';
        source.remove_prefix(piece.size());
    }
    return words;
}

bool startsAt(const SourceWords& words, size_t at, const SourceWords& phrase) {
    if (phrase.empty() || at + phrase.size() > words.size()) return false;
    for (size_t i = 0; i < phrase.size(); ++i) {
        if (words[at + i].text != phrase[i].text) return false;
    }
    return true;
}

/// The name before the first parenthesis of a line, which is the function's where the line defines one.
std::string nameDefinedAt(const SourceWords& words, size_t first) {
    for (size_t i = first + 1; i < words.size() && words[i].line == words[first].line; ++i) {
        if (words[i].text == "(") return words[i - 1].text;
    }
    return "";
}

/// The tasks that code at this place may be part of. A helper function may serve any task of its file.
std::vector<std::string> tasksServedBy(const Lab& lab, const std::string& file, const std::string& function) {
    std::vector<std::string> ids;
    for (const Lab::Entry& entry : lab.tasks) {
        const bool isInThisFile = (file == kShaderFile) == (entry.task->id == kShaderTask);
        if (isInThisFile && (entry.task->id == function || !findTask(function))) ids.emplace_back(entry.task->id);
    }
    return ids;
}

} // namespace

std::map<std::string, std::string> forbiddenUses(const Lab& lab, const Files& files) {
    std::vector<SourceWords> phrases;
    for (const std::string& name : lab.forbidden) phrases.push_back(wordsOfSource(name));

    std::map<std::string, std::string> uses;
    for (const std::string& file : lab.files) {
        const SourceWords words = wordsOfSource(readSource(files, lab.pathOf(file)), commentsOf(file));
        std::string function;
        int openBraces = 0;
        for (size_t i = 0; i < words.size(); ++i) {
            const SourceWord& word = words[i];
            if (openBraces <= 0 && word.startsLine && isNameCharacter(word.text[0])) function = nameDefinedAt(words, i);
            if (word.text == "{") ++openBraces;
            if (word.text == "}") --openBraces;

            for (size_t name = 0; name < phrases.size(); ++name) {
                if (!startsAt(words, i, phrases[name])) continue;
                const std::string sentence =
                    fmt::format("{}:{}: {} may not be used in this lab.", file, word.line, lab.forbidden[name]);
                for (const std::string& task : tasksServedBy(lab, file, function)) uses.emplace(task, sentence);
            }
        }
    }
    return uses;
}

bool isShaderStub(const std::string& source) {
    const SourceWords words = wordsOfSource(source);
    const SourceWords stub = wordsOfSource("gl_Position = vec4(0.0);");
    bool setsPosition = false;
    for (size_t i = 0; i < words.size(); ++i) {
        if (words[i].text != "gl_Position") continue;
        if (!startsAt(words, i, stub)) return false;
        setsPosition = true;
    }
    return setsPosition;
}

} // namespace clipspace
