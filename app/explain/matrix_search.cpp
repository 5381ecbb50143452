#include "explain/matrix_search.h"

#include "base/lists.h"
#include "explain/matrix_name.h"
#include "math/number_text.h"

#include <fmt/format.h>

#include <span>
#include <utility>

namespace clipspace {
namespace {

/// Numbers that stand together: in one pair of brackets, or else on one line. These are their places among the tokens.
using NumberGroup = std::vector<size_t>;

/// How surely two groups belong to one matrix, by what stands between them.
enum class Bond { None, NextLine, SamePrefix, OnlySigns };

class MatrixSearch {
public:
    explicit MatrixSearch(std::string_view text) : tokens_(tokensOfText(text)) {
        findGroups();
        dropRowNumbers();
    }

    std::vector<PrintedMatrix> matrices() {
        for (const size_t size : {4, 8, 1}) {
            for (const Bond bond : {Bond::OnlySigns, Bond::SamePrefix, Bond::NextLine}) {
                // Sixteen lines of a log, with a number in each, are no matrix.
                if (size == 4 || bond == Bond::OnlySigns) joinGroups(size, bond);
            }
        }
        std::vector<PrintedMatrix> found;
        size_t earliest = 0;
        for (const NumberGroup& group : groups_) {
            for (size_t first = 0; group.size() % 16 == 0 && first < group.size(); first += 16) {
                found.push_back(matrixAt(std::span(group).subspan(first, 16), earliest));
                earliest = group[first + 15] + 1;
            }
        }
        return found;
    }

    /// For a text that has no matrix.
    std::string whatWasFound() const {
        size_t most = 0;
        size_t line = 0;
        size_t count = 0;
        for (size_t i = 0; i < groups_.size(); ++i) {
            const bool followsLoneNumber = i > 0 && groups_[i - 1].size() == 1 && groups_[i].size() > 1;
            if (i == 0 || followsLoneNumber || bondBetween(groups_[i - 1], groups_[i]) != Bond::OnlySigns) count = 0;
            count += groups_[i].size();
            if (count <= most) continue;
            most = count;
            line = tokens_[groups_[i].back()].line;
        }
        if (most == 0) return "There are no numbers in it at all.";
        const std::string shape = most == 9 ? " That would make a 3×3." : "";
        return fmt::format("The most numbers that stand together are {}, up to line {}, and a 4×4 has 16.{}", most,
                           line, shape);
    }

private:
    void findGroups() {
        bool isOpen = false;       // Whether the next number joins the last group.
        bool isInBrackets = false; // Then a line may be wrapped.
        for (size_t at = 0; at < tokens_.size(); ++at) {
            const TextToken& token = tokens_[at];
            if (at > 0 && token.line != tokens_[at - 1].line && !isInBrackets) isOpen = false;
            if (token.isNumber()) {
                if (!isOpen) groups_.emplace_back();
                groups_.back().push_back(at);
                isOpen = true;
            } else if (token.isSign("[{(]});\\") || (token.isWord() && !isNotationWord(token.text))) {
                isOpen = false;
                isInBrackets = token.isSign("[{(");
            }
        }
    }

    /// A spreadsheet or a data frame numbers its rows, and perhaps its columns.
    void dropRowNumbers() {
        const auto valueAt = [&](size_t group, size_t place) { return tokens_[groups_[group][place]].number.value; };
        for (size_t i = 0; i + 4 <= groups_.size(); ++i) {
            const auto isNumberedRow = [&](int row) {
                return groups_[i + row].size() == 5 && valueAt(i + row, 0) == valueAt(i, 0) + row;
            };
            if (!allOf(std::array{0, 1, 2, 3}, isNumberedRow)) continue;
            const auto isNumberedColumn = [&](int column) { return valueAt(i - 1, column) == valueAt(i, 0) + column; };
            if (i > 0 && groups_[i - 1].size() == 4 && allOf(std::array{0, 1, 2, 3}, isNumberedColumn)) {
                groups_[i - 1].resize(1);
            }
            for (size_t row = i; row < i + 4; ++row) groups_[row].erase(groups_[row].begin());
        }
    }

    std::string signsBetween(size_t from, size_t to) const {
        std::string signs;
        for (size_t at = from; at < to; ++at) {
            if (tokens_[at].kind == TextToken::Kind::Sign) signs += tokens_[at].text;
        }
        return signs;
    }

    /// The words of its line before a token, less any digits, as a log puts before each line.
    std::string prefixOf(size_t token) const {
        constexpr size_t kMostTokens = 24;
        std::string words;
        for (size_t at = token; at-- > 0 && tokens_[at].line == tokens_[token].line && token - at < kMostTokens;) {
            if (tokens_[at].isWord()) words += tokens_[at].text;
        }
        std::erase_if(words, isDigit);
        return words;
    }

