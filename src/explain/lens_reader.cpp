// A centred frustum's scales are m22 = cot(fov / 2) and m11 = m22 / aspect. Any two positive numbers are some
// lens. So a mistake shows only as numbers that nobody would choose, and that a known slip gives exactly.
#include "explain/readers.h"

namespace vantage {
namespace {

constexpr std::array kScreenAspects{4.0 / 3, 16.0 / 9, 16.0 / 10, 5.0 / 4, 3.0 / 2};

double cot_of_half(double radians) { return 1 / std::tan(radians / 2); }

Rounded fov_of_scale(const Rounded& scale) {
  const auto degrees = [](double cotangent) { return glm::degrees(2 * std::atan(1 / cotangent)); };
  const Rounded size = magnitude(scale);
  return {degrees(size.value), degrees(size.high) * (1 - kFloatError), degrees(size.low) * (1 + kFloatError)};
}

bool may_be_whole(const Rounded& number) { return number.may_be(std::round(number.value)); }

std::optional<double> screen_aspect_in(const Rounded& ratio) {
  for (const double aspect : kScreenAspects) {
    if (ratio.may_be(aspect)) return aspect;
  }
  return std::nullopt;
}

struct DegreesMatch {
  double degrees = 0;
  bool is_sure = false;
};

/// The number of degrees that gives this scale if it is taken for radians. Among a hundred angles, one would
/// fit a short number by chance. So the less usual the angle, the more digits must agree.
std::optional<DegreesMatch> degrees_taken_for_radians(const Rounded& scale) {
  const Rounded fov = fov_of_scale(scale);
  const bool is_negative = scale.value < 0;  // No real lens has that.
  const auto fits = [&](int degrees) { return scale.may_be(cot_of_half(degrees)); };
  const auto match = [&](double degrees, double most_width) {
    return DegreesMatch{degrees, is_negative || (fov.width() < most_width && !may_be_whole(fov))};
  };
  for (const int degrees : {45, 60, 90, 30}) {
    if (fits(degrees)) return match(degrees, 0.3);
  }
  if (!is_negative && may_be_whole(fov)) return std::nullopt;
  for (int degrees = 10; degrees <= 120; degrees += 5) {
    if (fits(degrees)) return match(degrees, 0.01);
  }
  for (int degrees = 10; degrees <= 120 && fov.width() < 0.0005; ++degrees) {
    if (fits(degrees)) return match(degrees, 0.0005);
  }
  return std::nullopt;
}

/// The screen that the two scales fit, if one of them had its angle in radians and the other in degrees.
std::optional<Mistake> degrees_in_one_scale(const Rounded& x_scale, const Rounded& fov, bool is_y_wrong) {
  const double degrees = std::round(fov.value);
  const bool is_telling = x_scale.width() < 0.0011 || x_scale.value < 0 || is_y_wrong;
  if (!fov.may_be(degrees) || std::fmod(degrees, 5) != 0 || !is_telling) return std::nullopt;
  const double meant = cot_of_half(is_y_wrong ? glm::radians(degrees) : degrees);
  const std::optional<double> aspect = screen_aspect_in(Rounded{meant} / x_scale);
  if (!aspect) return std::nullopt;
  return Mistake{Cause::kDegreesInOneScale, {1, 1}, {*aspect, degrees, 0}};
}

/// Each one's first number is the aspect that was probably meant.
std::optional<Mistake> mistake_in_aspect(const Rounded& x_scale, const Rounded& aspect, const Rounded& fov,
                                         bool is_y_wrong) {
  if (screen_aspect_in(aspect) || aspect.may_be(1)) return std::nullopt;
  if (auto in_one = degrees_in_one_scale(x_scale, fov, is_y_wrong)) return in_one;
  // With few digits, a tall window fits by chance, unless its angle is a typed one too.
  const bool is_telling =
      aspect.width() < 0.0002 || (fov.may_be(5 * std::round(fov.value / 5)) && aspect.width() < 0.02);
  if (const auto meant = screen_aspect_in(Rounded{1} / aspect); meant && is_telling)
    return Mistake{Cause::kAspectUpsideDown, {1, 1}, {*meant, aspect.roundest(), 0}};
  // A phone held upright is 0.4, and three monitors side by side are 5.3.
  if (aspect.high < 0.25 || aspect.low > 6)
    return Mistake{Cause::kAspectUnlikely, {1, 1}, {16.0 / 9, aspect.roundest(), 0}};
  return std::nullopt;
}

}  // namespace

void read_lens(const Rounded& x_scale, const Rounded& y_scale, const MatrixContext& context,
               Recognition& found) {
  Rounded fov = fov_of_scale(y_scale);
  const Rounded aspect = magnitude(y_scale / x_scale);
  // Vulkan programs negate the y scale on purpose, so its sign counts only if the x scale shares it.
  std::optional<DegreesMatch> match =
      degrees_taken_for_radians(x_scale.value < 0 ? y_scale : magnitude(y_scale));
  if (!match && y_scale.value < 0 && !may_be_whole(fov)) match = degrees_taken_for_radians(y_scale);
  const bool is_in_degrees = match && match->is_sure;
  if (match && is_in_degrees) {
    found.mistakes.push_back({Cause::kDegrees, {2, 2}, {match->degrees, std::round(10 * fov.value) / 10, 0}});
    fov = {match->degrees};
  } else if (match) {
    found.notes.push_back({Remark::kMayBeDegrees, {match->degrees, 0, 0}});
  }

  const bool fits_window = context.window_aspect &&
                           aspect.may_be(give_or_take(*context.window_aspect, *context.window_aspect / 100));
  const auto mistake = fits_window ? std::nullopt : mistake_in_aspect(x_scale, aspect, fov, is_in_degrees);
  if (mistake) {
    found.mistakes.push_back(*mistake);
  } else if (!fits_window && aspect.low <= 1) {
    found.notes.push_back({aspect.may_be(1) ? Remark::kSquareWindow : Remark::kTallWindow});
  }
  if (!mistake) {
    // Degrees taken as radians may give both scales a minus sign.
    const double sign = match && is_in_degrees ? cot_of_half(match->degrees) : 1;
    if (sign * x_scale.value < 0) found.notes.push_back({Remark::kXFlipped});
    if (sign * y_scale.value < 0) found.notes.push_back({Remark::kYDown});
  }
  const double as_degrees = 5 * std::round(glm::degrees(fov.value) / 5);
  const bool is_in_radians = !is_in_degrees && as_degrees >= 20 && as_degrees <= 120 && fov.width() < 1e-3 &&
                             fov.may_be(glm::radians(as_degrees));
  if (is_in_radians) found.mistakes.push_back({Cause::kRadians, {2, 2}, {as_degrees, fov.roundest(), 0}});
  for (std::optional<ProjectionFacts>* each : {&found.projection, &found.mended_projection}) {
    ProjectionFacts& facts = each->value();
    facts.fov = is_in_radians && each == &found.mended_projection ? Rounded{as_degrees} : fov;
    facts.aspect = mistake && each == &found.mended_projection ? Rounded{mistake->numbers[0]} : aspect;
  }
}

}  // namespace vantage
