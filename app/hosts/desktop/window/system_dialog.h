// The system's own dialog for choosing a file.
#pragma once

#include "workspace/prompts.h"

#include <functional>
#include <optional>

struct GLFWwindow;

namespace clipspace {

/// It returns only when the user has answered, so it is run as a job. Nothing means that they cancelled.
using SystemDialog = std::function<std::optional<Path>()>;

/// Empty where the system has none that every desktop shares.
SystemDialog systemDialogFor(const FilePrompt& prompt, GLFWwindow* owner);

} // namespace clipspace
