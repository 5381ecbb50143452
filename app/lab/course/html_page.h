// The parts that the handout, the feedback and the summary share. Whatever is passed as text stays text.
#pragma once

#include "lab/findings/promise.h"
#include "lab/tasks/numbers.h"

namespace clipspace {

/// A whole page that needs no other file, and runs no script. `body` is HTML.
std::string htmlPage(const std::string& title, const std::string& body);

/// An image that holds the SVG itself.
std::string htmlPicture(const std::string& svg, const std::string& description);

/// Cells that differ from `right` are marked.
std::string htmlAnswer(const Task& task, const Answer& answer, const Answer& right, const std::string& caption);

std::string htmlDiagram(const Promise& promise);

} // namespace clipspace
