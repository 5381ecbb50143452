#include "workspace/app_state.h"

#include "base/input_error.h"

namespace clipspace {

AppState::AppState(LoadedDocument document, Settings userSettings, const std::optional<Path>& recoveryFolder)
    : settings(std::move(userSettings)), work(std::move(document)), files(work, settings, notices, recoveryFolder) {
    for (const std::string& warning : work.document().warnings) notices.add(Notices::Level::Warning, warning);
    if (!work.document().path.empty()) settings.noteRecent(work.document().path);
    files.onDocument = [this](bool reloaded) {
        animator.stop();
        if (player.lesson()) lab.reset(); // A lesson's words are about the right matrices.
        player.start(reloaded);
    };
    player.start(false);
}

bool AppState::poll(double now, bool userIsBusy) {
    bool changed = files.poll(now, userIsBusy);
    if (lab) changed |= lab->poll(now);
    if (!exporting) return changed;
    const double before = exporting->fraction();
    if (!exporting->poll()) return changed || exporting->fraction() != before;
    const std::string failure = exporting->failure();
    notices.add(failure.empty() ? Notices::Level::News : Notices::Level::Error,
                failure.empty() ? "Exported " + textOf(exporting->output().filename()) + "." : failure);
    exporting.reset();
    return true;
}

void AppState::attempt(const std::function<void()>& edit) {
    try {
        edit();
    } catch (const InputError& error) {
        notices.add(Notices::Level::Error, error.what());
    }
}

std::string AppState::windowTitle() const {
    return (work.hasUnsavedChanges() ? "*" : "") + textOf(pathFromText(work.document().name).filename()) +
           " - clipspace";
}

} // namespace clipspace
