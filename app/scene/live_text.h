// Numbers in a lesson's text come from the pipeline, not from typing.
#pragma once

#include "scene/view_state.h"

namespace clipspace {

/// Replaces each "{…}" that is not a sub- or superscript. It may hold a space's name, for the picked point there, or
/// an expression over the parameters and the names in docs/lessons.md. What has no value becomes "—". What cannot be
/// read stays as it is, and the reason goes into `errors`.
std::string fillLiveText(std::string_view text, const Pipeline& pipeline, const Focus& focus,
                         std::vector<std::string>* errors = nullptr);

} // namespace clipspace
