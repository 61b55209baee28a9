#include "teaching/yours/comparison.h"

#include <fmt/format.h>

#include "base/text.h"
#include "teaching/yours/compared_volumes.h"
#include "teaching/yours/placement.h"
#include "teaching/yours/stand_in.h"
#include "teaching/yours/why_empty.h"

namespace vantage {
namespace {

/// The two pictures go side by side over the observer, or one above the other, whichever makes them larger.
std::array<Viewport, 3> comparison_areas(const Viewport& all, double aspect) {
  const int gap = all.width / 150;
  constexpr int kSmallestObserver = 180;  // Pixels, unless that is over half of the room.
  const int for_pictures = std::clamp(all.height - kSmallestObserver, all.height / 2, all.height * 3 / 4);
  const int half_width = std::max((all.width - gap) / 2, 1);
  const int beside = std::max(std::min(static_cast<int>(half_width / aspect), for_pictures - gap), 1);
  const int stacked = std::max(std::min(static_cast<int>(all.width / aspect), for_pictures / 2 - gap), 1);
  const int top = all.y + all.height;
  const auto observer_under = [&](int used) {
    return Viewport{all.x, all.y, all.width, std::max(all.height - used, 1)};
  };
  if (beside >= stacked) {
    return {viewport_shaped(aspect, {all.x, top - beside, half_width, beside}),
            viewport_shaped(aspect, {all.x + all.width - half_width, top - beside, half_width, beside}),
            observer_under(beside + gap)};
  }
  return {viewport_shaped(aspect, {all.x, top - stacked, all.width, stacked}),
          viewport_shaped(aspect, {all.x, top - 2 * stacked - gap, all.width, stacked}),
          observer_under(2 * (stacked + gap))};
}

MatrixPicture picture_through(const Mat4& clip_from_world, const Surface& surface, const Viewport& viewport,
                              std::string caption) {
  double largest = 0;
  for (int entry = 0; entry < 16; ++entry)
    largest = std::max(largest, std::abs(clip_from_world[entry / 4][entry % 4]));
  const bool is_usable = RoundedMatrix{clip_from_world}.is_finite() && largest > 1e-300;
  const Mat4 scaled = is_usable ? clip_from_world / largest : Mat4(0);
  return {scaled, stand_in_for(scaled, surface, viewport), std::move(caption),
          why_empty(is_usable ? scaled : clip_from_world, surface)};
}

std::string warning_about(const Vec3& eye, const Surface& surface) {
  const double depth = surface.contains(on_map(eye)) ? surface.height_at(on_map(eye)) - eye.y : 0;
  return depth > 0 ? fmt::format("the eye is {:.{}f} m underground", depth, depth < 10 ? 2 : 0) : "";
}

std::string caption_of(const MendedPair& mended, const YourMatrix& yours, const std::string& warning) {
  if (!yours.shows_answer) return "As it should be";
  if (!warning.empty()) return mended.has_mistakes ? "Mended, but " + warning : capitalised(warning);
  if (!mended.is_whole) return "With Vantage's own matrix";
  if (mended.has_mistakes) return "Mended";
  if (mended.is_converted) return "In OpenGL's convention";
  return yours.original.empty() ? "Nothing to mend" : "Before your changes";
}

}  // namespace

std::optional<Comparison> make_comparison(const Stage& stage, const View& view, const Room& room) {
  if (stage.scene.yours.text.empty()) return std::nullopt;
  const YourMatrix yours = settled(stage.scene.yours, stage, view);
  const MatrixPair pair = pair_in(yours);
  const MendedPair mended =
      mend(yours.original.empty() ? pair : pair_in({.text = yours.original, .aspect = yours.aspect}));
  const Surface surface = stage.surface();
  const auto [origin, metres] = yours.world.value();

  // What Vantage's own camera gives, in the user's units.
  const Mat4 model = scaling(Vec3(1 / metres)) * translation(-origin);
  const Mat4 own_view = scaling(Vec3(1 / metres)) * view.pipeline.eye_from_world();
  const Mat4 mended_view = mended.view ? *mended.view * model : own_view;
  const double across =
      surface.bounds().distance_to(glm::inverse(mended_view)[3]) + glm::length(surface.bounds().size());
  const double f = (std::isfinite(across) ? across : surface.extent()) / metres;
  const double n = std::min(mended.view && metres != 1 ? f / 500 : std::abs(view.volume.n) / metres, f / 2);
  const Mat4 own_lens =
      frustum(symmetric_volume(std::min(stage.scene.lens.fov, 120.0), yours.aspect.value(), n, n, f));

  Mat4 user_matrix = pair.projection ? pair.projection->written.matrix.value : own_lens;
  user_matrix *= pair.view ? pair.view->written.matrix.value * model : (pair.is_product ? model : own_view);
  const auto [first, second, third] = comparison_areas(
      room.value_or(Viewport{0, 0, view.image_size.x, view.image_size.y}), yours.aspect.value());
  const std::string warning = mended.view ? warning_about(glm::inverse(mended_view)[3], surface) : "";
  Comparison comparison{
      {picture_through(user_matrix, surface, first, yours.shows_answer ? "Yours" : "What is wrong?"),
       picture_through(mended.projection.value_or(own_lens) * mended_view, surface, second,
                       caption_of(mended, yours, warning))}};
  comparison.warning = warning;
  if (!yours.shows_answer) comparison.pictures[0].why_empty.clear();
  comparison.observer = observer_of_volumes(comparison.pictures, stage, third);
  return comparison;
}

}  // namespace vantage
