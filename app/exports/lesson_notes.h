// A lesson as notes to print, a page for each step, in one file that plain pdflatex takes.
#pragma once

#include "scene/lesson.h"

#include <string>

namespace clipspace {

std::string lessonNotes(const std::string& title, const Lesson& lesson, const MeshLibrary& meshes);

} // namespace clipspace
