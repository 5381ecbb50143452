// A table that a course site has exported. It changes only the cells that it is told to, to the byte.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace clipspace {

class CsvTable {
public:
    /// In UTF-8, UTF-16 or a code page, with commas, semicolons or tabs. Throws InputError.
    CsvTable(std::string bytes, const std::string& fileName);

    size_t rowCount() const { return rows_.size(); }
    size_t columnCount() const { return rows_[0].size(); }
    /// Trimmed. Empty where the row is shorter.
    std::string text(size_t row, size_t column) const;
    /// Written as the table's other numbers would be.
    void setNumber(size_t row, size_t column, double number);
    std::string bytes() const;

private:
    /// In code units, with its quotes.
    struct Cell {
        size_t first = 0;
        size_t end = 0;
    };

    void chooseEncoding();
    void findCells(const std::string& fileName);
    size_t unitCount() const { return bytes_.size() / unitSize_; }
    /// The ASCII character there, or else a stand-in.
    char signAt(size_t unit) const;
    std::string encoded(const std::string& ascii) const;

    std::string bytes_;
    size_t unitSize_ = 1;
    size_t lowByte_ = 0; ///< Of a unit.
    size_t start_ = 0;   ///< After any byte-order mark.
    char separator_ = ',';
    std::vector<std::vector<Cell>> rows_;
    std::map<size_t, std::pair<Cell, std::string>> changes_; ///< By where they start.
};

} // namespace clipspace
