#include "models/obj/obj_report.h"

#include "base/input_error.h"

#include <fmt/format.h>

#include <algorithm>

namespace clipspace {

void ObjReport::refuse(size_t line, const std::string& why) const {
    throw InputError(fmt::format("{}:{}: {}", fileName_, line, why));
}

void ObjReport::warn(size_t line, std::string_view what) {
    const auto known = firstLines_.find(what);
    if (known == firstLines_.end()) {
        firstLines_.emplace(what, line);
    } else {
        known->second = std::min(known->second, line);
    }
}

void ObjReport::noteDecimalMark(size_t line, char mark) {
    std::optional<size_t>& first = mark == ',' ? firstComma_ : firstPoint_;
    if (first) return;
    first = line;
    if (firstComma_ && firstPoint_) {
        warn(std::max(*firstComma_, *firstPoint_),
             "Some numbers have a decimal point and some a comma. Both are read as decimal marks.");
    }
}

void ObjReport::merge(const ObjReport& later) {
    for (const auto& [what, line] : later.firstLines_) warn(line, what);
    if (later.firstPoint_) noteDecimalMark(*later.firstPoint_, '.');
    if (later.firstComma_) noteDecimalMark(*later.firstComma_, ',');
}

std::vector<std::string> ObjReport::warnings() const {
    std::multimap<size_t, std::string> byLine;
    for (const auto& [what, line] : firstLines_) byLine.emplace(line, what);

    std::vector<std::string> texts;
    for (const auto& [line, what] : byLine) texts.push_back(fmt::format("{}:{}: {}", fileName_, line, what));
    return texts;
}

} // namespace clipspace
