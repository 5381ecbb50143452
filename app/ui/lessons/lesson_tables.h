// The tables that a lesson's step can show, with few enough numbers for a projector.
#pragma once

#include "ui/widgets/gui.h"
#include "ui/widgets/text_table.h"
#include "workspace/document.h"

namespace clipspace {

/// The picked point in this space, and in the one before.
TextTable pointTable(const Gui& gui, const Document& document, Space space);
/// The first vertices and faces of the picked mesh.
TextTable meshTable(const Palette& palette, const Document& document);
/// How far each corner of the picked triangle is inside each plane.
TextTable clippingTable(const Palette& palette, const Document& document);
/// The matrix stack's part of the classic GL listing.
TextTable stackTable(const Palette& palette, const Document& document);

} // namespace clipspace
