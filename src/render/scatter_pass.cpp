#include "render/scatter_pass.h"

#include "render/uniforms.h"
#include "terrain/models/impostors.h"

namespace vantage {
namespace {

constexpr GLuint kFirstInstanceInput = 4;

const Program& use_scatter_program(const DrawContext& context, const std::string& name,
                                   const ShaderSwitches& switches) {
  const Program& program = context.shaders.use({name + ".vert", name + ".frag", switches});
  program.set("clip_from_offset", context.clip_from_offset());
  program.set("kept_in_sight", context.view.kept_in_sight.value_or(context.eye()) - context.eye());
  set_air_uniforms(program, context);
  set_shadow_uniforms(program, context);
  return program;
}

Texture texture_of(const Mipmaps& levels) {
  Texture texture;
  glBindTexture(GL_TEXTURE_2D, texture.name());
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, static_cast<GLint>(levels.size()) - 1);
  for (std::size_t level = 0; level < levels.size(); ++level) {
    glTexImage2D(GL_TEXTURE_2D, static_cast<GLint>(level), GL_RGBA8, levels[level].width(),
                 levels[level].height(), 0, GL_RGBA, GL_UNSIGNED_BYTE, levels[level].cells().data());
  }
  return texture;
}

/// For a program whose texture is cut out by its alpha.
const Program& use_cut_out_program(const DrawContext& context, const std::string& name,
                                   const Texture& texture) {
  glBindTexture(GL_TEXTURE_2D, texture.name());
  // In software, blending two mipmaps doubles the cost of a fetch.
  const bool blends = context.path == RenderPath::kGpu || context.scenery.is_high_quality();
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER,
                  blends ? GL_LINEAR_MIPMAP_LINEAR : GL_LINEAR_MIPMAP_NEAREST);
  const Program& program = use_scatter_program(
      context, name,
      context.is_anti_aliased ? ShaderSwitches{ShaderSwitch::kAlphaToCoverage} : ShaderSwitches{});
  program.set_texture("cut_outs", TextureUnit::kPlants, texture);
  return program;
}

}  // namespace

// Each mesh has buffers of its own, so that every draw call starts at vertex 0. Instancing from any other is
// broken on many Macs with Intel graphics.
const ScatterPass::MeshOnGpu& ScatterPass::mesh_of(int model) {
  std::optional<MeshOnGpu>& mesh = meshes_[model];
  if (mesh) return *mesh;
  glBindVertexArray(mesh.emplace().layout.name());
  fill_buffer(GL_ELEMENT_ARRAY_BUFFER, mesh->indices, scatter_model(model).mesh.indices, GL_STATIC_DRAW);
  fill_buffer(GL_ARRAY_BUFFER, mesh->vertices, scatter_model(model).mesh.vertices, GL_STATIC_DRAW);
  for (GLuint input = 0; input < kFirstInstanceInput; ++input)
    set_float_input(input, 3, sizeof(ModelVertex), input * sizeof(glm::vec3));
  set_float_input(9, 2, sizeof(ModelVertex), offsetof(ModelVertex, on_atlas));
  return *mesh;
}

void ScatterPass::draw_meshes(const DrawContext& context, const PreparedScatter& scatter) {
  if (scatter.meshes.empty()) return;
  mesh_instances_.fill(scatter.meshes);
  std::optional<bool> is_stone;  // Of the program in use.
  for (const ScatterBatch& batch : scatter.batches) {
    if (const bool needs_stone = species_of(batch.model) == Species::kBoulder; is_stone != needs_stone) {
      is_stone = needs_stone;
      if (needs_stone) {
        use_scatter_program(context, "things", {ShaderSwitch::kHighQuality})
            .set_texture("detail_noise", TextureUnit::kDetailNoise, context.noise.smooth, GL_TEXTURE_3D);
      } else {
        if (!leaf_atlas_) leaf_atlas_ = texture_of(leaf_atlas());
        use_cut_out_program(context, "plant", *leaf_atlas_);
      }
    }
    // OpenGL 3.3 cannot start at another instance than 0, so the inputs are pointed at the batch's first.
    glBindVertexArray(mesh_of(batch.model).layout.name());
    mesh_instances_.bind();
    for (GLuint input = 0; input < 5; ++input) {
      set_float_input(kFirstInstanceInput + input, input < 4 ? 4 : 1, sizeof(InstanceAttributes),
                      batch.first * sizeof(InstanceAttributes) + input * sizeof(glm::vec4),
                      InputRate::kEachInstance);
    }
    glDrawElementsInstanced(GL_TRIANGLES,
                            static_cast<GLsizei>(scatter_model(batch.model).mesh.indices.size()),
                            GL_UNSIGNED_SHORT, nullptr, batch.count);
  }
}

void ScatterPass::draw_as_one_mesh(const std::vector<ImpostorAttributes>& impostors) {
  if (quads_indexed_ < impostors.size()) {
    quads_indexed_ = 2 * impostors.size();
    std::vector<std::uint32_t> indices;
    for (std::uint32_t quad = 0; quad < quads_indexed_; ++quad) {
      for (const std::uint32_t corner : {0, 1, 2, 2, 1, 3}) indices.push_back(4 * quad + corner);
    }
    fill_buffer(GL_ELEMENT_ARRAY_BUFFER, quad_indices_, indices, GL_STATIC_DRAW);
  }
  corners_.clear();
  for (const ImpostorAttributes& impostor : impostors) corners_.insert(corners_.end(), 4, impostor);
  impostor_inputs_.fill(corners_);
  for (GLuint input = 0; input < 4; ++input)
    set_float_input(kFirstInstanceInput + input, 4, sizeof(ImpostorAttributes), input * sizeof(glm::vec4));
  glDrawElements(GL_TRIANGLES, 6 * static_cast<GLsizei>(impostors.size()), GL_UNSIGNED_INT, nullptr);
}

void ScatterPass::draw_impostors(const DrawContext& context,
                                 const std::vector<ImpostorAttributes>& impostors) {
  if (impostors.empty()) return;
  if (!impostor_atlas_) {
    const ImpostorAtlas atlas = bake_impostors();
    impostor_atlas_ = texture_of(atlas.levels);
    for (const auto& [window, widths] : atlas.impostors)
      outlines_.insert(outlines_.end(), {{window.low, widths.x}, {window.high, widths.y}});
  }
  use_cut_out_program(context, "impostor", *impostor_atlas_).set_array("outlines", outlines_);
  glBindVertexArray(impostor_layout_.name());
  if (context.path == RenderPath::kSoftware) return draw_as_one_mesh(impostors);
  impostor_inputs_.fill(impostors);
  for (GLuint input = 0; input < 4; ++input) {
    set_float_input(kFirstInstanceInput + input, 4, sizeof(ImpostorAttributes), input * sizeof(glm::vec4),
                    InputRate::kEachInstance);
  }
  glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, static_cast<GLsizei>(impostors.size()));
}

void ScatterPass::draw(const DrawContext& context, const PreparedScatter& scatter) {
  if (!scatter.source) return;
  // With several samples to a pixel, alpha says how many of them a leaf covers, which smooths its edge.
  if (context.is_anti_aliased) glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE);
  glEnable(GL_CULL_FACE);
  draw_meshes(context, scatter);
  glDisable(GL_CULL_FACE);
  draw_impostors(context, scatter.impostors);
  glDisable(GL_SAMPLE_ALPHA_TO_COVERAGE);
}

}  // namespace vantage
