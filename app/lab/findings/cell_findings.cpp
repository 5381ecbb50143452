#include "lab/findings/cell_findings.h"

#include "base/words.h"
#include "lab/findings/argument_findings.h"
#include "math/number_text.h"

#include <fmt/format.h>

#include <map>

namespace clipspace {
namespace {

constexpr size_t kMostCellsOfOneSlip = 3;

/// The answers turned on their side: for each cell, its value at each input.
struct CellTable {
    std::vector<Numbers> inputs;
    std::vector<Numbers> given;
    std::vector<Numbers> right;
    std::vector<size_t> wrong;
};

CellTable cellTableOf(const Task& task, const std::vector<Attempt>& attempts) {
    CellTable table{.given = std::vector<Numbers>(task.answerSize()), .right = std::vector<Numbers>(task.answerSize())};
    for (const Attempt& attempt : attempts) {
        const Answer right = task.rightAnswerFor(attempt);
        if (!attempt.answer && !right) continue;
        if (!attempt.answer || !right || !task.hasShapeOf(attempt.answer)) return {};

        table.inputs.push_back(attempt.input);
        for (size_t cell = 0; cell < task.answerSize(); ++cell) {
            table.given[cell].push_back((*attempt.answer)[cell]);
            table.right[cell].push_back((*right)[cell]);
        }
    }
    for (size_t cell = 0; cell < task.answerSize(); ++cell) {
        if (!task.rules.accepts(table.given[cell], table.right[cell])) table.wrong.push_back(cell);
    }
    return table;
}

/// What a wrong cell may be a multiple of the right one by, besides a constant.
struct Multiplier {
    std::string words; ///< Completes "the right value …".
    Numbers values;    ///< At each input.
};

std::vector<Multiplier> multipliersOf(const Task& task, const CellTable& table) {
    std::vector<Multiplier> multipliers{{"", Numbers(table.inputs.size(), 1)}};
    for (const ArgumentPart& part : partsOfArguments(task)) {
        if (part.count > 1) continue;
        Multiplier times{" times " + part.name, {}};
        Multiplier over{" divided by " + part.name, {}};
        for (const Numbers& input : table.inputs) {
            times.values.push_back(input[part.first]);
            over.values.push_back(1 / input[part.first]);
        }
        append(multipliers, std::array{times, over});
    }
    return multipliers;
}

/// The constant by which `given` is a multiple of `base` at every input, if there is one. Round ones are tried first,
/// so that single precision's noise does not get into the words.
std::optional<double> constantBetween(const Numbers& given, const Numbers& base, const Rules& rules, bool mustBeRound) {
    const auto fits = [&](double constant) {
        Numbers multiple = base;
        for (double& value : multiple) value *= constant;
        return rules.accepts(given, multiple);
    };
    if (fits(0)) return std::nullopt; // The cell is missing, not scaled.
    for (const double round : {1.0, -1.0, 2.0, -2.0, 0.5, -0.5}) {
        if (fits(round)) return round;
    }
    if (mustBeRound) return std::nullopt;

    const double fitted = std::inner_product(given.begin(), given.end(), base.begin(), 0.0) /
                          std::inner_product(base.begin(), base.end(), base.begin(), 0.0);
    return fits(fitted) ? std::optional(fitted) : std::nullopt;
}

constexpr std::string_view kNegated = "negated";

/// Completes "the right value …": "negated", "times 2", "divided by near". Empty if the cell is no such multiple.
std::string multipleWords(const Task& task, const CellTable& table, size_t cell,
                          const std::vector<Multiplier>& multipliers) {
    for (const Multiplier& multiplier : multipliers) {
        Numbers base = table.right[cell];
        for (size_t i = 0; i < base.size(); ++i) base[i] *= multiplier.values[i];
        const auto constant = constantBetween(table.given[cell], base, task.rules, !multiplier.words.empty());
        if (!constant) continue;

        if (*constant == 1) return std::string(trimmed(multiplier.words));
        if (*constant == -1 && multiplier.words.empty()) return std::string(kNegated);
        return "times " + shortText(*constant, 6) + (multiplier.words.empty() ? "" : " and" + multiplier.words);
    }
    return "";
}

/// "The cell in row 1, column 1 is", "x and y are"
std::string cellsAre(const Task& task, const std::vector<size_t>& cells) {
    const std::string text = cellsText(task, cells);
    const std::string subject = text.starts_with("the ") ? capitalized(text) : "Its " + text;
    return subject + (cells.size() == 1 ? " is" : " are");
}

std::vector<Finding> signsAndFactors(const Task& task, const CellTable& table) {
    const std::vector<Multiplier> multipliers = multipliersOf(task, table);
    std::map<std::string, std::vector<size_t>> cellsByMultiple;
    for (const size_t cell : table.wrong) {
        cellsByMultiple[multipleWords(task, table, cell, multipliers)].push_back(cell);
    }

    const bool tellsAll = cellsByMultiple.erase("") == 0;
    std::vector<Finding> findings;
    for (const auto& [words, cells] : cellsByMultiple) {
        const bool isSign = words == kNegated;
        const std::string what = isSign ? "right but for the sign" : "the right value " + words;
        const std::string rest = cells == table.wrong ? ", and the rest is right." : ".";
        findings.push_back({.kind = isSign ? Finding::Kind::Sign : Finding::Kind::Factor,
                            .message = cellsAre(task, cells) + " " + what + rest,
                            .cells = cells,
                            .tellsAll = tellsAll});
    }
    return findings;
}

/// Each value that is missing from its own cell must stand in another, and those left behind must hold no more than
/// an empty or an identity matrix would.
std::optional<Finding> movedCells(const Task& task, const CellTable& table) {
    const auto isBlank = [&](const Numbers& values, size_t cell) {
        const bool isOnDiagonal = task.returnsMatrix() && cell / task.columns == cell % task.columns;
        return task.rules.accepts(values, Numbers(values.size(), 0)) ||
               (isOnDiagonal && task.rules.accepts(values, Numbers(values.size(), 1)));
    };
    std::map<size_t, size_t> sourceOfCell;
    for (const size_t from : table.wrong) {
        if (isBlank(table.right[from], from)) continue;
        const auto holdsIt = [&](size_t to) {
            return !sourceOfCell.contains(to) && task.rules.accepts(table.given[to], table.right[from]);
        };
        const auto to = std::find_if(table.wrong.begin(), table.wrong.end(), holdsIt);
        if (to == table.wrong.end()) return std::nullopt;
        sourceOfCell[*to] = from;
    }
    const auto isAccountedFor = [&](size_t cell) {
        return sourceOfCell.contains(cell) || isBlank(table.given[cell], cell);
    };
    if (sourceOfCell.empty() || !allOf(table.wrong, isAccountedFor)) return std::nullopt;

    std::string message = "Right values stand in the wrong cells. Look at " + cellsText(task, table.wrong) + ".";
    if (sourceOfCell.size() <= 2) {
        const auto [to, from] = *sourceOfCell.begin();
        message = fmt::format("What belongs in {} stands in {}", cellsText(task, {from}), cellsText(task, {to}));
        const auto [otherTo, otherFrom] = *sourceOfCell.rbegin();
        if (otherTo == from && otherFrom == to) {
            message += ", and the other way round";
        } else if (otherTo != to) {
            message += fmt::format(", and what belongs in {} stands in {}", cellsText(task, {otherFrom}),
                                   cellsText(task, {otherTo}));
        }
        message += ".";
    }
    return Finding{Finding::Kind::CellsMoved, message, table.wrong};
}

bool areWhole(const Numbers& values) {
    return allOf(values, [](double value) { return std::isfinite(value) && value == std::round(value); });
}

/// Cut towards zero as an integer array does, or downward as // does. A value that should be whole may have been a hair
/// under it, where `allowsHair`.
bool isCutShort(double given, double right, bool allowsHair) {
    constexpr double kNoise = 1e-6;
    const double nearest = std::round(right);
    if (std::abs(right - nearest) < kNoise) return given == nearest || (allowsHair && std::abs(given - nearest) == 1);
    return given == std::trunc(right) || given == std::floor(right);
}

std::optional<Finding> truncatedCells(const Task& task, const CellTable& table, bool dividesWholeNumbers) {
    const bool isAllWhole = allOf(table.given, areWhole);
    std::vector<size_t> cells;
    bool isAllCutShort = true;
    for (const size_t cell : table.wrong) {
        if (!areWhole(table.given[cell])) return std::nullopt;
        if (!areWhole(table.right[cell])) cells.push_back(cell);
        for (size_t i = 0; i < table.inputs.size(); ++i) {
            if (!isCutShort(table.given[cell][i], table.right[cell][i], isAllWhole)) isAllCutShort = false;
        }
    }
    if (cells.empty() || !(isAllCutShort || dividesWholeNumbers)) return std::nullopt;

    return Finding{
        Finding::Kind::Truncated,
        fmt::format(
            "For every input there are whole numbers in {}, even where fractions are due. An array of integers does "
            "that, and so does a division of whole numbers.",
            cellsText(task, cells)),
        cells};
}

} // namespace

std::string cellsText(const Task& task, const std::vector<size_t>& cells) {
    const bool isVector = task.rows == 1 && task.columns <= 4;
    if (task.answerSize() == 1) return "number";
    if (!isVector && cells.size() == 1) {
        return fmt::format("the cell in row {}, column {}", cells[0] / task.columns + 1, cells[0] % task.columns + 1);
    }

    std::vector<std::string> names;
    for (const size_t cell : cells) {
        names.push_back(isVector ? axisName(static_cast<int>(cell))
                                 : fmt::format("({}, {})", cell / task.columns + 1, cell % task.columns + 1));
    }
    return (isVector ? "" : "the cells at (row, column) ") + listed(names);
}

std::vector<size_t> wrongCellsOf(const Task& task, const std::vector<Attempt>& attempts) {
    return cellTableOf(task, attempts).wrong;
}

std::vector<Finding> cellFindings(const Task& task, const std::vector<Attempt>& attempts, bool dividesWholeNumbers) {
    const CellTable table = cellTableOf(task, attempts);
    if (table.wrong.empty()) return {};

    std::vector<Finding> findings = signsAndFactors(task, table);
    if (const auto moved = movedCells(task, table)) findings.push_back(*moved);
    if (const auto truncated = truncatedCells(task, table, dividesWholeNumbers)) findings.push_back(*truncated);
    if (table.wrong.size() <= kMostCellsOfOneSlip && table.wrong.size() < task.answerSize()) {
        findings.push_back({.kind = Finding::Kind::Cell,
                            .message = cellsAre(task, table.wrong) + " wrong, and the rest is right.",
                            .cells = table.wrong,
                            .tellsAll = false});
    }
    return findings;
}

} // namespace clipspace
