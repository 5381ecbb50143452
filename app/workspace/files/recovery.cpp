#include "workspace/recovery.h"

#include "base/files.h"
#include "base/input_error.h"
#include "base/words.h"

#include <fmt/core.h>

#include <algorithm>
#include <random>

namespace clipspace {
namespace {

Path originNote(Path file) {
    return file.replace_extension(".origin");
}

} // namespace

Recovery::Recovery(Path folder)
    : folder_(std::move(folder)),
      ownFile_(folder_ / fmt::format("{}-{:08x}.json", processId(), std::random_device()())) {}

void Recovery::keep(const Scene& scene, const ViewState& view, const Path& origin) const {
    std::error_code ignored; // Writing reports it.
    std::filesystem::create_directories(folder_, ignored);
    if (originOf(ownFile_) != origin) writeFileAtomically(originNote(ownFile_), textOf(origin));
    saveScene(ownFile_, scene, view);
}

std::vector<Path> Recovery::orphans() const {
    std::vector<Path> files = entriesOf(folder_);
    std::erase_if(files, [&](const Path& file) {
        const double process = parseNumber(split(textOf(file.stem()), '-')[0]).value_or(0);
        // After a restart, this very process may have been given the dead one's number.
        const bool alive = process < 2e9 && process != processId() && isProcessRunning(static_cast<int>(process));
        return extensionOf(file) != ".json" || file == ownFile_ || alive;
    });
    std::sort(files.begin(), files.end(),
              [](const Path& a, const Path& b) { return stampOf(a).time > stampOf(b).time; });
    return files;
}

Path Recovery::originOf(const Path& file) {
    try {
        return isFile(originNote(file)) ? pathFromText(readFile(originNote(file), {1U << 16U, "a path is 64 KiB"}))
                                        : Path();
    } catch (const InputError&) {
        return {};
    }
}

LoadedDocument Recovery::load(const Path& file, Progress& progress) {
    LoadedDocument document = loadDocument(textOf(file), MissingModels::UsePlaceholders, progress);
    document.path = originOf(file);
    document.name = document.path.empty() ? "recovered" : textOf(document.path);
    document.hadComments = !document.path.empty(); // It may have, so saving keeps a copy.
    return document;
}

void Recovery::discard(const Path& file) {
    std::error_code ignored;
    std::filesystem::remove(file, ignored);
    std::filesystem::remove(originNote(file), ignored);
}

} // namespace clipspace
