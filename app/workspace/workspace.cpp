#include "workspace/workspace.h"

#include "slides/maths/scope.h"
#include "slides/slide.h"
#include "workspace/file_commands.h"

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
    checkChallenge();
}

void Workspace::checkChallenge() {
    isChallengeMet_ = false;
    if (!player.hasLesson() || animator.isMorphing()) return;
    const Slide& slide = slideOf(player.shown());
    if (!slide.challenge) return;
    Scope scope(slide.bindings, document.pipeline(), document.focus());
    isChallengeMet_ = slide.challenge->isMet(scope);
    if (isChallengeMet_) settings.solved.insert(player.challengeKey());
}

bool Workspace::editsChangeScene(const std::vector<Edit>& edits) const {
    Scene scene = document.scene;
    ViewState view = document.view;
    Notices unread;
    Draft trial{scene, view, unread, document.pipeline()};
    try {
        for (const Edit& edit : edits) edit(trial);
    } catch (const InputError&) { // It will be shown when the edit is made in earnest.
    }
    return scene != document.scene;
}

void Workspace::applyEdits(const std::vector<Edit>& edits) {
    if (edits.empty()) return;
    // The next frame of a lesson's step would overwrite the edit, so the step ends first.
    if (animator.isMorphing() && editsChangeScene(edits)) animator.finish();
    Draft draft{document.scene, document.view, notices, document.pipeline()};
    for (const Edit& edit : edits) {
        perform([&](Workspace&) { edit(draft); });
    }
}

void Workspace::apply(Requests& requests, bool gestureIsOver) {
    const std::vector<Notices::Notice> noticesBefore = notices.list();

    // Edits come first, since they name things in this document, and a deed may open another.
    applyEdits(requests.takeEdits());
    const std::vector<Deed> deeds = requests.takeDeeds();
    if (!deeds.empty()) document.evaluate(); // Saving, for one, must know of a fault that was typed in this frame.
    for (const Deed& deed : deeds) perform(deed);

    if (!gestureIsOver || !document.endGesture()) return;
    for (const Notices::Notice& notice : noticesBefore) {
        if (notice.level == Notices::Level::Error) notices.dismiss(notice.text);
    }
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
    if (!userIsBusy && settingsPulse_.isDue(now)) perform(&Workspace::keepSettings);
    const bool filesChanged = pollFiles(now, userIsBusy);
    const bool labChanged = lab && lab->poll(now);
    const bool exportChanged = pictureExport && pollExport();
    return filesChanged || labChanged || exportChanged;
}

bool Workspace::pollFiles(double now, bool userIsBusy) {
    const bool hasNews = files.poll(now, userIsBusy);
    // The question comes only now, so that it covers what was done during the load.
    if (const Deed open = files.takeOpening()) afterUnsavedCheck(*this, open);
    return hasNews;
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
    keepSettings();
}

void Workspace::keepSettings() {
    if (host.places.settingsFile.empty() || savedSettings_ == settings) return;
    savedSettings_ = settings;
    saveSettings(host.system.files, host.places.settingsFile, settings);
}

std::string Workspace::windowTitle() const {
    const std::string mark = document.hasUnsavedChanges() ? "*" : "";
    return mark + document.source().fileName() + " - clipspace";
}

} // namespace clipspace
