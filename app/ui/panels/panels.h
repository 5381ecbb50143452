// The parts of the window, a file each. Each draws itself in a rectangle and applies what the user does to it.
#pragma once

#include "ui/widgets/number_field.h"

namespace clipspace {

void drawMenuBar(Ui& ui, const Rect& rect);
void drawSidebar(Ui& ui, const Rect& rect);
void drawObserver(Ui& ui, const Rect& rect);
void drawCamera(Ui& ui, const Rect& rect);
void drawRail(Ui& ui, const Rect& rect);
void drawTabs(Ui& ui, const Rect& rect);
void drawDialog(Ui& ui);

// The sidebar's parts cut their rows from `column`.
void drawSceneControls(Ui& ui, Rect& column, float tallestTree);
void drawSceneTree(Ui& ui, Rect& column, float tallest);
void drawStereoSliders(Ui& ui, Rect& column);
void drawParameters(Ui& ui, Rect& column);
void drawParameter(Ui& ui, Rect& column, Parameter& parameter, bool editable);
void drawSection(Ui& ui, Rect& column, Arrow arrow);

/// `before` is the product of everything written to the left of the list.
void drawSteps(Ui& ui, Rect& column, const std::string& id, Steps& steps, Arrow arrow,
               const std::optional<Mat4>& before);
void drawFields(Ui& ui, Rect& column, const std::string& id, SceneStep& step, Arrow arrow, int onlyRow = -1);

/// A row of the sidebar: the place for its label, and `row` is left holding the place for its fields.
Rect cutSidebarRow(Ui& ui, Rect& column, Rect& row);

// The tabs.
void drawVertexTab(Ui& ui, const Rect& rect);
void drawCodeTab(Ui& ui, const Rect& rect);
void drawDepthTab(Ui& ui, const Rect& rect);
void drawClippingTab(Ui& ui, const Rect& rect);
void drawPixelsTab(Ui& ui, const Rect& rect);

void drawDepthPlot(Ui& ui, const Rect& rect);
void drawMagnifier(Ui& ui, const Rect& rect, glm::ivec2& hovered);

/// The magnifier's pixel, counted from the bottom left.
glm::ivec2 magnifiedPixel(const Ui& ui);

/// Notices, faults and the progress of a load, stacked up from the bottom of `area`.
void drawMessages(Ui& ui, Rect area);

// The observer's parts.
void drawObserverHeader(Ui& ui, Rect row, const Caption& caption);
void drawObserverSwitches(Ui& ui, Rect& area, const RailPose& pose);
void handleObserverInput(Ui& ui, const Rect& rect, const Observation& observation);
void drawHandles(Ui& ui, const Rect& rect, const Observation& observation);
void drawCameraOptions(Ui& ui);

/// Where the rail's handle can rest: the spaces, and the factors of the unfolded arrows.
std::vector<double> railStops(const Ui& ui);

} // namespace clipspace
