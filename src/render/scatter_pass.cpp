#include "render/scatter_pass.h"

#include "render/uniforms.h"
#include "terrain/scatter/meshes.h"

namespace vantage {
namespace {

constexpr GLuint kFirstInstanceInput = 4;

void set_scatter_uniforms(const Program& program, const DrawContext& context) {
  program.set("clip_from_offset", context.gl_from_clip() * context.pipeline().clip_from_eye *
                                      view_rotation(context.pipeline().camera));
  set_air_uniforms(program, context);
}

}  // namespace

// Each mesh has a buffer of its own, so that every draw call starts at vertex 0. Instancing from any other is
// broken on many Macs with Intel graphics.
ScatterPass::ScatterPass() {
  for (std::size_t kind = 0; kind < meshes_.size(); ++kind) {
    glBindVertexArray(meshes_[kind].layout.name());
    fill_buffer(GL_ARRAY_BUFFER, meshes_[kind].vertices,
                scatter_mesh(static_cast<ScatterKind>(kind)).vertices, GL_STATIC_DRAW);
    for (GLuint input = 0; input < kFirstInstanceInput; ++input)
      set_float_input(input, 3, sizeof(ScatterVertex), input * sizeof(glm::vec3));
  }
}

// OpenGL 3.3 cannot start at another instance than 0, so the inputs are pointed at the batch's first.
void ScatterPass::draw_instances(const ScatterBatch& batch, GLenum primitive, int vertices) {
  glBindVertexArray(meshes_[static_cast<std::size_t>(batch.kind)].layout.name());
  instances_.bind();
  for (GLuint input = 0; input < 4; ++input) {
    set_float_input(kFirstInstanceInput + input, 4, sizeof(InstanceAttributes),
                    batch.first * sizeof(InstanceAttributes) + input * sizeof(glm::vec4),
                    InputRate::kEachInstance);
  }
  glDrawArraysInstanced(primitive, 0, vertices, batch.count);
}

void ScatterPass::draw_shadows(const DrawContext& context, const std::vector<ScatterBatch>& batches) {
  if (batches.empty()) return;
  const Program& program = context.shaders.use({"thing_shadows.vert", "thing_shadows.frag", {}});
  set_scatter_uniforms(program, context);
  program.set("shadow_way", shadow_way_of(context.ground.light_map()));
  glEnable(GL_BLEND);
  glBlendFunc(GL_ZERO, GL_SRC_COLOR);
  glDepthMask(GL_FALSE);
  for (const ScatterBatch& batch : batches) {
    program.set("shape",
                Vec2(scatter_mesh(batch.kind).radius, batch.kind == ScatterKind::kConifer ? 0.6 : 0));
    draw_instances(batch, GL_TRIANGLE_STRIP, 4);
  }
  glDepthMask(GL_TRUE);
  glDisable(GL_BLEND);
}

void ScatterPass::draw_batches(const DrawContext& context, const std::vector<ScatterBatch>& batches) {
  std::array<const Program*, 4> programs{};
  for (const ScatterBatch& batch : batches) {
    const bool has_grain = context.scenery.is_high_quality() && batch.kind == ScatterKind::kBoulder;
    const Program*& program = programs[(batch.is_fading ? 1 : 0) + (has_grain ? 2 : 0)];
    if (program == nullptr) {
      ShaderSwitches switches;
      if (batch.is_fading) switches.insert(ShaderSwitch::kFading);
      if (has_grain) switches.insert(ShaderSwitch::kHighQuality);
      program = &context.shaders.use({"things.vert", "things.frag", switches});
      set_scatter_uniforms(*program, context);
      program->set_texture("detail_noise", TextureUnit::kDetailNoise, context.detail_noise, GL_TEXTURE_3D);
    }
    program->use();
    batch.kind == ScatterKind::kTuft ? glDisable(GL_CULL_FACE) : glEnable(GL_CULL_FACE);
    draw_instances(batch, GL_TRIANGLES, 3 * batch.triangles);
  }
  glDisable(GL_CULL_FACE);
}

void ScatterPass::draw_trees(const DrawContext& context, const PreparedScatter& scatter) {
  if (scatter.instances.empty()) return;
  instances_.fill(scatter.instances);
  draw_batches(context, scatter.trees);
}

void ScatterPass::draw_the_rest(const DrawContext& context, const PreparedScatter& scatter) {
  draw_shadows(context, scatter.shadows);
  draw_batches(context, scatter.undergrowth);
}

}  // namespace vantage
