#include "teaching/marking/lean_check.h"

#include <fmt/format.h>

namespace vantage {
namespace {

Vec3 right_of(const LoggedPose& pose) { return glm::normalize(glm::cross(pose.forward, pose.up) + 1e-12); }

double degrees_above_level(const Vec3& direction) {
  return glm::degrees(std::atan2(direction.y, glm::length(on_map(direction))));
}

struct LeanMatch {
  double correlation = 0;
  double gain = 0;  ///< Degrees that the camera leans for each of the ground's.

  [[nodiscard]] bool has_sound_gain() const { return gain > 0.25 && gain < 1.6; }
  /// Less is better. The benefit of any doubt goes to a sound camera.
  [[nodiscard]] double misfit() const { return (1.002 - std::abs(correlation)) * (has_sound_gain() ? 1 : 3); }
};

LeanMatch match_of(const Series& logged, const Series& expected) {
  return {correlation(logged, expected),
          covariance(logged, expected) / (covariance(expected, expected) + 1e-12)};
}

/// Over a hundredth of the log. Where the user looks up or down now and then, only a few of them are spoilt,
/// and those are cut down to size.
Series changes_in(const Series& values) {
  const std::size_t rows = values.size() / 100 + 1;
  const Series changes = minus({values.begin() + static_cast<std::ptrdiff_t>(rows), values.end()},
                               {values.begin(), values.end() - static_cast<std::ptrdiff_t>(rows)});
  const double limit = 2 * typical_size(changes);
  return series_of(changes, [&](double change) { return std::clamp(change, -limit, limit); });
}

LeanMatch closest_match(const PoseLog& log, Lean lean, const Surface& surface, const BelievedGround& ground) {
  constexpr double kCloseEnough = 0.99;
  const Series logged = logged_lean(log, lean), logged_changes = changes_in(logged);
  const Series seconds = series_of(log.poses, [](const LoggedPose& pose) { return pose.seconds; });
  const Series underfoot = ground_lean(log, lean, surface, ground, {0.5 * surface.cell_length()});
  LeanMatch best;
  const auto consider = [&](const Series& expected) {
    // Over ripples, a long wheelbase can lean against the ground underfoot. That must not pass for a wrong
    // sign.
    const bool shows_sign = correlation(expected, underfoot) > 0.2;
    for (const LeanMatch& match :
         {match_of(logged, expected), match_of(logged_changes, changes_in(expected))}) {
      if (match.misfit() < best.misfit() && (shows_sign || match.has_sound_gain())) best = match;
    }
  };
  for (const double cells : {2.5, 1.0, 0.4, 0.05, 4.0, 7.0, 10.0, 15.0}) {
    const double reach = cells * surface.cell_length();
    for (const double ahead : {0.0, reach}) {
      const Series expected = ground_lean(log, lean, surface, ground, {reach, ahead});
      consider(expected);
      for (const double lag : likely_lags(seconds)) {
        if (best.has_sound_gain() && best.correlation > kCloseEnough) return best;
        consider(smoothed(expected, seconds, lag));
      }
    }
  }
  return best;
}

Finding judge_match(const LeanMatch& match, Lean lean, bool is_from_starter, const std::string& evidence) {
  const bool is_pitch = lean == Lean::kPitch;
  const std::string name = is_pitch ? "pitch" : "roll";
  if (match.correlation < -0.7 && match.gain < -0.25) {
    return found_wrong(
        name + "-sign",
        evidence +
            (is_pitch ? " It looks down when the ground rises. The rise is the height ahead less the height "
                        "behind. Check that sign"
                      : " It leans into the hill. Ground that rises by a along x and b along z has the "
                        "normal (-a, 1, -b). Check those signs") +
            (is_from_starter ? ", and that of step 3's rotation." : ", and that of the rotation."));
  }
  // On the starter's route no mouse looks around, so a sound camera matches more closely.
  const bool follows = match.correlation > (is_from_starter ? 0.95 : 0.7);
  if (follows && match.has_sound_gain()) {
    const bool is_steep = is_from_starter && match.gain > 1.02;
    return found_right(
        evidence +
        (is_steep ? " That is a little much: look for a missing atan, or a normal that is not normalised."
                  : ""));
  }
  if (follows) {
    return found_wrong("no-" + name, evidence +
                                         " It should be about 1. Divide the rise by the whole run, normalise "
                                         "any normal, and check for degrees in place of radians.");
  }
  if (!is_from_starter && (match.gain > 0.4 || match.correlation > 0.4))
    return not_known(evidence +
                     " That is too loose to tell. Log a drive in which the mouse does not look around.");
  return found_wrong(
      "no-" + name,
      evidence +
          fmt::format(" So it does not follow the slope {}, which turns with the heading. Check that angles "
                      "are in radians{}.",
                      is_pitch ? "ahead" : "across the way",
                      is_from_starter ? ", step 4's direction_of, and the order of step 3's rotations" : ""));
}

Finding check_lean_on(const PoseLog& log, Lean lean, const Surface& surface, const BelievedGround& ground) {
  const bool is_pitch = lean == Lean::kPitch;
  const std::string name = is_pitch ? "pitch" : "roll";
  const Series logged = logged_lean(log, lean);
  const Series slope = ground_lean(log, lean, surface, {}, {2.5 * surface.cell_length()});
  const Series expected = ground_lean(log, lean, surface, ground, {2.5 * surface.cell_length()});
  const bool varies = spread_of(slope) > 0.7;  // Degrees.
  if (!varies && std::abs(mean_of(slope)) < 2)
    return not_known(fmt::format(
        "The ground is too flat to tell: its slope {} stays within {:.1f} degrees. Drive {} a hill.",
        is_pitch ? "ahead" : "across the way", typical_size(slope), is_pitch ? "over" : "along the side of"));
  if (spread_of(logged) < 0.01 * spread_of(expected) + 1e-4 &&
      (varies || std::abs(mean_of(logged)) < 0.01 * std::abs(mean_of(expected)))) {
    return found_wrong(
        "no-" + name,
        fmt::format("The {} stays at {:.1f} degrees, while the ground's goes from {:.1f} to {:.1f}. {}", name,
                    std::round(10 * mean_of(logged)) / 10 + 0.0, quantile(slope, 0), quantile(slope, 1),
                    is_pitch ? "Set it to the arctangent of the slope along the heading."
                             : "Roll about the gaze until the up vector is the ground's normal."));
  }
  if (!varies) {  // On a steady slope, only the angles themselves can be compared.
    const double gain = mean_of(logged) / mean_of(expected);
    const std::string evidence = fmt::format("The {} is {:.1f} degrees, and the ground's is {:.1f}.", name,
                                             mean_of(logged), mean_of(expected));
    if (std::abs(std::abs(gain) - 1) < 0.15) return judge_match({gain, gain}, lean, false, evidence);
    return not_known(evidence +
                     " The slope is too steady to tell that from a tilt of the head. Drive over a hill.");
  }
  const LeanMatch match = closest_match(log, lean, surface, ground);
  const std::string evidence =
      fmt::format("The {} changes by {:.2f} degrees for each of the ground's, with a correlation of {:.2f}.",
                  name, match.gain, match.correlation);
  Finding finding = judge_match(match, lean, log.is_from_starter, evidence);
  // Over one hill, chance can match any two curves, and a camera that smooths is still settling.
  constexpr double kFewestCells = 30;
  if (finding.is_wrong() && cells_driven(log, surface) < kFewestCells && match.correlation > -0.998)
    return not_known(evidence + " The drive is too short to tell what that means. Drive further.");
  return finding;
}

}  // namespace

Series logged_lean(const PoseLog& log, Lean lean) {
  return series_of(log.poses, [&](const LoggedPose& pose) {
    return degrees_above_level(lean == Lean::kPitch ? pose.forward : -right_of(pose));
  });
}

Series ground_lean(const PoseLog& log, Lean lean, const Surface& surface, const BelievedGround& ground,
                   Wheelbase wheelbase) {
  return series_of(log.poses, [&](const LoggedPose& pose) {
    const Vec2 forward = glm::normalize(on_map(pose.forward) + 1e-12);
    const Vec2 along = lean == Lean::kPitch ? forward : -glm::normalize(on_map(right_of(pose)) + 1e-12);
    const auto height = [&](double metres) {
      return ground.scale *
             ground.lookup.height_at(surface, on_map(pose.eye) + wheelbase.ahead * forward + metres * along);
    };
    return glm::degrees(std::atan2(height(wheelbase.reach) - height(-wheelbase.reach), 2 * wheelbase.reach));
  });
}

Finding check_lean(const PoseLog& log, Lean lean, const Surface& surface, const BelievedGround& believed) {
  Finding on_own_ground = check_lean_on(log, lean, surface, believed);
  if (on_own_ground.is_right() || (believed.lookup.bug == nullptr && believed.scale == 1))
    return on_own_ground;
  Finding on_true_ground = check_lean_on(log, lean, surface, {});
  return on_true_ground.is_right() ? on_true_ground : on_own_ground;
}

}  // namespace vantage
