#include "lab/class/csv_table.h"

#include "base/input_error.h"
#include "base/text_decoding.h"
#include "base/words.h"
#include "math/number_text.h"

#include <fmt/format.h>

namespace clipspace {

CsvTable::CsvTable(std::string bytes, const std::string& fileName) : bytes_(std::move(bytes)) {
    if (bytes_.starts_with("PK\x03\x04") || bytes_.starts_with("\xD0\xCF\x11\xE0")) {
        throw InputError(fileName + ": This is a spreadsheet's own file. Export the grade book as CSV.");
    }
    chooseEncoding();

    // The header has more of the separator than of the other two.
    std::map<char, int> counts;
    bool isQuoted = false;
    for (size_t at = start_; at < unitCount() && (isQuoted || !isOneOf(signAt(at), "\r\n")); ++at) {
        if (signAt(at) == '"') isQuoted = !isQuoted;
        if (!isQuoted) ++counts[signAt(at)];
    }
    for (const char other : {';', '\t'}) {
        if (counts[other] > counts[separator_]) separator_ = other;
    }
    findCells(fileName);
    if (rows_.empty()) throw InputError(fileName + ": It is empty. Export the grade book again.");
}

void CsvTable::chooseEncoding() {
    const bool isLittle = bytes_.starts_with("\xFF\xFE");
    const bool isBig = bytes_.starts_with("\xFE\xFF");
    if (isLittle || isBig) start_ = 1;
    if (bytes_.starts_with("\xEF\xBB\xBF")) start_ = 3;
    const size_t firstZero = bytes_.substr(0, 2).find('\0');
    if (isLittle || isBig || firstZero != std::string::npos) unitSize_ = 2;
    if (isBig || firstZero == 0) lowByte_ = 1;
}

char CsvTable::signAt(size_t unit) const {
    const bool isWide = unitSize_ == 2 && bytes_[2 * unit + 1 - lowByte_] != '\0';
    return isWide ? '?' : bytes_[unitSize_ * unit + lowByte_];
}

void CsvTable::findCells(const std::string& fileName) {
    std::vector<Cell> row;
    size_t first = start_;
    bool isQuoted = false;
    for (size_t at = start_; at <= unitCount(); ++at) {
        const char sign = at < unitCount() ? signAt(at) : '\n';
        if (sign == '"' && signAt(first) == '"') isQuoted = !isQuoted;
        if (isQuoted || (sign != separator_ && !isOneOf(sign, "\r\n"))) continue;
        row.push_back({first, at});
        first = at + 1;
        if (sign == separator_) continue;
        const bool isBlankLine = row.size() == 1 && row[0].first == row[0].end;
        if (!isBlankLine) rows_.push_back(row);
        row.clear();
    }
    if (isQuoted) throw InputError(fmt::format("{}: A quote in row {} is never closed.", fileName, rows_.size() + 1));
}

std::string CsvTable::text(size_t row, size_t column) const {
    if (column >= rows_[row].size()) return "";
    const Cell& cell = rows_[row][column];
    std::string written = bytes_.substr(unitSize_ * cell.first, unitSize_ * (cell.end - cell.first));
    if (unitSize_ == 2) written.insert(0, lowByte_ == 0 ? "\xFF\xFE" : "\xFE\xFF");
    written = decodeText(written).text;
    if (written.size() >= 2 && written.starts_with('"')) {
        written = replacedAll(written.substr(1, written.size() - 2), "\"\"", "\"");
    }
    return std::string(trimmed(written));
}

std::string CsvTable::encoded(const std::string& ascii) const {
    std::string units(unitSize_ * ascii.size(), '\0');
    for (size_t i = 0; i < ascii.size(); ++i) units[unitSize_ * i + lowByte_] = ascii[i];
    return units;
}

void CsvTable::setNumber(size_t row, size_t column, double number) {
    std::string written = shortText(number, 9);
    if (separator_ == ';') written = replacedAll(written, ".", ","); // That is why it has semicolons.

    const std::vector<Cell>& cells = rows_[row];
    Cell cell{cells.back().end, cells.back().end};
    if (column < cells.size()) {
        cell = cells[column];
    } else {
        written.insert(0, column + 1 - cells.size(), separator_);
    }
    if (cell.end > cell.first && signAt(cell.first) == '"') written = '"' + written + '"';
    changes_[cell.first] = {cell, written};
}

std::string CsvTable::bytes() const {
    std::string changed = bytes_;
    for (auto last = changes_.rbegin(); last != changes_.rend(); ++last) {
        const auto& [cell, written] = last->second;
        changed.replace(unitSize_ * cell.first, unitSize_ * (cell.end - cell.first), encoded(written));
    }
    return changed;
}

} // namespace clipspace
