#include <GLFW/glfw3.h>
#include <gtest/gtest.h>

#include "gl/keyboard_layout.h"

namespace vantage {
namespace {

TEST(KeyboardLayout, French) {
  const KeyboardLayout french(
      {{'Q', "a"}, {'W', "z"}, {'A', "q"}, {'Z', "w"}, {';', "m"}, {'M', ","}, {'1', "&"}, {'6', "-"}});
  EXPECT_EQ(french.meaning_at(GLFW_KEY_W), GLFW_KEY_Z);
  EXPECT_EQ(french.meaning_at(GLFW_KEY_SEMICOLON), GLFW_KEY_M);
  EXPECT_EQ(french.meaning_at(GLFW_KEY_M), GLFW_KEY_UNKNOWN);
  EXPECT_EQ(french.meaning_at(GLFW_KEY_1), GLFW_KEY_1);
  EXPECT_EQ(french.meaning_at(GLFW_KEY_6), GLFW_KEY_MINUS);
  EXPECT_EQ(french.name_at(GLFW_KEY_W) + french.name_at(GLFW_KEY_A) + french.name_at(GLFW_KEY_S), "ZQS");
}

TEST(KeyboardLayout, ALetterThatNoKeyTypesStaysAtItsPosition) {
  EXPECT_EQ(KeyboardLayout({{'Z', "я"}, {'W', "ц"}}).meaning_at(GLFW_KEY_Z), GLFW_KEY_Z);
  const KeyboardLayout bepo({{'W', "é"}, {']', "w"}});
  EXPECT_EQ(bepo.meaning_at(GLFW_KEY_W), GLFW_KEY_UNKNOWN);
  EXPECT_EQ(bepo.name_at(GLFW_KEY_W), "é");
}

TEST(KeyboardLayout, AShortcutOnADrivingKeyNeedsAlt) {
  const KeyboardLayout colemak({{'S', "r"}, {'F', "t"}, {'R', "p"}});
  EXPECT_EQ(colemak.shortcut_for('R'), "Alt+R");
  EXPECT_EQ(colemak.shortcut_for('T'), "T");
}

}  // namespace
}  // namespace vantage
