#include "models/obj/corner_words.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace clipspace {
namespace {

constexpr size_t kLongestIndex = 9; // In digits, so that it fits an int.

bool skipPlainIndex(Scanner& scanner) {
    if (scanner.sees('0')) return false;
    const size_t digits = scanner.skipDigits();
    return digits > 0 && digits <= kLongestIndex;
}

struct CornerIndices {
    std::optional<int> position;
    std::optional<int> uv;
    std::optional<int> normal;
};

[[noreturn]] void refuseAsNoCorner(std::string_view word, size_t line, const ObjReport& report) {
    report.refuse(line, inQuotes(word) + " is not a corner. Write v, v/vt, v//vn or v/vt/vn, in whole numbers.");
}

/// Takes what comes before the next slash off `unread`. Empty if nothing does.
std::optional<int> takeIndex(std::string_view& unread, std::string_view word, size_t line, const ObjReport& report) {
    constexpr int kLargestIndex = 999'999'999;
    std::string_view digits = unread.substr(0, unread.find('/'));
    unread.remove_prefix(std::min(digits.size() + 1, unread.size()));
    if (digits.starts_with('+')) digits.remove_prefix(1);
    if (digits.empty()) return std::nullopt;

    int index = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), index);
    if (error == std::errc::result_out_of_range || index > kLargestIndex || index < -kLargestIndex) {
        report.refuse(line, inQuotes(word) + " is far past the last vertex.");
    }
    if (end == digits.data() + digits.size()) return index;

    // A script may print a whole number as 1.0 or 1.000000e+00.
    const std::optional<double> number = parseNumber(digits);
    if (!number || *number != std::floor(*number) || std::abs(*number) > kLargestIndex) {
        refuseAsNoCorner(word, line, report);
    }
    return static_cast<int>(*number);
}

CornerIndices indicesIn(std::string_view word, size_t line, const ObjReport& report) {
    std::string_view unread = word;
    CornerIndices indices;
    indices.position = takeIndex(unread, word, line, report);
    indices.uv = takeIndex(unread, word, line, report);
    indices.normal = takeIndex(unread, word, line, report);
    if (!indices.position || !unread.empty()) refuseAsNoCorner(word, line, report);
    return indices;
}

/// A negative index counts back from this line. The result is below 1 if it names nothing.
std::int64_t fromStart(int index, size_t countSoFar) {
    return index < 0 ? static_cast<std::int64_t>(countSoFar) + index + 1 : index;
}

} // namespace

bool skipPlainCorner(Scanner& scanner) {
    if (!skipPlainIndex(scanner)) return false;
    if (!scanner.skip('/')) return true;
    if (scanner.skip('/')) return skipPlainIndex(scanner);
    if (!skipPlainIndex(scanner)) return false;
    return !scanner.skip('/') || skipPlainIndex(scanner);
}

std::string repairCorner(std::string_view word, const ObjCounts& soFar, size_t line, ObjReport& report) {
    const CornerIndices indices = indicesIn(word, line, report);
    const std::int64_t position = fromStart(*indices.position, soFar.positions);
    if (*indices.position == 0) {
        report.refuse(line, "It uses vertex 0, but OBJ counts vertices from 1. Add 1 to every index.");
    }
    if (position < 1) {
        report.refuse(line, fmt::format("It uses vertex {}, but only {} vertices come before it.", *indices.position,
                                        soFar.positions));
    }

    const auto attribute = [&](std::optional<int> index, size_t countSoFar, std::string_view warning) -> std::string {
        if (!index) return "";
        if (fromStart(*index, countSoFar) >= 1) return std::to_string(fromStart(*index, countSoFar));
        report.warn(line, warning);
        return "";
    };
    const std::string uv = attribute(indices.uv, soFar.uvs, kMissingUvWarning);
    const std::string normal = attribute(indices.normal, soFar.normals, kMissingNormalWarning);

    std::string corner = std::to_string(position);
    if (!uv.empty() || !normal.empty()) corner += "/" + uv;
    if (!normal.empty()) corner += "/" + normal;
    return corner;
}

} // namespace clipspace
