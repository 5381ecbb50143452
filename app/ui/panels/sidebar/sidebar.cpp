#include "ui/panels/sidebar/sidebar.h"

#include "ui/panels/sidebar/matrix_sections.h"
#include "ui/panels/sidebar/parameters_panel.h"
#include "ui/panels/sidebar/sidebar_row.h"
#include "ui/widgets/scroll_area.h"

namespace clipspace {

void Sidebar::drawInColumn(const Editor& editor, const Actions& actions, Rect& column, float tallestTree) {
    tree.draw(editor, actions, column, tallestTree);
    drawParameters(editor, column);
    drawMatrixSections(editor, column);
}

void Sidebar::draw(const Editor& editor, const Actions& actions, const Rect& rect) {
    // It is not measured, or the tree would change its height as objects with more or fewer steps are selected.
    constexpr float kUsualHeightOfRest = 522;
    const float rest = kUsualHeightOfRest + kSidebarRowHeight * static_cast<float>(editor.scene().parameters.size());
    ScrollArea area("sidebar", rect);
    drawInColumn(editor, actions, area.content, rect.height() - editor.gui.px(rest));
}

} // namespace clipspace
