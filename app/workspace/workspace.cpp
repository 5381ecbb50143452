#include "workspace/workspace.h"

namespace clipspace {

Workspace::Workspace(Host& programsHost, LoadedDocument first)
    : host(programsHost), document(std::move(first)),
      files(host, document, settings, notices, [this](FileKeeper::Arrival arrival) { onArrival(arrival); }) {
    if (!host.places.settingsFile.empty()) {
        std::vector<std::string> warnings;
        settings = loadSettings(host.system.files, host.places.settingsFile, warnings);
        if (warnings.empty()) savedSettings_ = settings;
        notices.warnings(warnings);
        if (!document.source().path.empty()) settings.noteRecent(document.source().path);
    }
    player.start();
    evaluate();
}

void Workspace::onArrival(FileKeeper::Arrival arrival) {
    animator.stop();
    if (player.hasLesson()) lab.reset(); // A lesson's words are about the right matrices.
    if (arrival == FileKeeper::Arrival::Opened) {
        player.start();
    } else {
        player.resume();
    }
}

void Workspace::evaluate() {
    document.evaluate();
    observer.follow(document, animator);
    if (lab) lab->follow();
}

void Workspace::apply(Requests& requests, bool gestureIsOver) {
    // Edits come first, since they name things in this document, and a deed may open another.
    Draft draft{document.scene, document.view, notices, document.pipeline()};
    for (const Edit& edit : requests.takeEdits()) {
        perform([&](Workspace&) { edit(draft); });
    }
    for (const Deed& deed : requests.takeDeeds()) perform(deed);
    if (gestureIsOver && !animator.isMorphing()) document.endGesture();
}

void Workspace::perform(const Deed& deed) {
    try {
        deed(*this);
    } catch (const InputError& error) {
        notices.error(error.what());
    }
}

void Workspace::advance(double seconds) {
    if (animator.isMoving()) animator.advance(seconds);
    observer.advance(seconds);
}

bool Workspace::poll(double now, bool userIsBusy) {
    const bool filesChanged = files.poll(now, userIsBusy);
    const bool labChanged = lab && lab->poll(now);
    const bool exportChanged = pictureExport && pollExport();
    return filesChanged || labChanged || exportChanged;
}

bool Workspace::pollExport() {
    const double before = pictureExport->fraction();
    if (!pictureExport->poll()) return pictureExport->fraction() != before;

    const std::string failure = pictureExport->failure();
    if (failure.empty()) {
        notices.news("Exported " + fileNameOf(pictureExport->output()) + ".");
    } else {
        notices.error(failure);
    }
    pictureExport.reset();
    return true;
}

void Workspace::close() {
    files.dropRecoveryFile();
    if (host.places.settingsFile.empty() || savedSettings_ == settings) return;
    saveSettings(host.system.files, host.places.settingsFile, settings);
}

std::string Workspace::windowTitle() const {
    const std::string mark = document.hasUnsavedChanges() ? "*" : "";
    return mark + document.source().fileName() + " - clipspace";
}

} // namespace clipspace
