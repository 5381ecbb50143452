// A broken promise's diagram, fitted to a page, for the window and for SVG alike.
#pragma once

#include "lab/findings/diagram.h"
#include "slides/sheet.h"

namespace clipspace {

/// What was due is green and hollow or dashed, and what came out is red and solid.
Sheet promiseSheet(const Diagram& diagram, const PageBox& area, const Stationery& stationery);

} // namespace clipspace
