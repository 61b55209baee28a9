// Asks ImGui about a key, which is done differently from version 1.87 on.
#pragma once

#include <imgui.h>

namespace vantage {

#if IMGUI_VERSION_NUM < 18700
inline constexpr ImGuiKey kKeypadEnter = ImGuiKey_KeyPadEnter;
inline bool is_pressed(ImGuiKey key) { return ImGui::IsKeyPressed(ImGui::GetKeyIndex(key), false); }
#else
inline constexpr ImGuiKey kKeypadEnter = ImGuiKey_KeypadEnter;
inline bool is_pressed(ImGuiKey key) { return ImGui::IsKeyPressed(key, false); }
#endif

}  // namespace vantage
