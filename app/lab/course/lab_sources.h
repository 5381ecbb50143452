// The source files of a new lab, made from the templates for its tasks and its rules.
#pragma once

#include "lab/checking/lab_copy.h"
#include "lab/checking/lab_folder.h"

namespace clipspace {

enum class Language { Cpp, Python };
inline constexpr std::array<std::string_view, 2> kLanguageKeys{"cpp", "python"};

enum class Filling { Stubs, Solutions };

/// The file that the student edits.
std::string sourceFileOf(Language language);

/// That file, its harness, and the shader if the lab has it. An instructor's own task always gets a stub.
LabTexts labSources(const Lab& lab, Language language, Filling filling);

} // namespace clipspace
