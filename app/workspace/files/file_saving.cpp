// The FileKeeper's saving, and its recovery file.

#include "workspace/files/file_keeper.h"

#include "io/lesson_file.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

/// A scene file that held one would be refused when it was opened again.
const Fault* firstUnreadable(const Document& document) {
    for (const Fault& fault : document.faults()) {
        if (fault.unreadable) return &fault;
    }
    return nullptr;
}

} // namespace

bool FileKeeper::hasSceneFile() const {
    return document_.source().kind == LoadedDocument::Kind::Scene && !document_.source().path.empty();
}

void FileKeeper::refuseUnreadable() const {
    if (const Fault* fault = firstUnreadable(document_)) {
        throw InputError("Nothing was saved. First mend " + fault->path + ": " + fault->message);
    }
}

/// Keeps a copy of the document's file, if saving over it would lose anything. Returns a sentence if so.
std::string FileKeeper::backUp(const Path& target, bool losesLesson) {
    Files& files = system_.files;
    if (target != document_.source().path || !files.isFile(target)) return "";
    const bool losesOthersChanges = fileIsNewer_ || watch_.hasChanged(target);
    if (!document_.source().hadComments && !losesLesson && !losesOthersChanges) return "";

    Path backup = pathFromText(textOf(target) + ".bak");
    for (int copy = 2; files.isFile(backup); ++copy) {
        backup = pathFromText(fmt::format("{}.bak{}", textOf(target), copy));
    }
    files.write(backup, files.read(target, kSceneFileLimit));
    return " What the file held before is in " + fileNameOf(backup) + ".";
}

void FileKeeper::saveAs(const Path& path) {
    refuseUnreadable();
    const Path target = absolutePath(path);
    const std::string aboutBackup = backUp(target, document_.source().lesson.has_value());
    saveScene(system_.files, target, document_.scene, document_.view);

    document_.markSaved(target);
    settings_.noteRecent(target);
    watchAfresh();
    onArrival_(Arrival::Refreshed);
    notices_.news("Saved " + fileNameOf(target) + "." + aboutBackup);
}

void FileKeeper::addLessonStep(const Path& path) {
    refuseUnreadable();
    const Path target = absolutePath(path);
    const std::string text =
        lessonWithStep(document_.source().lesson, document_.scene, document_.view, target.parent_path());

    // It is read back first, so that a lesson which would not open is never written.
    Progress unwatched;
    LoadedDocument lesson = parseDocument(text, textOf(target), target.parent_path(), MissingModels::UsePlaceholders,
                                          {system_.files, system_.jobs, unwatched});
    lesson.path = target;
    const std::string aboutBackup = backUp(target, false);
    system_.files.write(target, text);

    open(std::move(lesson));
    notices_.news("Added a step to " + fileNameOf(target) + ". Word it in any editor." + aboutBackup);
}

void FileKeeper::keepRecoveryFile(double now) {
    if (!recovery_ || !document_.hasUnsavedChanges() || kept_ == document_.scene) return;
    if (firstUnreadable(document_) || !recoveryPulse_.isDue(now)) return;
    kept_ = document_.scene;
    try {
        recovery_->keep(document_.scene, document_.view, hasSceneFile() ? document_.source().path : Path());
        if (!recoveredFrom_.empty()) recovery_->discard(recoveredFrom_);
        recoveredFrom_.clear();
    } catch (const InputError& error) {
        notices_.warning(std::string("Unsaved work is not protected against a crash. ") + error.what());
    }
}

std::vector<Path> FileKeeper::recoverable() const {
    return recovery_ ? recovery_->orphans() : std::vector<Path>();
}

void FileKeeper::dropRecoveryFile() {
    if (recovery_) recovery_->clear();
    kept_.reset();
}

} // namespace clipspace
