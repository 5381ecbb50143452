// The picked point's way through the chain, as the vertex tab lays it out and spells it out.
#pragma once

#include "scene/view_state.h"

namespace clipspace {

/// One arrow, or several merged, and the point before and after it.
struct Leg {
    Arrow first, last;
    bool divides = false;
    Mat4 matrix{1};
    std::string title; ///< In markup.
    std::string name;  ///< Of the coordinates that it leads to, as in "world".
    std::optional<Vec4> from, to;
    int components = 4;
    std::optional<Space> space; ///< The one that it leads to, if that is one of the six.
};

std::vector<Leg> legsOf(const Pipeline& pipeline, const Focus& focus, Merge merge);

MatrixFormula formulaOf(const Pipeline& pipeline, const Focus& focus, const Leg& leg);

struct SpelledPiece {
    std::string text;
    bool isFromMatrix = false;
};
using Spelling = std::vector<SpelledPiece>;

/// "world.x = 1.04·0.35 + 0·1.25 + … ≈ 1.12", with ≈ wherever the numbers shown are rounded.
Spelling spellSum(const Leg& leg, int component, int decimals, bool rowVectors);

/// "2·n/(r−l) = 2·1/(1−(-1)) = 1", in markup.
std::string spellCell(const Formula& formula, double value);

/// Column by column, as OpenGL takes it. Direct3D's transposed matrix, stored row by row, is the same 16 numbers.
std::string floatsInMemory(const Mat4& matrix);
std::string rowsAsText(const Mat4& matrix);

} // namespace clipspace
