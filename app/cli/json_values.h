// The values that several commands print.
#pragma once

#include "base/json.h"
#include "math/matrix.h"

#include <nlohmann/json.hpp>

#include <cmath>

namespace clipspace {

inline Json vectorJson(const Vec4& v, int count = 4) {
    Json list = Json::array();
    for (int i = 0; i < count; ++i) list.push_back(std::isfinite(v[i]) ? Json(v[i]) : Json());
    return list;
}

inline Json vectorJson(const Vec3& v) {
    return vectorJson(Vec4(v, 0), 3);
}

inline Json matrixJson(const Mat4& m, int size = 4) {
    Json rows = Json::array();
    for (int row = 0; row < size; ++row) rows.push_back(vectorJson(rowOf(m, row), size));
    return rows;
}

/// For a list of things that each have an id and a message.
template <typename List>
Json messagesJson(const List& items) {
    Json list = Json::array();
    for (const auto& item : items) list.push_back({{"id", item.id}, {"message", item.message}});
    return list;
}

} // namespace clipspace
