#include "gl/monitors.h"

#include <gtest/gtest.h>

namespace vantage {
namespace {

TEST(WorkArea, AWindowIsMovedOrShrunkOnlyIfItOverflows) {
  const ScreenArea room{{1920, 45}, {1920, 963}};  // A second monitor, less a title and a task bar.
  const ScreenArea small{{2000, 100}, {1280, 720}};
  EXPECT_EQ(fitted_into(room, small), small);
  EXPECT_EQ(fitted_into(room, {{2000, 400}, {1280, 720}}), (ScreenArea{{2240, 166}, {1280, 720}}));
  EXPECT_EQ(fitted_into(room, {{1920, 0}, {1920, 1080}}), (ScreenArea{{2024, 45}, {1712, 963}}));
  EXPECT_EQ(fitted_into({}, small), small) << "GLFW gives zeros when it cannot tell";
}

}  // namespace
}  // namespace vantage
