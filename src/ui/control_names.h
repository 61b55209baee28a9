// Where each control was last drawn, by its label. Tests find controls here, so a new layout breaks none.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "ui/panel_layout.h"

namespace vantage {

struct NamedControl {
  std::string panel;  ///< The ID that begin_panel() got.
  std::string name;   ///< Empty for the panel itself.
  Rect area;
};

/// Names the control just made. As in Dear ImGui, whatever follows a ## is not part of the name.
void name_control(std::string_view label);
/// For words over the view. Their panel is "Labels".
void name_area(const std::string& words, const Rect& area);
/// Call it as each frame begins.
void forget_control_names();

/// The last frame's controls that were in sight, in the order drawn, and then its panels.
std::vector<NamedControl> named_controls();

}  // namespace vantage
