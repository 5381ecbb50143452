#include "slides/maths/scope.h"

#include "base/words.h"
#include "math/number_text.h"
#include "scene/expression.h"
#include "scene/live_text.h"
#include "scene/pipeline.h"
#include "scene/view_state.h"
#include "slides/maths/functions.h"
#include "slides/maths/maths.h"
#include "slides/maths/quantity.h"
#include "slides/maths/tex_reader.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace clipspace {
namespace {

/// "u" and 0 for "u_x".
std::optional<std::pair<std::string, size_t>> asCoordinate(const std::string& name) {
    const size_t axis = std::string_view("xyzw").find(name.back());
    if (name.size() < 3 || name[name.size() - 2] != '_' || axis == std::string_view::npos) return std::nullopt;
    return std::pair(name.substr(0, name.size() - 2), axis);
}

bool isRelated(const std::string& relation, const Quantity& left, const Quantity& right, double tolerance) {
    constexpr double kRoughly = 0.02;
    if (relation == "=") return differenceBetween(left, right) <= tolerance;
    if (relation == "≠") return differenceBetween(left, right) > tolerance;
    if (relation == "≈") return differenceBetween(left, right) <= std::max(tolerance, kRoughly);
    if (relation == "<") return left.number() < right.number();
    if (relation == ">") return left.number() > right.number();
    if (relation == "≤") return left.number() <= right.number() + tolerance;
    return left.number() >= right.number() - tolerance;
}

} // namespace

Scope::Scope(const Bindings& bindings, const Pipeline& pipeline, const Focus& focus)
    : bindings_(bindings), live_(pipeline, focus) {
    given_ = {{"M", pipeline.matrixOf(Arrow::Model, focus.object)},
              {"V", pipeline.viewFromWorld},
              {"P", pipeline.clipFromView},
              {"W", pipeline.windowFromNdc},
              {"I", kIdentity},
              {"pi", std::numbers::pi},
              {"π", std::numbers::pi}};
    for (const Space space : kSpaces) {
        const Vec4 point = live_.traced.in(space).value_or(Vec4(std::numeric_limits<double>::infinity()));
        given_[std::string(kSpaceKeys[indexOf(space)])] =
            Quantity(point).cutTo(static_cast<size_t>(coordinatesIn(space)), 1);
    }
    for (const auto& [name, value] : live_.variables) given_[name] = value;
}

bool Scope::knows(const std::string& name) const {
    if (set_.contains(name) || bindings_.contains(name) || given_.contains(name)) return true;
    const auto coordinate = asCoordinate(name);
    return coordinate && knows(coordinate->first);
}

void Scope::set(const std::string& name, double value) {
    set_[name] = value;
    workedOut_.clear();
}

void Scope::unset(const std::string& name) {
    set_.erase(name);
    workedOut_.clear();
}

Quantity Scope::valueOfBinding(const std::string& name) {
    constexpr size_t kLongestChain = 50;
    if (const auto known = workedOut_.find(name); known != workedOut_.end()) return known->second;
    if (underWay_.size() == kLongestChain) throw MathsError("Its symbols stand for one another more than 50 deep.");
    underWay_.push_back(name);
    try {
        workedOut_[name] = valueOf(bindings_.at(name));
    } catch (const MathsError&) {
        underWay_.pop_back();
        throw;
    }
    underWay_.pop_back();
    return workedOut_[name];
}

/// Inside its own binding, a name keeps the meaning that it had: "yaw" may be bound to "yaw°".
Quantity Scope::valueOfSymbol(const std::string& name) {
    if (bindings_.contains(name) && !contains(underWay_, name)) return valueOfBinding(name);
    if (const auto value = set_.find(name); value != set_.end()) return value->second;

    const auto coordinate = asCoordinate(name);
    const bool isAuthorsVector =
        coordinate && bindings_.contains(coordinate->first) && !contains(underWay_, coordinate->first);
    if (given_.contains(name) && !(isAuthorsVector && valueOfSymbol(coordinate->first).isVector())) {
        return given_.at(name);
    }
    if (isAuthorsVector) return valueOfSymbol(coordinate->first).point()[static_cast<int>(coordinate->second)];
    if (contains(underWay_, name)) throw MathsError(inQuotes(name) + " is defined by itself.");
    throw MathsError(inQuotes(name) + " stands for nothing. Add it to \"let\".");
}

