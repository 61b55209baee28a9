#include "render/scatter_pass.h"

#include <cstddef>

#include "render/palette.h"
#include "render/uniforms.h"

namespace vantage {
namespace {

bool shows_scatter(const DrawContext& context) {
  const Shot& shot = context.shot;
  return shot.look.scatter && shot.picture.shading == Shading::kNatural && !shot.picture.wireframe &&
         !context.ground.map().is_draped && !context.pipeline.is_parallel() && !context.may_move_ground() &&
         is_scaled_for_scatter(shot.surface);
}

Vec3 colour_of_instance(const ScatterInstance& instance, const Palette& palette) {
  const double shade = instance.shade;
  switch (instance.kind) {
    case ScatterKind::kConifer: return palette.wood * Vec3(0.95, 1, 1.05) * (0.85 + 0.55 * shade);
    case ScatterKind::kBroadleaf:
      return glm::mix(palette.wood * Vec3(1.3, 1.35, 1), palette.wood * Vec3(2.7, 2, 1), shade * shade);
    case ScatterKind::kShrub: return glm::mix(palette.wood * 1.3, palette.lush * 0.85, shade);
    case ScatterKind::kBoulder:
      return glm::mix(palette.rock, palette.strata, 0.5 * shade) * Vec3(0.92, 0.9, 0.8);
    case ScatterKind::kTuft: break;
  }
  return glm::mix(palette.dry, palette.lush, std::clamp(instance.lushness + 0.9 * (shade - 0.6), 0.0, 1.0));
}

/// How many of its shape's extra triangles an instance this many pixels high wants.
double detail_for(const VisibleInstance& seen, bool is_high_quality) {
  const double pixels = seen.pixels * seen.growth * (seen.instance->kind == ScatterKind::kShrub ? 1.6 : 1);
  if (seen.instance->kind == ScatterKind::kTuft)
    return is_high_quality ? 3 + 0.5 * pixels : 2.5 + 0.16 * pixels;
  const double over = std::max(pixels - (is_high_quality ? 7 : 20), 0.0);
  return is_high_quality ? 1.1 * std::pow(over, 1.2) : std::min(0.26 * std::pow(over, 1.12), 260.0);
}

/// An instance fades away before the eye reaches it. `radius` is in its heights.
double opacity_from(const Vec3& eye, const ScatterInstance& instance, double radius) {
  if (instance.kind == ScatterKind::kTuft) return 1;
  const Vec3 nearest =
      instance.foot + std::clamp(eye.y - instance.foot.y, 0.0, double{instance.height}) * kWorldUp;
  const double reach = radius * instance.width * instance.height;
  return glm::smoothstep(1.5 * reach + 0.25 * instance.height, 2 * reach + 0.45 * instance.height,
                         glm::distance(eye, nearest));
}

/// The direction on the map that shadows fall in, and their length in heights. Any longer, and a flat one
/// would leave the ground.
Vec3 shadow_way_of(const Sun& sun) {
  return {-heading_direction(sun.azimuth), 1 / std::tan(glm::radians(std::clamp(sun.elevation, 18.0, 89.0)))};
}

/// The ground's rise for each metre along an instance's shadow, and across it.
Vec2 slope_under_shadow(const ScatterInstance& instance, const Vec3& way, const Surface& surface) {
  const auto rise = [&](const Vec2& step) {
    return (surface.height_at(on_map(instance.foot) + step) - instance.foot.y) / glm::length(step);
  };
  return {rise(Vec2(way) * std::max(way.z, 0.3) * (0.7 * instance.height)),
          rise(Vec2(-way.y, way.x) * (0.3 * instance.height))};
}

void set_scatter_uniforms(const Program& program, const DrawContext& context) {
  program.set("clip_from_offset", context.pipeline.clip_from_eye * view_rotation(context.pipeline.camera));
  set_air_uniforms(program, context);
}

}  // namespace

ScatterPass::ScatterPass() {
  std::vector<ScatterVertex> all;
  for (std::size_t kind = 0; kind < shapes_.size(); ++kind) {
    shapes_[kind] = {make_scatter_mesh(static_cast<ScatterKind>(kind)), static_cast<int>(all.size())};
    std::ranges::copy(shapes_[kind].triangles.vertices, std::back_inserter(all));
  }
  glBindVertexArray(layout_.name());
  glBindBuffer(GL_ARRAY_BUFFER, vertices_.name());
  glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(all.size() * sizeof(ScatterVertex)), all.data(),
               GL_STATIC_DRAW);
  for (const GLuint location : {0, 1, 2, 3})
    glVertexAttribPointer(location, 3, GL_FLOAT, GL_FALSE, sizeof(ScatterVertex),
                          buffer_offset(location * sizeof(glm::vec3)));
  glBindBuffer(GL_ARRAY_BUFFER, instances_.name());
  for (const GLuint location : {4, 5, 6, 7}) {
    glVertexAttribPointer(location, 4, GL_FLOAT, GL_FALSE, sizeof(InstanceAttributes),
                          buffer_offset((location - 4) * sizeof(glm::vec4)));
    glVertexAttribDivisor(location, 1);
  }
  for (GLuint location = 0; location < 8; ++location) glEnableVertexAttribArray(location);
}

void ScatterPass::set_instances(const std::vector<InstanceAttributes>& instances) {
  glBindVertexArray(layout_.name());
  glBindBuffer(GL_ARRAY_BUFFER, instances_.name());
  glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(instances.size() * sizeof(InstanceAttributes)),
               instances.data(), GL_STREAM_DRAW);
}

