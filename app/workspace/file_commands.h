// Opening, saving and leaving, with the questions that come before them.
#pragma once

#include "workspace/workspace.h"

namespace clipspace {

/// Asks the user for a file, and then goes on with it.
void chooseFileToOpen(Workspace& workspace, std::string title, std::vector<std::string> extensions, DeedWithFile then);
/// `suggestion` is a name with its extension.
void chooseFileToSave(Workspace& workspace, std::string title, const std::string& suggestion, DeedWithFile then);
/// The document's own name, with this extension.
std::string suggestedName(const Document& document, std::string_view extension);

/// Goes on only once the document has been saved. It asks for a name if the document has no file.
void saveThen(Workspace& workspace, const Deed& then);
void saveUnderNewNameThen(Workspace& workspace, const Deed& then);

/// Goes on at once, unless there are unsaved changes to ask about.
void afterUnsavedCheck(Workspace& workspace, const Deed& then);

void askToQuit(Workspace& workspace);
/// Of files that were given together, as a scene is with its models: the first with the earliest of these extensions.
Path likeliestOf(const std::vector<Path>& files, const std::vector<std::string>& extensions);
/// Opens the scene or the model among files that were dropped on the window, or shows a text's matrices.
void openDropped(Workspace& workspace, const std::vector<Path>& files);

/// Offers the newest work that a crash has left, if there is any.
void offerRecovery(Workspace& workspace);

/// ".json", and those of the models.
std::vector<std::string> openableExtensions();

} // namespace clipspace
