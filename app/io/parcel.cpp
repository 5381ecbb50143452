// The text is "1.SIZE.CHECK.DATA.end": the format's version, the size once unpacked, a checksum of DATA, and the files,
// deflated and then written in URL-safe base 64. Each file is its name, a new line, its size, a new line and its bytes.
#include "io/parcel.h"

#include "base/lists.h"
#include "base/text_decoding.h"
#include "base/words.h"

#include <fmt/format.h>
#include <stb_image.h>

// stb_image_write has this, and declares it only in its own source.
extern "C" unsigned char* stbi_zlib_compress(unsigned char* data, int size, int* packedSize, int quality);

namespace clipspace {
namespace {

constexpr std::string_view kDigits64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

std::string toBase64(std::string_view bytes) {
    std::string text;
    std::uint32_t waiting = 0;
    int bits = 0;
    for (const char byte : bytes) {
        waiting = waiting << 8U | static_cast<std::uint8_t>(byte);
        for (bits += 8; bits >= 6; bits -= 6) text += kDigits64[waiting >> (bits - 6) & 63U];
    }
    if (bits > 0) text += kDigits64[waiting << (6 - bits) & 63U];
    return text;
}

std::string fromBase64(std::string_view text) {
    std::string bytes;
    std::uint32_t waiting = 0;
    int bits = 0;
    for (const char digit : text) {
        waiting = waiting << 6U | (kDigits64.find(digit) & 63U);
        for (bits += 6; bits >= 8; bits -= 8) bytes += static_cast<char>(waiting >> (bits - 8) & 255U);
    }
    return bytes;
}

/// FNV-1a.
std::string checksumOf(std::string_view text) {
    std::uint32_t sum = 2166136261U;
    for (const char c : text) sum = (sum ^ static_cast<std::uint8_t>(c)) * 16777619U;
    return fmt::format("{:08x}", sum);
}

std::string deflated(std::string bytes) {
    constexpr int kEffort = 16;
    int size = 0;
    const std::unique_ptr<unsigned char, decltype(&std::free)> packed(
        stbi_zlib_compress(reinterpret_cast<unsigned char*>(bytes.data()), static_cast<int>(bytes.size()), &size,
                           kEffort),
        std::free);
    if (!packed) throw std::bad_alloc();
    return {packed.get(), packed.get() + size};
}

/// Empty unless it unpacks to exactly that size.
std::optional<std::string> inflated(const std::string& packed, size_t size) {
    std::string bytes(size, '\0');
    const int written =
        stbi_zlib_decode_buffer(bytes.data(), static_cast<int>(size), packed.data(), static_cast<int>(packed.size()));
    if (written != static_cast<int>(size)) return std::nullopt;
    return bytes;
}

std::string_view takeLine(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    return line;
}

bool staysInItsFolder(const std::string& name) {
    return allOf(split(name, '/'), [](const std::string& part) { return !part.empty() && part != ".."; });
}

/// Empty if they are not as packParcel writes them.
Parcel filesIn(std::string_view bytes) {
    Parcel parcel;
    while (!bytes.empty()) {
        const std::string name = validUtf8(takeLine(bytes));
        const double size = parseNumber(takeLine(bytes)).value_or(-1);
        if (size < 0 || size > static_cast<double>(bytes.size()) || !staysInItsFolder(name)) return {};
        parcel.push_back({name, std::string(bytes.substr(0, static_cast<size_t>(size)))});
        bytes.remove_prefix(parcel.back().bytes.size());
    }
    return parcel;
}

} // namespace

std::string packParcel(const Parcel& parcel) {
    std::string bytes;
    for (const ParcelFile& file : parcel) {
        bytes += fmt::format("{}\n{}\n", replacedAll(file.name, "\n", " "), file.bytes.size()) + file.bytes;
    }
    const std::string data = toBase64(deflated(bytes));
    return fmt::format("1.{}.{}.{}.end", bytes.size(), checksumOf(data), data);
}

Parcel unpackParcel(std::string_view text, const SizeLimit& limit, const std::string& source) {
    const std::vector<std::string> parts = split(text, '.');
    if (parts.size() > 1 && parseNumber(parts[0]) > 1) {
        throw InputError(source + " was made by a newer clipspace. Open it in that one's page.");
    }
    if (parts.size() < 5 || !parts[4].starts_with("end")) {
        throw InputError(source + " is cut short. Ask for it again, or for the scene's file.");
    }

    const InputError damaged(source + " is damaged: some of its letters have been changed. Ask for it again.");
    const double size = parseNumber(parts[1]).value_or(-1);
    if (parts[0] != "1" || size < 0 || parts[2] != checksumOf(parts[3])) throw damaged;
    if (size > static_cast<double>(limit.bytes)) {
        throw InputError(fmt::format("{} unpacks to too much. The limit for {}.", source, limit.description));
    }

    const std::optional<std::string> bytes = inflated(fromBase64(parts[3]), static_cast<size_t>(size));
    Parcel parcel = bytes ? filesIn(*bytes) : Parcel();
    if (parcel.empty()) throw damaged;
    return parcel;
}

} // namespace clipspace
