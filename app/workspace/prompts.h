// What the workspace can ask of the user. The interface puts up a dialog for each, and answers through Requests.
#pragma once

#include "base/paths.h"
#include "explain/matrix_search.h"
#include "io/scene_keys.h"

#include <functional>
#include <string>
#include <variant>
#include <vector>

namespace clipspace {

class Workspace;

/// Anything that is done to the workspace. It may throw InputError, which the user is shown.
using Deed = std::function<void(Workspace&)>;
using DeedWithFile = std::function<void(Workspace&, const Path&)>;

struct SaveChangesPrompt {
    std::string documentName;
    /// Where the only unsaved work is what a reset has put aside, this brings it back.
    Deed bringBack;
    Deed then; ///< Once the changes have been saved, or discarded.
};

struct FilePrompt {
    enum class Purpose { Open, Save };
    Purpose purpose;
    std::string title;
    Path folder;
    std::string name; ///< The one that is suggested.
    std::vector<std::string> extensions;
    DeedWithFile then;
};

struct RestorePrompt {
    Path file;
    Path origin;
};

struct RenamePrompt {
    Id object;
};

struct NewParameterPrompt {
    Parameter suggestion;
};

struct PastePrompt {
    std::vector<PrintedMatrix> matrices;
};

/// The dialogs that the user asks for.
enum class Page { Keys, Manual, Symbols, Lessons, Export, LinkAddress, Wording };

using Prompt =
    std::variant<SaveChangesPrompt, FilePrompt, RestorePrompt, RenamePrompt, NewParameterPrompt, PastePrompt, Page>;

} // namespace clipspace
