#include "base/files.h"

#include "base/words.h"

#include <fmt/format.h>

namespace clipspace {

std::string Files::read(const Path& path, const SizeLimit& limit, const Progress& progress) const {
    const auto refusal = [&](const std::string& why) { return InputError(textOf(path) + ": " + why); };
    const FileStatus status = statusOf(path);
    if (!status.error.empty()) throw refusal("It cannot be opened: " + status.error + ".");

    switch (status.kind) {
    case FileStatus::Kind::Missing: {
        std::vector<std::string> neighbours;
        for (const Path& entry : entriesOf(folderOf(path))) neighbours.push_back(fileNameOf(entry));
        throw refusal("There is no such file." + didYouMean(fileNameOf(path), neighbours));
    }
    case FileStatus::Kind::Folder: throw refusal("This is a folder. Name a file in it.");
    case FileStatus::Kind::Device: throw refusal("This is a device or a pipe, not a file.");
    case FileStatus::Kind::File: break;
    }

    if (status.size > limit.bytes) {
        const std::uintmax_t mebibytes = (status.size + kMebibyte - 1) / kMebibyte;
        throw refusal(fmt::format("It is {} MiB. The limit for {}.", mebibytes, limit.description));
    }
    return bytesOf(path, static_cast<size_t>(status.size), progress);
}

InputError notWritten(const Path& path, std::string_view why) {
    return InputError(fmt::format("{}: It was not written: {}.", textOf(path), why));
}

} // namespace clipspace
