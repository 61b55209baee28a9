#include "render/scatter_pass.h"

#include "render/head_start.h"
#include "render/uniforms.h"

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
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
  for (std::size_t level = 0; level < levels.size(); ++level) {
    glTexImage2D(GL_TEXTURE_2D, static_cast<GLint>(level), GL_RGBA8, levels[level].width(),
                 levels[level].height(), 0, GL_RGBA, GL_UNSIGNED_BYTE, levels[level].cells().data());
  }
  return texture;
}

/// As impostor.vert takes them.
std::vector<Vec3> outlines_of(const ImpostorAtlas& atlas) {
  std::vector<Vec3> outlines;
  const auto add = [&](const Trapezium& piece) {
    for (const auto& edge : {piece.bottom, piece.top})
      outlines.emplace_back(edge.left, edge.right, edge.height);
  };
  for (const Impostor& impostor : atlas.impostors) {
    outlines.insert(outlines.end(), {{impostor.window.low, 0}, {impostor.window.high, 0}});
    add(impostor.whole);
    std::ranges::for_each(impostor.pieces, add);
  }
  return outlines;
}

/// With several samples to a pixel, alpha says how many of them a leaf covers, which smooths its edge.
struct CoverageScope {
  explicit CoverageScope(const DrawContext& context) {
    if (context.is_anti_aliased) glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE);
  }
  CoverageScope(const CoverageScope&) = delete;
  CoverageScope& operator=(const CoverageScope&) = delete;
  ~CoverageScope() { glDisable(GL_SAMPLE_ALPHA_TO_COVERAGE); }
};

/// All of its mipmaps, or only one.
void read_mipmaps(const Texture& texture, GLint filter, std::optional<int> only = {}) {
  glBindTexture(GL_TEXTURE_2D, texture.name());
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, only ? GL_LINEAR : filter);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, only.value_or(0));
}

/// For a program whose texture is cut out by its alpha.
const Program& use_cut_out_program(const DrawContext& context, const std::string& name,
                                   const Texture& texture) {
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
  fill_buffer(GL_ELEMENT_ARRAY_BUFFER, mesh->indices, in_each_drawing_order(scatter_model(model).mesh),
              GL_STATIC_DRAW);
  fill_buffer(GL_ARRAY_BUFFER, mesh->vertices, scatter_model(model).mesh.vertices, GL_STATIC_DRAW);
  for (GLuint input = 0; input < kFirstInstanceInput; ++input)
    set_float_input(input, 3, sizeof(ModelVertex), input * sizeof(glm::vec3));
  set_float_input(9, 2, sizeof(ModelVertex), offsetof(ModelVertex, on_atlas));
  return *mesh;
}

void ScatterPass::draw_meshes(const DrawContext& context, const ScatterBatches& scatter) {
  if (scatter.meshes.empty()) return;
  const CoverageScope coverage(context);
  glEnable(GL_CULL_FACE);
  mesh_instances_.fill(scatter.mesh_instances);
  std::optional<bool> is_stone;  // Of the program in use.
  for (const MeshBatch& batch : scatter.meshes) {
    if (const bool needs_stone = species_of(batch.model) == Species::kBoulder; is_stone != needs_stone) {
      is_stone = needs_stone;
      if (needs_stone) {
        use_scatter_program(context, "things", {ShaderSwitch::kHighQuality})
            .set_texture("detail_noise", TextureUnit::kDetailNoise, context.noise.smooth, GL_TEXTURE_3D);
      } else {
        if (!leaf_atlas_) leaf_atlas_ = texture_of(leaf_atlas());
        // In software, blending two mipmaps doubles the cost of a fetch.
        const bool blends = context.path == RenderPath::kGpu || context.scenery.is_high_quality();
        read_mipmaps(*leaf_atlas_, blends ? GL_LINEAR_MIPMAP_LINEAR : GL_LINEAR_MIPMAP_NEAREST);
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
    const std::size_t indices = scatter_model(batch.model).mesh.indices.size();
    glDrawElementsInstanced(GL_TRIANGLES, static_cast<GLsizei>(indices), GL_UNSIGNED_SHORT,
                            buffer_offset(batch.drawing_order * indices * sizeof(std::uint16_t)),
                            batch.count);
  }
  glDisable(GL_CULL_FACE);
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
  fill_buffer(GL_ARRAY_BUFFER, impostor_corners_, corners_, GL_STREAM_DRAW);
  for (GLuint input = 0; input < 4; ++input)
    set_float_input(kFirstInstanceInput + input, 4, sizeof(ImpostorAttributes), input * sizeof(glm::vec4));
  glDrawElements(GL_TRIANGLES, 6 * static_cast<GLsizei>(impostors.size()), GL_UNSIGNED_INT, nullptr);
}

void ScatterPass::draw_instanced(const std::vector<ImpostorAttributes>& impostors) {
  impostor_inputs_.fill(impostors);
  for (GLuint input = 0; input < 4; ++input) {
    set_float_input(kFirstInstanceInput + input, 4, sizeof(ImpostorAttributes), input * sizeof(glm::vec4),
                    InputRate::kEachInstance);
  }
  glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, static_cast<GLsizei>(impostors.size()));
}

void ScatterPass::draw_impostors(const DrawContext& context, std::span<const ImpostorBatch> batches) {
  if (batches.empty()) return;
  if (!impostor_atlas_) {
    const ImpostorAtlas atlas = take_impostors();
    impostor_atlas_ = texture_of(atlas.levels);
    outlines_ = outlines_of(atlas);
  }
  const CoverageScope coverage(context);
  use_cut_out_program(context, "impostor", *impostor_atlas_).set_array("outlines", outlines_);
  glBindVertexArray(impostor_layout_.name());
  for (const auto& [mipmap, impostors] : batches) {
    read_mipmaps(*impostor_atlas_, GL_LINEAR_MIPMAP_LINEAR, mipmap);
    context.path == RenderPath::kSoftware ? draw_as_one_mesh(impostors) : draw_instanced(impostors);
  }
}

}  // namespace vantage
