// What the symbols of a slide stand for in one frame.
#pragma once

#include "scene/live_text.h"
#include "scene/view_state.h"
#include "slides/maths/maths.h"
#include "slides/maths/quantity.h"

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace clipspace {

/// An author's own symbols.
using Bindings = std::map<std::string, Maths>;

class Scope {
public:
    /// A symbol that the author has not bound is a parameter, or one of the pipeline's numbers, points or matrices.
    /// `bindings` must outlive it.
    Scope(const Bindings& bindings, const Pipeline& pipeline, const Focus& focus);

    /// Throws MathsError.
    Quantity valueOf(const Maths& maths);

    /// Two sides are equal if no cell is off by more than `tolerance`, or by that share of a cell that is over 1.
    bool holds(const Claim& claim, double tolerance = 1e-9);

    bool knows(const std::string& name) const;

    /// For a parameter, or the counter of a loop. An author's own symbol of that name still comes first.
    void set(const std::string& name, double value);
    void unset(const std::string& name);

    /// As fillLiveText does, and with the author's symbols too.
    std::string fill(std::string_view text, std::vector<std::string>* errors = nullptr);

private:
    Quantity valueOfSymbol(const std::string& name);
    Quantity valueOfBinding(const std::string& name);
    Quantity valueOfOperation(const Maths& maths);
    Quantity valueOfPower(const Maths& maths);
    Quantity valueOfCells(const Maths& maths, size_t columns);

    const Bindings& bindings_;
    LiveNumbers live_;
    std::map<std::string, Quantity> given_;
    std::map<std::string, double> set_;
    std::map<std::string, Quantity> workedOut_;
    std::vector<std::string> underWay_;
};

/// "1.5", "30°" or "(1, −2)", as it would stand in a sentence.
std::string proseOf(const Quantity& quantity);

} // namespace clipspace
