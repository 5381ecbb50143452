// What a browser offers the workspace.
#pragma once

#include "hosts/web/page_files.h"

#include <utility>

namespace clipspace {

class PageHost : public Host {
public:
    PageHost(const System& page, const Browser& browser) : Host(page, PageFiles::places()), browser_(browser) {}

    std::string clipboardText() override { return browser_.call<std::string>("clipboardText"); }
    void setClipboardText(const std::string& text) override { browser_.call("setClipboardText", text); }
    std::string_view shortcutKeyName() const override { return browser_.call<bool>("usesCommandKey") ? "Cmd" : "Ctrl"; }
    bool isPage() const override { return true; }
    std::string ownAddress() const override { return browser_.call<std::string>("ownAddress"); }
    std::string emptyPage() const override { return browser_.call<std::string>("ownSource"); }
    bool chooseFile(const FilePrompt& prompt) override;
    std::unique_ptr<PictureExport> startExport(const PictureOrder& order, const Document& document) override;

    /// What follows from a download's having been named, if one has.
    Deed takeAnswer() { return std::exchange(answer_, {}); }
    /// What follows from the user's having picked these files.
    Deed answerWith(const std::vector<Path>& picked) const;

private:
    const Browser& browser_;
    std::optional<FilePrompt> asked_;
    Deed answer_;
};

} // namespace clipspace
