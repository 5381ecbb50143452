#include "models/obj/line_repairs.h"

#include "models/obj/corner_words.h"

#include <fmt/format.h>

#include <span>

namespace clipspace {
namespace {

constexpr size_t kNumbersWithColor = 6;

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
    LineRepairer(const ObjPiece& given, ObjReport& report) : text_(given.text), soFar_(given.before), report_(report) {}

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

    void requireNumbers(std::span<const std::string_view> words) const {
        for (const std::string_view word : words) {
            if (!repairNumber(word)) refuse(inQuotes(word) + " is not a number.");
        }
    }

    /// Each with a space before it.
    std::string repairNumbers(std::span<const std::string_view> words) {
        requireNumbers(words);
        std::string text;
        for (const std::string_view word : words) {
            const std::optional<std::string> number = repairNumber(word);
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
        if (!hasColor) requireNumbers(std::span(words).subspan(3)); // A weight, which is dropped.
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
            const bool endsFile = statement.text.data() + statement.text.size() == text_.data() + text_.size();
            if (&rule == &kFaceRule && corners == 2 && !endsFile) {
                return addElement(statement, kLineRule); // A loose edge.
            }
            if (corners < rule.fewestCorners) {
                refuse(fmt::format("A {} needs at least {} corners, but this has {}. {}", rule.name, rule.fewestCorners,
                                   corners, endsFile ? "Is the file cut off?" : "Complete the line, or delete it."));
            }
            std::string line(rule.keyword);
            for (const std::string_view word : words) line += " " + repairCorner(word, soFar_, line_, report_);
            write(line);
        }
        piece.elements.push_back({.cornerCount = static_cast<std::uint32_t>(corners), .primitive = rule.primitive});
    }

    /// Skipping "v1 2 3" as an unknown statement would renumber all the later vertices.
    void refuseIfSpaceIsMissing(const std::string& keyword) const {
        const size_t letters = keyword.find_first_not_of("vntf");
        if ((letters == 1 || letters == 2) && isOneOf(keyword[letters], "0123456789+-.,;")) {
            refuse(fmt::format("Cannot read {}. Put a space after {}.", inQuotes(keyword),
                               inQuotes(keyword.substr(0, letters))));
        }
    }

    std::string_view text_;
    ObjCounts soFar_;
    ObjReport& report_;
    size_t line_ = 0;
};

} // namespace

RepairedPiece repairPiece(const ObjPiece& piece, ObjReport& report) {
    LineRepairer repairer(piece, report);
    repairer.piece.text.reserve(piece.text.size());
    StatementReader statements(piece.text, piece.firstLine);
    while (const std::optional<Statement> statement = statements.next()) repairer.add(*statement);
    return std::move(repairer.piece);
}

} // namespace clipspace
