// The code that the Copy buttons give, run through GLM.
#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>

#include "explain/matrix_pair.h"
#include "explain/words/report.h"
#include "support/fixtures.h"
#include "teaching/matrix_export.h"
#include "teaching/yours/placement.h"

namespace vantage {
namespace {

/// The next `count` numbers that follow a bracket or a space.
std::vector<double> numbers_from(const std::string& code, std::size_t at, std::size_t count) {
  std::vector<double> numbers;
  while (numbers.size() < count) {
    at = code.find_first_of("({ ", at) + 1;
    if (at == 0) throw std::invalid_argument("too few numbers in " + code);
    if (code[at] == '-' || std::isdigit(code[at]) != 0) numbers.push_back(std::stod(code.substr(at)));
  }
  return numbers;
}

/// The product of the projection's calls and written-out matrices, in the order in which they stand.
Mat4 projection_in(const std::string& code) {
  Mat4 product(1);
  for (std::size_t at = 0; at < code.size(); ++at) {
    const std::string_view rest = std::string_view(code).substr(at);
    if (rest.starts_with("glm::dmat4(") || rest.starts_with("[16]")) {
      product *= glm::make_mat4(numbers_from(code, at, 16).data());
    } else if (rest.starts_with("glm::frustum(") || rest.starts_with("glFrustum(")) {
      const std::vector<double> v = numbers_from(code, at, 6);
      product *= glm::frustum(v[0], v[1], v[2], v[3], v[4], v[5]);
    } else if (rest.starts_with("glm::ortho(") || rest.starts_with("glOrtho(")) {
      const std::vector<double> v = numbers_from(code, at, 6);
      product *= glm::ortho(v[0], v[1], v[2], v[3], v[4], v[5]);
    }
  }
  return product;
}

Mat4 view_in(const std::string& code) {
  const std::vector<double> v = numbers_from(code, code.find("ookAt("), 9);
  return glm::lookAt(glm::make_vec3(v.data()), glm::make_vec3(&v[3]), glm::make_vec3(&v[6]));
}

TEST(Export, TheCopiedCallsRebuildTheMatricesOfEveryProjection) {
  Stage stage = rough_stage({33, 21}, 1);
  stage.camera = start_looking({{-19, 60, 43}, {5, 0, 9}, {0.3, 1, 0}}, CameraMode::kFly);
  for (const Lens& lens :
       in_every_matrix_projection({.bounds = Bounds{-3, 1, -2, 5}, .z_near = 2.0, .z_far = 9.0})) {
    stage.scene.lens = lens;
    const View view = stage.view({320, 200});
    for (const std::string& code : {as_glm_calls(view), as_classic_gl_calls(view)}) {
      EXPECT_TRUE(is_near(projection_in(code), view.pipeline.clip_from_eye, 1e-8)) << code;
      EXPECT_TRUE(is_near(view_in(code), view.pipeline.eye_from_world(), 1e-6)) << code;
      EXPECT_EQ(code.find("glDepthFunc(GL_GREATER)") != std::string::npos, lens.reversed_z);
    }
  }
}

TEST(Export, AWorkedViewIsWrittenInRoundNumbers) {
  Stage stage = rough_stage({33, 21}, 1);
  stage.camera = start_looking({{0, 0, 0}, {0, 0, -1}}, CameraMode::kFly);
  stage.scene.lens = {
      .bounds = Bounds{-3, 1, -3, 1}, .z_near = 2.0, .z_far = 7.0, .viewport = Viewport{1, 2, 30, 40}};
  const View view = stage.view({320, 200});
  const auto holds = [](const std::string& text, const char* part) {
    return text.find(part) != std::string::npos;
  };
  EXPECT_PRED2(holds, as_glm_calls(view), "glm::frustum(-3.0, 1.0, -3.0, 1.0, 2.0, 7.0)");
  EXPECT_PRED2(holds, as_classic_gl_calls(view),
               "gluLookAt(0.0, 0.0, 0.0, 0.0, 0.0, -1.0, 0.0, 1.0, 0.0);\nglViewport(1, 2, 30, 40);");
  EXPECT_PRED2(holds, as_latex(view, stage.surface()), "0 & 0 & -1.8 & -5.6 \\\\");
}

void expect_pastes_back(const std::string& copied, const Stage& stage, const View& view, double tolerance) {
  SCOPED_TRACE(copied);
  const std::vector<FoundMatrix> matrices = find_matrices(copied).matrices;
  for (const ExplainedMatrix& each : explain_matrices(matrices)) {
    EXPECT_TRUE(each.found.mistakes.empty()) << report_on(each);
    EXPECT_NE(each.found.kind, MatrixKind::kUnknown) << report_on(each);
  }
  const YourMatrix yours = settled({.text = MatrixText(text_of(pair_among(matrices)))}, stage, view);
  EXPECT_EQ(yours.world, YourWorld{});
  EXPECT_TRUE(
      is_near(pair_in(yours).view.value().written.matrix.value, view.pipeline.eye_from_world(), tolerance));
  EXPECT_TRUE(is_near(pair_in(yours).projection.value().written.matrix.value, view.pipeline.clip_from_eye,
                      tolerance));
}

TEST(Export, EveryCopiedFormPastesBackUnchanged) {
  Stage stage = rough_stage({33, 21}, 1);
  stage.camera = start_looking({{-19, 60, 43}, {5, 0, 9}, {0.3, 1, 0}}, CameraMode::kFly);
  for (const Lens& first : {Lens{}, Lens{.bounds = Bounds{-3, 1, -2, 5}, .z_near = 2.0, .z_far = 9.0}}) {
    for (const Lens& lens : in_every_matrix_projection(first)) {
      stage.scene.lens = lens;
      const View view = stage.view({480, 640});  // Upright, which alone would look like a mistake.
      expect_pastes_back(as_glm_calls(view), stage, view, 1e-7);
      expect_pastes_back(as_classic_gl_calls(view), stage, view, 1e-7);
      expect_pastes_back(as_latex(view, stage.surface()), stage, view, 1e-4);
    }
  }
}

}  // namespace

}  // namespace vantage
