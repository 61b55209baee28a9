#include "camera/rover.h"
#include "teaching/figures/drawing.h"
#include "teaching/props.h"
#include "teaching/rover_model.h"

namespace vantage {
namespace {

/// (x, y, w) is drawn with w upward, and y running away.
Vec3 with_w_up(const Vec3& vector) { return {vector.x, vector.z, -vector.y}; }

void add_plane_of_w_one(Shapes& shapes) {
  const auto at = [](double x, double y) { return with_w_up({x, y, 1}); };
  shapes.glass.push_back({{at(-1, -1), at(4, -1), at(4, 2), at(-1, 2)}, faded(kCyan, 0.16)});
  for (int x = -1; x <= 4; ++x) shapes.add_line(at(x, -1), at(x, 2), faded(kCyan, x == 0 ? 0.7 : 0.3), 1);
  for (int y = -1; y <= 2; ++y) shapes.add_line(at(-1, y), at(4, y), faded(kCyan, y == 0 ? 0.7 : 0.3), 1);
  shapes.add_label(at(-1, -1), kCyan, "the plane w = 1");
  shapes.add_arrow({}, with_w_up({4, 0, 0}), kAxisColours[0], "x");
  shapes.add_arrow({}, with_w_up({0, 2.4, 0}), kAxisColours[1], "y");
  shapes.add_arrow({}, with_w_up({0, 0, 2.6}), kAxisColours[2], "w");
  shapes.add_dot({}, kChalk, "origin", 3);
}

/// The way from a frame's origin to a point: along x, then along z, then up y.
void add_staircase(Shapes& shapes, const Mat4& world_from_local, const Vec3& local) {
  Vec4 from(0, 0, 0, 1);
  for (const int axis : {0, 2, 1}) {
    Vec4 to = from;
    to[axis] = local[axis];
    shapes.add_dashes(world_from_local * from, world_from_local * to, kAxisColours[axis],
                      fmt::format("{} = {}", "xyz"[axis], chalked(local[axis])));
    from = to;
  }
}

/// The chassis is placed by T R. This outlines it where R T would put it.
void add_swapped_order(Figure& figure, const Mat4& chassis, double heading, double size) {
  const Vec3 place = chassis[3];
  const Mat4 turn = translation(-place) * chassis;
  const Mat4 swapped = turn * translation(place);
  Shapes& shapes = figure.in_observer;
  shapes.add_edges(corners_of(swapped * scaling(Vec3(size)), {{-0.35, 0, -0.5}, {0.35, 0.35, 0.5}}), kViolet,
                   2);
  shapes.add_label(swapped * Vec4(0, 0.35 * size, 0, 1), kViolet, "R × T: moved, then turned");
  shapes.add_label(chassis * Vec4(0, size, 0, 1), kOrange, "T × R: turned, then moved");
  shapes.add_arrow({}, place, kGold);
  shapes.add_label(place / 2.0, kGold, "T");
  shapes.add_arc({}, place, kWorldUp, -signed_angle(heading), kViolet, "R, about the origin");
  for (const double z : {-0.7, 0.7}) figure.framing->points.emplace_back(swapped * Vec4(0, 0, z * size, 1));
  figure.board.tables = {matrix_of("T × R", chassis).in(kOrange),
                         matrix_of("R × T", swapped).in(kViolet).after("is not"),
                         words_table("", {{"T moves by " + chalked(place), kGold},
                                          {"R turns clockwise by " + in_degrees(heading)},
                                          {"The matrix on the right acts first."}})};
}

}  // namespace

Figure homogeneous_figure(const FigureSettings& settings) {
  const Vec3& vector = settings.homogeneous;
  const Vec3 multiple = settings.multiple * vector;
  const Vec2 shift(1, -1);
  Figure figure{.framing = Framing{{with_w_up({-1, -1, 1}), with_w_up({4, 2, 1}), with_w_up({4, -1, 0}),
                                    with_w_up({0, 0, 2.6}), with_w_up({4.5, 1.5, 3})},
                                   {-14, -22},
                                   false,
                                   false}};
  Shapes& shapes = figure.in_observer;
  add_plane_of_w_one(shapes);
  const bool is_direction = chalked(vector.z) == "0";
  shapes.add_line(with_w_up(-100.0 * vector), with_w_up(100.0 * vector), kFaint, 1.2);
  if (settings.multiple != 1)
    shapes.add_arrow({}, with_w_up(multiple), kViolet,
                     fmt::format("{} times it: {}", chalked(settings.multiple), chalked(multiple)));
  shapes.add_arrow({}, with_w_up(vector), kGold,
                   fmt::format("{}{}", is_direction ? "a direction: " : "", chalked(vector)));

  std::vector<Board::Table>& tables = figure.board.tables;
  const auto divide = [&](const Vec3& each) {
    tables.push_back(chalked(each.z) == "0" ? words_table("", {{"nothing:"}, {"w is 0"}}).by("÷ w")
                                            : column_of("point", each / each.z).in(kPointColour).by("÷ w"));
  };
  tables.push_back(column_of("x, y, w", vector).in(kGold));
  divide(vector);
  if (settings.multiple != 1) {
    tables.push_back(column_of(chalked(settings.multiple) + " times it", multiple).in(kViolet).after("and"));
    divide(multiple);
  } else {
    const Vec3 before = is_direction ? vector : vector / vector.z;
    const Vec3 moved = before + before.z * Vec3(shift, 0);
    tables.push_back(
        {Board::Kind::kMatrix,
         {"translation"},
         {{{"1"}, {"0"}, {chalked(shift.x)}}, {{"0"}, {"1"}, {chalked(shift.y)}}, {{"0"}, {"0"}, {"1"}}},
         "and"});
    tables.push_back(column_of("", before).in(is_direction ? kGold : kPointColour).after("×"));
    tables.push_back(
        column_of(is_direction ? "unmoved" : "moved", moved).in(is_direction ? kGold : kOrange).after("="));
    if (!is_direction) shapes.add_arrow(with_w_up(before), with_w_up(moved), kOrange, "moved");
  }
  if (!is_direction)
    shapes.add_dot(with_w_up(vector / vector.z), kPointColour,
                   "the point " + chalked(Vec2(vector / vector.z)), 5.5);
  return figure;
}

Figure pivot_figure(double angle) {
  return {.board = {{matrix_of("3. T carries back", translation(kPivot)).in(kDoorStepColours[2]),
                     matrix_of("2. R rotates", rotation(angle, kWorldUp)).in(kDoorStepColours[1]).after("×"),
                     matrix_of("1. T^-1 undoes T", translation(-kPivot)).in(kDoorStepColours[0]).after("×"),
                     matrix_of("All three", rotation_about(kPivot, angle, kWorldUp)).after("=")}}};
}

Figure chain_figure(const Stage& stage) {
  const Teaching& teaching = stage.scene.teaching;
  if (!stage.is_driving() || !teaching.point)
    return needs("a rover that is driving (1), and a point: click the ground");
  const double size = stage.rules().eye_height;
  const std::array<Mat4, 4> chain = rover_chain(stage.camera, stage.surface());
  const Vec3& eye = stage.camera.frame.origin;
  Figure figure{
      .framing = Framing{{Vec3(-size / 2, 0, 0), size * kWorldUp, *teaching.point,
                          eye + 0.7 * size * kWorldUp, Vec3(0, 0, 0.6 * size), Vec3(teaching.point->x, 0, 0)},
                         {-12, -24}}};
  Shapes& shapes = figure.in_observer;
  add_rover(shapes, stage);
  const auto chosen = static_cast<std::size_t>(teaching.figure.frame);
  if (chosen != 0) shapes.add_dot({}, kChalk, "world's origin", 3);

  Mat4 world_from_local(1);
  figure.board.tables = {
      words_table("P in", {{"x", kAxisColours[0]}, {"y", kAxisColours[1]}, {"z", kAxisColours[2]}, {"w"}})};
  constexpr std::array kLinks{"", "drive", "raise", "pan", "tilt"};
  for (std::size_t frame = 0; frame < kRoverFrameNames.size(); ++frame) {
    if (frame > 0) world_from_local *= chain[frame - 1];
    const Vec4 local = glm::inverse(world_from_local) * Vec4(*teaching.point, 1);
    figure.board.tables.push_back(column_of(kRoverFrameNames[frame], local)
                                      .in(frame == chosen ? kPointColour : kChalk)
                                      .by(frame > 0 ? fmt::format("undo\n{}", kLinks[frame]) : ""));
    figure.board.tables.back().has_arrow = frame > 0;
    // The mast's and the head's frames are at the eye, so their parts are named a little lower.
    const std::array label_at{Vec3(0), Vec3(chain[0] * Vec4(0, 0.25 * size, 0.45 * size, 1)),
                              eye - 0.42 * size * kWorldUp, eye - 0.12 * size * kWorldUp,
                              eye + 0.06 * size * kWorldUp};
    if (frame > 0 && chosen == 0 && !teaching.figure.swap_order)
      shapes.add_dot(label_at[frame], kGold, kRoverFrameNames[frame], 2.5);
    if (frame != chosen) continue;
    shapes.add_axes(world_from_local, 0.6 * size, "xyz");
    shapes.add_dot(world_from_local[3], kChalk, fmt::format("{}'s frame", kRoverFrameNames[frame]), 3);
    if (!teaching.figure.swap_order) add_staircase(shapes, world_from_local, local);
  }
  if (teaching.figure.swap_order) {
    add_swapped_order(figure, chain[0], stage.camera.attitude.heading, size);
  } else {
    shapes.add_dot(*teaching.point, kPointColour, "P", 5.5);
  }
  return figure;
}

}  // namespace vantage
