#include "lab/course/zip_file.h"

#include "base/lists.h"

#include <minizip/zip.h>
#include <utility>

namespace clipspace {
namespace {

/// What minizip takes for a file.
struct ArchiveInMemory {
    std::string bytes;
    size_t place = 0;

    static ArchiveInMemory& of(void* stream) { return *static_cast<ArchiveInMemory*>(stream); }

    static uLong read(void*, void* stream, void* into, uLong size) {
        ArchiveInMemory& self = of(stream);
        const size_t count = self.bytes.copy(static_cast<char*>(into), size, self.place);
        self.place += count;
        return static_cast<uLong>(count);
    }

    static uLong write(void*, void* stream, const void* from, uLong size) {
        ArchiveInMemory& self = of(stream);
        self.bytes.replace(self.place, size, static_cast<const char*>(from), size);
        self.place += size;
        return size;
    }

    static long seek(void*, void* stream, ZPOS64_T offset, int origin) {
        ArchiveInMemory& self = of(stream);
        if (origin == ZLIB_FILEFUNC_SEEK_CUR) offset += self.place;
        if (origin == ZLIB_FILEFUNC_SEEK_END) offset += self.bytes.size();
        if (offset > self.bytes.size()) return -1;
        self.place = static_cast<size_t>(offset);
        return 0;
    }

    zlib_filefunc64_def calls() {
        return {.zopen64_file = [](void* self, const void*, int) { return self; },
                .zread_file = read,
                .zwrite_file = write,
                .ztell64_file = [](void*, void* stream) -> ZPOS64_T { return of(stream).place; },
                .zseek64_file = seek,
                .zclose_file = [](void*, void*) { return 0; },
                .zerror_file = [](void*, void*) { return 0; },
                .opaque = this};
    }
};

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

std::string zipped(const std::vector<ZipEntry>& entries) {
    ArchiveInMemory archive;
    zlib_filefunc64_def calls = archive.calls();
    zipFile zip = zipOpen2_64("", APPEND_STATUS_CREATE, nullptr, &calls);
    const bool added = zip && allOf(entries, [&](const ZipEntry& entry) { return addToZip(zip, entry); });
    if (zipClose(zip, nullptr) != ZIP_OK || !added) throw std::bad_alloc();
    return std::move(archive.bytes);
}

} // namespace clipspace