void ScatterPass::draw_shadows(const DrawContext& context) {
  if (shadows_.empty()) return;
  const Program& program = context.shaders.use({"thing_shadows.vert", "thing_shadows.frag", {}});
  set_scatter_uniforms(program, context);
  program.set("shadow_way", shadow_way_of(context.shot.look.sun));
  glEnable(GL_BLEND);
  glBlendFunc(GL_ZERO, GL_SRC_COLOR);
  glDepthMask(GL_FALSE);
  for (const auto& [batch, instances] : shadows_) {
    program.set("shape",
                Vec2(shape_of(batch.kind).triangles.radius, batch.kind == ScatterKind::kConifer ? 0.6 : 0));
    set_instances(instances);
    glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, static_cast<GLsizei>(instances.size()));
  }
  glDepthMask(GL_TRUE);
  glDisable(GL_BLEND);
}

std::int64_t ScatterPass::draw_batches(const DrawContext& context, const Batches& batches) {
  std::int64_t drawn = 0;
  std::optional<ShaderSwitches> in_use;
  const bool was_culling = glIsEnabled(GL_CULL_FACE) == GL_TRUE;
  const auto cull = [](bool is_on) { is_on ? glEnable(GL_CULL_FACE) : glDisable(GL_CULL_FACE); };
  for (const auto& [batch, instances] : batches) {
    ShaderSwitches switches;
    if (batch.is_fading) switches.insert(ShaderSwitch::kFading);
    if (context.shot.is_high_quality() && batch.kind == ScatterKind::kBoulder)
      switches.insert(ShaderSwitch::kHighQuality);
    if (std::exchange(in_use, switches) != switches) {
      const Program& program = context.shaders.use({"things.vert", "things.frag", switches});
      set_scatter_uniforms(program, context);
      program.set_texture("detail_noise", TextureUnit::kDetailNoise, context.detail_noise, GL_TEXTURE_3D);
    }
    const Shape& shape = shape_of(batch.kind);
    const int triangles = shape.triangles.core_triangles + batch.extra_triangles;
    cull(batch.kind != ScatterKind::kTuft);
    set_instances(instances);
    glDrawArraysInstanced(GL_TRIANGLES, shape.first_vertex, 3 * triangles,
                          static_cast<GLsizei>(instances.size()));
    drawn += triangles * std::ssize(instances);
  }
  cull(was_culling);
  return drawn;
}

std::int64_t ScatterPass::draw_the_rest(const DrawContext& context) {
  draw_shadows(context);
  return draw_batches(context, undergrowth_);
}

void ScatterPass::choose(const DrawContext& context) {
  trees_.clear();
  undergrowth_.clear();
  shadows_.clear();
  if (!shows_scatter(context)) return;
  const Shot& shot = context.shot;
  const Source source{shot.surface, context.ground.revision(), cover_rules(context)};
  if (std::exchange(source_, source) != source) in_view_.forget();
  const Palette& palette = palette_of(shot.look.biome);
  const Vec3 shadow_way = shadow_way_of(shot.look.sun);
  const bool is_high = shot.is_high_quality();

  for (const VisibleInstance& seen : in_view_.find({shot.surface, context.ground.light_map(), source.cover},
                                                   context.pipeline, is_high, !shot.view.near_cuts_ground)) {
    const ScatterInstance& instance = *seen.instance;
    const ScatterMesh& shape = shape_of(instance.kind).triangles;
    const double detail = std::min(detail_for(seen, is_high), 1.4 * shape.extra_triangles());
    double opacity = opacity_from(context.eye(), instance, shape.radius);
    if (shot.chase)
      opacity = std::min(opacity,
                         opacity_from((context.eye() + shot.chase->rover) / 2.0, instance, 2 * shape.radius));
    InstanceAttributes attributes{
        {instance.foot - context.eye(), instance.height * seen.growth},
        {instance.width * std::cos(instance.yaw), instance.width * std::sin(instance.yaw), detail, opacity},
        {colour_of_instance(instance, palette), instance.altitude},
        {instance.sun, instance.sky, 0, 0}};
    // Counts are rounded up to a few sizes, so that many instances share a call.
    int extras = 0;
    while (extras < detail) extras += 2 + extras / 5;
    Batches& batches = instance.kind == ScatterKind::kConifer || instance.kind == ScatterKind::kBroadleaf
                           ? trees_
                           : undergrowth_;
    if (opacity > 0)
      batches[{std::min(extras, shape.extra_triangles()), instance.kind, opacity < 1}].push_back(attributes);

    // In a wood, shadows would pile up to black, and the ground is painted dark already.
    const double least_pixels = (is_high ? 4 : 11) * (1 + 4 * instance.wood);
    attributes.rotation_lod_opacity.w =
        (1 - 0.6F * instance.wood) * static_cast<float>(glm::smoothstep(least_pixels, 1.6 * least_pixels,
                                                                        double{seen.pixels * seen.growth}));
    if (attributes.rotation_lod_opacity.w == 0 || instance.kind == ScatterKind::kTuft) continue;
    attributes.exposure = {instance.sun, instance.sky,
                           slope_under_shadow(instance, shadow_way, shot.surface)};
    shadows_[{.kind = instance.kind}].push_back(attributes);
  }
}

}  // namespace vantage
