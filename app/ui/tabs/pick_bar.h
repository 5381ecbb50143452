// Beside the tabs: what is picked, whether it is clipped, and whether the GPU agrees with the numbers shown.
#pragma once

#include "ui/drawing/gpu_readings.h"
#include "ui/widgets/editor.h"

namespace clipspace {

void drawPickBar(const Editor& editor, GpuReadings& gpu, bool studentsShaderIsWrong, Rect row);

} // namespace clipspace
