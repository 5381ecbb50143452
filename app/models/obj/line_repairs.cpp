#include "models/obj/line_repairs.h"

#include "models/obj/number_words.h"

#include <fmt/format.h>

#include <charconv>
#include <span>

namespace clipspace {
namespace {

constexpr size_t kNumbersWithColor = 6;
constexpr size_t kLongestIndex = 9; // In digits, so that it fits an int.

/// v, v/vt, v//vn or v/vt/vn, with each index above zero.
bool skipPlainCorner(Scanner& scanner) {
    const auto skipIndex = [&] {
        if (scanner.sees('0')) return false;
        const size_t digits = scanner.skipDigits();
        return digits > 0 && digits <= kLongestIndex;
    };
    if (!skipIndex()) return false;
    if (!scanner.skip('/')) return true;
    if (scanner.skip('/')) return skipIndex();
    if (!skipIndex()) return false;
    return !scanner.skip('/') || skipIndex();
}

/// How many words follow the keyword, if every one is plain. Otherwise 0.
template <typename SkipWord>
size_t countPlainWords(const Statement& statement, std::string_view plainKeyword, SkipWord skipWord) {
    if (statement.keyword != plainKeyword) return 0;
    Scanner scanner(statement.text.substr(plainKeyword.size()));
    size_t count = 0;
    while (scanner.skip(' ')) {
        if (scanner.sees(' ')) continue;
        if (!skipWord(scanner)) return 0;
        ++count;
    }
    return scanner.isAtEnd() ? count : 0;
}

struct ElementRule {
    std::string_view keyword;
    std::string_view name;
    size_t fewestCorners;
    Primitive primitive;
};
constexpr ElementRule kFaceRule{"f", "face", 3, Primitive::Triangles};
constexpr ElementRule kLineRule{"l", "line", 2, Primitive::Lines};
constexpr ElementRule kPointsRule{"p", "point statement", 1, Primitive::Points};

class LineRepairer {
public:
    LineRepairer(const ObjCounts& before, ObjReport& report) : soFar_(before), report_(report) {}

    void add(const Statement& statement) {
        line_ = statement.line;
        const ObjKind kind = kindOf(statement);
        switch (kind) {
        case ObjKind::Position: addPosition(statement); break;
        case ObjKind::Uv: addUv(statement); break;
        case ObjKind::Normal: addNormal(statement); break;
        case ObjKind::Face: addElement(statement, kFaceRule); break;
        case ObjKind::Line: addElement(statement, kLineRule); break;
        case ObjKind::Points: addElement(statement, kPointsRule); break;
        case ObjKind::Other: refuseIfSpaceIsMissing(lowerCase(statement.keyword)); break;
        }
        soFar_.count(kind);
    }

    RepairedPiece piece;

private:
    [[noreturn]] void refuse(const std::string& why) const { report_.refuse(line_, why); }

    void write(std::string_view line) {
        piece.text += line;
        piece.text += '\n';
    }

    void keepNumbers(const Statement& statement) {
        if (!report_.hasSeenDecimalPoint() && holdsText(statement.text, ".")) report_.noteDecimalMark(line_, '.');
        write(statement.text);
    }

    /// Each with a space before it.
    std::string repairNumbers(std::span<const std::string_view> words) {
        std::string text;
        for (const std::string_view word : words) {
            const std::optional<std::string> number = repairNumber(word);
            if (!number) refuse(inQuotes(word) + " is not a number.");
            const size_t mark = word.find_first_of(".,");
            if (mark != std::string_view::npos && *number != kNotFinite) report_.noteDecimalMark(line_, word[mark]);
            text += " " + *number;
        }
        return text;
    }

    void addPosition(const Statement& statement) {
        const size_t plain = countPlainWords(statement, "v", skipPlainNumber);
        if (plain == 3 || plain == kNumbersWithColor) {
            keepNumbers(statement);
            piece.hasColor.push_back(plain == kNumbersWithColor);
            return;
        }

        const std::vector<std::string_view> words = splitAtListCommas(statement.words(), 3);
        if (words.size() < 3) {
            refuse(
                fmt::format("A vertex needs x, y and z, but this has {} of them. Is the file cut off?", words.size()));
        }
        const bool hasColor = words.size() >= kNumbersWithColor;
        write("v" + repairNumbers(std::span(words).first(hasColor ? kNumbersWithColor : 3)));
        if (!hasColor) repairNumbers(std::span(words).subspan(3)); // A weight is dropped, but it must be a number.
        piece.hasColor.push_back(hasColor);
    }

    void addUv(const Statement& statement) {
        if (countPlainWords(statement, "vt", skipPlainNumber) >= 2) return keepNumbers(statement);

        std::vector<std::string_view> words = splitAtListCommas(statement.words(), 1);
        words.resize(2, "0");
        write("vt" + repairNumbers(words));
    }

