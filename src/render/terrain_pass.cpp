#include "render/terrain_pass.h"

#include "render/uniforms.h"

namespace vantage {
namespace {

/// The model, view and projection matrices of terrain.vert.
///
/// The shader's world has its origin at the eye, and its model space at `anchor`. So every large number is
/// subtracted here, in doubles, and the floats that the GPU gets stay small. The two shifts cancel:
/// view * model * (point - anchor) equals the Matrices tab's View * Model * point.
void upload_matrices(const Program& program, const Pipeline& pipeline, const Surface& surface) {
  const Vec3& eye = pipeline.camera.origin;
  const Int2 nearest = anchor_for(surface, eye);
  const Vec3 anchor = at_height(nearest, surface.field().value(nearest.x, nearest.y));
  program.set("anchor", anchor);
  program.set("model", translation(-eye) * surface.world_from_model() * translation(anchor));
  program.set("view", view_rotation(pipeline.camera));  // The view matrix, times translation(eye).
  program.set("projection", pipeline.clip_from_eye);
}

void set_placement_uniforms(const Program& program, const DrawContext& context) {
  const Surface& surface = context.shot.surface;
  upload_matrices(program, context.pipeline, surface);
  program.set("value_per_texel", context.ground.value_per_texel());
  program.set_texture("heights", TextureUnit::kHeights, context.ground.heights());
}

void set_height_range(const Program& program, const DrawContext& context) {
  const Box bounds = context.shot.surface.bounds();
  program.set("height_range", Vec2(bounds.low.y, bounds.high.y) - context.eye().y);
}

/// The scale and offset from world_offset.xz to a texture that has a texel every `stride` samples.
Vec4 texture_from_offset(const DrawContext& context, Int2 size, double stride) {
  const Surface& surface = context.shot.surface;
  return {1.0 / (surface.scale().cell * stride * Vec2(size)),
          (surface.sample_at(on_map(context.eye())) / stride + 0.5) / Vec2(size)};
}

void set_shading_uniforms(const Program& program, const DrawContext& context) {
  const GroundTextures& ground = context.ground;
  const MapScale& scale = context.shot.surface.scale();
  program.set_texture("normals", TextureUnit::kNormals, ground.normals());
  program.set_texture("light_map", TextureUnit::kLight, ground.light());
  if (!ground.map().overlay.empty()) program.set_texture("overlay", TextureUnit::kOverlay, ground.overlay());
  program.set("map_from_offset", texture_from_offset(context, context.shot.surface.field().size(), 1));
  program.set("light_from_offset", texture_from_offset(context, ground.light_size(), ground.light_stride()));
  program.set("normal_stretch",
              ground.normals_scale().x > 0 ? slope_per_value(scale) / ground.normals_scale() : Vec2(1));
  program.set("metres_from_texel",
              Vec2(ground.value_per_texel() * scale.metres_per_value, scale.base - context.eye().y));
  set_height_range(program, context);
  set_air_uniforms(program, context);
  set_detail_uniforms(program, context);
  set_cover_uniforms(program, context);
  set_water_uniforms(program, context);
  set_analytic_uniforms(program, context);
  set_observer_uniforms(program, context);
  if (const std::optional<double> gap = context.shot.look.contours)
    program.set("contour_from_height", Vec2(1, std::fmod(context.eye().y, 5 * *gap)) / *gap);
  const double square = round_number_below(context.shot.surface.extent() / 16);
  program.set("checker_from_offset", Vec4(Vec2(1 / square), on_map(context.eye()) / square));
}

/// Blending mipmaps doubles the cost of a fetch in software, and anisotropy multiplies it again.
void set_filtering(const Texture& texture, bool high_quality) {
  glBindTexture(GL_TEXTURE_2D, texture.name());
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER,
                  high_quality ? GL_LINEAR_MIPMAP_LINEAR : GL_LINEAR_MIPMAP_NEAREST);
  glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, high_quality ? -0.8F : -0.5F);
}

