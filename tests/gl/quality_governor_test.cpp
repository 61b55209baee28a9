#include "app/window/quality_governor.h"

#include "support/fixtures.h"

namespace vantage {
namespace {

Shot any_shot() { return make_shot(rough_stage({9, 9}, 1), {64, 36}); }

TEST(QualityGovernor, FindsTheResolutionThatGivesThirtyFramesASecond) {
  const Shot shot = any_shot();
  QualityGovernor governor(RenderPath::kSoftware);
  const auto settle = [&](double full_ms) {  // A made-up machine, whose time goes with the number of pixels.
    for (int frame = 0; frame < 100; ++frame)
      governor.record(full_ms * std::pow(governor.draft(shot).resolution, 2));
    return governor.draft(shot).resolution;
  };
  EXPECT_PRED1([](double ms) { return ms > 20 && ms < 1000.0 / 30; }, 120 * std::pow(settle(120), 2));
  EXPECT_EQ(settle(45), 1) << "a little slow is better than blurred";
  EXPECT_EQ(settle(10), 1);
}

TEST(QualityGovernor, StartsSharpAndStaysSoThroughAFewSlowFrames) {
  const Shot shot = any_shot();
  QualityGovernor governor(RenderPath::kSoftware);
  for (int frame = 0; frame < 200; ++frame) {
    ASSERT_EQ(governor.draft(shot).resolution, 1) << frame;
    governor.record(frame % 50 < 2 ? 400 : 30);
  }
}

/// A made-up machine. Its time goes with the pixels, is a third at fast quality, and varies by a tenth.
struct Laptop {
  double high_ms = 10;
  double refresh_ms = 1000.0 / 60;     ///< What the display says.
  double shown_every_ms = refresh_ms;  ///< 0 for no vsync.
  QualityGovernor governor{RenderPath::kGpu};
  Shot shot = any_shot();
  Dice dice{1};

  int changes = 0;          ///< Of level, in the last drive.
  double slow_seconds = 0;  ///< Spent in frames that took over 40 ms.

  Shot drive(double seconds) {
    governor.set_refresh_ms(refresh_ms);
    changes = 0;
    slow_seconds = 0;
    Shot draft = governor.draft(shot);
    while (seconds > 0) {
      double ms = high_ms / (draft.is_high_quality() ? 1 : 3) * draft.resolution * draft.resolution *
                  dice.between(0.95, 1.05);
      if (shown_every_ms > 0) ms = shown_every_ms * std::ceil(ms / shown_every_ms);
      governor.record(ms);
      seconds -= ms / 1000;
      slow_seconds += ms > 40 ? ms / 1000 : 0;
      const Shot before = std::exchange(draft, governor.draft(shot));
      changes += before.is_high_quality() != draft.is_high_quality() || before.resolution != draft.resolution
                     ? 1
                     : 0;
    }
    return draft;
  }
};

TEST(QualityGovernor, DoesNotTakeVsyncForSlowness) {
  for (const double hertz : {24, 30, 60, 144}) {
    Laptop laptop{.high_ms = 5, .refresh_ms = 1000 / hertz};
    EXPECT_TRUE(laptop.drive(30).is_high_quality() && laptop.changes == 0) << hertz;
  }
  Laptop saving_power{.high_ms = 5, .shown_every_ms = 1000.0 / 30};
  EXPECT_TRUE(saving_power.drive(5).is_high_quality());
  EXPECT_TRUE(saving_power.drive(60).is_high_quality() && saving_power.changes == 0);
}

TEST(QualityGovernor, GivesUpQualityFirstAndThenResolution) {
  Laptop weak{.high_ms = 45};
  const Shot fast = weak.drive(3);
  EXPECT_TRUE(!fast.is_high_quality() && fast.resolution == 1);
  Laptop virtual_machine{.high_ms = 300};
  const Shot small_draft = virtual_machine.drive(6);
  EXPECT_TRUE(!small_draft.is_high_quality() && small_draft.resolution < 0.6);
}

TEST(QualityGovernor, SettlesOnAnyMachineAndDoesNotHunt) {
  for (int step = 0; step < 24; ++step) {
    for (const double shown_every_ms : {0.0, 1000.0 / 60}) {
      Laptop laptop{.high_ms = 10 * std::pow(1.2, step), .shown_every_ms = shown_every_ms};
      laptop.drive(30);
      laptop.drive(120);
      EXPECT_LE(laptop.changes, 4) << laptop.high_ms << " ms, shown every " << shown_every_ms;
      EXPECT_LE(laptop.slow_seconds, 2) << laptop.high_ms << " ms, shown every " << shown_every_ms;
    }
  }
}

TEST(QualityGovernor, StepsUpAgainWhenTheLoadHasGone) {
  for (const double shown_every_ms : {0.0, 1000.0 / 60}) {
    Laptop laptop{.high_ms = 200, .shown_every_ms = shown_every_ms};
    ASSERT_LT(laptop.drive(6).resolution, 1);
    laptop.high_ms = 8;
    EXPECT_TRUE(laptop.drive(25).is_high_quality()) << shown_every_ms;
  }
}

}  // namespace
}  // namespace vantage
