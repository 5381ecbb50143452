// The projections in symbols, in the step's own convention.
#pragma once

#include "math/step.h"

namespace clipspace {

MatrixFormula perspectiveFormula(const Step& step);
MatrixFormula frustumFormula(const Step& step);
MatrixFormula orthoFormula(const Step& step);
MatrixFormula warpFormula(const Step& step);

} // namespace clipspace
