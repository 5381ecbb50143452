#include "base/text_decoding.h"

#include "base/words.h"

#include <utf8.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <iterator>
#include <utility>

namespace clipspace {
namespace {

using namespace std::string_view_literals;

struct WideEncoding {
    size_t width = 0;
    bool bigEndian = false;
};

/// Without a mark, wide text shows by the zero bytes that pad its ASCII characters.
WideEncoding detectWideEncoding(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE\0\0"sv)) return {4, false};
    if (bytes.starts_with("\0\0\xFE\xFF"sv)) return {4, true};
    if (bytes.starts_with("\xFF\xFE")) return {2, false};
    if (bytes.starts_with("\xFE\xFF")) return {2, true};
    constexpr size_t kMostGroups = 256;
    const size_t groups = std::min(bytes.size() / 4, kMostGroups);
    std::array<size_t, 4> zeros{};
    for (size_t i = 0; i < 4 * groups; ++i) {
        if (bytes[i] == 0) ++zeros[i % 4];
    }

    // A typical group of four bytes, with 0 for one that is mostly zero.
    std::string pattern;
    for (const size_t count : zeros) pattern += count * 10 > groups * 7 ? '0' : 'x';
    if (pattern == "x0x0") return {.width = 2};
    if (pattern == "0x0x") return {.width = 2, .bigEndian = true};
    if (pattern == "x000") return {.width = 4};
    if (pattern == "000x") return {.width = 4, .bigEndian = true};
    return {};
}

std::uint32_t unitAt(std::string_view bytes, size_t offset, const WideEncoding& encoding) {
    std::uint32_t unit = 0;
    for (size_t i = 0; i < encoding.width; ++i) {
        const size_t next = encoding.bigEndian ? i : encoding.width - 1 - i;
        unit = 256 * unit + static_cast<unsigned char>(bytes[offset + next]);
    }
    return unit;
}

// UTF-16 writes a character past U+FFFF as a high surrogate and then a low one, which hold ten bits each.
constexpr std::uint32_t kHighSurrogates = 0xD800;
constexpr std::uint32_t kLowSurrogates = 0xDC00;
constexpr std::uint32_t kSurrogatesOfEachKind = 1024;

bool isSurrogate(std::uint32_t unit, std::uint32_t kind) {
    return unit >= kind && unit < kind + kSurrogatesOfEachKind;
}

std::string fromWide(std::string_view bytes, const WideEncoding& encoding) {
    constexpr std::uint32_t kLastCharacter = 0x10FFFF;
    constexpr std::uint32_t kReplacementCharacter = 0xFFFD;

    std::string text;
    text.reserve(bytes.size() / encoding.width);
    for (size_t offset = 0; offset + encoding.width <= bytes.size(); offset += encoding.width) {
        std::uint32_t code = unitAt(bytes, offset, encoding);
        if (encoding.width == 2 && isSurrogate(code, kHighSurrogates) && offset + 4 <= bytes.size()) {
            const std::uint32_t low = unitAt(bytes, offset + 2, encoding);
            if (isSurrogate(low, kLowSurrogates)) {
                code = 0x10000 + (code - kHighSurrogates) * kSurrogatesOfEachKind + (low - kLowSurrogates);
                offset += 2;
            }
        }
        if (code > kLastCharacter || isSurrogate(code, kHighSurrogates) || isSurrogate(code, kLowSurrogates)) {
            code = kReplacementCharacter;
        }
        utf8::append(code, std::back_inserter(text));
    }
    return text;
}

std::string fromWindows1252(std::string_view bytes) {
    constexpr std::u32string_view kFrom0x80 = U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    std::string text;
    text.reserve(bytes.size());
    for (const char c : bytes) {
        const auto byte = static_cast<unsigned char>(c);
        utf8::append(byte >= 0x80 && byte < 0xA0 ? kFrom0x80[byte - 0x80U] : char32_t{byte}, std::back_inserter(text));
    }
    return text;
}

/// CR CR LF, which a second conversion to Windows line endings leaves, is one line ending too.
void normalizeLineEnds(std::string& text) {
    size_t kept = text.find('\r');
    if (kept == std::string::npos) return;

    for (size_t i = kept; i < text.size(); ++i) {
        if (text[i] != '\r') {
            text[kept++] = text[i];
            continue;
        }
        const std::string_view rest = std::string_view(text).substr(i);
        const bool lineFeedFollows = rest.starts_with("\r\n") || rest.starts_with("\r\r\n");
        if (!lineFeedFollows) text[kept++] = '\n';
    }
    text.resize(kept);
}

} // namespace

bool isAscii(std::string_view text) {
    // A large model passes through here, so it goes eight bytes at a time.
    std::uint64_t bitsSeen = 0;
    for (; text.size() >= 8; text.remove_prefix(8)) {
        std::uint64_t eightBytes = 0;
        std::memcpy(&eightBytes, text.data(), 8);
        bitsSeen |= eightBytes;
    }
    for (const char c : text) bitsSeen |= static_cast<unsigned char>(c);

    constexpr std::uint64_t kTopBitOfEachByte = 0x8080808080808080U;
    return (bitsSeen & kTopBitOfEachByte) == 0;
}

DecodedText decodeText(std::string bytes) {
    DecodedText decoded{std::move(bytes)};
    std::string& text = decoded.text;
    if (const WideEncoding wide = detectWideEncoding(text); wide.width > 0) text = fromWide(text, wide);
    while (text.starts_with("\xEF\xBB\xBF")) text.erase(0, 3);
    if (!isAscii(text) && !utf8::is_valid(text.begin(), text.end())) {
        text = fromWindows1252(text);
        decoded.guessedCodePage = true;
    }
    normalizeLineEnds(text);
    constexpr std::string_view kPaddingAndDosEndMark = "\0\x1A"sv;
    while (!text.empty() && isOneOf(text.back(), kPaddingAndDosEndMark)) text.pop_back();
    return decoded;
}

std::string validUtf8(std::string_view text) {
    const std::string padded = std::string(text) + " "; // utfcpp throws where the last character is cut short.
    std::string valid;
    utf8::replace_invalid(padded.begin(), padded.end(), std::back_inserter(valid));
    valid.pop_back();
    return valid;
}

std::u32string charactersOf(std::string_view text) {
    return utf8::utf8to32(validUtf8(text));
}

std::string utf8Of(std::u32string_view characters) {
    return utf8::utf32to8(characters);
}

std::string recognizeForeignFile(std::string_view start) {
    constexpr std::string_view kCompiled =
        "a compiler's object file, which shares the .obj extension but holds no model";
    constexpr std::string_view kPage = "a web page. Download the raw file, not the page that shows it";
    static constexpr std::pair<std::string_view, std::string_view> kSignatures[] = {
        {"\x7F"
         "elf",
         kCompiled},
        {"d\x86", kCompiled},
        {"l\x01", kCompiled},
        {"d\xAA", kCompiled},
        {"\0\0\xFF\xFF"sv, kCompiled},
        {"\xCF\xFA\xED\xFE", kCompiled},
        {"bc\xC0\xDE", kCompiled},
        {"<!doctype html", kPage},
        {"<html", kPage},
        {"<head", kPage},
        {"<!--", kPage},
        {"<?xml", "an XML document. If it is a model, export it as glTF or OBJ"},
        {"version https://git-lfs", "a Git LFS pointer. Run \"git lfs pull\" to get the real file"},
        {"/annex/objects/", "a git-annex pointer. Run \"git annex get\" to get the real file"},
        {"pk\x03\x04", "a ZIP archive or an Office document. Unpack it, or save it as plain text"},
        {"\x1F\x8B", "a gzip archive. Unpack it first"},
        {"rar!", "a RAR archive. Unpack it first"},
        {"7z\xBC\xAF", "a 7-Zip archive. Unpack it first"},
        {"\x89png", "a PNG image"},
        {"\xFF\xD8\xFF", "a JPEG image"},
        {"%pdf", "a PDF document"},
        {"{\\rtf", "a rich-text document. Save it as plain text"},
        {"\0\x05\x16\x07"sv, "macOS's hidden companion of a file. Open the one without \"._\""},
        {"ii*\0"sv, "a TIFF image. Save it as PNG or JPEG"},
        {"mm\0*"sv, "a TIFF image. Save it as PNG or JPEG"},
        {"dds ", "a DDS image. Save it as PNG or JPEG"},
        {"gltf", "a binary glTF model, whose name must end in .glb"},
        {"kaydara fbx", "an FBX model. Export it as glTF or OBJ"},
        {"blender-v", "a Blender file. Export it as glTF or OBJ"},
        {"off\n", "an OFF model. Export it as glTF or OBJ"},
        {"ply\n", "a PLY model, whose name must end in .ply"},
        {"ply\r", "a PLY model, whose name must end in .ply"},
        {"solid ", "an STL model, whose name must end in .stl"},
        {"solid\n", "an STL model, whose name must end in .stl"},
    };
    const std::string lower = lowerCase(trimmed(start.substr(0, 1024)));
    for (const auto& [signature, what] : kSignatures) {
        if (lower.starts_with(signature)) return "It looks like " + std::string(what) + ".";
    }
    return "";
}

} // namespace clipspace
