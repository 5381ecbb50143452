// clipspace explain: says what the matrices in a text are.

#include "base/text_decoding.h"
#include "cli/arguments.h"
#include "cli/commands.h"
#include "cli/json_values.h"
#include "cli/output.h"
#include "explain/paste.h"
#include "explain/reading.h"
#include "explain/reading_words.h"
#include "hosts/desktop/system/platform.h"
#include "io/document_file.h"
#include "scene/view_state.h"

#include <cstdio>

namespace clipspace {
namespace {

/// One byte past the limit is enough to refuse it.
std::string standardInput() {
    std::string bytes(kPastedLimit.bytes + 1, '\0');
    bytes.resize(std::fread(bytes.data(), 1, bytes.size(), stdin));
    return bytes;
}

void addLensJson(Json& values, const LensValues& lens, MatrixKind kind) {
    if (lens.isCentred) {
        values.update({{"fovy", lens.fovy}, {"aspect", lens.aspect}});
    } else {
        values.update(
            {{"left", lens.volume.l}, {"right", lens.volume.r}, {"bottom", lens.volume.b}, {"top", lens.volume.t}});
    }
    values["near"] = lens.volume.n;
    values["far"] = nullptr;
    values[lens.isInfinite ? "far_at_least" : "far"] = lens.volume.f;
    if (kind != MatrixKind::Ortho) values["reversed"] = lens.isReversed;
}

void addModelJson(Json& values, const ModelValues& model) {
    values["translation"] = vectorJson(model.translation);
    values["quaternion"] = {model.turn.w, model.turn.x, model.turn.y, model.turn.z};
    values["scale"] = vectorJson(model.scale);
    if (model.shear != Vec3(0)) values["shear"] = {{"xy", model.shear.x}, {"xz", model.shear.y}, {"yz", model.shear.z}};
}

Json valuesJson(const Reading& reading) {
    Json values;
    if (reading.lens) addLensJson(values, *reading.lens, reading.kind);
    if (reading.model) addModelJson(values, *reading.model);
    if (const auto& camera = reading.camera) {
        values["eye"] = vectorJson(camera->eye);
        values["forward"] = vectorJson(camera->forward);
        values["up"] = vectorJson(camera->up);
    }
    return values;
}

std::string explanationAsJson(const Paste& paste) {
    Json matrices = Json::array();
    for (const PastedMatrix& matrix : paste.matrices()) {
        const Reading& reading = matrix.reading;
        Json mistakes = Json::array();
        for (const MatrixFault fault : reading.faults) mistakes.push_back(kMatrixFaultKeys[indexOf(fault)]);
        matrices.push_back({{"name", matrix.printed.name},
                            {"kind", kMatrixKindKeys[indexOf(reading.kind)]},
                            {"rows", matrixJson(reading.matrix.cells)},
                            {"mistakes", mistakes},
                            {"values", valuesJson(reading)},
                            {"order", matrix.order == CellOrder::ByRows ? "rows" : "columns"},
                            {"role", kMatrixRoleKeys[indexOf(matrix.role)]},
                            {"convention", keyOf(reading.lens ? reading.lens->convention : paste.convention())}});
    }
    const Outlook outlook = paste.outlook();
    return formatJson({{"matrices", matrices},
                       {"problems", messagesJson(outlook.problems)},
                       {"suggestions", messagesJson(outlook.suggestions)}});
}

std::string explanationAsText(const Paste& paste) {
    std::string text;
    for (size_t i = 0; i < paste.matrices().size(); ++i) {
        const PastedMatrix& matrix = paste.matrices()[i];
        const Reading& reading = matrix.reading;
        const std::string call = callOf(reading);
        text += fmt::format("{}: {}{}\n", matrix.titleAt(i), call.empty() ? "" : call + ", ",
                            matrix.orderWords(paste.convention()));
        for (const MatrixFault fault : reading.faults) {
            text += fmt::format("  ✗ {}: {}\n", kMatrixFaultKeys[indexOf(fault)], faultWords(reading, fault));
        }
        text += "  " + sentenceOf(reading) + "\n";
        for (const std::string& other : otherReadingsOf(reading, paste.convention())) text += "  " + other + "\n";
    }
    const Outlook outlook = paste.outlook();
    if (outlook.isKnown && outlook.problems.empty()) text += "\nA unit cube can be seen through them.\n";
    for (const Problem& problem : outlook.problems) {
        text += fmt::format("\nA unit cube cannot be seen ({}): {}\n", problem.id, problem.message);
    }
    for (const Remedy& suggestion : outlook.suggestions) text += suggestion.message + "\n";
    return text;
}

void writeScene(Files& files, const Paste& paste, const std::string& output) {
    if (!paste.obstacle().empty()) {
        throw notWritten(pathFromText(output), paste.obstacle().substr(0, paste.obstacle().size() - 1));
    }
    Scene scene = emptyScene();
    ViewState view;
    select(view, scene, paste.applyTo(scene, 0));
    saveScene(files, pathFromText(output), scene, view);
}

} // namespace

int runExplain(const System& system, const ExplainArguments& arguments) {
    const auto convention =
        static_cast<Convention>(choiceArgument("--convention", arguments.convention, kConventionKeys));
    checkWritable(system.files, arguments.output);
    const bool isPiped = arguments.file.empty() || arguments.file == "-";
    if (isPiped && isTerminal(Stream::Input)) {
        printError("Paste your matrices, and end with Ctrl+D, or on Windows with Ctrl+Z and Enter.");
    }
    const std::string bytes = isPiped ? standardInput() : system.files.read(pathFromText(arguments.file), kPastedLimit);
    const std::string text = bytes.size() > kPastedLimit.bytes ? bytes : decodeText(bytes).text;

    const Paste paste(requireMatricesIn(text, isPiped ? "Standard input" : arguments.file), convention);
    printResult(arguments.json ? explanationAsJson(paste) : explanationAsText(paste));
    if (!arguments.output.empty()) writeScene(system.files, paste, arguments.output);
    return kDone;
}

} // namespace clipspace
