#include "lab/course/zip_file.h"

#include "base/lists.h"

#include <minizip/zip.h>

namespace clipspace {
namespace {

bool addToZip(zipFile zip, const ZipEntry& entry) {
    constexpr unsigned long kMadeOnUnix = 3U << 8U;
    constexpr unsigned long kNamesAreUtf8 = 1U << 11U;
    constexpr int kMemoryLevel = 8;
    const unsigned long unixMode = entry.isExecutable ? 0100755 : 0100644;

    zip_fileinfo info{};
    info.tmz_date = {.tm_mday = 1, .tm_year = 2000}; // So that the same files give the same archive.
    info.external_fa = unixMode << 16U;
    const int opened = zipOpenNewFileInZip4(zip, entry.name.c_str(), &info, nullptr, 0, nullptr, 0, nullptr, Z_DEFLATED,
                                            Z_DEFAULT_COMPRESSION, 0, -MAX_WBITS, kMemoryLevel, Z_DEFAULT_STRATEGY,
                                            nullptr, 0, kMadeOnUnix, kNamesAreUtf8);
    if (opened != ZIP_OK) return false;
    if (zipWriteInFileInZip(zip, entry.bytes.data(), static_cast<unsigned>(entry.bytes.size())) != ZIP_OK) return false;
    return zipCloseFileInZip(zip) == ZIP_OK;
}

} // namespace

std::string zipped(const std::vector<ZipEntry>& entries, Files& files) {
    const TemporaryFolder folder(files);
    const Path path = folder.path() / "archive.zip";
    zipFile zip = zipOpen64(textOf(path).c_str(), APPEND_STATUS_CREATE);
    const bool added = zip && allOf(entries, [&](const ZipEntry& entry) { return addToZip(zip, entry); });
    const bool closed = zipClose(zip, nullptr) == ZIP_OK;
    if (!added || !closed) throw InputError(textOf(path) + ": It was not written. Is the disk full?");
    return files.read(path, {300 * kMebibyte, "an archive is 300 MiB"});
}

} // namespace clipspace
