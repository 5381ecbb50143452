// What a restless user might do.
#pragma once

#include "support/support.h"
#include "workspace/document.h"
#include "workspace/edits.h"

namespace clipspace {

/// Undo is likelier while the scene has a fault, so that it does not stay broken.
void requestRandomEdit(Random& random, const Document& document, Requests& requests);

} // namespace clipspace
