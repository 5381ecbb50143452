// A fault's place as the window shows it, where a command would give its key in the file.
#pragma once

#include "scene/pipeline.h"

namespace clipspace {

/// "cone ▸ Rotate y: Cannot read …"
std::string faultInWords(const Scene& scene, const Fault& fault);

} // namespace clipspace
