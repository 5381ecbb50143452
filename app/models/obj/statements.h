// The lines of an OBJ or an MTL file: a keyword, and what follows it.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace clipspace {

struct Statement {
    size_t line = 0;
    std::string_view text;    ///< The whole line, without the spaces at its ends.
    std::string_view keyword; ///< In whatever case it was written.

    /// All that follows the keyword. A name may hold spaces, and even "#".
    std::string_view rest() const;
    /// The same, cut at spaces, and without a comment.
    std::vector<std::string_view> words() const;
    size_t wordCount() const;
};

/// Skips blank lines and comments.
class StatementReader {
public:
    explicit StatementReader(std::string_view text, size_t firstLine = 1) : unread_(text), nextLine_(firstLine) {}

    /// Empty at the end.
    std::optional<Statement> next();

    std::string_view unread() const { return unread_; }
    size_t nextLine() const { return nextLine_; }

private:
    std::string_view unread_;
    size_t nextLine_;
};

/// The statements that tinyobjloader is given.
enum class ObjKind { Position, Uv, Normal, Face, Line, Points, Other };
ObjKind kindOf(const Statement& statement);

struct NameOnLine {
    std::string name;
    size_t line = 0;
};

/// Where a comment starts in a line of numbers, or npos.
size_t commentStartIn(std::string_view line);
/// What is left of a name without a comment after it.
std::string_view withoutComment(std::string_view name);
/// A name as written, and then as it may have been meant. Neither has quotes round it.
std::array<std::string, 2> readingsOf(std::string_view name);

} // namespace clipspace
