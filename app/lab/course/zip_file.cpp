#include "lab/course/zip_file.h"

#include "base/lists.h"
#include "base/text_decoding.h"
#include "base/words.h"

#include <fmt/format.h>
#include <minizip/unzip.h>
#include <minizip/zip.h>

#include <array>
#include <utility>

namespace clipspace {
namespace {

/// What minizip takes for a file.
struct ArchiveInMemory {
    std::shared_ptr<std::string> bytes = std::make_shared<std::string>();
    size_t place = 0;

    static ArchiveInMemory& of(void* stream) { return *static_cast<ArchiveInMemory*>(stream); }

    static uLong read(void*, void* stream, void* into, uLong size) {
        ArchiveInMemory& self = of(stream);
        const size_t count = self.bytes->copy(static_cast<char*>(into), size, self.place);
        self.place += count;
        return static_cast<uLong>(count);
    }

    static uLong write(void*, void* stream, const void* from, uLong size) {
        ArchiveInMemory& self = of(stream);
        self.bytes->replace(self.place, size, static_cast<const char*>(from), size);
        self.place += size;
        return size;
    }

    static long seek(void*, void* stream, ZPOS64_T offset, int origin) {
        ArchiveInMemory& self = of(stream);
        if (origin == ZLIB_FILEFUNC_SEEK_CUR) offset += self.place;
        if (origin == ZLIB_FILEFUNC_SEEK_END) offset += self.bytes->size();
        if (offset > self.bytes->size()) return -1;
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

/// Each has its own place in the bytes, so that several can read one archive at once.
class ZipReader {
public:
    ZipReader(std::shared_ptr<std::string> bytes, const std::string& source) : archive_{std::move(bytes)} {
        zlib_filefunc64_def calls = archive_.calls();
        zip = unzOpen2_64("", &calls);
        if (!zip) throw InputError(source + ": It is not a zip archive, or it is cut short.");
    }
    ~ZipReader() { unzClose(zip); }
    ZipReader(const ZipReader&) = delete;
    ZipReader& operator=(const ZipReader&) = delete;

    unzFile zip = nullptr;

private:
    ArchiveInMemory archive_;
};

/// The size that the archive claims is not trusted: the bytes are counted as they come.
std::string unpack(const ZipReader& reader, const unz64_file_pos& position, const std::string& name,
                   const SizeLimit& limit) {
    const InputError damaged(
        name + ": It cannot be unpacked. The archive is damaged, has a password, or uses a rare kind of compression.");
    if (unzGoToFilePos64(reader.zip, &position) != UNZ_OK || unzOpenCurrentFile(reader.zip) != UNZ_OK) throw damaged;
    std::string bytes;
    std::array<char, 16 * kKibibyte> piece{};
    while (const int count = unzReadCurrentFile(reader.zip, piece.data(), piece.size())) {
        if (count < 0) throw damaged;
        bytes.append(piece.data(), static_cast<size_t>(count));
        if (bytes.size() > limit.bytes) {
            throw InputError(fmt::format("{}: It is too large. The limit for {}.", name, limit.description));
        }
    }
    if (unzCloseCurrentFile(reader.zip) != UNZ_OK) throw damaged;
    return bytes;
}

} // namespace

std::string zipped(const std::vector<ZipEntry>& entries) {
    ArchiveInMemory archive;
    zlib_filefunc64_def calls = archive.calls();
    zipFile zip = zipOpen2_64("", APPEND_STATUS_CREATE, nullptr, &calls);
    const bool added = zip && allOf(entries, [&](const ZipEntry& entry) { return addToZip(zip, entry); });
    if (zipClose(zip, nullptr) != ZIP_OK || !added) throw std::bad_alloc();
    return std::move(*archive.bytes);
}

std::vector<ZippedFile> filesInZip(std::string archive, const std::string& source) {
    const auto bytes = std::make_shared<std::string>(std::move(archive));
    const ZipReader reader(bytes, source);
    std::vector<ZippedFile> files;
    size_t count = 0;
    int status = unzGoToFirstFile(reader.zip);
    for (; status == UNZ_OK; status = unzGoToNextFile(reader.zip)) {
        if (++count > kMostZippedFiles) {
            throw InputError(
                fmt::format("{}: It holds too many files. The limit for an archive is {}.", source, kMostZippedFiles));
        }
        std::array<char, 1024> written{};
        unz64_file_pos position{};
        unzGetCurrentFileInfo64(reader.zip, nullptr, written.data(), written.size() - 1, nullptr, 0, nullptr, 0);
        unzGetFilePos64(reader.zip, &position);
        const std::string name = replacedAll(decodeText(written.data()).text, "\\", "/");
        if (name.ends_with('/')) continue;
        files.push_back(
            {name, [=](const SizeLimit& limit) { return unpack(ZipReader(bytes, source), position, name, limit); }});
    }
    if (status != UNZ_END_OF_LIST_OF_FILE && count > 0) {
        throw InputError(source + ": The archive's list of files is damaged.");
    }
    return files;
}

} // namespace clipspace
