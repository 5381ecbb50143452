// The FileKeeper's saving, and its recovery file.
#include "base/text_decoding.h"
#include "io/scene_json.h"
#include "scene/fault_words.h"
#include "workspace/files/file_keeper.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace clipspace {
namespace {

bool holdsLesson(const std::string& bytes) {
    try {
        return parseJson(decodeText(bytes).text, "").root->contains("lesson");
    } catch (const InputError&) {
        return false;
    }
}

} // namespace

bool FileKeeper::hasOwnFile() const {
    const LoadedDocument& source = document_.source();
    return !source.path.empty() && (source.kind == LoadedDocument::Kind::Scene || source.lesson);
}

/// A file that held such a field would be refused when it was opened again.
void FileKeeper::refuseUnreadable() const {
    for (const Drafts::Unsaved& work : document_.unsavedWork()) {
        if (work.isPutAside) continue;
        const std::string step =
            work.page == document_.page() ? "" : fmt::format("step {}, ", std::max<size_t>(work.page, 1));
        for (const Fault& fault : evaluate(*work.scene, {}, 0).faults) {
            if (fault.unreadable) {
                throw InputError("Nothing was saved. First mend " + step + faultInWords(*work.scene, fault));
            }
        }
    }
}

/// So that a file which would not open is never written.
LoadedDocument FileKeeper::readBack(const std::string& text, const Path& target) const {
    Progress unwatched;
    LoadedDocument read = parseDocument(text, textOf(target), target.parent_path(), Leniency::MissingModels,
                                        {system_.files, system_.jobs, unwatched});
    read.path = target;
    return read;
}

/// Keeps a copy of the file, if saving over it would lose anything. Returns a sentence if so.
std::string FileKeeper::backUp(const Path& target, bool writesLesson) {
    Files& files = system_.files;
    if (!files.isFile(target) || files.statusOf(target).size > kSceneFileLimit.bytes) return "";
    const std::string bytes = files.read(target, kSceneFileLimit);
    const bool isOwn = target == document_.source().path;
    const bool losesWords = isOwn && document_.source().hadComments;
    const bool losesOthersChanges = isOwn && (fileIsNewer_ || watch_.hasChanged(target));
    const bool losesLesson = !(isOwn && writesLesson) && holdsLesson(bytes);
    if (!losesWords && !losesOthersChanges && !losesLesson) return "";

    Path backup = pathFromText(textOf(target) + ".bak");
    for (int copy = 2; files.isFile(backup); ++copy) {
        backup = pathFromText(fmt::format("{}.bak{}", textOf(target), copy));
    }
    files.write(backup, bytes);
    return " What the file held before is in " + fileNameOf(backup) + ".";
}

void FileKeeper::finishSaving(const std::string& news) {
    settings_.noteRecent(document_.source().path);
    watchAfresh();
    dropRecoveryFile();
    notices_.news(news);
}

void FileKeeper::saveAs(const Path& path) {
    refuseUnreadable();
    const Path target = absolutePath(path);
    const std::optional<Lesson>& lesson = document_.source().lesson;
    const std::string news = "Saved " + fileNameOf(target) + ".";
    if (!lesson) {
        const std::string aboutBackup = backUp(target, false);
        saveScene(system_.files, target, document_.scene, document_.view);
        document_.markSaved(target);
        forgetLessonTexts();
        finishSaving(news + aboutBackup);
        return;
    }

    // As with a scene, what is saved is what is on screen.
    LessonChanges changes = document_.lessonChanges();
    if (document_.scene != savedScene(document_.source(), document_.page())) {
        changes.pages[document_.page()] = {document_.scene, document_.view};
    }
    const std::string text = lessonFileText(*lesson, changes, target.parent_path());
    LoadedDocument saved = readBack(text, target);
    const std::string aboutBackup = backUp(target, true);
    writeDocument(system_.files, target, text);
    if (target != document_.source().path) forgetLessonTexts();
    laterTexts_.clear();
    document_.markSaved(std::move(saved));
    onArrival_(Arrival::Refreshed);
    finishSaving(news + aboutBackup);
}