Quantity Scope::valueOfOperation(const Maths& maths) {
    const Quantity first = valueOf(maths.parts[0]);
    const Quantity second = valueOf(maths.parts[1]);
    if (maths.text == "+") return first + second;
    if (maths.text == "−") return first + -1.0 * second;
    if (maths.text == "/" || maths.kind == Maths::Kind::Fraction) return first * (1 / second.number());
    if (maths.text == "×" && first.isVector()) return glm::cross(first.vector(), second.vector());
    return first * second;
}

Quantity Scope::valueOfPower(const Maths& maths) {
    const Quantity base = valueOf(maths.parts[0]);
    const Maths& power = maths.parts[1];
    if (power.isSymbol("T")) return base.transposed();
    if (power.kind == Maths::Kind::Sign && power.parts[0].isSymbol("T")) return base.inverse().transposed();
    const double exponent = valueOf(power).number();
    if (!base.isNumber() && exponent == -1) return base.inverse();
    return std::pow(base.number(), exponent);
}

Quantity Scope::valueOfCells(const Maths& maths, size_t columns) {
    Quantity cells = Quantity::ofShape(maths.parts.size() / columns, columns);
    for (size_t i = 0; i < maths.parts.size(); ++i) {
        cells.at(i / columns, i % columns) = valueOf(maths.parts[i]).number();
    }
    return cells;
}

Quantity Scope::valueOf(const Maths& maths) {
    using enum Maths::Kind;
    switch (maths.kind) {
    case Number: return parseNumber(maths.text).value_or(0);
    case Symbol: return valueOfSymbol(maths.text);
    case Any: return std::numeric_limits<double>::quiet_NaN();
    case Sign: return (maths.text == "+" ? 1.0 : -1.0) * valueOf(maths.parts[0]);
    case Operation:
    case Fraction: return valueOfOperation(maths);
    case Power: return valueOfPower(maths);
    case Root: return std::sqrt(valueOf(maths.parts[0]).number());
    case Length: return valueOf(maths.parts[0]).length();
    case Tuple: return valueOfCells(maths, 1);
    case Matrix: return valueOfCells(maths, maths.columns);
    case Call: {
        std::vector<Quantity> arguments;
        for (const Maths& part : maths.parts) arguments.push_back(valueOf(part));
        return callFunction(maths.text, arguments);
    }
    case Degrees: {
        Quantity angle = valueOf(maths.parts[0]);
        angle.isAngle = true;
        return angle;
    }
    case Brackets:
    case Inked:
    case Named:
    case Evaluated:
    case Filled: break;
    }
    return valueOf(maths.parts[0]);
}

bool Scope::holds(const Claim& claim, double tolerance) {
    for (size_t i = 0; i < claim.relations.size(); ++i) {
        if (!isRelated(claim.relations[i], valueOf(claim.sides[i]), valueOf(claim.sides[i + 1]), tolerance)) {
            return false;
        }
    }
    return true;
}

std::string Scope::fill(std::string_view text, std::vector<std::string>* errors) {
    return withBlanksFilled(text, [&](const std::string& blank) -> std::optional<std::string> {
        const auto isOwn = [&](const std::string& name) { return bindings_.contains(name) || set_.contains(name); };
        std::vector<std::string> unread;
        if (!anyOf(namesIn(blank), isOwn)) {
            if (auto words = live_.wordsFor(blank, &unread)) return words;
        }
        try {
            return proseOf(valueOf(readMaths(blank, [&](const std::string& name) { return knows(name); })));
        } catch (const MathsError& error) {
            if (errors) errors->push_back(unread.empty() ? error.what() : unread[0]);
            return std::nullopt;
        }
    });
}

std::string proseOf(const Quantity& quantity) {
    if (quantity.isNumber()) {
        return quantity.isAngle ? proseNumber(roundedTo(quantity.number(), 1)) + "°" : proseNumber(quantity.number());
    }
    if (!quantity.isVector()) throw MathsError("A matrix does not fit in a sentence. Put it on the board.");
    std::vector<std::string> parts;
    for (size_t i = 0; i < quantity.rows(); ++i) parts.push_back(proseNumber(roundedTo(quantity.at(i), 2)));
    return "(" + joined(parts, ",\u00A0") + ")";
}

} // namespace clipspace
