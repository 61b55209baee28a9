#include "camera/timing.h"

#include "documents/tour_files.h"
#include "stage/tour_requests.h"
#include "stage/turntable.h"
#include "support/fixtures.h"

namespace vantage {
namespace {

Keyframe key_at(double x, double y, std::optional<double> time) {
  return {{{x, y, 0}, {0, 0, -500}}, {}, time};
}

Stage ridge_at_origin() {
  return stage_of({65, 65}, {10, 10},
                  [](double x, double /*z*/) { return std::max(200 - 2 * std::abs(x), 0.0); });
}

TEST(Timing, AKeyframeIsReachedAtItsTime) {
  const Tour tour{{key_at(-300, 300, 0), key_at(-290, 400, 4), key_at(200, 300, 4.5), key_at(250, 300, 7)}};
  const Flight flight = ridge_at_origin().flight_of(tour);
  EXPECT_EQ(flight.seconds(), 7);
  for (const Keyframe& key : tour.keyframes)
    EXPECT_TRUE(is_near(flight.at(*key.time).frame.origin, key.pose.eye, 1e-6));
  for (int step = 1; step <= 700; ++step)  // However uneven the pace, it never goes back.
    EXPECT_GE(flight.at(step / 100.0).frame.origin.x, flight.at((step - 1) / 100.0).frame.origin.x - 0.05)
        << step;
}

TEST(Timing, APauseIsQuiteStillEvenBesideALiftOverTheGround) {
  const Stage stage = ridge_at_origin();
  const Flight flight =
      stage.flight_of({{key_at(-300, 50, 0), key_at(-150, 50, 2), key_at(-150, 50, 4), key_at(300, 50, 6)}});
  for (int step = 200; step <= 400; ++step) {
    EXPECT_TRUE(is_near(flight.at(step / 100.0).frame.origin, {-150, 50, 0}));
    EXPECT_TRUE(is_near(flight.at(step / 100.0).frame.v, flight.at(3).frame.v));
  }
  EXPECT_LT(flight.at(1.98).speed, flight.at(1).speed / 10);
  for (int step = 400; step <= 600; ++step) {
    const Vec3 eye = flight.at(step / 100.0).frame.origin;
    EXPECT_GT(eye.y, stage.surface().floor_at(on_map(eye)));
  }
}

TEST(Timing, OneWithNoTimeIsPlacedByItsDistance) {
  Tour tour{{key_at(0, 300, {}), key_at(100, 300, {}), key_at(400, 300, 8), key_at(500, 300, {})}};
  EXPECT_EQ(times_of(tour), (std::vector<double>{0, 2, 8, 11}));
  tour.set_length(22);
  EXPECT_EQ(times_of(tour), (std::vector<double>{0, 4, 16, 22}));
}

TEST(Timing, TheEditorKeepsTimesInOrderAndAddsAPause) {
  Stage stage = ridge_at_origin();
  TourEditor editor;
  editor.replace({{key_at(0, 300, {}), key_at(100, 300, {}), key_at(400, 300, {})}, 8});
  carry_out(request::PauseAtKeyframe{1}, editor, stage);
  EXPECT_EQ(times_of(editor.tour), (std::vector<double>{0, 2, 4, 10}));
  carry_out(request::TimeKeyframe{1, 7}, editor, stage);
  EXPECT_EQ(editor.tour.keyframes[1].time, 4);
  carry_out(request::TimeKeyframe{3, 5}, editor, stage);
  carry_out(request::SwapKeyframes{2, 3}, editor, stage);
  EXPECT_EQ(times_of(editor.tour), (std::vector<double>{0, 4, 4, 5}));
  EXPECT_EQ(editor.seconds(stage), 5);
}

TEST(Timing, ATurntableCirclesEvenlyClearOfTheGroundAndLoops) {
  Stage stage = ridge_at_origin();
  stage.camera = start_looking({{200, 100, 0}, {0, 150, 0}}, CameraMode::kFly);
  const Flight flight = stage.flight_of(plan_turntable(stage, 12));
  for (int step = 0; step <= 360; ++step) {
    const Frame frame = flight.at(step / 30.0).frame;
    EXPECT_TRUE(is_near(frame.origin,
                        at_height(200.0 * heading_direction(90 + step), flight.at(0).frame.origin.y), 0.02));
    EXPECT_LT(degrees_between(frame.forward(), Vec3(0, 150, 0) - frame.origin), 0.01);
  }
  EXPECT_GT(flight.at(0).frame.origin.y, 200);
  TourEditor editor;
  carry_out(request::PlayTurntable{}, editor, stage);
  editor.pass_time(stage, 23);
  EXPECT_TRUE(editor.is_playing() && !editor.is_unsaved());
  EXPECT_NEAR(editor.time, 3, 1e-9);
}

TEST(Timing, IsSavedAndChecked) {
  std::vector<std::string> notices;
  Tour tour{{key_at(0, 300, 1), key_at(100, 300, {}), key_at(400, 300, 8)}, 10, true};
  tour.keyframes[1].route = 0.25;
  EXPECT_EQ(parse_tour(print_tour(tour), notices), tour);
  EXPECT_TRUE(notices.empty());
  tour.seconds = 4;
  EXPECT_EQ(parse_tour(print_tour(tour), notices).keyframes[0].time, 0.5);
  EXPECT_EQ(notices.size(), 1U);
  tour.keyframes[1].time = 0.5;
  EXPECT_THROW(parse_tour(print_tour(tour), notices), FormatError);
}

}  // namespace
}  // namespace vantage
