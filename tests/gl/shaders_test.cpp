#include "base/files.h"
#include "render/software/flat_uniforms.h"
#include "render/software/rolled_loops.h"
#include "rig.h"
#include "support/source_folder.h"
#include "teaching/matrix_sheet.h"

namespace vantage {
namespace {

TEST(Uniforms, AreFoundInEveryFormOfDeclarationAndNotInComments) {
  const char* glsl = R"(
    uniform highp vec3 a, b[2], c = vec3(x, y, z), d = e;  // uniform float no;
    /* uniform float nor; */ float plain = 1.0, other;
    #ifdef NEVER
    uniform mat4
        hidden ;
    #endif)";
  EXPECT_EQ(declared_uniforms(glsl), (std::set<std::string>{"a", "b", "c", "d", "hidden"}));
}

TEST(Uniforms, AMisspeltNameThrowsAndAnUnusedOneDoesNot) {
  Renderer renderer(Rig::driver(), RenderPath::kGpu);
  const Program& program = renderer.shaders().use({"sky.vert", "sky.frag", {ShaderSwitch::kBelow}});
  EXPECT_NO_THROW(program.set("water_clarity", 1.0));
  EXPECT_THROW(program.set("water_clarty", 1.0), std::logic_error);
  EXPECT_THROW(program.set("snow_line", 1.0), std::logic_error) << "that is another program's";
}

/// Read back from the driver.
Mat4 uploaded(const char* uniform) {
  GLint program = 0;
  glGetIntegerv(GL_CURRENT_PROGRAM, &program);
  glm::mat4 floats(0);
  glGetUniformfv(program, glGetUniformLocation(program, uniform), &floats[0].x);
  return floats;
}

TEST(Uniforms, TheUploadedMatricesDoWhatThoseInThePanelDo) {
  Rig rig(rough_stage({131, 77}, 1));
  rig.look({{-70, 60, 80}, {0, 0, 0}, {0.2, 1, 0}});
  rig.depths();
  rig.renderer().shaders().use(
      {"terrain.vert", "terrain.frag", {ShaderSwitch::kShadingDepth}});  // Which drew them.
  const auto sheet = write_out(rig.shot().view, rig.stage.surface());
  const Vec3 anchor = uploaded("anchor")[0];
  EXPECT_EQ(uploaded("projection"), Mat4(glm::mat4(sheet[2].matrix.value)));
  EXPECT_TRUE(is_near(uploaded("view"), Mat4(glm::dmat3(sheet[1].matrix.value)), 1e-6));
  EXPECT_TRUE(is_near(uploaded("view") * uploaded("model") * translation(-anchor),
                      sheet[1].matrix.value * sheet[0].matrix.value, 1e-4));
}

TEST(FlatUniforms, ReachTheFragmentShaderUnderTheirOwnNames) {
  Rig::driver();
  const ShaderReader read = [](const std::string& name) {
    if (name == "v")
      return R"(#version 330 core
        uniform float both;
        void main() { gl_Position = vec4(gl_VertexID == 1 ? 9 : -1, gl_VertexID == 2 ? 9 : -1, both, 1); })";
    return R"(#version 330 core
      uniform float both;  // A comment.
      uniform mat4 matrix;
      uniform float one, other;
      // uniform float never;
      out vec4 pixel;
      void main() { pixel = vec4(both, matrix[3].y, one + other, 1); })";
  };
  const ShaderPair rewritten = with_flat_uniforms({*read("v"), *read("f")});
  EXPECT_EQ(declared_uniforms(rewritten.fragment), (std::set<std::string>{"one", "other"}));

  const Program program({"v", {}, read}, {"f", {}, read}, {"both", "matrix", "one"}, with_flat_uniforms);
  const Framebuffer target({Int2(4), GL_NONE});
  const VertexArray no_vertices;
  program.use();
  program.set("both", 0.2);
  program.set("matrix", translation({0, 0.4, 0}));
  program.set("one", 0.6);
  glViewport(0, 0, 4, 4);
  glBindVertexArray(no_vertices.name());
  glDrawArrays(GL_TRIANGLES, 0, 3);
  EXPECT_EQ(Vec3(target.read_colour()(1, 1)), Vec3(51, 102, 153));
}

TEST(RolledLoops, GiveTheSameSum) {
  Rig::driver();
  const ShaderReader read = [](const std::string& name) -> std::optional<std::string> {
    if (name == "v")
      return R"(#version 330 core
        void main() { gl_Position = vec4(gl_VertexID == 1 ? 9 : -1, gl_VertexID == 2 ? 9 : -1, 0, 1); })";
    return R"(#version 330 core
      out vec4 pixel;
      void main() {
        pixel = vec4(0);
        for (int each = 0; each < 4; ++each) pixel.r += 0.1 * each;
        for (int each = 0; each < 2; ++each) pixel.g += 0.2;
      })";
  };
  EXPECT_EQ(with_rolled_loops(*read("f")).find("each = 0"), std::string::npos);
  const Program program({"v", {}, read}, {"f", {}, read}, {}, [](const ShaderPair& shaders) {
    return ShaderPair{shaders.vertex, with_rolled_loops(shaders.fragment)};
  });
  const Framebuffer target({Int2(4), GL_NONE});
  const VertexArray no_vertices;
  program.use();
  glViewport(0, 0, 4, 4);
  glBindVertexArray(no_vertices.name());
  glDrawArrays(GL_TRIANGLES, 0, 3);
  EXPECT_EQ(Vec3(target.read_colour()(1, 1)), Vec3(153, 102, 0));
}

// Lower hills show ground that the CPU takes to be hidden.
TEST(LiveShaders, GroundThatAUserHasMovedHasNoHoles) {
  Rig rig(rough_stage({131, 77}, 1));
  rig.look({{0, rig.stage.surface().bounds().high.y + 5, 100}, {0, 0, -100}});
  const ScratchFolder folder;
  std::string glsl = read_file(source_folder() / "shaders/terrain.vert", 1 << 20);
  glsl.replace(glsl.find("value - anchor.y"), 5, "0.9 * value");
  write_file(folder / "terrain.vert", glsl);
  const GroundTextures& ground = rig.ground();
  Renderer renderer(Rig::driver(), rig.path);
  renderer.shaders().watch(folder.path());
  const auto picture_with_culling = [&](bool cull) {
    rig.stage.scene.picture.cull = cull;
    renderer.draw(rig.list(), ground);
    return renderer.read_picture();
  };
  EXPECT_GT(mean_difference(picture_with_culling(true), rig.picture()), 0.5);
  EXPECT_LT(mean_difference(picture_with_culling(true), picture_with_culling(false)), 0.02);
}

}  // namespace

}  // namespace vantage
