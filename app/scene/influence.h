// Which fields feed which cells. It is found by nudging each number, so it holds for every kind of step.
#pragma once

#include "scene/pipeline.h"

#include <bitset>

namespace clipspace {

/// For each arrow, its cells, numbered row by row.
using CellSet = std::array<std::bitset<16>, 5>;

CellSet cellsFedBy(const Scene& scene, Id object, double time, const FieldRef& field);
CellSet cellsFedBy(const Scene& scene, Id object, double time, const std::string& parameter);
std::vector<FieldRef> fieldsFeeding(const Scene& scene, Id object, double time, Arrow arrow, size_t cell);

} // namespace clipspace
