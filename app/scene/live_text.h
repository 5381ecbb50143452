// Numbers in a lesson's text come from the pipeline, not from typing.
#pragma once

#include "scene/expression.h"
#include "scene/trace.h"
#include "scene/view_state.h"

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace clipspace {

/// The parameters, and the names in docs/lessons.md, as they are in one frame.
class LiveNumbers {
public:
    LiveNumbers(const Pipeline& pipeline, const Focus& focus);

    /// For a space's name, the picked point there, and for an expression, its value. What has no value is "—". What
    /// cannot be read is nothing, and the reason goes into `errors`.
    std::optional<std::string> wordsFor(const std::string& blank, std::vector<std::string>* errors);

    const Trace traced;
    const std::map<std::string, double> variables;

private:
    Evaluator evaluator_{variables};
};

/// Replaces each "{…}" that is not a sub- or superscript. One that gets no words stays as it is.
std::string withBlanksFilled(std::string_view text,
                             const std::function<std::optional<std::string>(const std::string&)>& wordsFor);

std::string fillLiveText(std::string_view text, const Pipeline& pipeline, const Focus& focus);

/// Two decimals, or two digits of a small number, and a real minus sign.
std::string proseNumber(double value);

} // namespace clipspace
