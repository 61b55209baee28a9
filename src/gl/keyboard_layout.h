// GLFW names a key by its position, after what a US keyboard has there. That is right for W A S D, which are
// chosen for where they lie. It is wrong for a shortcut: a French keyboard has its Z where a US one has W.
#pragma once

#include <map>
#include <string>

namespace vantage {

class KeyboardLayout {
 public:
  /// From each GLFW_KEY_ position to what it types, in lower case. One that is left out is as in the US.
  explicit KeyboardLayout(std::map<int, std::string> typed = {}) : typed_(std::move(typed)) {}
  /// The one in use. The user can change it at any time.
  static KeyboardLayout current();

  /// The GLFW_KEY_ value of what the key at this position means in a shortcut.
  [[nodiscard]] int meaning_at(int position) const;
  /// The position of the key that means this letter, from 'A' to 'Z'.
  [[nodiscard]] int position_of(int letter) const;
  /// What is printed on the key at a letter's position.
  [[nodiscard]] std::string name_at(int position) const;
  /// How to press a letter's shortcut, such as "R". It is "Alt+R" if that key by itself drives.
  [[nodiscard]] std::string shortcut_for(int letter) const;

 private:
  std::map<int, std::string> typed_;
};

/// Whether it is one of W, A, S, D, Q and E on a US keyboard.
bool is_driving_position(int position);

}  // namespace vantage
