#include "workspace/address_bar.h"

#include <fmt/format.h>

namespace clipspace {

bool AddressBar::showsOpenedParcel() const {
    const LoadedDocument& source = workspace_.document.source();
    return source.path.empty() && source.name == openedName_;
}

Address AddressBar::current() const {
    Address address{.lesson = builtInLessonName(workspace_.document), .presents = workspace_.presentation.isOn};
    if (showsOpenedParcel()) address.scene = openedScene_;
    const bool leadsBackHere = !address.lesson.empty() || showsOpenedParcel();
    if (leadsBackHere && workspace_.player.hasLesson()) address.step = workspace_.player.index() + 1;
    return address;
}

bool AddressBar::isOpen(const Address& address) const {
    const bool asksForOwnParcel = address.lesson.empty() && address.scene.empty() && !ownParcel_.empty();
    if (asksForOwnParcel && !showsOpenedParcel()) return false;
    return current().lesson == address.lesson && current().scene == address.scene;
}

Load::Read AddressBar::readerOf(const Address& address) const {
    return [this, address](const Loading& loading) {
        if (!address.lesson.empty()) {
            return loadDocument(std::string(kLessonPrefix) + address.lesson, Leniency::None, loading);
        }
        if (address.scene.empty() && ownParcel_.empty()) return startingDocument();
        const Parcel parcel = address.scene.empty() ? unpackParcel(ownParcel_, kPageFileLimit, "This page")
                                                    : unpackParcel(address.scene, kSceneFileLimit, "The link");
        return parseDocument(parcel[0].bytes, parcel[0].name, unload_(parcel), Leniency::MissingModels, loading);
    };
}

void AddressBar::goToPlace(const Address& address) {
    LessonPlayer& player = workspace_.player;
    if (player.hasLesson()) {
        const size_t count = player.lesson().steps.size();
        const size_t index = std::min(address.step.value_or(1), count) - 1;
        if (index != player.index()) player.goTo(index);
        if (address.step > count) {
            workspace_.notices.warning(
                fmt::format("The link asks for step {}, but the lesson has {}.", *address.step, count));
        }
    }
    if (address.presents && !workspace_.presentation.isOn) player.beginImprovising();
    workspace_.presentation.isOn = address.presents;
}

void AddressBar::go(const Address& address) {
    if (isOpen(address)) {
        goToPlace(address);
        return;
    }
    workspace_.files.startOpening("the link", readerOf(address), [this, address](Workspace& workspace) {
        openedScene_ = address.scene;
        openedName_ = workspace.document.source().name;
        // A link to a step, or one that was copied, shows it whole, so no question or click comes before it.
        if ((address.step || !address.scene.empty()) && workspace.player.hasLesson()) workspace.player.goTo(0);
        goToPlace(address);
        workspace.animator.finish();
    });
}

} // namespace clipspace
