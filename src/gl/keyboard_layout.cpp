#include "gl/keyboard_layout.h"

#include <GLFW/glfw3.h>

#include <algorithm>
#include <array>

namespace vantage {
namespace {

// A letter's GLFW_KEY_ value is its capital.
bool is_letter_key(int key) { return key >= GLFW_KEY_A && key <= GLFW_KEY_Z; }

/// 0 unless the text is one of a to z.
int letter_key_in(const std::string& text) {
  const int key = text.size() == 1 ? text.front() & ~0x20 : 0;
  return is_letter_key(key) ? key : 0;
}

}  // namespace

KeyboardLayout KeyboardLayout::current() {
  std::map<int, std::string> typed;
  for (int position = GLFW_KEY_APOSTROPHE; position <= GLFW_KEY_GRAVE_ACCENT; ++position) {
    if (const char* text = glfwGetKeyName(position, 0)) typed[position] = text;
  }
  return KeyboardLayout(std::move(typed));
}

int KeyboardLayout::meaning_at(int position) const {
  const auto found = typed_.find(position);
  if (found == typed_.end()) return position;
  const std::string& text = found->second;
  if (const int letter = letter_key_in(text)) return letter;
  if (text == "+" || text == "=") return GLFW_KEY_EQUAL;
  if (text == "-") return GLFW_KEY_MINUS;
  // Digits stay where they are, even if they need Shift. So do letters that no key types, as in Russian.
  const bool has_moved = is_letter_key(position) && position_of(position) != position;
  return has_moved ? GLFW_KEY_UNKNOWN : position;
}

int KeyboardLayout::position_of(int letter) const {
  const auto found =
      std::ranges::find_if(typed_, [&](const auto& key) { return letter_key_in(key.second) == letter; });
  return found != typed_.end() ? found->first : letter;
}

std::string KeyboardLayout::name_at(int position) const {
  const int meaning = meaning_at(position);
  return is_letter_key(meaning) ? std::string(1, static_cast<char>(meaning)) : typed_.at(position);
}

std::string KeyboardLayout::shortcut_for(int letter) const {
  return std::string(is_driving_position(position_of(letter)) ? "Alt+" : "") + static_cast<char>(letter);
}

bool is_driving_position(int position) {
  constexpr std::array kDriving{GLFW_KEY_W, GLFW_KEY_A, GLFW_KEY_S, GLFW_KEY_D, GLFW_KEY_Q, GLFW_KEY_E};
  return std::ranges::count(kDriving, position) > 0;
}

}  // namespace vantage
