#include "lab/class/grade_book.h"

#include "base/text_decoding.h"
#include "math/number_text.h"

namespace clipspace {
namespace {

constexpr SizeLimit kGradeBookLimit{64 * kMebibyte, "a grade book is 64 MiB"};
constexpr double kRoundingOfSites = 0.005; // They export two decimals.

/// Without what the sites add: "Lab 1 (123)", "Lab 1 [Total Pts: 10 Score] |123", "Assignment: Lab 1 (Real)".
std::string bareTitle(const std::string& title) {
    std::string bare = title.substr(0, title.find(" [total pts"));
    if (bare.starts_with("assignment: ")) bare.erase(0, std::string_view("assignment: ").size());
    const size_t opener = bare.rfind(" (");
    if (opener == std::string::npos || !bare.ends_with(')') || holdsText(title, " [total pts")) return bare;
    const std::string inside = bare.substr(opener + 2, bare.size() - opener - 3);
    return inside == "real" || parseNumber(inside) ? bare.substr(0, opener) : bare;
}

/// The sites drop punctuation from a name when they make a file's name of it. Accented Latin letters all count alike,
/// since macOS writes each as a plain letter and an accent.
std::string lettersOfName(const std::string& name) {
    std::u32string letters;
    for (const char32_t c : charactersOf(lowerCase(name))) {
        const bool isAccent = c >= 0x300 && c < 0x370;
        const bool isAccentedLetter = (c >= 0x80 && c < 0x250) || (c >= 0x1E00 && c < 0x1F00);
        const bool isPunctuation = c < 0x80 && !isLetter(static_cast<char>(c)) && !isDigit(static_cast<char>(c));
        if (isAccent && !letters.empty() && letters.back() < 0x80) letters.back() = U'?';
        if (!isAccent && !isPunctuation) letters += isAccentedLetter ? U'?' : c;
    }
    return utf8Of(letters);
}

std::optional<double> numberInCell(const std::string& text) {
    return parseNumber(replacedAll(text, ",", "."));
}

std::string nameAndId(const Student& student) {
    return student.id.empty() || student.id == student.name ? student.name : student.name + " (" + student.id + ")";
}

} // namespace

GradeBook::GradeBook(const Files& files, const Path& path, const std::string& column)
    : fileName_(textOf(path)), table_(files.read(path, kGradeBookLimit), fileName_) {
    for (size_t i = 0; i < table_.columnCount(); ++i) titles_.push_back(lowerCase(table_.text(0, i)));
    column_ = scoreColumn(column);
    if (!columnTitled({"id", "username", "identifier", "student", "full name", "first name"})) {
        throw InputError(fileName_ +
                         ": No column tells its students apart. It needs ID, Username, Identifier, or their names, "
                         "as the site exports them in English.");
    }
}

std::optional<size_t> GradeBook::columnTitled(std::initializer_list<std::string_view> titles) const {
    for (const std::string_view title : titles) {
        if (const auto column = positionOf(titles_, title)) return column;
    }
    return std::nullopt;
}

size_t GradeBook::scoreColumn(const std::string& wanted) const {
    const std::string title = lowerCase(trimmed(wanted));
    const bool isExact = contains(titles_, title);
    std::vector<size_t> columns;
    std::vector<std::string> all;
    std::vector<std::string> fitting;
    for (size_t i = 0; i < titles_.size(); ++i) {
        all.push_back(inQuotes(table_.text(0, i)));
        if ((isExact ? titles_[i] : bareTitle(titles_[i])) != title) continue;
        columns.push_back(i);
        fitting.push_back(all.back());
    }
    if (columns.size() == 1) return columns[0];
    if (columns.empty()) {
        throw InputError(
            fmt::format("{}: There is no column {}. It has {}.", fileName_, inQuotes(wanted), listed(all)));
    }
    throw InputError(fmt::format("{}: {} could be {}. Give --column the whole title.", fileName_, inQuotes(wanted),
                                 joined(fitting, " or ")));
}

std::string GradeBook::nameInRow(size_t row) const {
    if (const auto whole = columnTitled({"student", "full name"})) return table_.text(row, *whole);
    const auto first = columnTitled({"first name"});
    const auto last = columnTitled({"last name", "surname"});
    if (first && last) return std::string(trimmed(table_.text(row, *first) + " " + table_.text(row, *last)));
    return table_.text(row, columnTitled({"username", "identifier", "id"}).value_or(0));
}

/// Canvas has rows of its own under the header, which have no ID.
bool GradeBook::isStudentsRow(size_t row) const {
    if (const auto id = columnTitled({"id"})) return !table_.text(row, *id).empty();
    return !nameInRow(row).empty();
}

bool GradeBook::isRowOf(const Student& student, size_t row) const {
    const auto cellIn = [&](std::string_view title) -> std::optional<std::string> {
        const auto column = columnTitled({title});
        return column ? std::optional(lowerCase(table_.text(row, *column))) : std::nullopt;
    };
    const bool hasName = lettersOfName(nameInRow(row)) == lettersOfName(student.name);
    switch (student.site) {
    case Student::Site::Canvas: return cellIn("id") ? cellIn("id") == student.id : hasName;
    case Student::Site::Blackboard: return cellIn("username") == lowerCase(student.id);
    case Student::Site::Moodle: // Only its grading worksheet has the number, as "Participant 1001".
        if (const auto identifier = cellIn("identifier")) {
            return identifier->substr(identifier->find_last_not_of("0123456789") + 1) == student.id;
        }
        return hasName;
    case Student::Site::None: break;
    }
    const std::array keys{"id", "username", "sis login id", "sis user id", "student id", "id number", "email address"};
    return hasName || anyOf(keys, [&](const char* key) { return cellIn(key) == lowerCase(student.name); });
}

std::optional<double> GradeBook::pointsPossible() const {
    const std::string mark = "[total pts: ";
    if (const size_t at = titles_[column_].find(mark); at != std::string::npos) {
        return numberInCell(split(replacedAll(titles_[column_].substr(at + mark.size()), "]", " "), ' ')[0]);
    }
    for (size_t row = 1; row < table_.rowCount(); ++row) {
        if (const auto most = columnTitled({"maximum grade"})) return numberInCell(table_.text(row, *most));
        if (table_.text(row, 0) == "Points Possible") return numberInCell(table_.text(row, column_));
    }
    return std::nullopt;
}

std::vector<std::string> GradeBook::fill(const std::vector<Grade>& grades, double maxScore) {
    std::vector<std::string> warnings;
    const auto warn = [&](const std::string& words) { warnings.push_back(fileName_ + ": " + words); };
    if (const auto points = pointsPossible(); points && *points != maxScore) {
        warn(fmt::format("The column is out of {} points and the lab out of {}. Scores are not scaled.", *points,
                         maxScore));
    }

    std::vector<std::vector<size_t>> rowsOfGrade(grades.size());
    std::map<size_t, int> gradesOfRow;
    for (size_t row = 1; row < table_.rowCount(); ++row) {
        if (!isStudentsRow(row)) continue;
        for (size_t i = 0; i < grades.size(); ++i) {
            if (!isRowOf(grades[i].student, row)) continue;
            rowsOfGrade[i].push_back(row);
            ++gradesOfRow[row];
        }
        if (gradesOfRow.contains(row)) continue;

        const auto id = columnTitled({"id", "username", "identifier"});
        warn(nameAndId({nameInRow(row), id ? table_.text(row, *id) : ""}) +
             " has no submission. The row is left as it was.");
    }

    for (size_t i = 0; i < grades.size(); ++i) {
        const std::vector<size_t>& rows = rowsOfGrade[i];
        const std::string who =
            fmt::format("{}, who scored {},", nameAndId(grades[i].student), shortText(grades[i].report.score(), 9));
        if (rows.empty()) {
            warn(who + " has no row.");
        } else if (rows.size() > 1 || gradesOfRow[rows[0]] > 1) {
            warn(who + " cannot be told from another of that name. Enter the score yourself.");
        } else if (contains(std::array{"ex", "excused", "exempt"}, lowerCase(table_.text(rows[0], column_)))) {
            warn(who + " is excused. The row is left as it was.");
        } else {
            const std::string before = table_.text(rows[0], column_);
            const std::optional<double> earlier = numberInCell(before);
            if (earlier && std::abs(*earlier - grades[i].report.score()) > kRoundingOfSites) {
                warn(fmt::format("{} had {}, which is replaced.", who, before));
            }
            table_.setNumber(rows[0], column_, grades[i].report.score());
        }
    }
    if (gradesOfRow.empty()) warn("No row was filled. Is it the grade book of the course that the download is from?");
    return warnings;
}

} // namespace clipspace
