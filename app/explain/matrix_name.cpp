#include "explain/matrix_name.h"

#include "base/lists.h"

#include <array>
#include <span>

namespace clipspace {
namespace {

bool holdsAny(const std::string& text, std::initializer_list<std::string_view> parts) {
    return anyOf(parts, [&](std::string_view part) { return holdsText(text, part); });
}

/// "MVP" for "u_mvp", "uMVP", "matMVP" or "P * V * M". Empty unless it is made of those letters alone.
std::string initialsOf(const std::string& name) {
    std::string letters = name;
    const bool hasPrefix =
        name.size() > 1 && isOneOf(name[0], "umg") && (name[1] == '_' || (name[1] >= 'A' && name[1] <= 'Z'));
    if (hasPrefix && !holdsText(lowerCase(name.substr(1, 4)), "mat")) letters.erase(0, 1);
    letters = replacedAll(replacedAll(lowerCase(letters), "matrix", ""), "mat", "");
    std::erase_if(letters, [](char c) { return !isLetter(c); });
    return letters.size() <= 3 && letters.find_first_not_of("mvpw") == std::string::npos ? letters : "";
}

/// Words that stand between a name and its numbers, or at the start of a log's every line.
bool isFiller(const std::string& word) {
    constexpr std::array kFillers{"matrix",  "mat",     "elements", "is",  "the", "info", "debug",  "begin",
                                  "bmatrix", "pmatrix", "const",    "ans", "end", "for",  "vectors"};
    const auto endsIt = [&](std::string_view extension) { return word.ends_with(extension); };
    if (anyOf(std::array{".cpp", ".cc", ".c", ".h", ".py", ".cs", ".js", ".java", ".rs"}, endsIt)) return true;
    const bool isShortName = word.size() <= 2 && meaningOfName(word) != NameSays::Nothing && word != "w";
    return !isShortName &&
           (isNotationWord(word) || contains(kFillers, lowerCase(word)) || isDigit(word[0]) || word[0] == '$');
}

/// From the words of one line, which run from `from` to just before `to`.
std::string nameAmong(const TextTokens& tokens, size_t from, size_t to) {
    std::string last;
    for (size_t at = to; at-- > from;) {
        if (!tokens[at].isWord() || isFiller(tokens[at].text)) continue;
        std::string name = tokens[at].text;
        const bool isTelling = meaningOfName(name) != NameSays::Nothing && (last.empty() || name.size() > 2);
        if (last.empty()) last = name;
        if (!isTelling) continue;
        // It may go on to the left: "view projection", "P * V".
        for (size_t left = at; left > from && at - left < 6; --left) {
            const TextToken& before = tokens[left - 1];
            if (before.isSign("*@-")) continue;
            const bool isPart = meaningOfName(before.text) != NameSays::Nothing || lowerCase(before.text) == "inverse";
            if (!before.isWord() || !isPart) break;
            name.insert(0, before.text + (tokens[left].isSign("*@") ? " * " : " "));
        }
        return name;
    }
    return last;
}

size_t startOfLine(const TextTokens& tokens, size_t at, size_t earliest) {
    while (at > earliest && tokens[at - 1].line == tokens[at].line) --at;
    return at;
}

} // namespace

NameSays meaningOfName(const std::string& name) {
    std::string lower = lowerCase(name);
    std::erase_if(lower, [](char c) { return !isLetter(c); });
    if (holdsText(lower, "viewport")) return NameSays::Viewport;
    if (holdsAny(lower, {"review", "overview", "viewer"}) || lower.ends_with("project")) return NameSays::Nothing;

    const std::string initials = initialsOf(name);
    const bool isInverse = holdsText(lower, "inv");
    const bool hasProjection = holdsAny(lower, {"proj", "persp", "frustum", "ortho"}) || holdsText(initials, "p");
    const bool hasModel = holdsAny(lower, {"model", "world", "object", "transform"}) || holdsAny(initials, {"m", "w"});
    const bool hasView = holdsAny(lower, {"view", "lookat"}) || holdsText(initials, "v");
    if (holdsAny(lower, {"combined", "worldtoclip", "clipfromworld"})) return NameSays::Product;
    if (holdsAny(lower, {"clipfromview", "viewtoclip"})) return NameSays::Projection;
    if (hasProjection) return hasView || hasModel ? NameSays::Product : NameSays::Projection;
    if (holdsAny(lower, {"worldtocam", "worldtoview", "viewfromworld", "worldinverse"})) return NameSays::View;
    if (hasView && isInverse) return NameSays::Model;
    if (hasView) {
        return holdsAny(lower, {"model", "worldview"}) || initials.size() > 1 ? NameSays::ModelView : NameSays::View;
    }
    if (hasModel) return NameSays::Model;
    return lower == "cam" || lower == "camera" || lower == "cameramatrix" ? NameSays::View : NameSays::Nothing;
}

bool isNotationWord(const std::string& word) {
    std::string stem = lowerCase(word.substr(word.rfind('.') + 1));
    const size_t length = stem.size();
    std::erase_if(stem, [](char c) { return isDigit(c) || c == '_'; });
    if (stem.size() <= 1) return stem.size() < length || (length == 1 && isOneOf(stem[0], "xyzw"));
    constexpr std::array kStems{"vec",     "dvec",    "vector",  "float",  "double",     "row",  "col",
                                "column",  "array",   "tensor",  "value",  "data",       "matx", "dmatx",
                                "matrixx", "matrixf", "matrixd", "floatx", "floatarray", "glm",  "dtype",
                                "xaxis",   "yaxis",   "zaxis",   "waxis"};
    return contains(kStems, stem) || ((stem == "mat" || stem == "dmat" || stem == "matrix") && stem.size() < length);
}

std::string nameBefore(const TextTokens& tokens, size_t first, size_t earliest) {
    // A heading may stand a few lines of brackets above the numbers.
    constexpr int kMostLinesUp = 3;
    constexpr size_t kLongestHeading = 8; // In tokens, as for a debugger's "(gdb) p proj".
    size_t end = first;
    size_t start = startOfLine(tokens, first, earliest);
    std::string name = nameAmong(tokens, start, end);
    for (int up = 0; up < kMostLinesUp && start > earliest && meaningOfName(name) == NameSays::Nothing; ++up) {
        const bool isAssigned = !name.empty() && anyOf(std::span(tokens).subspan(start, end - start),
                                                       [](const TextToken& token) { return token.isSign("="); });
        if (isAssigned) break;
        end = start;
        start = startOfLine(tokens, end - 1, earliest);
        const bool isRestOfEarlier =
            start == earliest && earliest > 0 && tokens[earliest - 1].line == tokens[start].line;
        const std::string above = isRestOfEarlier ? "" : nameAmong(tokens, start, end);
        const bool isHeading =
            tokens[end - 1].isSign(":=[{(") || end - start <= 3 ||
            (name.empty() && end - start <= kLongestHeading && meaningOfName(above) != NameSays::Nothing);
        const bool isColumnLetter = above.size() == 1 && meaningOfName(above) == NameSays::Nothing && !isHeading;
        if (above.empty() || isColumnLetter) continue;
        if (isHeading && (name.empty() || tokens[end - 1].isSign(":=") || meaningOfName(above) != NameSays::Nothing)) {
            name = above;
        }
        break;
    }
    return name;
}

} // namespace clipspace
