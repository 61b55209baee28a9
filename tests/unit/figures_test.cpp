#include <glm/ext/matrix_transform.hpp>

#include "documents/lesson_files.h"
#include "support/fixtures.h"
#include "teaching/observer.h"
#include "teaching/props.h"

namespace vantage {
namespace {

Figure figure_of(const Stage& stage) { return make_figure(stage, stage.view({800, 400})); }

const Shapes::Mark& mark_named(const Shapes& shapes, std::string_view start) {
  const auto found = std::ranges::find_if(
      shapes.marks, [&](const Shapes::Mark& mark) { return mark.label.starts_with(start); });
  if (found == shapes.marks.end()) throw std::logic_error("no mark is named " + std::string(start));
  return *found;
}

std::string text_of(const Board::Table& table) {
  std::string text;
  for (const auto& row : table.rows) {
    for (const Board::Cell& cell : row) text += cell.text + ";";
  }
  return text;
}

TEST(Figures, ThePinholesImageIsWhereTheSimilarTrianglesPutIt) {
  const std::array images{Vec4(0, 1.5, 2, 1), Vec4(0, 0.75, 2, 1), Vec4(0, 1.5, 4, 1)};
  for (std::size_t part = 0; part < images.size(); ++part)
    EXPECT_TRUE(
        is_near(mark_named(figure_of(lesson_stage("pinhole", part)).in_observer, "its image").position,
                images[part]));
}

TEST(Figures, ThePinholesPlaneGoesWhereItIsDragged) {
  Stage stage = lesson_stage("pinhole");
  for (const double turn : {-48, -20}) {
    stage.scene.teaching.observer.turn = turn;
    const Observer observer = make_observer(stage, stage.view({800, 400}), {}, figure_of(stage)).value();
    const auto pixel = [&](double d) { return Vec2(project(observer.pipeline, {0, 2, d})); };
    EXPECT_TRUE(is_on_handle(observer, pixel(2), 5));
    EXPECT_FALSE(is_on_handle(observer, pixel(3), 5));
    EXPECT_NEAR(near_dragged_to(observer, stage.camera.frame, pixel(3.5)), 3.5, 1e-9);
    EXPECT_EQ(near_dragged_to(observer, stage.camera.frame, pixel(-3)), 0.5);
  }
}

TEST(Figures, TheOrthographicBoxsFarCornerGoesStepByStepToTheCubes) {
  const std::array corners{Vec4(5, 2, -7, 1), Vec4(2, 0.5, -2.5, 1), Vec4(1, 1, -1, 1), Vec4(1, 1, 1, 1)};
  for (std::size_t part = 0; part < corners.size(); ++part)
    EXPECT_TRUE(is_near(mark_named(figure_of(lesson_stage("orthographic", part)).in_observer, "far").position,
                        corners[part]));
}

TEST(Figures, AZoomDoublesBothAndADollyOnlyTheSubject) {
  const auto height = [](std::size_t part, const Box& box) {
    const Pipeline pipeline =
        lesson_stage("focal-length", part).view({400, 240}).pipeline;  // 10 pixels a millimetre.
    const Vec2 place = on_map(box.centre());
    return project(pipeline, at_height(place, box.high.y)).y -
           project(pipeline, at_height(place, box.low.y)).y;
  };
  const std::array worked{Vec2(66.7, 62.5), Vec2(133.3, 125), Vec2(133.3, 76.9), Vec2(66.7, 90.9)};
  for (std::size_t part = 0; part < worked.size(); ++part) {
    EXPECT_LT(glm::distance(Vec2(height(part, kSubject), height(part, kTower)), worked[part]), 0.1);
    const std::string board = text_of(figure_of(lesson_stage("focal-length", part)).board.tables.at(1));
    EXPECT_NE(board.find("= " + chalked(worked[part].x / 10, 1) + " mm;tower"), std::string::npos) << board;
  }
}

TEST(Figures, AMultipleIsTheSamePointAndADirectionDoesNotMove) {
  const std::vector<Board::Table> multiples = figure_of(lesson_stage("homogeneous")).board.tables;
  EXPECT_EQ(text_of(multiples.at(2)), "4.5;1.5;3;");
  for (const std::size_t table : {1, 3}) EXPECT_EQ(text_of(multiples.at(table)), "1.5;0.5;1;");
  EXPECT_EQ(text_of(figure_of(lesson_stage("homogeneous", 1)).board.tables.back()), "2.5;-0.5;1;");
  EXPECT_EQ(text_of(figure_of(lesson_stage("homogeneous", 3)).board.tables.back()), "3;-0.6;0;");
}

TEST(Figures, TheChainEndsInEyeSpaceAndTheSwappedOrderElsewhere) {
  const Stage stage = lesson_stage("frames");
  const Frame& camera = stage.camera.frame;
  const Vec4 in_eye = glm::lookAt(camera.origin, camera.origin - camera.w, camera.v) *
                      Vec4(stage.scene.teaching.point.value(), 1);
  EXPECT_EQ(text_of(figure_of(stage).board.tables.back()), text_of(column_of("", in_eye)));
  // (2, 0, -1), turned 60 degrees clockwise about the origin.
  const Vec4 swapped = mark_named(figure_of(lesson_stage("frames", 5)).in_observer, "R × T").position;
  EXPECT_LT(glm::distance(on_map(swapped), Vec2(1.866, 1.232)), 1e-3);
}

TEST(Figures, OnlyTheFlippedRayHitsThePointUnderTheMouse) {
  const Stage stage = lesson_stage("y-flip");
  const Shapes rays = figure_of(stage).in_observer;
  EXPECT_TRUE(
      is_near(Vec3(mark_named(rays, "with the flip").position), stage.scene.teaching.point.value(), 1e-6));
  const View view = stage.view({800, 400});
  const Vec3 right = view.trace(stage.scene.teaching.point.value()).ndc.value();
  const Vec3 wrong = view.trace(mark_named(rays, "without the flip").position).ndc.value();
  EXPECT_LT(glm::distance(Vec2(wrong), Vec2(right.x, -right.y)), 1e-6);
}

TEST(Figures, TheDepthsOnTheLinesAreTheWorkedOnes) {
  const Shapes labels = figure_of(lesson_stage("depth-range")).in_camera;
  EXPECT_EQ(mark_named(labels, "2 m").label, "2 m ahead: depth 0.505");
  EXPECT_EQ(mark_named(labels, "P is").label, "P is 10 m ahead: NDC z 0.81818, depth 0.90909");
  EXPECT_EQ(mark_named(figure_of(lesson_stage("depth-range", 1)).in_camera, "P is").label,
            "P is 10 m ahead: NDC z 0.81818, depth 0.58182");
}

TEST(Figures, TheShearPutsTheMiddleOfTheWindowOnTheGaze) {
  EXPECT_TRUE(is_near(mark_named(figure_of(lesson_stage("off-axis")).in_observer, "middle").position,
                      {-1, -1, -2, 1}));
  EXPECT_TRUE(is_near(mark_named(figure_of(lesson_stage("off-axis", 1)).in_observer, "middle").position,
                      {0, 0, -2, 1}));
}

void expect_sound(const Stage& stage) {
  const View view = stage.view({320, 200});
  const Figure figure = make_figure(stage, view);
  EXPECT_EQ(has_board(stage.scene.teaching), !figure.board.tables.empty());
  for (const Board::Table& table : figure.board.tables) {
    EXPECT_LE(std::ssize(table.rows), Board::kMostRows);
    EXPECT_EQ(text_of(table).find("nan"), std::string::npos) << text_of(table);
  }
  const Observer observer = make_observer(stage, view, {}, figure).value();
  EXPECT_TRUE(std::isfinite(glm::determinant(observer.pipeline.clip_from_world())));
  for (const Shapes* shapes : {&figure.in_camera, &observer.diagram}) {
    for (const Shapes::Line& line : shapes->lines)
      ASSERT_TRUE(std::isfinite(glm::length(line.from + line.to)));
  }
}

TEST(Figures, EachStaysSoundWhateverTheUserChanges) {
  Dice dice(2);
  for (const Lesson& lesson : all_lessons()) {
    Stage stage = lesson_stage(lesson.name);
    stage.scene.teaching.layout = Layout::kSplit;
    for (const Projection projection : all_projections()) {
      SCOPED_TRACE(lesson.name + " " + kProjectionNames[static_cast<std::size_t>(projection)]);
      stage.scene.lens = {.projection = projection, .fov = dice.between(5, 170)};
      stage.scene.teaching.warp = projection == Projection::kCabinet ? 0.9 : 0;
      expect_sound(stage);
      stage.camera = start_looking({dice.within(9), dice.within(9)}, CameraMode::kFly);
      stage.scene.teaching.point =
          projection == Projection::kMercator ? std::nullopt : std::optional(dice.within(5));
      expect_sound(stage);
    }
  }
}

}  // namespace
}  // namespace vantage
