#pragma once

#include <imgui.h>

namespace vantage {

inline const ImVec4 kTextColour{0.92F, 0.94F, 0.96F, 1};
inline const ImVec4 kAccentColour{0.42F, 0.72F, 1, 1};
inline const ImVec4 kWarningColour{1, 0.76F, 0.32F, 1};
inline const ImVec4 kErrorColour{1, 0.52F, 0.47F, 1};
inline const ImVec4 kFormulaColour{0.62F, 0.8F, 0.92F, 1};
inline const ImVec4 kGoodColour{0.5F, 0.86F, 0.55F, 1};

/// For code and formulas.
ImFont* small_font();

/// `scale` is screen coordinates to a unit of layout, and `density` pixels to a screen coordinate.
void apply_theme(float scale, float density);

}  // namespace vantage
