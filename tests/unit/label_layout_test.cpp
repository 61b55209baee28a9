#include "teaching/label_layout.h"

#include "support/fixtures.h"

namespace vantage {
namespace {

TEST(LabelLayout, KeepsLabelsInTheRoomApartAndNearTheirPoints) {
  Dice dice(4);
  const Vec2 size(70, 17);
  for (int trial = 0; trial < 100; ++trial) {
    LabelSheet sheet{.low = {300, 10}, .high = {640, 310}};
    for (int each = 0; each < 8; ++each)
      sheet.labels.push_back({{dice.between(300, 640), dice.between(10, 310)}, size});
    sheet.labels.push_back(sheet.labels.back());  // Two name one point.
    const std::vector<Vec2> corners = place_labels(sheet);
    for (std::size_t each = 0; each < corners.size(); ++each) {
      const Vec2& point = sheet.labels[each].point;
      ASSERT_EQ(corners[each], glm::clamp(corners[each], sheet.low, sheet.high - size));
      ASSERT_LT(glm::distance(point, glm::clamp(point, corners[each], corners[each] + size)), 65);
      for (std::size_t other = 0; other < each; ++other)
        ASSERT_TRUE(glm::any(glm::greaterThanEqual(glm::abs(corners[each] - corners[other]), size)));
    }
  }
}

TEST(LabelLayout, MovesALabelOffALine) {
  LabelSheet sheet{.high = {400, 400}, .labels = {{{200, 200}, {60, 16}}}};
  EXPECT_GT(place_labels(sheet)[0].x, 200);
  for (int y = 150; y < 250; y += 10) sheet.strokes.push_back({{201, y}, {400, y}});
  EXPECT_LT(place_labels(sheet)[0].x, 200 - 60);
}

}  // namespace
}  // namespace vantage