    void addNormal(const Statement& statement) {
        if (countPlainWords(statement, "vn", skipPlainNumber) == 3) return keepNumbers(statement);

        std::vector<std::string_view> words = splitAtListCommas(statement.words(), 3);
        words.resize(3, "nan"); // One that is cut short cannot be used.
        write("vn" + repairNumbers(words));
    }

    void addElement(const Statement& statement, const ElementRule& rule) {
        size_t corners = countPlainWords(statement, rule.keyword, skipPlainCorner);
        if (corners >= rule.fewestCorners) {
            write(statement.text);
        } else {
            const std::vector<std::string_view> words = splitAtListCommas(statement.words(), rule.fewestCorners);
            corners = words.size();
            if (corners < rule.fewestCorners) {
                refuse(fmt::format("A {} needs at least {} corners, but this has {}. Is the file cut off?", rule.name,
                                   rule.fewestCorners, corners));
            }
            std::string line(rule.keyword);
            for (const std::string_view word : words) line += " " + repairCorner(word);
            write(line);
        }
        piece.elements.push_back({.cornerCount = static_cast<std::uint32_t>(corners), .primitive = rule.primitive});
    }

    /// A corner's position, texture coordinate and normal, as far as they are given.
    std::array<std::optional<std::int64_t>, 3> indicesIn(std::string_view word) const {
        const std::string_view advice = " is not a corner. Write v, v/vt, v//vn or v/vt/vn, in whole numbers.";
        std::array<std::optional<std::int64_t>, 3> indices;
        std::string_view unread = word;
        for (std::optional<std::int64_t>& index : indices) {
            if (unread.starts_with('+')) unread.remove_prefix(1);
            std::int64_t value = 0;
            const auto [end, error] = std::from_chars(unread.data(), unread.data() + unread.size(), value);
            constexpr std::int64_t kLargestIndex = 999'999'999;
            if (error == std::errc::result_out_of_range || value > kLargestIndex || value < -kLargestIndex) {
                refuse(inQuotes(word) + " is far past the last vertex.");
            }
            if (error == std::errc()) index = value;
            unread.remove_prefix(static_cast<size_t>(end - unread.data()));

            if (unread.empty() || &index == &indices.back()) break;
            if (!unread.starts_with('/')) break;
            unread.remove_prefix(1);
        }
        if (!indices[0] || !unread.empty()) refuse(inQuotes(word) + std::string(advice));
        return indices;
    }

    /// A negative index counts back from this line. The result is below 1 if it names nothing.
    static std::int64_t fromStart(std::int64_t index, size_t countSoFar) {
        return index < 0 ? static_cast<std::int64_t>(countSoFar) + index + 1 : index;
    }

    /// Empty where there is none to use.
    std::string repairAttributeIndex(std::optional<std::int64_t> index, size_t countSoFar, std::string_view warning) {
        if (!index) return "";
        if (fromStart(*index, countSoFar) >= 1) return std::to_string(fromStart(*index, countSoFar));
        report_.warn(line_, warning);
        return "";
    }

    std::string repairCorner(std::string_view word) {
        const auto [position, uv, normal] = indicesIn(word);
        if (*position == 0) refuse("It uses vertex 0, but OBJ counts vertices from 1. Add 1 to every index.");
        if (fromStart(*position, soFar_.positions) < 1) {
            refuse(fmt::format("It uses vertex {}, but only {} vertices come before it.", *position, soFar_.positions));
        }

        std::string corner = std::to_string(fromStart(*position, soFar_.positions));
        const std::string uvText = repairAttributeIndex(uv, soFar_.uvs, kMissingUvWarning);
        const std::string normalText = repairAttributeIndex(normal, soFar_.normals, kMissingNormalWarning);
        if (!uvText.empty() || !normalText.empty()) corner += "/" + uvText;
        if (!normalText.empty()) corner += "/" + normalText;
        return corner;
    }

    /// Skipping "v1 2 3" as an unknown statement would renumber all the later vertices.
    void refuseIfSpaceIsMissing(const std::string& keyword) const {
        const size_t letters = keyword.find_first_not_of("vntf");
        if ((letters == 1 || letters == 2) && isOneOf(keyword[letters], "0123456789+-.,;")) {
            refuse(fmt::format("Cannot read {}. Put a space after {}.", inQuotes(keyword),
                               inQuotes(keyword.substr(0, letters))));
        }
    }

    ObjCounts soFar_;
    ObjReport& report_;
    size_t line_ = 0;
};

} // namespace

RepairedPiece repairPiece(const ObjPiece& piece, ObjReport& report) {
    LineRepairer repairer(piece.before, report);
    repairer.piece.text.reserve(piece.text.size());
    StatementReader statements(piece.text, piece.firstLine);
    while (const std::optional<Statement> statement = statements.next()) repairer.add(*statement);
    return std::move(repairer.piece);
}

} // namespace clipspace
