#include "ui/panels/sidebar/sidebar.h"

#include "ui/panels/sidebar/matrix_sections.h"
#include "ui/panels/sidebar/parameters_panel.h"
#include "ui/widgets/scroll_area.h"

namespace clipspace {

void Sidebar::drawInColumn(const Editor& editor, const Actions& actions, Rect& column, float tallestTree) {
    tree.draw(editor, actions, column, tallestTree);
    drawParameters(editor, column);
    drawMatrixSections(editor, column);
}

void Sidebar::draw(const Editor& editor, const Actions& actions, const Rect& rect) {
    constexpr float kUsualHeightBelowTree = 555;
    ScrollArea area("sidebar", rect);
    drawInColumn(editor, actions, area.content, rect.height() - editor.gui.px(kUsualHeightBelowTree));
}

} // namespace clipspace
