#include "models/ply/ply_header.h"

#include "base/lists.h"
#include "base/words.h"
#include "models/model_limits.h"
#include "models/word_reader.h"

namespace clipspace {
namespace {

NumberType plyTypeNamed(std::string_view word, const WordReader& words) {
    // In the order of NumberType.
    constexpr std::array kOldNames{"char", "uchar", "short", "ushort", "int", "uint", "float", "double"};
    constexpr std::array kNewNames{"int8", "uint8", "int16", "uint16", "int32", "uint32", "float32", "float64"};
    for (const auto& names : {kOldNames, kNewNames}) {
        if (const auto position = positionOf(names, word)) return static_cast<NumberType>(*position);
    }
    words.refuse(inQuotes(word) + " is no PLY type. Use float, double, int, uchar or the like.");
}

std::optional<std::endian> readPlyFormat(WordReader& words) {
    const std::string_view format = words.next();
    if (format == "binary_little_endian") return std::endian::little;
    if (format == "binary_big_endian") return std::endian::big;
    if (format != "ascii") words.refuse(inQuotes(format) + " is no PLY format. Use ascii or binary_little_endian.");
    return std::nullopt;
}

PlyElement readPlyElement(WordReader& words, size_t fileSize) {
    const std::string name(words.next());
    const double count = words.number();
    if (count < 0 || count != std::floor(count)) words.refuse("The count must be a whole number.");
    if (name == "face" && count > kMostTriangles) words.refuse(kTooManyTriangles);
    if (count > static_cast<double>(fileSize)) words.refuse("The file is too short to hold so many. Is it cut off?");
    return {name, static_cast<size_t>(count)};
}

PlyProperty readPlyProperty(WordReader& words) {
    PlyProperty property;
    std::string_view type = words.next();
    if (type == "list") {
        property.countType = plyTypeNamed(words.next(), words);
        type = words.next();
    }
    property.type = plyTypeNamed(type, words);
    property.name = lowerCase(words.next());
    return property;
}

} // namespace

std::optional<size_t> PlyElement::find(std::initializer_list<std::string_view> names) const {
    for (size_t i = 0; i < properties.size(); ++i) {
        if (contains(names, properties[i].name)) return i;
    }
    return std::nullopt;
}

PlyHeader readPlyHeader(std::string_view bytes, const std::string& fileName) {
    WordReader words(bytes, fileName);
    if (lowerCase(words.next()) != "ply") words.refuse("This is not a PLY model, which starts with \"ply\".");

    PlyHeader header;
    for (std::string_view word = words.next(); word != "end_header"; word = words.next()) {
        if (word.empty()) words.refuse("The header has no \"end_header\". Is the file cut off?");
        if (word == "format") header.byteOrder = readPlyFormat(words);
        if (word == "element") header.elements.push_back(readPlyElement(words, bytes.size()));
        if (word == "property" && header.elements.empty()) words.refuse("A property needs an element before it.");
        if (word == "property") header.elements.back().properties.push_back(readPlyProperty(words));
        if (word == "comment" && WordReader(words).next() == "TextureFile") header.namesTexture = true;
        words.skipRestOfLine();
    }

    // The data may itself start with a byte that looks like a line's end.
    words.skipRestOfLine();
    const bool endsInTwoBytes =
        bytes.substr(words.offset()).starts_with("\r\n") && holdsText(bytes.substr(0, 8), "\r\n");
    header.size = std::min(words.offset() + (endsInTwoBytes ? 2 : 1), bytes.size());
    return header;
}

} // namespace clipspace
