#include "base/text_decoding.h"
#include "explain/paste.h"
#include "explain/reading_words.h"

#include <cstdlib>

using namespace clipspace;

/// Whatever is read must be put into words, and must reach the pipeline as it was pasted.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
    const auto convention = static_cast<Convention>(size % kConventionKeys.size());
    const Paste paste(matricesIn(decodeText({data, data + size}).text), convention);
    for (const PastedMatrix& matrix : paste.matrices()) {
        if (sentenceOf(matrix.reading).empty()) std::abort();
        callOf(matrix.reading);
        otherReadingsOf(matrix.reading, convention);
        for (const MatrixFault fault : matrix.reading.faults) faultWords(matrix.reading, fault);
    }
    paste.outlook();
    if (!paste.obstacle().empty()) return 0;
    Scene scene = emptyScene();
    paste.applyTo(scene, 0);
    const Pipeline pipeline = evaluate(scene, {}, 0);
    for (const PastedMatrix& matrix : paste.matrices()) {
        if (matrix.role == MatrixRole::View && pipeline.viewFromWorld != matrix.reading.matrix.cells) std::abort();
    }
    return 0;
}
