#include <numeric>
#include <thread>

#include "support/fixtures.h"
#include "teaching/distortion.h"

namespace vantage {
namespace {

View courtyard_in(Projection projection, Int2 size) {
  Stage stage = lesson_stage("content-preserving");
  stage.scene.lens.projection = projection;
  return stage.view(size);
}

/// The pixels of points along a line, by the trace alone.
std::vector<Vec2> pixels_along(const MarkedLine& line, const View& view) {
  std::vector<Vec2> pixels;
  for (int each = 0; each <= 300; ++each) {
    const Trace trace = view.trace(glm::mix(line.from, line.to, each / 300.0));
    if (trace.inside()) pixels.emplace_back(trace.window.value());
  }
  return pixels;
}

double bend_of(const std::vector<Vec2>& pixels) {
  double worst = 0;
  for (const Vec2& pixel : pixels) {
    const Vec3 way = glm::normalize(Vec3(pixels.back() - pixels.front(), 0));
    worst = std::max(worst, glm::length(glm::cross(way, Vec3(pixel - pixels.front(), 0))));
  }
  return worst;
}

/// The longest over the shortest radius of a small circle's image, for each of many in the view.
std::vector<double> circles_in(const View& view) {
  std::vector<double> ratios;
  for (int longitude = -70; longitude <= 70; longitude += 10) {
    for (int latitude = -20; latitude <= 20; latitude += 10) {
      const Frame toward = frame_at(view.pipeline.camera.origin, {1.0 * longitude, 1.0 * latitude});
      const auto pixel = [&](const Vec2& aside) {
        return Vec2(
            view.trace(toward.origin - toward.w + aside.x * toward.u + aside.y * toward.v).window.value());
      };
      std::vector<double> radii;
      for (int turn = 0; turn < 180; turn += 5)
        radii.push_back(glm::distance(pixel(1e-4 * heading_direction(turn)), pixel({})));
      ratios.push_back(std::ranges::max(radii) / std::ranges::min(radii));
    }
  }
  return ratios;
}

void expect_no_fold_and_a_way_back(const WideAngle& projection) {
  WideAngle plain = projection;
  plain.warp = nullptr;
  const auto image = [&](int col, int row) {
    return Vec3(projection.ndc_of(plain.direction_at(Vec2(col, row) / 50.0)), 0);
  };
  for (int row = -65; row < 65; ++row) {
    for (int col = -65; col < 65; ++col)
      ASSERT_GT(glm::cross(image(col + 1, row) - image(col, row), image(col, row + 1) - image(col, row)).z,
                0);
  }
  for (int each = 0; each < 21 * 21; ++each) {
    const Vec2 ndc = Vec2(each % 21, each / 21) / 10.0 - 1.0;
    ASSERT_LT(glm::distance(projection.ndc_of(projection.direction_at(ndc)), ndc), 1e-8);
    const Vec2 source = glm::abs(projection.warp->source_of(ndc));
    ASSERT_LE(std::max(source.x, source.y), PlaneWarp::kReach) << "the grid must cover the picture";
  }
}

TEST(ContentPreserving, MarkedLinesAreStraightWithinAPixelWhereStereographicBendsThemByTen) {
  const std::vector<MarkedLine> lines = lesson_stage("content-preserving").scene.lens.lines;
  for (const Int2& size : {Int2(1280, 720), Int2(1920, 1080), Int2(940, 365)}) {
    const View solved = courtyard_in(Projection::kContentPreserving, size);
    const View plain = courtyard_in(Projection::kStereographic, size);
    int much_bent = 0;
    for (const MarkedLine& line : lines) {
      const std::vector<Vec2> pixels = pixels_along(line, solved);
      ASSERT_GT(pixels.size(), 100U);
      EXPECT_LT(bend_of(pixels), 1) << size.x;
      const Vec2 span = glm::abs(pixels.back() - pixels.front());
      EXPECT_LT(line.hold == Hold::kVertical ? span.x : line.hold == Hold::kHorizontal ? span.y : 0, 1);
      much_bent += bend_of(pixels_along(line, plain)) >= 10 ? 1 : 0;
    }
    EXPECT_GE(much_bent, std::ssize(lines) / 2);
    EXPECT_LT(worst_bend(lines, solved), 1);
    EXPECT_GT(worst_bend(lines, plain), 10);
  }
}

TEST(ContentPreserving, ShapesAreTruerThanInPerspective) {
  const auto circles = [](Projection projection) {
    return circles_in(courtyard_in(projection, {1280, 720}));
  };
  const auto mean = [](const std::vector<double>& all) {
    return std::reduce(all.begin(), all.end()) / static_cast<double>(all.size());
  };
  EXPECT_LT(mean(circles(Projection::kContentPreserving)), 1.1);
  EXPECT_GT(mean(circles(Projection::kPerspective)), 1.5);
  EXPECT_LT(std::ranges::max(circles(Projection::kContentPreserving)), 1.5);
  EXPECT_GT(std::ranges::max(circles(Projection::kPerspective)), 3);
  for (const Projection conformal : {Projection::kStereographic, Projection::kMercator})
    EXPECT_LT(std::ranges::max(circles(conformal)), 1.001);
}

TEST(ContentPreserving, TheBoardsStretchIsOneOverTheCosineInPerspective) {
  const View view = courtyard_in(Projection::kPerspective, {1280, 720});
  const Vec3 point = view.pipeline.camera.origin + at_height(heading_direction(60), 0);
  EXPECT_NEAR(stretch_at(view, view.trace(point).window.value()), 2, 1e-4);
  EXPECT_NEAR(mean_stretch(courtyard_in(Projection::kMercator, {1280, 720})), 1, 1e-4);
}

TEST(ContentPreserving, NeverFoldsWhateverIsMarked) {
  expect_no_fold_and_a_way_back(courtyard_in(Projection::kContentPreserving, {1280, 720}).wide_angle.value());
  Dice dice(3);
  for (int trial = 0; trial < 8; ++trial) {
    SCOPED_TRACE(trial);
    Straightening wanted{{.fov = dice.between(20, 300), .aspect = dice.between(0.5, 3)}};
    for (int each = 0; each <= trial; ++each)
      wanted.lines.push_back({dice.within(1) - Vec3(0, 0, 0.7), dice.within(1) - Vec3(0, 0, 0.7),
                              static_cast<Hold>(each * trial % 3)});
    if (trial == 0)  // Two uprights that cross, and a line through the eye.
      wanted.lines = {{{-1, -1, -2}, {1, 1, -2}, Hold::kVertical},
                      {{1, -1, -2}, {-1, 1, -2}, Hold::kVertical},
                      {{}, {0, 0, -1}}};
    WideAngle projection = wanted.stereographic;
    projection.warp = std::make_shared<const PlaneWarp>(straighten(wanted));
    expect_no_fold_and_a_way_back(projection);
  }
}

TEST(ContentPreserving, AnyFewLinesComeOutStraight) {
  Dice dice(5);
  Stage stage = lesson_stage("content-preserving");
  for (int trial = 0; trial < 6; ++trial) {
    const View plain = courtyard_in(Projection::kStereographic, {1280, 720});
    const auto click = [&] {
      return plain.sight_through({dice.between(0, 1280), dice.between(0, 720)}).at(0.1);
    };
    stage.scene.lens.lines = {{click(), click()}, {click(), click()}, {click(), click()}};
    const View view = stage.view({1280, 720});
    for (const MarkedLine& line : stage.scene.lens.lines)
      EXPECT_LT(bend_of(pixels_along(line, view)), 1) << trial;
  }
}

TEST(ContentPreserving, IsStereographicWhenThatNeedsNoMending) {
  const PlaneWarp warp =
      straighten({{.fov = 120, .aspect = 1.5}, {{{0, -1, -1}, {0, 1, -1}, Hold::kVertical}}});
  for (const Vec2& point : {Vec2(0.3, -0.8), Vec2(-1, 1)}) EXPECT_LT(glm::distance(warp(point), point), 1e-9);
}

TEST(ContentPreserving, EveryProjectionSpansAFieldOfViewThatIsGivenAcross) {
  for (const Projection projection : all_projections()) {
    if (is_parallel(projection)) continue;
    const View view = courtyard_in(projection, {1280, 720});
    EXPECT_NEAR(
        degrees_between(view.sight_through({0, 360}).direction, view.sight_through({1280, 360}).direction),
        150, 0.05);
  }
}

TEST(Straightener, InTheWindowItAnswersAtOnceAndCatchesUpWithTheLastWish) {
  const Straightening first{{.fov = 100}, {{{-1, 1, -1}, {1, 1, -1}}}};
  const Straightening second{{.fov = 100}, {{{-1, -1, -1}, {1, -1, -1}}}};
  Straightener straightener(Straightener::Manner::kAnswersAtOnce);
  EXPECT_EQ(straightener.warp_for(first), nullptr);
  do {
    straightener.warp_for(second);
    std::this_thread::yield();
  } while (straightener.poll());
  EXPECT_EQ(straightener.warp_for(second)->moves, straighten(second).moves);
  EXPECT_FALSE(straightener.poll());
}

}  // namespace
}  // namespace vantage
