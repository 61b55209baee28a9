#include "render/shape_pass.h"

#include <cstddef>

#include "viewing/polygons.h"

namespace vantage {
namespace {

using Triangles = std::vector<ClipVertex>;

void add_fan(Triangles& triangles, const Polygon& polygon, const Vec4& colour) {
  for (std::size_t each = 2; each < polygon.size(); ++each) {
    for (const std::size_t corner : {std::size_t{0}, each - 1, each})
      triangles.push_back({polygon[corner], colour});
  }
}

Triangles triangulate(const DrawContext& context, const std::vector<Shapes::Quad>& quads) {
  const Mat4 clip_from_world = context.gl_from_clip() * context.pipeline().clip_from_world();
  Triangles triangles;
  for (const Shapes::Quad& quad : quads) {
    Polygon polygon;
    for (const Vec3& corner : quad.corners) polygon.push_back(clip_from_world * Vec4(corner, 1));
    if (context.view.warp) {
      for (const Vec4& plane : clip_planes(context.pipeline().reversed_z)) polygon = clipped(polygon, plane);
      for (Vec4& corner : polygon) corner = context.view.warp->observer_from_clip * corner;
    }
    add_fan(triangles, polygon, quad.colour);
  }
  return triangles;
}

/// Half way along the clip volume's depth, whichever way depth runs.
Vec4 on_screen(const Vec2& ndc) { return {ndc, 0.5, 1}; }

// Core OpenGL draws only hairlines, so a line is a thin rectangle. `edge` is pixels to add on every side.
void add_line(Triangles& triangles, const Shapes::Line& line, const SeenLine& seen, const Vec2& ndc_per_pixel,
              double edge, const Vec4& colour) {
  constexpr double kDash = 7, kDashAndGap = 12, kHead = 11;  // Pixels.
  const Vec2 whole = (seen.to - seen.from) / ndc_per_pixel;
  double length = glm::length(whole);
  if (!(length > 1e-6)) return;
  const Vec2 ahead = whole / length;
  const auto at = [&](double along, double aside) {
    return on_screen(seen.from + (along * ahead + aside * Vec2(-ahead.y, ahead.x)) * ndc_per_pixel);
  };
  if (line.stroke == Shapes::Stroke::kArrow && seen.reaches_end) {
    const double head = std::min(kHead, length);
    const double half = 0.45 * head + 1.6 * edge;
    length -= head;
    add_fan(triangles, {at(length - edge, -half), at(length + head + 2 * edge, 0), at(length - edge, half)},
            colour);
  }
  const double half = line.width / 2 + edge;
  const bool is_dashed = line.stroke == Shapes::Stroke::kDashed;
  for (int dash = 0; dash < (is_dashed ? length / kDashAndGap : 1); ++dash) {
    const double start = dash * kDashAndGap;
    const double end = is_dashed ? std::min(start + kDash, length) : length;
    add_fan(triangles, {at(start, -half), at(end, -half), at(end, half), at(start, half)}, colour);
  }
}

void add_mark(Triangles& triangles, const DrawContext& context, const Shapes::Mark& mark,
              const Vec2& ndc_per_pixel) {
  constexpr int kSides = 20;
  const Vec4 clip = context.pipeline().clip_from_world() * mark.position;
  if (clip.w <= 0 || mark.radius == 0 || std::max(std::abs(clip.x), std::abs(clip.y)) > 2 * clip.w) return;
  const auto add_disc = [&](double radius, const Vec4& colour) {
    Polygon rim;
    for (int side = 0; side < kSides; ++side)
      rim.push_back(
          on_screen(Vec2(clip / clip.w) + radius * ndc_per_pixel * heading_direction(360.0 * side / kSides)));
    add_fan(triangles, rim, colour);
  };
  if (mark.radius > 4) add_disc(mark.radius + 1.8, Vec4(1));
  add_disc(mark.radius, mark.colour);
}

}  // namespace

ShapePass::ShapePass() {
  glBindVertexArray(layout_.name());
  glBindBuffer(GL_ARRAY_BUFFER, vertices_.name());
  set_float_input(0, 4, sizeof(ClipVertex), 0);
  set_float_input(1, 4, sizeof(ClipVertex), offsetof(ClipVertex, colour));
}

void ShapePass::draw(const DrawContext& context, const Triangles& triangles) {
  if (triangles.empty()) return;
  context.shaders.use({"shapes.vert", "shapes.frag", {}});
  glBindVertexArray(layout_.name());
  fill_buffer(GL_ARRAY_BUFFER, vertices_, triangles, GL_STREAM_DRAW);
  glDrawArrays(GL_TRIANGLES, 0, static_cast<GLsizei>(triangles.size()));
}

void ShapePass::draw_solids(const DrawContext& context, const std::vector<Shapes::Quad>& quads) {
  draw(context, triangulate(context, quads));
}

void ShapePass::draw_overlay(const DrawContext& context, const Shapes& shapes, Triangles route) {
  glEnable(GL_BLEND);
  glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
  glDepthMask(GL_FALSE);
  const glm::mat4 gl_from_clip = context.gl_from_clip();
  for (ClipVertex& vertex : route) vertex.clip = gl_from_clip * vertex.clip;
  draw(context, route);
  draw(context, triangulate(context, shapes.glass));

  // Lines keep a whole pixel at reduced resolution, or they would break up.
  const double scale = context.view.pixel_scale;
  const Vec2 ndc_per_pixel = 2.0 / context.pipeline().viewport.size();
  Triangles triangles;
  Triangles lines;  // They go over all of the dark edges.
  for (const Shapes::Line& line : shapes.lines) {
    const std::optional<SeenLine> seen = seen_part(line, context.pipeline().clip_from_world());
    if (!seen) continue;
    const Vec2 unit = ndc_per_pixel * std::max(scale, 1 / line.width);
    if (line.width >= 2) add_line(triangles, line, *seen, unit, 1, {0.05, 0.06, 0.08, 0.6 * line.colour.w});
    add_line(lines, line, *seen, unit, 0, line.colour);
  }
  triangles.insert(triangles.end(), lines.begin(), lines.end());
  for (const Shapes::Mark& mark : shapes.marks) add_mark(triangles, context, mark, ndc_per_pixel * scale);
  glDisable(GL_DEPTH_TEST);
  draw(context, triangles);
  glEnable(GL_DEPTH_TEST);
  glDepthMask(GL_TRUE);
  glDisable(GL_BLEND);
}

}  // namespace vantage