/// While it lives, back faces are culled unless the underside is shown, and warp.glsl's six planes clip.
struct GroundClipping {
  GroundClipping(const DrawContext& context, bool show_underside) {
    if (!show_underside) glEnable(GL_CULL_FACE);
    for (int plane = 0; plane < 6 && context.warp; ++plane) glEnable(GL_CLIP_DISTANCE0 + plane);
  }
  GroundClipping(const GroundClipping&) = delete;
  GroundClipping& operator=(const GroundClipping&) = delete;
  ~GroundClipping() {
    glDisable(GL_CULL_FACE);
    for (int plane = 0; plane < 6; ++plane) glDisable(GL_CLIP_DISTANCE0 + plane);
  }
};

ShaderSwitch switch_for(Shading shading) {
  switch (shading) {
    case Shading::kNatural: break;
    case Shading::kHeight: return ShaderSwitch::kShadingHeight;
    case Shading::kSlope: return ShaderSwitch::kShadingSlope;
    case Shading::kNormals: return ShaderSwitch::kShadingNormals;
    case Shading::kDepth: return ShaderSwitch::kShadingDepth;
    case Shading::kLod: return ShaderSwitch::kShadingLod;
    case Shading::kChecker: return ShaderSwitch::kShadingChecker;
  }
  return ShaderSwitch::kShadingNatural;
}

ShaderSwitches switches_for(const DrawContext& context) {
  const Shot& shot = context.shot;
  ShaderSwitches switches{switch_for(shot.picture.shading)};
  if (shot.is_high_quality()) switches.insert(ShaderSwitch::kHighQuality);
  if (shot.look.contours) switches.insert(ShaderSwitch::kContours);
  if (shot.picture.wireframe) switches.insert(ShaderSwitch::kWireframe);
  if (context.is_observer && !shot.view.wide_angle) switches.insert(ShaderSwitch::kObserved);
  if (context.warp) switches.insert(ShaderSwitch::kWarped);
  const Map& map = context.ground.map();
  if (!map.overlay.empty() && (shot.picture.shading == Shading::kNatural || !map.is_draped))
    switches.insert(ShaderSwitch::kOverlaid);
  return switches;
}

/// The shot's two programs: most triangles are dry, and get the one with no code for water.
class GroundPrograms {
 public:
  GroundPrograms(const DrawContext& context, ShaderSwitches switches)
      : context_(context), switches_(std::move(switches)) {
    const Surface& surface = context.shot.surface;
    if (surface.water() && context.shot.picture.shading == Shading::kNatural)
      wet_below_ = *surface.water() + 0.35 * water_clarity(surface);
  }

  /// `mesh` must hold the part's vertices. Each kind of triangle stays front to back.
  void draw(const MeshPart& part, MeshBuffers& mesh) {
    std::array<std::vector<MeshTriangle>, 2> by_wetness;
    const auto is_low = [&](std::uint32_t index) {
      return context_.shot.surface.scale().y_of(part.vertices[index].value) < wet_below_;
    };
    for (const MeshTriangle& triangle : part.triangles)
      by_wetness[std::ranges::any_of(triangle, is_low) ? 1 : 0].push_back(triangle);
    for (const int wetness : {0, 1}) {
      if (by_wetness[wetness].empty()) continue;
      use(wetness);
      mesh.draw(by_wetness[wetness]);
    }
    glFlush();  // A software rasteriser can then shade this part while the next is made.
  }

 private:
  void use(int wetness) {
    if (programs_[wetness] != nullptr) return programs_[wetness]->use();
    ShaderSwitches switches = switches_;
    if (wetness == 1) switches.insert(ShaderSwitch::kWater);
    programs_[wetness] = &context_.shaders.use({"terrain.vert", "terrain.frag", switches});
    set_placement_uniforms(*programs_[wetness], context_);
    set_shading_uniforms(*programs_[wetness], context_);
  }

  const DrawContext& context_;
  ShaderSwitches switches_;
  double wet_below_ = -kInfinity;
  std::array<const Program*, 2> programs_{};
};

}  // namespace

