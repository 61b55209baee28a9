#include "rig.h"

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
  const Program& program = Rig::renderer().shaders().use({"sky.vert", "sky.frag", {ShaderSwitch::kBelow}});
  EXPECT_NO_THROW(program.set("water_clarity", 1.0));
  EXPECT_THROW(program.set("water_clarty", 1.0), std::logic_error);
  EXPECT_THROW(program.set("snow_line", 1.0), std::logic_error) << "that is another program's";
}

}  // namespace

}  // namespace vantage
