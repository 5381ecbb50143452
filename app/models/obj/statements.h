// The passes that come before tinyobjloader, for OBJ and MTL alike: they turn text as people write it into clean
// statements, and say which line each came from.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace clipspace {

struct Statement {
    size_t line = 0;
    std::string keyword;                 ///< In lower case.
    std::string_view rest;               ///< All that follows it. A name may hold spaces, and even "#".
    std::vector<std::string_view> words; ///< The same, cut at spaces, and without a comment.
};

/// Joins continued lines, and skips blank ones and comments.
class StatementReader {
public:
    explicit StatementReader(std::string_view text) : text_(text) {}

    /// Null at the end. The statement lasts until the next call.
    const Statement* next() { return nextKeyword() ? (splitWords(), &statement_) : nullptr; }
    /// The same without its words, which splitWords adds if they are wanted.
    const Statement* nextKeyword();
    void splitWords();
    double fractionRead() const { return static_cast<double>(offset_) / static_cast<double>(text_.size() + 1); }

private:
    std::string_view nextLine();

    std::string_view text_;
    size_t offset_ = 0, line_ = 0;
    std::string rewritten_;
    std::string_view afterKeyword_; ///< Without a comment.
    Statement statement_;
};

/// What is left of a name without a comment after it, and without quotes round it.
std::string_view withoutComment(std::string_view rest);
std::string_view withoutQuotes(std::string_view name);

/// Undoes commas that separate numbers, as in "1.5, 2, 3" or "1,2,3", where a statement needs at least `fewest`.
std::vector<std::string_view> splitAtListCommas(const std::vector<std::string_view>& words, size_t fewest);

struct NumberWord {
    enum class Kind { Finite, NotFinite, Unreadable };
    Kind kind = Kind::Unreadable;
    int decimals = -1; ///< How many, where rounding to them gives the nearest double. Otherwise −1.
    bool decimalComma = false;

    /// tinyobjloader sums a number digit by digit, and reads 0.75 as 0.7500000000000001.
    double corrected(double parsed) const;
};

/// Appends a space and the number as tinyobjloader expects it. One that is not finite is appended as 0.
NumberWord appendNumber(std::string& clean, std::string_view word);

} // namespace clipspace
