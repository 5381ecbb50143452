#include "models/obj/statements.h"

#include "base/lists.h"
#include "base/words.h"

namespace clipspace {
namespace {

bool isBlank(char c) {
    return static_cast<unsigned char>(c) <= ' ';
}

/// Microsoft's C library prints not-a-number as 1.#QNAN, -1.#IND or 1.#INF, or as the start of one of those.
bool isMicrosoftNan(std::string_view line, size_t hash) {
    const std::string_view before = line.substr(0, hash);
    if (!before.ends_with("1.") && !before.ends_with("1,")) return false;
    const auto follows = [&](std::string_view word) { return line.substr(hash + 1).starts_with(word); };
    return anyOf(std::array{"QNAN", "SNAN", "IN", "IO", "QO"}, follows);
}

std::string_view withoutQuotes(std::string_view name) {
    const bool isQuoted = name.size() >= 2 && name.front() == name.back() && isOneOf(name.front(), "\"'");
    return isQuoted ? name.substr(1, name.size() - 2) : name;
}

/// Every line of a large file comes here, so it makes no copy.
bool hasKeyword(const Statement& statement, std::string_view lower) {
    const auto same = [](char written, char wanted) { return written == wanted || written == wanted - 'a' + 'A'; };
    return std::equal(statement.keyword.begin(), statement.keyword.end(), lower.begin(), lower.end(), same);
}

} // namespace

std::string_view Statement::rest() const {
    return trimmed(text.substr(keyword.size()));
}

std::vector<std::string_view> Statement::words() const {
    std::string_view unread = text.substr(0, commentStartIn(text)).substr(keyword.size());
    std::vector<std::string_view> found;
    found.reserve(4);
    while (!unread.empty()) {
        const auto length = static_cast<size_t>(std::find_if(unread.begin(), unread.end(), isBlank) - unread.begin());
        if (length > 0) found.push_back(unread.substr(0, length));
        unread.remove_prefix(std::max<size_t>(length, 1));
    }
    return found;
}

size_t Statement::wordCount() const {
    const size_t end = std::min(commentStartIn(text), text.size());
    size_t count = 0;
    for (size_t at = keyword.size(); at < end; ++at) count += isBlank(text[at - 1]) && !isBlank(text[at]);
    return count;
}

std::optional<Statement> StatementReader::next() {
    while (!unread_.empty()) {
        const size_t end = std::min(unread_.find('\n'), unread_.size());
        std::string_view text = unread_.substr(0, end);
        unread_.remove_prefix(std::min(end + 1, unread_.size()));
        const size_t line = nextLine_++;

        while (!text.empty() && isBlank(text.front())) text.remove_prefix(1);
        while (!text.empty() && isBlank(text.back())) text.remove_suffix(1);
        size_t length = 0;
        while (length < text.size() && !isBlank(text[length]) && text[length] != '#') ++length;
        if (length > 0) return Statement{line, text, text.substr(0, length)};
    }
    return std::nullopt;
}

ObjKind kindOf(const Statement& statement) {
    if (hasKeyword(statement, "v")) return ObjKind::Position;
    if (hasKeyword(statement, "f") || hasKeyword(statement, "fo")) return ObjKind::Face;
    if (hasKeyword(statement, "vt")) return ObjKind::Uv;
    if (hasKeyword(statement, "vn")) return ObjKind::Normal;
    if (hasKeyword(statement, "l")) return ObjKind::Line;
    if (hasKeyword(statement, "p")) return ObjKind::Points;
    return ObjKind::Other;
}

size_t commentStartIn(std::string_view line) {
    size_t hash = line.find('#');
    while (hash != std::string_view::npos && isMicrosoftNan(line, hash)) hash = line.find('#', hash + 1);
    return hash;
}

std::string_view withoutComment(std::string_view name) {
    const size_t afterSpace = std::min(name.rfind(" #"), name.rfind("\t#"));
    return trimmed(name.substr(0, afterSpace != std::string_view::npos ? afterSpace : name.rfind('#')));
}

std::array<std::string, 2> readingsOf(std::string_view name) {
    return {std::string(withoutQuotes(name)), std::string(withoutQuotes(withoutComment(name)))};
}

} // namespace clipspace
