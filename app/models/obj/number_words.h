// Numbers as OBJ and MTL files spell them.
#pragma once

#include "base/words.h"

namespace clipspace {

/// Reads a text from left to right.
class Scanner {
public:
    explicit Scanner(std::string_view text) : unread_(text) {}

    bool isAtEnd() const { return unread_.empty(); }
    bool sees(char c) const { return !isAtEnd() && unread_.front() == c; }

    /// Returns whether it was there.
    bool skip(char c) {
        if (!sees(c)) return false;
        unread_.remove_prefix(1);
        return true;
    }
    /// Returns how many there were.
    size_t skipDigits() {
        size_t count = 0;
        while (count < unread_.size() && isDigit(unread_[count])) ++count;
        unread_.remove_prefix(count);
        return count;
    }

private:
    std::string_view unread_;
};

/// Skips a number such as -1.5 or 2e-3, which tinyobjloader reads as it stands. Returns whether there was one.
bool skipPlainNumber(Scanner& scanner);

/// What tinyobjloader reads as infinity. It reads "nan" and "inf" as 0, which would hide them from the checks.
inline constexpr std::string_view kNotFinite = "1e999";

/// The plain spelling of "1,5" or Fortran's "1.5D+00", and kNotFinite for "nan" and its like. Empty for what is no
/// number.
std::optional<std::string> repairNumber(std::string_view word);

/// Undoes commas that separate numbers, as in "1.5, 2, 3" or "1,2,3", where a statement needs at least `fewest`.
std::vector<std::string_view> splitAtListCommas(std::vector<std::string_view> words, size_t fewest);

/// tinyobjloader sums a number digit by digit, and reads 0.75 as 0.7500000000000001. This gives the decimal of up to
/// 14 digits that is within such an error, if there is one.
double snappedToShortDecimal(double parsed);

} // namespace clipspace
