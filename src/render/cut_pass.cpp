// The ground is drawn once more, through the slice of space that a plane has cut off.
#include "render/cut_pass.h"

#include "prepare/sight_lines.h"
#include "render/backdrop.h"

namespace vantage {
namespace {

const Program& use_hatching(const DrawContext& context, CutPlane plane, ShaderSwitches switches) {
  const RenderView& view = context.view;
  const bool is_edge = switches.contains(ShaderSwitch::kEdge);
  const char* vertex_shader = switches.contains(ShaderSwitch::kSea) ? "sky.vert" : "terrain.vert";
  if (context.view.warp) switches.insert(ShaderSwitch::kWarped);
  const Program& program = context.shaders.use({vertex_shader, "cut.frag", switches});
  program.set("gaze", context.pipeline().camera.forward());
  program.set("plane", plane == CutPlane::kNear ? view.camera.volume.n : view.camera.volume.f);
  program.set("side", plane == CutPlane::kNear ? -1.0 : 1.0);
  program.set("sea_fall", shows_open_sea(context.scenery, context.view)
                              ? context.eye().y - *context.scenery.surface.sea_level()
                              : 0.0);
  program.set("ink", view.marked_plane == plane ? (is_edge ? 1 : 0.6) * colour_of(plane) : Vec3(0.36));
  program.set("spacing", std::max(std::round(14 * view.pixel_scale), 4.0));
  return program;
}

}  // namespace

void draw_cut(const DrawContext& context, const PreparedCut& cut, TerrainPass& terrain, SkyPass& sky) {
  const CutPlane plane = cut.plane;
  const bool is_marked = context.view.marked_plane == plane;
  const auto draw_ground = [&](ShaderSwitches switches) {
    switches.merge(TerrainPass::switches_for(cut.ground));
    terrain.draw_with(context.through(cut.slice), cut.ground, use_hatching(context, plane, switches));
  };
  const auto draw_sea = [&](const ShaderSwitches& switches) {
    if (shows_open_sea(context.scenery, context.view))
      sky.cover(context, use_hatching(context, plane, switches), {-1, 0});
  };
  {
    const BackdropScope empty_pixels_only(context);
    draw_sea({ShaderSwitch::kSea});
    draw_ground({});
    if (is_marked && plane == CutPlane::kFar) {
      draw_sea({ShaderSwitch::kSea, ShaderSwitch::kEdge});
      draw_ground({ShaderSwitch::kEdge});
    }
  }
  if (plane == CutPlane::kFar || context.view.warp) return;
  // What near removes stood in front of everything, and what it hid now shows through.
  glDisable(GL_DEPTH_TEST);
  draw_ground({ShaderSwitch::kStripes});
  if (is_marked) draw_ground({ShaderSwitch::kEdge});
  glEnable(GL_DEPTH_TEST);
}

}  // namespace vantage
