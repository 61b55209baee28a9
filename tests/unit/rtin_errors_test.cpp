#include "support/fixtures.h"

namespace vantage {
namespace {

TEST(RtinErrorHierarchy, ASpikeMattersToItsOwnVertexAndToThoseThatItNeeds) {
  Grid<float> samples({9, 9});
  samples(3, 2) = 6;
  const RtinErrorHierarchy errors{HeightField(samples)};
  EXPECT_EQ(errors.side(), 8);
  for (const Int2& needed : {Int2(3, 2), Int2(3, 1), Int2(3, 3), Int2(2, 2), Int2(4, 2), Int2(4, 4)}) {
    EXPECT_EQ(errors[needed].error, 6) << needed.x << ", " << needed.y;
    EXPECT_GE(errors[needed].half_height, 6);
  }
  EXPECT_EQ((errors[{7, 7}].error), 0);
  EXPECT_EQ((errors[{7, 7}].half_height), 0);
}

TEST(RtinErrorHierarchy, AnErrorIsRoundedUpByAtMostAnEighth) {
  Dice dice(1);
  for (int each = 0; each < 200; ++each) {
    Grid<float> samples({9, 9});
    samples(8, 8) = 1000;
    samples(1, 0) = static_cast<float>(std::pow(10, dice.between(-4, 3)));
    const float error = RtinErrorHierarchy(HeightField(samples))[{1, 0}].error;
    EXPECT_GE(error, samples(1, 0));
    EXPECT_LE(error, 1.125F * samples(1, 0));
  }
}

// The samples on the diagonal from south-west to north-east are level, but the surface between them is not.
TEST(RtinErrorHierarchy, ACreaseBetweenSamplesCounts) {
  Grid<float> samples({3, 3});
  samples(1, 0) = samples(2, 1) = 4;
  samples(0, 0) = samples(2, 2) = 8;
  const RtinErrorHierarchy errors{HeightField(samples)};
  EXPECT_EQ((errors[{1, 0}].error), 4);
}

}  // namespace
}  // namespace vantage
