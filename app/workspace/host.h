// All that the running program needs from outside. A host also runs the frame loop, and delivers input.
#pragma once

#include "workspace/picture_export.h"
#include "workspace/prompts.h"

namespace clipspace {

/// Where the user's own things are. What has no place is not kept.
struct Places {
    Path home = {};
    Path settingsFile = {};
    Path recoveryFolder = {};
};

/// As it stands, it offers only its system, which is all that a command needs. A host with a window overrides the rest.
class Host {
public:
    explicit Host(const System& hostSystem, Places hostPlaces = {})
        : system(hostSystem), places(std::move(hostPlaces)) {}
    virtual ~Host() = default;

    const System system;
    const Places places;

    virtual std::string clipboardText() { return ""; }
    virtual void setClipboardText(const std::string& /*text*/) {}
    /// The screens that a presentation can fill.
    virtual std::vector<std::string> monitorNames() const { return {}; }
    /// What is printed on the key that shortcuts are held with.
    virtual std::string_view shortcutKeyName() const { return "Ctrl"; }
    /// Whether this is a page in a browser, which has keys, a window and a way to quit of its own.
    virtual bool isPage() const { return false; }
    /// Where that page is.
    virtual std::string ownAddress() const { return ""; }
    /// The text of clipspace.html. Throws InputError.
    virtual std::string emptyPage() const { throw InputError("There is no web page here to put it in."); }

    /// Returns false if it has no way of its own to ask, and the interface is to. It answers by a request.
    virtual bool chooseFile(const FilePrompt& /*prompt*/) { return false; }
    /// Throws InputError.
    virtual std::unique_ptr<PictureExport> startExport(const PictureOrder& /*order*/, const Document& /*document*/) {
        throw InputError("Pictures cannot be exported from here.");
    }
};

} // namespace clipspace
