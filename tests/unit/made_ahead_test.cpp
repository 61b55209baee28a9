#include "base/made_ahead.h"

#include <gtest/gtest.h>

namespace vantage {
namespace {

TEST(MadeAhead, IsMadeOnceForEachTakerWhoeverComesFirst) {
  static int made = 0;
  made = 0;
  const auto next_number = [] { return ++made; };
  MadeAhead<int> early(next_number);
  early.make_ahead();
  early.make_ahead();
  EXPECT_EQ(made, 1);
  EXPECT_EQ(early.take(), 1);
  EXPECT_EQ(early.take(), 2);

  MadeAhead<int> late(next_number);
  EXPECT_EQ(late.take(), 3);
  late.make_ahead();
  EXPECT_EQ(made, 3);
}

}  // namespace
}  // namespace vantage
