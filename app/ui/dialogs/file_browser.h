// Chooses a file to open, or a name to save under.
#pragma once

#include "ui/dialogs/dialog.h"

namespace clipspace {

class FileBrowser : public Dialog {
public:
    FileBrowser(FilePrompt prompt, Files& files, Path home);

private:
    struct Entry {
        std::string name;
        bool isFolder;
    };

    Point size() const override { return {680, 500}; }
    void draw(Gui& gui, Requests& requests, Rect area, Rect buttons) override;
    /// Returns whether a file was double-clicked.
    bool drawEntries(Gui& gui, const Rect& rect);

    bool isSaving() const { return prompt_.purpose == FilePrompt::Purpose::Save; }
    bool isWanted(const Path& file) const { return contains(prompt_.extensions, extensionOf(file)); }
    void enter(const Path& folder);
    Path typedPath() const;
    void makeFolder(const std::string& name);
    void drawFolderRow(Gui& gui, Rect row);
    /// Gives the name its extension. Returns false if there is something to object to first.
    bool prepareToSave(Path& path);
    void choose(Requests& requests);

    FilePrompt prompt_;
    Files& files_;
    Path home_;
    Path folder_;
    std::vector<Entry> entries_;
    std::string name_;
    std::string objection_; ///< To the name that was last chosen.
};

} // namespace clipspace
