#include "ui/shell/frame_report.h"

#include <fmt/format.h>

namespace clipspace {
std::string textOfReport(const FrameReport& report) {
    const Workspace& workspace = report.workspace;
    std::string text = fmt::format("frames\t{}\nsettled\t{:d}\nstage\t{}\npresenting\t{:d}\n", report.frames,
                                   report.isSettled, workspace.document.view.stage, workspace.presentation.isOn);
    if (workspace.player.hasLesson()) {
        text += fmt::format("step\t{}\t{}\n", workspace.player.index() + 1, indexOf(workspace.player.phase()));
    }
    if (workspace.lab && workspace.lab->report()) {
        for (const TaskResult& result : workspace.lab->report()->tasks) {
            text += fmt::format("task\t{}\t{}\n", result.task().id, keyOf(result.status));
        }
    }
    for (const Notices::Notice& notice : workspace.notices.list()) text += "notice\t" + notice.text + "\n";
    for (const Fault& fault : workspace.document.faults()) text += "fault\t" + fault.path + "\n";
    if (!report.gui.focusedId.empty()) text += "focus\t" + report.gui.focusedId + "\n";
    text += fmt::format("typing\t{:d}\n", report.gui.typing.isActive());
    for (const std::string& flaw : report.gui.flaws) text += "flaw\t" + flaw + "\n";
    text += fmt::format("time\t{}\nsolved\t{:d}\n", workspace.document.view.time, workspace.isChallengeMet());
    for (const auto& [id, rect] : report.gui.places) {
        text += fmt::format("control\t{}\t{:.0f}\t{:.0f}\t{:.0f}\t{:.0f}\n", id, rect.min.x, rect.min.y, rect.width(),
                            rect.height());
    }
    return text;
}

} // namespace clipspace