/// Whenever the file changes in any other way, since going back to one of them would lose that.
void FileKeeper::forgetLessonTexts() {
    earlierTexts_.clear();
    laterTexts_.clear();
}

void FileKeeper::writeAndOpen(const Path& target, const LessonText& version, const std::string& news) {
    LoadedDocument saved = readBack(version.text, target);
    saved.step = version.step;
    saved.scene = saved.lesson->steps.at(version.step).scene;
    saved.view = saved.lesson->steps.at(version.step).view;
    const std::string aboutBackup = backUp(target, document_.source().lesson.has_value());
    writeDocument(system_.files, target, version.text);
    open(std::move(saved));
    forgetLessonTexts();
    finishSaving(news + aboutBackup);
}

void FileKeeper::rewriteLesson(const Path& path, const LessonChanges& changes, size_t stepBefore, size_t stepAfter,
                               const std::string& news) {
    refuseUnreadable();
    const Path target = absolutePath(path);
    const Path folder = target.parent_path();
    const std::optional<Lesson>& lesson = document_.source().lesson;
    std::vector<LessonText> earlier = earlierTexts_;
    if (lesson) earlier.push_back({lessonFileText(*lesson, document_.lessonChanges(), folder), stepBefore});
    writeAndOpen(
        target,
        {lesson ? lessonFileText(*lesson, changes, folder) : newLessonText(*changes.newLastStep, folder), stepAfter},
        news);
    earlierTexts_ = std::move(earlier);
}

void FileKeeper::swapInText(std::vector<LessonText>& from, std::vector<LessonText>& to, size_t stepNow) {
    std::vector<LessonText> rest = from;
    std::vector<LessonText> passed = to;
    passed.push_back({document_.source().lesson->source, stepNow});
    writeAndOpen(Path(document_.source().path), rest.back(), "The lesson's steps are as they were.");
    rest.pop_back();
    from = std::move(rest);
    to = std::move(passed);
}

void FileKeeper::saveSceneCopy(const Path& path) {
    const Path target = absolutePath(path);
    if (target == document_.source().path) {
        throw notWritten(target, "it is the lesson's own file, which would lose every step. Choose another name");
    }
    const std::string text = sceneFileText(document_.scene, document_.view, target.parent_path());
    readBack(text, target);
    const std::string aboutBackup = backUp(target, false);
    writeDocument(system_.files, target, text);
    notices_.news("Saved this step as " + fileNameOf(target) + "." + aboutBackup);
}

/// It holds what a reset has put aside too, since that is what a crash would lose.
std::string FileKeeper::recoveryText() const {
    LessonChanges changes;
    for (const Drafts::Unsaved& work : document_.unsavedWork()) changes.pages[work.page] = document_.withItsView(work);
    if (const std::optional<Lesson>& lesson = document_.source().lesson) {
        return lessonFileText(*lesson, changes, recovery_->folder());
    }
    const SceneAndView work = changes.pages.empty() ? SceneAndView{document_.scene, document_.view} : changes.pages[0];
    return sceneFileText(work.scene, work.view, recovery_->folder());
}

void FileKeeper::keepRecoveryFile(double now) {
    if (!recovery_ || !recoveryPulse_.isDue(now)) return;
    if (!document_.hasUnsavedChanges()) {
        dropRecoveryFile();
        return;
    }
    const std::vector<Drafts::Unsaved> unsaved = document_.unsavedWork();
    const auto isSame = [](const Drafts::Unsaved& work, const Scene& scene) { return *work.scene == scene; };
    if (kept_ && std::equal(unsaved.begin(), unsaved.end(), kept_->begin(), kept_->end(), isSame)) return;

    kept_.emplace();
    for (const Drafts::Unsaved& work : unsaved) kept_->push_back(*work.scene);
    try {
        recovery_->keep(recoveryText(), hasOwnFile() ? document_.source().path : Path());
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
