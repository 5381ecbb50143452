// Keeps a page's address and what is open in step, so that Back works and any step can be bookmarked.
#pragma once

#include "io/parcel.h"
#include "workspace/sharing.h"

namespace clipspace {

class AddressBar {
public:
    /// Puts a parcel's files where the workspace can read them, and returns their folder.
    using Unload = std::function<Path(const Parcel&)>;

    /// `ownParcel` is what an exported page holds, or else empty.
    AddressBar(Workspace& workspace, std::string ownParcel, Unload unload)
        : workspace_(workspace), ownParcel_(std::move(ownParcel)), unload_(std::move(unload)) {}

    /// Opens it as any file is opened: a failure is a notice, and unsaved work is asked about.
    void go(const Address& address);
    /// Of what is open now.
    Address current() const;

private:
    bool showsOpenedParcel() const;
    bool isOpen(const Address& address) const;
    Load::Read readerOf(const Address& address) const;
    void goToPlace(const Address& address);

    Workspace& workspace_;
    std::string ownParcel_;
    Unload unload_;
    std::string openedScene_; ///< As Address::scene.
    std::string openedName_;  ///< Of the document that the last address opened.
};

} // namespace clipspace