void DrawnGround::add(const MeshPart& part, const Surface& surface) {
  triangles += std::ssize(part.triangles);
  const Vec2 last = surface.field().size() - 1;
  std::vector<int> edges(part.vertices.size());  // A bit for each edge of the map that the vertex is on.
  std::ranges::transform(part.vertices, edges.begin(), [&](const MeshVertex& vertex) {
    const Vec2& at = vertex.sample;
    return (at.x == 0 ? 1 : 0) + (at.y == 0 ? 2 : 0) + (at.x == last.x ? 4 : 0) + (at.y == last.y ? 8 : 0);
  });
  for (const auto& [a, b, c] : part.triangles) {
    for (const auto& [start, end] : {std::pair{a, b}, {b, c}, {c, a}}) {
      if ((edges[start] & edges[end]) != 0) rim.push_back({part.vertices[start], part.vertices[end]});
    }
  }
}

void TerrainPass::set_vertices(const DrawContext& context, const MeshPart& part) {
  mesh_.set_vertices(part.vertices, context.shot.surface, anchor_for(context.shot.surface, context.eye()));
}

MeshPart TerrainPass::set_facets(const DrawContext& context, const MeshPart& part) {
  MeshPart apart;
  std::vector<glm::vec3> facets;
  for (const auto& [a, b, c] : part.triangles) {
    const std::array corners{part.vertices[a], part.vertices[b], part.vertices[c]};
    apart.add(corners);
    // Level 0 is half of one cell, and each level up doubles the sides.
    const double cells = std::abs(glm::determinant(
        glm::dmat2(corners[1].sample - corners[0].sample, corners[2].sample - corners[0].sample)));
    const double level = std::log2(std::max(cells, 1.0)) / 2;
    facets.insert(facets.end(), {{0, 0, level}, {1, 0, level}, {0, 1, level}});
  }
  set_vertices(context, apart);
  mesh_.set_input(VertexInput::kFacet, facets);
  return apart;
}

DrawnGround TerrainPass::draw(const DrawContext& context, const MeshPlan& plan, bool show_underside) {
  const Shot& shot = context.shot;
  set_filtering(context.ground.normals(), shot.is_high_quality());
  set_filtering(context.ground.overlay(), shot.is_high_quality());
  const GroundClipping clipping(context, show_underside);
  ShaderSwitches switches = switches_for(context);
  if (show_underside) switches.insert(ShaderSwitch::kUnderside);
  GroundPrograms programs(context, switches);

  DrawnGround drawn;
  build_mesh(shot.surface, plan, [&](const MeshPart& part) {
    drawn.add(part, shot.surface);
    if (shot.picture.wireframe || shot.picture.shading == Shading::kLod) {
      programs.draw(set_facets(context, part), mesh_);
    } else {
      set_vertices(context, part);
      programs.draw(part, mesh_);
    }
  });
  return drawn;
}

DrawnGround TerrainPass::draw_with(const DrawContext& context, const MeshPlan& plan, const Program& program,
                                   bool show_underside) {
  set_placement_uniforms(program, context);
  set_observer_uniforms(program, context);
  const GroundClipping clipping(context, show_underside);
  DrawnGround drawn;
  build_mesh(context.shot.surface, plan, [&](const MeshPart& part) {
    drawn.add(part, context.shot.surface);
    set_vertices(context, part);
    mesh_.draw(part.triangles);
  });
  return drawn;
}

void TerrainPass::draw_walls(const DrawContext& context, const DrawnGround& ground, double base) {
  const Surface& surface = context.shot.surface;
  const Vec2 viewpoint = surface.sample_at(on_map(viewpoint_of(context.pipeline, surface)));
  MeshPart walls;
  std::vector<glm::vec3> inputs;
  for (const auto& [start, end] : ground.rim) {
    const Vec2 outward = glm::sign(Vec2(start.sample.y - end.sample.y, end.sample.x - start.sample.x));
    if (glm::dot(viewpoint - start.sample, outward) <= 0) continue;
    walls.add(std::array{end, start, start, end});
    for (const double lowered : {0, 0, 1, 1}) inputs.emplace_back(at_height(outward, lowered));
  }
  if (walls.triangles.empty() || surface.bounds().high.y <= base) return;
  const Program& program = context.shaders.use({"terrain.vert", "wall.frag", {ShaderSwitch::kWalls}});
  set_placement_uniforms(program, context);
  program.set("wall_base", base - context.eye().y);
  set_height_range(program, context);
  set_air_uniforms(program, context);
  set_vertices(context, walls);
  mesh_.set_input(VertexInput::kWall, inputs);
  mesh_.draw(walls.triangles);
}

}  // namespace vantage
