#include "teaching/matrix_export.h"

#include <fmt/format.h>

#include "teaching/matrix_sheet.h"

namespace vantage {
namespace {

/// Always with a point or an exponent, so that C++ reads it as a double.
std::string literal(double value) {
  const std::string text = fmt::format("{:.10g}", value + 0.0);
  return text.find_first_of(".e") == std::string::npos ? text + ".0" : text;
}

std::string literals(std::initializer_list<double> values) {
  std::string text;
  for (const double value : values) text += (text.empty() ? "" : ", ") + literal(value);
  return text;
}

std::string literals(const Vec3& vector) { return literals({vector.x, vector.y, vector.z}); }
std::string literals(const ViewVolume& v) { return literals({v.l, v.r, v.b, v.t, v.n, v.f}); }

/// Column by column, as GL and GLM take a matrix.
std::string literals(const Mat4& matrix) {
  std::string text;
  for (int column = 0; column < 4; ++column) {
    text += (column == 0 ? "" : ", ") +
            literals({matrix[column].x, matrix[column].y, matrix[column].z, matrix[column].w});
  }
  return text;
}

/// Far enough ahead that rounding it does not turn the camera.
Vec3 target_of(const Frame& camera) {
  return camera.origin + round_number_below(1 + glm::length(camera.origin)) * camera.forward();
}

std::string window_calls(const Pipeline& pipeline) {
  const Viewport& viewport = pipeline.viewport;
  return fmt::format(
      "glViewport({}, {}, {}, {});\nglDepthRange({});\n{}", viewport.x, viewport.y, viewport.width,
      viewport.height, literals({pipeline.depth_range.from, pipeline.depth_range.to}),
      pipeline.reversed_z
          ? "glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE);\nglDepthFunc(GL_GREATER);\nglClearDepth(0.0);\n"
          : "");
}

}  // namespace

std::string as_glm_calls(const View& view) {
  const Pipeline& pipeline = view.pipeline;
  std::string projection =
      fmt::format("glm::{}({})", pipeline.is_parallel() ? "ortho" : "frustum", literals(view.volume));
  if (const Slant slant = slant_of(view.projection); slant.slide > 0)
    projection += fmt::format(" * glm::dmat4({})", literals(oblique_shear(slant)));
  if (pipeline.reversed_z)
    projection = fmt::format("glm::dmat4({}) * {}", literals(depth_reversal()), projection);
  return fmt::format(
      "glm::dmat4 view = glm::lookAt(glm::dvec3({}), glm::dvec3({}), glm::dvec3({}));\nglm::dmat4 projection "
      "= {};\n{}",
      literals(pipeline.camera.origin), literals(target_of(pipeline.camera)), literals(pipeline.camera.v),
      projection, window_calls(pipeline));
}

std::string as_classic_gl_calls(const View& view) {
  const Pipeline& pipeline = view.pipeline;
  const auto multiply = [](const char* name, const Mat4& matrix) {
    return fmt::format("const GLdouble {0}[16] = {{{1}}};\nglMultMatrixd({0});\n", name, literals(matrix));
  };
  std::string text = "glMatrixMode(GL_PROJECTION);\nglLoadIdentity();\n";
  if (pipeline.reversed_z) text += multiply("reverse", depth_reversal());
  text += fmt::format("gl{}({});\n", pipeline.is_parallel() ? "Ortho" : "Frustum", literals(view.volume));
  if (const Slant slant = slant_of(view.projection); slant.slide > 0)
    text += multiply("shear", oblique_shear(slant));
  return text + fmt::format("glMatrixMode(GL_MODELVIEW);\nglLoadIdentity();\ngluLookAt({}, {}, {});\n{}",
                            literals(pipeline.camera.origin), literals(target_of(pipeline.camera)),
                            literals(pipeline.camera.v), window_calls(pipeline));
}

std::string as_latex(const View& view, const Surface& surface) {
  const auto number = [](double value) {
    const std::string text = fmt::format("{:.6g}", std::abs(value) < 1e-12 ? 0 : value);
    const std::size_t exponent = text.find('e');
    if (exponent == std::string::npos) return std::string(text);
    return fmt::format("{} \\times 10^{{{}}}", text.substr(0, exponent),
                       std::stoi(text.substr(exponent + 1)));
  };
  std::string text;
  for (const PipelineStep& step : write_out(view, surface)) {
    text += fmt::format("\\[ M_\\mathrm{{{}}} = \\begin{{bmatrix}}\n", step.matrix.name);
    const Mat4& m = step.matrix.value;
    for (int row = 0; row < 4; ++row) {
      text += fmt::format("  {} & {} & {} & {}{}\n", number(m[0][row]), number(m[1][row]), number(m[2][row]),
                          number(m[3][row]), row < 3 ? " \\\\" : "");
    }
    text += "\\end{bmatrix} \\]\n";
  }
  return text;
}

}  // namespace vantage
