// Code is worked out as its language would. For C++, the compiler and GLM run the very text that is read.
#include <glm/gtc/constants.hpp>
#include <glm/gtc/matrix_inverse.hpp>
#include <glm/gtc/matrix_transform.hpp>

#include "explain/explanation.h"
#include "explain/recognise.h"
#include "support/fixtures.h"

namespace vantage {
namespace {

Mat4 last_made_by(const std::string& code) {
  const MatrixSearch search = find_matrices(code);
  EXPECT_EQ(search.problem, "") << code;
  return search.matrices.empty() ? Mat4(0) : search.matrices.back().matrix.value;
}

Recognition last_found_in(const std::string& code) {
  const std::vector<ExplainedMatrix> explained = explain_matrices(find_matrices(code).matrices);
  EXPECT_FALSE(explained.empty()) << code;
  return explained.empty() ? Recognition{} : explained.back().found;
}

/// The code must leave its result in `m`.
#define EXPECT_AS_COMPILED(...)                                                      \
  {                                                                                  \
    __VA_ARGS__;                                                                     \
    EXPECT_TRUE(is_near(last_made_by(#__VA_ARGS__), Mat4(m), 2e-5)) << #__VA_ARGS__; \
  }

// NOLINTBEGIN(bugprone-integer-division, bugprone-narrowing-conversions)
TEST(CodeReader, GivesWhatTheCompilerAndGlmGive) {
  EXPECT_AS_COMPILED(glm::mat4 m = glm::perspective(glm::radians(55.0F), (float)(1280 / 720), 0.5F, 400.0F));
  EXPECT_AS_COMPILED(const int w = 800, h = 600; const float aspect = static_cast<float>(w) / h;
                     auto m = glm::perspective(glm::pi<float>() / 4, aspect, 1e-1F, 2 * (40.F + 10)));
  EXPECT_AS_COMPILED(const float w = 800, h = 600; auto m = glm::perspectiveFovLH_ZO(1.0F, w, h, 1.0F, 9.0F));
  EXPECT_AS_COMPILED(const int half = 7 / 2; auto m = glm::ortho(-1.0F * half, 1.0F * half, 600.0F, 0.0F));
  EXPECT_AS_COMPILED(auto m = glm::transpose(glm::infinitePerspective(0.8F, 1.5F, 0.1F)));
  EXPECT_AS_COMPILED(
      const glm::vec3 eye(1, 2, 3); const glm::vec3 ahead = glm::normalize(glm::vec3{0, -1, -2});
      auto m =
          glm::inverse(glm::lookAtLH(eye, eye + 2.0F * ahead, glm::cross(ahead, glm::vec3(-eye.x, 0, 0)))));
  EXPECT_AS_COMPILED(glm::mat4 m(1.0F); m[3] = glm::vec4(1, 2, 3, 1); m[0].y = 2;
                     m = glm::translate(m, -glm::vec3(2.0F)); m = glm::rotate(m, 45.0F, glm::vec3(1, 1, 0));
                     m *= glm::scale(glm::mat4(1), glm::vec3(1, 2, 3)));
  EXPECT_AS_COMPILED(glm::mat4 m = glm::frustumZO(-1.0F, 2.0F, -3.0F, 4.0F, 5.0F, 6.0F); m[1][1] *= -1;
                     m[3][0] = m[2][2]);
  EXPECT_AS_COMPILED(const auto view = glm::lookAt(glm::vec3(4, 2, 3), glm::vec3(0), glm::vec3(0, 1, 0));
                     const auto lens = glm::perspective(1.0F, 2.0F, 1.0F, 9.0F);
                     auto m = lens * glm::mat4(glm::mat3(view)));
  EXPECT_AS_COMPILED(const float f = 1 / std::tan(0.4F);
                     const glm::mat4 m(f / 2, 0, 0, 0, 0, f, 0, 0, 0, 0, -1, -1, 0, 0, -2, 0));
}

TEST(CodeReader, FollowsBranchesAndTypesAsTheCompilerDoes) {
  EXPECT_AS_COMPILED(float fov = 1; if (fov < 0.5F) fov = 0.5F;
                     if (fov > 2 || !(fov >= 0)) { fov = 2; } else fov *= 1.25F;
                     const auto m = glm::perspective(fov, fov > 1 ? 2.0F : 3.0F, 0.1F, 9.0F));
  EXPECT_AS_COMPILED(float w = 1; int h = 1; w = 800; h = static_cast<int>(600 * 1.001 * h); const int n{2};
                     const glm::ivec2 size(7, 2);
                     const auto m = glm::perspective(1.0F, w / h, 1.0F * n, 1.0F * (size.x / size.y)));
  EXPECT_AS_COMPILED(const glm::mat4 m = glm::ortho(0, 800, 0, 600));
}
// NOLINTEND(bugprone-integer-division, bugprone-narrowing-conversions)

const Mat4 kLens = glm::perspective(glm::radians(50.0), 800.0 / 600, 0.5, 300.0);
const Mat4 kView = glm::lookAt(Vec3(4, 2, 3), Vec3(0), Vec3(0, 1, 0));

TEST(CodeReader, EachLibraryHasItsOwnArgumentsAndEachLanguageItsOwnDivision) {
  for (const char* code :
       {"mat4.perspective(out, 50 * Math.PI / 180, 800 / 600, 0.5, 300);",
        "const p = glMatrix.mat4.perspective(glMatrix.mat4.create(), glMatrix.toRadian(50), 4 / 3, .5, 300)",
        "mat4.perspective(50, 800 / 600, 0.5, 300, pMatrix);",
        "const camera = new THREE.PerspectiveCamera( 50, 800 / 600, 0.5, 300 );",
        "var c = new THREE.PerspectiveCamera(50, 1, .5, 300); c.aspect = 4 / 3; c.updateProjectionMatrix();",
        "import glm\nw = 800  # pixels\nlens = glm.perspective(glm.radians(50), w / 600, 0.5, 300)",
        "#define W 800.0\n#define FAR (3 * 100)\nglLoadIdentity();\ngluPerspective(50, W / 600, .5, FAR); // "
        "far, 1, 2, 3",
        "let w: f32 = 800.0; let p = cgmath::perspective(Deg(50.0), w / 600 as f32, 0.5, 300.0);",
        "shader.setMat4(\"projection\", glm::perspective(glm::radians(50.0f), 4.0f / 3, 0.5f, 300.0f));",
        "from OpenGL.GLU import *\nw, h = 800, 600\ndef on_key(k):\n  w = 5\nif h == 0:\n  h = "
        "1\ngluPerspective(50, w / h, .5, 300)",
        "display = (800, 600)\ngluPerspective(50, (display[0] / display[1]), 0.5, 300)",
        "var p = perspective(50, 800 / 600, 0.5, 300);",
        "let p = glm::perspective(800.0 / 600.0, 50f32.to_radians(), 0.5, 300.0);",
        "let p = Mat4::perspective_rh_gl(50.0_f32.to_radians(), 4.0 / 3.0, 0.5, 300.0);",
        "float W; float fov = 50; void scroll_callback(double y) { fov -= y; if (fov > 45) fov = 45; }\n"
        "int main() { W = 800; while (!done()) { glLoadIdentity(); gluPerspective(fov, W / 600, .5, 300); } "
        "}",
        "I import it and let the eye use `glm::perspective(glm::radians(50.0f), 800.0f / 600, 0.5f, "
        "300.0f)`.",
        "Matrix4f m = new Matrix4f().perspective((float) Math.toRadians(50), 800f / 600, 0.5f, 300f);",
        "It is black (I call glm::perspective(0.8726646259971648, 4.0 / 3, 0.5, 300)). Why?"}) {
    const MatrixSearch search = find_matrices(code);
    ASSERT_EQ(search.matrices.size(), 1U) << code << "\n" << search.problem;
    EXPECT_TRUE(is_near(search.matrices[0].matrix.value, kLens, 1e-9)) << code;
  }
  for (const char* code :
       {"const v = mat4.create(); mat4.lookAt(v, [4, 2, 3], vec3.fromValues(0, 0, 0), [0, 1, 0]);",
        "const c = new THREE.PerspectiveCamera(); c.position.set(4, 2, 0); c.position.z = 3; c.lookAt(0, 0, "
        "0);",
        "XMVECTOR eye = XMVectorSet(4, 2, 3, 1); XMMatrixLookAtRH(eye, XMVectorZero(), XMVectorSet(0, 1, 0, "
        "0));",
        "glMatrixMode(GL_MODELVIEW); glTranslatef(9, 9, 9); glLoadIdentity(); gluLookAt(4,2,3, 0,0,0, "
        "0,1,0);"})
    EXPECT_TRUE(is_near(last_made_by(code), kView, 1e-9)) << code;
  const Mat4 moved = glm::rotate(glm::translate(Mat4(1), Vec3(1, 2, 3)), 0.5, Vec3(0, 1, 0));
  for (const char* code : {"let m = mat4.create(); mat4.translate(m, m, [1, 2, 3]); mat4.rotateY(m, m, 0.5);",
                           "const m = new THREE.Matrix4().makeTranslation(1, 2, 3); m.multiply(new "
                           "THREE.Matrix4().makeRotationY(.5));",
                           "XMMATRIX m = XMMatrixRotationY(0.5f) * XMMatrixTranslation(1, 2, 3);",
                           "glTranslated(1, 2, 3); glRotated(0.5 * 180 / M_PI, 0, 1, 0);"})
    EXPECT_TRUE(is_near(last_made_by(code), moved, 1e-9)) << code;
  EXPECT_TRUE(is_near(last_made_by("new THREE.OrthographicCamera(-1, 2, 4, -3, 5, 7)"),
                      glm::ortho(-1.0, 2.0, -3.0, 4.0, 5.0, 7.0), 1e-12));
  EXPECT_TRUE(is_near(last_made_by("XMMatrixPerspectiveFovLH(XM_PIDIV4, 1.5f, 1, 9)"),
                      glm::perspectiveLH_ZO(kPi / 4, 1.5, 1.0, 9.0), 1e-12));
  EXPECT_TRUE(
      is_near(last_made_by("#define GLM_FORCE_DEPTH_ZERO_TO_ONE\nglm::perspective(1.f, 1.5f, 1.f, 9.f)"),
              glm::perspectiveRH_ZO(1.0, 1.5, 1.0, 9.0), 1e-12));
}

TEST(CodeReader, APartThatCannotBeWorkedOutIsNamedAndNeverSkipped) {
  const std::string lens = "glm::perspective(1.0f, 1.5f, 0.1f, 100.0f)";
  const std::vector<std::pair<std::string, const char*>> cases{
      {"glm::perspective(1.0f, width / 600, 0.1f, 100.0f)", "width"},
      {"m = flip(" + lens + ");", "flip()"},
      {"mirror(" + lens + ")", "mirror()"},
      {lens + " * camera.view()", "camera.view()"},
      {"mvp = " + lens + " * model;", "model"},
      {"float fov = 1; if (zoom) { fov = 2; }\nglm::perspective(fov, 1.5f, 0.1f, 100.0f)", "condition"},
      {"float a = wide ? 2 : 1;\nglm::perspective(1.0f, a, 0.1f, 100.0f)", "wide"},
      {"#define H 300 + 300\nglm::perspective(1.0f, 800.0f / H, 0.1f, 100.0f)", "macro H"},
      {"int w = 9, h = 9; void reshape(int w, int h) { gluPerspective(45, w / h, 1, 9); }", "two integers"},
      {"int w = 0, h = 0; glfwGetWindowSize(window, &w, &h); gluPerspective(45, 1.0 * w / h, 1, 9);",
       "set by a call"},
      {"float fov = 45; void init() { fov = 60; } void draw() { gluPerspective(fov, 1.5, 1, 9); }", "init()"},
      {"glm::mat4 m(1); for (int i = 0; i < 3; i++) m = glm::translate(m, glm::vec3(1));", "loop"},
      {"#if BIG\n#define W 800\n#else\n#define W 300\n#endif\ngluPerspective(45, W / 600.0, 1, 9);",
       "condition"},
      {"Matrix.perspectiveM(m, 0, 45, 1.5f, 1, 9);", "perspectiveM"},
      {"glm::perspective(1.0f, 1 / 0, 0.1f, 100.0f)", "by 0"},
      {"glm::lookAt(glm::vec3(1, 2, 3), glm::vec3(0))", "6 numbers"},
      {"new THREE.PerspectiveCamera(75, window.innerWidth / window.innerHeight, 0.1, 1000)",
       "window.innerWidth"}};
  for (const auto& [code, part] : cases) {
    const MatrixSearch search = find_matrices(code);
    EXPECT_TRUE(search.matrices.empty()) << code;
    EXPECT_NE(search.problem.find(part), std::string::npos) << code << "\n" << search.problem;
  }
  const MatrixSearch one_of_two =
      find_matrices("p = " + lens + ";\np = glm::rotate(p, glfwGetTime(), glm::vec3(1));");
  EXPECT_EQ(one_of_two.matrices.size(), 1U);
  EXPECT_NE(one_of_two.problem.find("line 2"), std::string::npos);
}

TEST(CodeReader, NamesAndCallsSayWhatAMatrixIsFor) {
  const std::string view =
      "glm::mat4 view = glm::mat4(1.0f); view = glm::translate(view, glm::vec3(0, 0, -3));\n";
  EXPECT_EQ(last_found_in(view).view.value().position(), Vec3(0, 0, 3));
  EXPECT_EQ(last_found_in(view + "view = glm::rotate(view, 1.0f, glm::vec3(1, 0, 0));").kind,
            MatrixKind::kView);
  EXPECT_TRUE(
      find_matrices(view + "glm::scale(view, glm::vec3(2));").problem.starts_with("line 2 changes nothing"));
  const std::string three =
      "auto P = glm::perspective(1.0f, 1.5f, 0.1f, 100.0f); auto M = glm::translate(glm::vec3(1));\n"
      "auto V = glm::lookAt(glm::vec3(0, 0, -5), glm::vec3(0, 0, -6), glm::vec3(0, 1, 0));\n";
  EXPECT_TRUE(last_found_in(three).notes.empty());
  EXPECT_TRUE(last_found_in(three + "auto MVP = P * M * V;").has(Cause::kFactorsInWrongOrder));
  for (const char* sound : {"auto MVP = P * V * M;", "auto back = glm::inverse(P * V);",
                            "auto n = glm::transpose(glm::inverse(V));",
                            "auto model = glm::scale(glm::mat4(1), glm::vec3(-1, 1, 1));"})
    EXPECT_TRUE(last_found_in(three + sound).mistakes.empty()) << sound;
}

TEST(CodeReader, ADivisionOfIntegersIsBlamedOnlyWhereItSpoilsTheMatrix) {
  for (const char* aspect : {"800 / 600", "(float)(800 / 600)", "W / H", "ratio", "whole"}) {
    const Recognition found = last_found_in(
        std::string("const unsigned int W = 800, H = 600; float ratio = W / H; int whole = 800.0 / 600;\n") +
        "glm::perspective(glm::radians(50.0f), " + aspect + ", 0.5f, 300.0f)");
    ASSERT_EQ(found.mistakes.size(), 1U) << aspect;
    EXPECT_EQ(found.mistakes[0].cause, Cause::kIntegerDivision);
    EXPECT_NEAR(found.projection.value().aspect.value().value, 1, 1e-9);
    EXPECT_TRUE(is_near(mended_matrix(found).value(), kLens, 1e-6));
  }
  EXPECT_TRUE(last_found_in("gluPerspective(45, 600 / 800, 1, 9)").has(Cause::kIntegerDivision));
  EXPECT_TRUE(last_found_in("import glm\nglm.perspective(1, 800 // 600, 1, 9)").has(Cause::kIntegerDivision));
  EXPECT_TRUE(last_found_in("glOrtho(-801 / 2, 801 / 2, -300, 300, -1, 1)").mistakes.empty());
  EXPECT_EQ(last_made_by("[1/2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]")[0][0], 0.5) << "mathematics";
  EXPECT_EQ(last_made_by("float m[16] = {1/2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};")[0][0], 0);
}

}  // namespace
}  // namespace vantage
