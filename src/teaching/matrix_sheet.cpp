#include "teaching/matrix_sheet.h"

#include <fmt/format.h>

#include <sstream>

#include "viewing/factors.h"

namespace vantage {
namespace {

constexpr const char* kRowX = "1|0|0|0";
constexpr const char* kRowY = "0|1|0|0";
constexpr const char* kRowZ = "0|0|1|0";
constexpr const char* kRowW = "0|0|0|1";
constexpr const char* kFrustumRowZ = "0|0|-(f+n) / (f-n)|-2fn / (f-n)";
constexpr const char* kBoxRowX = "2 / (r-l)|0|0|-(r+l) / (r-l)";
constexpr const char* kBoxRowY = "0|2 / (t-b)|0|-(t+b) / (t-b)";
constexpr const char* kFrustumRowX = "2n / (r-l)|0|(r+l) / (r-l)|0";
constexpr const char* kFrustumRowY = "0|2n / (t-b)|(t+b) / (t-b)|0";

PipelineStep model_step(const Surface& surface) {
  const Mat4 model = surface.world_from_model();
  return {{"Model",
           model,
           {"cell x|0|0|west edge", "0|metres/value|0|y of value 0", "0|0|cell z|north edge", kRowW}},
          "(column, sample value, row) to world",
          {{"translate x scale",
            {{"Translate",
              translation(model[3]),
              {"1|0|0|west edge", "0|1|0|y of value 0", "0|0|1|north edge", kRowW}},
             {"Scale",
              scaling({model[0][0], model[1][1], model[2][2]}),
              {"cell x|0|0|0", "0|metres/value|0|0", "0|0|cell z|0", kRowW}}}}}};
}

PipelineStep view_step(const Frame& camera) {
  return {{"View",
           view_matrix(camera),
           {"u.x|u.y|u.z|-u · eye", "v.x|v.y|v.z|-v · eye", "w.x|w.y|w.z|-w · eye", kRowW}},
          "world to eye",
          {{"rotation x translation",
            {{"Rotation, with rows u, v, w",
              view_rotation(camera),
              {"u.x|u.y|u.z|0", "v.x|v.y|v.z|0", "w.x|w.y|w.z|0", kRowW}},
             {"Translation",
              translation(-camera.origin),
              {"1|0|0|-eye.x", "0|1|0|-eye.y", "0|0|1|-eye.z", kRowW}}}}}};
}

WrittenMatrix written_orthographic(const ViewVolume& volume) {
  return {"Orthographic", orthographic(volume), {kBoxRowX, kBoxRowY, "0|0|-2 / (f-n)|-(f+n) / (f-n)", kRowW}};
}

PipelineStep frustum_step(const ViewVolume& volume) {
  const FrustumFactors factors = factor_frustum(volume);
  return {{"Projection", frustum(volume), {kFrustumRowX, kFrustumRowY, kFrustumRowZ, "0|0|-1|0"}},
          "eye to clip",
          {{"normalise x scale x shear",
            {{"Normalise", factors.normalise, {kRowX, kRowY, kFrustumRowZ, "0|0|-1|0"}},
             {"Scale", factors.scale, {"2n / (r-l)|0|0|0", "0|2n / (t-b)|0|0", kRowZ, kRowW}},
             {"Shear", factors.shear, {"1|0|(r+l) / 2n|0", "0|1|(t+b) / 2n|0", kRowZ, kRowW}}}},
           {"orthographic x warp",
            {written_orthographic(volume),
             {"Warp", perspective_warp(volume), {"n|0|0|0", "0|n|0|0", "0|0|n+f|nf", "0|0|-1|0"}}}}},
          WrittenMatrix{"Textbook, with n and f negative",
                        textbook_orthographic(volume) * textbook_warp(volume),
                        {"2n / (r-l)|0|(l+r) / (l-r)|0", "0|2n / (t-b)|(b+t) / (b-t)|0",
                         "0|0|(f+n) / (n-f)|2fn / (f-n)", kRowZ}}};
}

PipelineStep parallel_step(const ViewVolume& volume, const Slant& slant) {
  const OrthographicFactors factors = factor_orthographic(volume);
  PipelineStep step{
      written_orthographic(volume),
      "eye to clip",
      {{"reflect x scale x translate",
        {{"Reflect", factors.reflect, {kRowX, kRowY, "0|0|-1|0", kRowW}},
         {"Scale", factors.scale, {"2 / (r-l)|0|0|0", "0|2 / (t-b)|0|0", "0|0|2 / (f-n)|0", kRowW}},
         {"Translate",
          factors.translate,
          {"1|0|0|-(r+l) / 2", "0|1|0|-(t+b) / 2", "0|0|1|(f+n) / 2", kRowW}}}}},
      WrittenMatrix{"Textbook, with n and f negative",
                    textbook_orthographic(volume) * oblique_shear(slant),
                    {kBoxRowX, kBoxRowY, "0|0|2 / (n-f)|-(n+f) / (n-f)", kRowW}}};
  step.matrix.name = "Projection";
  if (slant.slide == 0) return step;
  step.matrix.value = oblique(volume, slant);
  const std::string across = fmt::format("k cos {:g}°", slant.degrees);
  const std::string up = fmt::format("k sin {:g}°", slant.degrees);
  for (WrittenMatrix* matrix : {&step.matrix, &*step.textbook}) {
    matrix->formulas[0] = "2 / (r-l)|0|-2" + across + " / (r-l)|-(r+l) / (r-l)";
    matrix->formulas[1] = "0|2 / (t-b)|-2" + up + " / (t-b)|-(t+b) / (t-b)";
  }
  step.products.front().title += " x shear";
  step.products.front().factors.push_back(
      {"Shear", oblique_shear(slant), {"1|0|-" + across + "|0", "0|1|-" + up + "|0", kRowZ, kRowW}});
  return step;
}

PipelineStep projection_step(const View& view) {
  const bool parallel = view.pipeline.is_parallel();
  PipelineStep step =
      parallel ? parallel_step(view.volume, slant_of(view.projection)) : frustum_step(view.volume);
  step.matrix.value = view.pipeline.clip_from_eye;
  if (view.wide_angle) step.purpose = "eye to clip, on each face of the cube";
  if (view.pipeline.reversed_z) {
    step.matrix.formulas[2] = parallel ? "0|0|1 / (f-n)|f / (f-n)" : "0|0|n / (f-n)|fn / (f-n)";
    for (Product& product : step.products) {
      product.title = "reverse x " + product.title;
      product.factors.insert(product.factors.begin(),
                             {"Reverse", depth_reversal(), {kRowX, kRowY, "0|0|-1/2|1/2", kRowW}});
    }
  }
  return step;
}

PipelineStep viewport_step(const Pipeline& pipeline) {
  const Mat4 matrix = pipeline.window_from_ndc();
  const bool reversed = pipeline.reversed_z;
  return {
      {"Viewport",
       matrix,
       {"W / 2|0|0|X + W/2", "0|H / 2|0|Y + H/2", reversed ? "0|0|F-N|N" : "0|0|(F-N) / 2|(F+N) / 2", kRowW}},
      "NDC to window",
      {{"translate x scale",
        {{"Translate",
          translation(matrix[3]),
          {"1|0|0|X + W/2", "0|1|0|Y + H/2", reversed ? "0|0|1|N" : "0|0|1|(F+N) / 2", kRowW}},
         {"Scale",
          scaling({matrix[0][0], matrix[1][1], matrix[2][2]}),
          {"W / 2|0|0|0", "0|H / 2|0|0", reversed ? "0|0|F-N|0" : "0|0|(F-N) / 2|0", kRowW}}}}},
      WrittenMatrix{"Textbook, with pixel centres on integers",
                    textbook_viewport(pipeline.viewport),
                    {"W / 2|0|0|X + (W-1) / 2", "0|H / 2|0|Y + (H-1) / 2", kRowZ, kRowW}}};
}

}  // namespace

std::string WrittenMatrix::formula(int row, int column) const {
  std::istringstream entries(formulas[row]);
  std::string entry;
  for (int each = 0; each <= column; ++each) std::getline(entries, entry, '|');
  return entry;
}

std::string WrittenMatrix::short_formula(int row, int column) const {
  std::string entry = formula(row, column);
  for (std::size_t at = 0; (at = entry.find(" / ")) != std::string::npos;)
    entry.erase(at + 2, 1).erase(at, 1);
  return entry;
}

PipelineStep write_orthographic(const ViewVolume& volume) { return parallel_step(volume, {}); }

std::array<PipelineStep, 4> write_out(const View& view, const Surface& surface) {
  return {model_step(surface), view_step(view.pipeline.camera), projection_step(view),
          viewport_step(view.pipeline)};
}

}  // namespace vantage
