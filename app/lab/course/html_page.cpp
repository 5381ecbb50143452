#include "lab/course/html_page.h"

#include "base/embedded.h"
#include "base/words.h"
#include "exports/slide_sheet.h"
#include "exports/svg_text.h"
#include "lab/checking/report_text.h"
#include "lab/pictures/promise_sheet.h"
#include "slides/sheet.h"

namespace clipspace {

std::string htmlPage(const std::string& title, const std::string& body) {
    return fmt::format(R"(<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{}</title>
<style>
{}</style>
{}</html>
)",
                       xmlText(title), embeddedAsset("assets/lab/page.css"), body);
}

std::string htmlPicture(const std::string& svg, const std::string& description) {
    std::string address = "data:image/svg+xml,";
    for (const char c : svg) {
        if (isControl(c) || isOneOf(c, "%#\"<>&?")) {
            address += fmt::format("%{:02X}", static_cast<unsigned char>(c));
        } else {
            address += c;
        }
    }
    return fmt::format("<img src=\"{}\" alt=\"{}\">\n", address, xmlText(description));
}

std::string htmlAnswer(const Task& task, const Answer& answer, const Answer& right, const std::string& caption) {
    std::string html = "<table class=\"answer\">";
    if (!caption.empty()) html += "<caption>" + xmlText(caption) + "</caption>";
    if (!answer) return html + "<tr><td>none</td></tr></table>\n";
    for (size_t cell = 0; cell < answer->size(); ++cell) {
        const bool isWrong = right && !task.rules.accepts((*answer)[cell], (*right)[cell]);
        if (cell % task.columns == 0) html += "\n<tr>";
        html += fmt::format("<td{}>{}</td>", isWrong ? " class=\"wrong\"" : "", cellText((*answer)[cell]));
    }
    return html + "</table>\n";
}

std::string htmlDiagram(const Promise& promise) {
    const glm::ivec2 size(440, 250);
    const Stationery stationery{paletteOf(Theme::Light), builtInMeasure(), 16};
    const Sheet sheet = promiseSheet(promise.diagram, {Vec2(8), Vec2(size) - 8.0}, stationery);
    return htmlPicture(sheetSvg(sheet, size, "", stationery.palette.observer), capitalized(promise.words));
}

} // namespace clipspace
