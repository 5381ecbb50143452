#include "workspace/pasting.h"

#include "base/text_decoding.h"
#include "models/model_file.h"

namespace clipspace {

void previewMatrices(Workspace& workspace, std::string bytes, const std::string& source) {
    constexpr std::ptrdiff_t kMostShown = 8;
    std::vector<PrintedMatrix> matrices = requireMatricesIn(decodeText(std::move(bytes)).text, source);
    if (std::ssize(matrices) > kMostShown) {
        workspace.notices.news(
            fmt::format("It holds {} matrices. These are the last {}.", matrices.size(), kMostShown));
        matrices.erase(matrices.begin(), matrices.end() - kMostShown);
    }
    workspace.prompt = PastePrompt{std::move(matrices)};
}

bool clipboardHoldsMatrix(Host& host) {
    const std::string text = host.clipboardText();
    return text.size() <= kPastedLimit.bytes && !matricesIn(decodeText(text).text).empty();
}

bool isTextOfMatrices(const Files& files, const Path& path) {
    const std::string extension = extensionOf(path);
    if (!files.isFile(path) || isNamedAsModel(path)) return false;
    if (files.statusOf(path).size > kPastedLimit.bytes) return extension == ".log";

    // A scene or a model may have any ending, and rows of four numbers too.
    const std::string text = "\n" + decodeText(files.read(path, kPastedLimit)).text;
    if (holdsText(text, "\"objects\"") || (holdsText(text, "\nv ") && holdsText(text, "\nf ")) ||
        !recognizeForeignFile(text).empty()) {
        return false;
    }
    return extension == ".log" || extension == ".txt" || !matricesIn(text).empty();
}

} // namespace clipspace
