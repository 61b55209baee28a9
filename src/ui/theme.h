#pragma once

#include <imgui.h>

namespace vantage {

inline const ImVec4 kTextColour{0.92F, 0.94F, 0.96F, 1};
inline const ImVec4 kDimColour{0.62F, 0.67F, 0.73F, 1};
inline const ImVec4 kAccentColour{0.42F, 0.72F, 1, 1};
inline const ImVec4 kWarningColour{1, 0.76F, 0.32F, 1};
inline const ImVec4 kErrorColour{1, 0.52F, 0.47F, 1};
inline const ImVec4 kFormulaColour{0.62F, 0.8F, 0.92F, 1};
inline const ImVec4 kGoodColour{0.5F, 0.86F, 0.55F, 1};

/// `scale` is screen coordinates to a unit of layout.
void apply_theme(float scale);

}  // namespace vantage
