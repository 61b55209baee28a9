#include "render/rover_pass.h"

#include "render/uniforms.h"

namespace vantage {

void RoverPass::draw(const DrawContext& context, const PreparedRover& rover) {
  const auto use = [&](const std::string& name) -> const Program& {
    const Program& program = context.shaders.use(
        {name + ".vert", name + ".frag",
         context.scatter != nullptr ? ShaderSwitches{ShaderSwitch::kShadowed} : ShaderSwitches{}});
    program.set("clip_from_offset", context.clip_from_offset());
    program.set("exposure", rover.exposure);
    set_air_uniforms(program, context);
    set_shadow_uniforms(program, context);
    return program;
  };

  const Texture silhouette;
  glBindTexture(GL_TEXTURE_2D, silhouette.name());
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, rover.silhouette.width(), rover.silhouette.height(), 0, GL_RED,
               GL_UNSIGNED_BYTE, rover.silhouette.cells().data());
  use("rover_shadow").set_texture("silhouette", TextureUnit::kSilhouettes, silhouette);
  glBindVertexArray(shadow_layout_.name());
  fill_buffer(GL_ARRAY_BUFFER, shadow_, rover.shadow, GL_STREAM_DRAW);
  set_float_input(0, 3, sizeof(PreparedRover::ShadowVertex), 0);
  set_float_input(1, 4, sizeof(PreparedRover::ShadowVertex), sizeof(glm::vec3));
  glEnable(GL_BLEND);
  glBlendFunc(GL_ZERO, GL_SRC_COLOR);
  glDepthMask(GL_FALSE);
  glDrawArrays(GL_TRIANGLES, 0, static_cast<GLsizei>(rover.shadow.size()));
  glDepthMask(GL_TRUE);
  glDisable(GL_BLEND);

  use("rover").set("foot", rover.foot);
  glBindVertexArray(body_layout_.name());
  fill_buffer(GL_ARRAY_BUFFER, body_, rover.body, GL_STREAM_DRAW);
  for (const GLuint input : {0, 1, 2})
    set_float_input(input, 3, sizeof(PreparedRover::BodyVertex), input * sizeof(glm::vec3));
  glDrawArrays(GL_TRIANGLES, 0, static_cast<GLsizei>(rover.body.size()));
}

}  // namespace vantage