    Bond bondBetween(const NumberGroup& before, const NumberGroup& after) const {
        const size_t lines = tokens_[after.front()].line - tokens_[before.back()].line;
        const auto gap = std::span(tokens_).subspan(before.back() + 1, after.front() - before.back() - 1);
        const std::string signs = signsBetween(before.back(), after.front());
        if (holdsText(signs, "[[") || holdsText(signs, "]]") || holdsText(signs, "((")) return Bond::None;

        const bool hasOnlySigns = allOf(gap, [](const TextToken& token) {
            return !token.isNumber() && (!token.isWord() || isNotationWord(token.text));
        });
        const bool hasBlankLine = lines > 1 && !anyOf(gap, [&](const TextToken& token) {
                                      return token.line == tokens_[before.back()].line + 1;
                                  });
        if (hasOnlySigns) return hasBlankLine ? Bond::NextLine : Bond::OnlySigns;
        if (lines != 1) return Bond::None;
        return prefixOf(before.front()) == prefixOf(after.front()) ? Bond::SamePrefix : Bond::NextLine;
    }

    /// Makes one group of each stretch of this size's groups that comes to a whole number of matrices.
    void joinGroups(size_t size, Bond weakest) {
        std::vector<std::vector<size_t>> stretches;
        for (size_t i = 0; i < groups_.size(); ++i) {
            if (groups_[i].size() != size) continue;
            if (stretches.empty() || bondBetween(groups_[stretches.back().back()], groups_[i]) < weakest) {
                stretches.emplace_back();
            }
            stretches.back().push_back(i);
        }
        for (const std::vector<size_t>& stretch : stretches) {
            if (stretch.size() * size % 16 != 0) continue;
            for (size_t i = 1; i < stretch.size(); ++i) {
                append(groups_[stretch[0]], std::exchange(groups_[stretch[i]], {}));
            }
        }
        std::erase(groups_, NumberGroup());
    }

    PrintedMatrix::Notation notationOf(std::span<const size_t> places, size_t earliest) const {
        using enum PrintedMatrix::Notation;
        constexpr size_t kTokensBefore = 12;
        std::string before;
        for (size_t at = std::max(earliest + kTokensBefore, places[0]) - kTokensBefore; at < places[0]; ++at) {
            before += tokens_[at].text;
        }
        const std::string betweenCells = signsBetween(places[0], places[1]);
        const std::string betweenRows = signsBetween(places[3], places[4]);
        if (before.ends_with("mat4x4((")) return Glm;
        if (holdsText(betweenCells, "&")) return holdsText(before, "rowvectors") ? RowVectors : Rows;
        if (before.ends_with("[[") && holdsText(betweenRows, "]")) return Rows;
        if (holdsText(betweenRows, ";") && !holdsText(betweenCells, ";") && before.ends_with("[")) return Rows;

        const auto lineOf = [&](size_t cell) { return tokens_[places[cell]].line; };
        return lineOf(0) == lineOf(3) && lineOf(3) < lineOf(4) && lineOf(4) == lineOf(7) ? FourLines : Sixteen;
    }

    PrintedMatrix matrixAt(std::span<const size_t> places, size_t earliest) const {
        PrintedMatrix matrix{nameBefore(tokens_, places[0], earliest), notationOf(places, earliest)};
        // MATLAB prints "1.0e+03 *" above cells that are all to be multiplied by it.
        const size_t first = places[0];
        const bool hasFactor =
            first >= 2 && tokens_[first - 1].isSign("*") && tokens_[first - 2].text.starts_with("1.0e");
        const double factor = hasFactor && tokens_[first - 2].number.value > 0 ? tokens_[first - 2].number.value : 1;
        for (size_t cell = 0; cell < 16; ++cell) {
            matrix.numbers[cell] = tokens_[places[cell]].number;
            matrix.numbers[cell].value *= factor;
            matrix.numbers[cell].lastPlace += orderOfMagnitude(factor);
        }
        return matrix;
    }

    TextTokens tokens_;
    std::vector<NumberGroup> groups_;
};

} // namespace

std::vector<PrintedMatrix> matricesIn(std::string_view text) {
    return MatrixSearch(text).matrices();
}

std::vector<PrintedMatrix> requireMatricesIn(std::string_view text, const std::string& source) {
    if (text.size() > kPastedLimit.bytes) {
        throw InputError(fmt::format("{}: It is too long. The limit for {}. Take only the lines with your matrices.",
                                     source, kPastedLimit.description));
    }
    MatrixSearch search(text);
    std::vector<PrintedMatrix> found = search.matrices();
    if (found.empty()) throw InputError(fmt::format("{}: It holds no 4×4 matrix. {}", source, search.whatWasFound()));
    return found;
}

} // namespace clipspace
