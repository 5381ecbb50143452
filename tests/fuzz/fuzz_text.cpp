#include "base/text_decoding.h"
#include "figure/markup.h"

#include <cstdint>
#include <cstdlib>

using namespace clipspace;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
    const std::string bytes(data, data + size);
    recognizeForeignFile(bytes);
    const std::string text = decodeText(bytes).text;
    if (validUtf8(text) != text || text.find('\r') != std::string::npos) std::abort();

    parseMarkup(text);
    const std::string line = text.substr(0, text.find('\n'));
    const auto spans = parseMarkup(escapeMarkup(line));
    if (!line.empty() && (spans.size() != 1 || spans[0].text != line)) std::abort();
    return 0;
}
