#include "teaching/marking/height_check.h"

#include <fmt/format.h>

#include "teaching/marking/series.h"

namespace vantage {
namespace {

constexpr double kScaleTolerance = 0.03;

/// heights = lift + scale * smoothed ground, give or take the error.
struct HeightModel {
  const Lookup* lookup = nullptr;
  double lift = 0, scale = 1, error = kInfinity;
};

struct HeightEvidence {
  const PoseLog& log;
  const Surface& surface;
  Series heights;
  Series seconds;
  Series lags;  ///< Of the smoothing that is allowed for.

  [[nodiscard]] Series ground_by(const Lookup& lookup) const {
    return series_of(log.poses,
                     [&](const LoggedPose& pose) { return lookup.height_at(surface, on_map(pose.eye)); });
  }

  [[nodiscard]] HeightModel fit(const Series& ground, bool finds_scale) const {
    const double middle = mean_of(ground);
    std::vector<Series> columns{Series(ground.size(), 1)};
    if (finds_scale) columns.push_back(series_of(ground, [&](double y) { return y - middle; }));
    for (const double lag : lags) {
      const Series once = smoothed(ground, seconds, lag);
      columns.push_back(minus(once, ground));
      // With these, it can also mimic a spring, or an average of the last frames.
      if (lag > 0 && lag < 0.7)
        columns.push_back(minus(smoothed(smoothed(once, seconds, lag), seconds, lag), ground));
    }
    const auto [weights, error] = least_squares(columns, minus(heights, ground));
    return {nullptr, weights[0], finds_scale ? 1 + weights[1] : 1, error};
  }

  [[nodiscard]] HeightModel best_model(bool among_bugs, bool finds_scale) const {
    HeightModel best{&known_lookups().front()};
    for (const Lookup& lookup : known_lookups()) {
      if ((lookup.bug != nullptr) != among_bugs) continue;
      HeightModel model = fit(ground_by(lookup), finds_scale);
      model.lookup = &lookup;
      if (model.error < 0.99 * best.error) best = model;
    }
    return best;
  }
};

struct LookupFinding {
  Finding finding;
  std::optional<HeightModel> model;
};

/// `subject` names the heights. `tolerance` is the error beyond which they do not follow the ground at all.
LookupFinding check_lookup(const HeightEvidence& evidence, const Series& truth, const char* subject,
                           double tolerance) {
  constexpr double kLeastMargin = 3;
  const double exact = 1e-4 * spread_of(truth);
  // How many times better a bug must explain the log. On a short route, chance can do more.
  const double margin = kLeastMargin + std::pow(50 / cells_driven(evidence.log, evidence.surface), 2);
  const HeightModel sound = evidence.best_model(false, false);
  const HeightModel scaled = sound.error > exact ? evidence.best_model(false, true) : sound;
  const HeightModel faulty = scaled.error > exact ? evidence.best_model(true, true) : HeightModel{};

  // Where most of the route is level, any lookup fits most of it. So the bug must also make a difference.
  const double off =
      faulty.lookup != nullptr ? typical_size(minus(evidence.ground_by(*faulty.lookup), truth)) : 0;
  if (faulty.error * margin < scaled.error && faulty.scale > 0 && off > exact) {
    return {
        found_wrong(faulty.lookup->bug->id,
                    fmt::format("{} fits the map read {}, to within {:.3f} m. That "
                                "is off the true ground by about {:.2f} m. {}",
                                subject, faulty.lookup->words, faulty.error, off, faulty.lookup->bug->mend)),
        faulty};
  }
  if (std::abs(scaled.scale - 1) > kScaleTolerance && scaled.error * margin < sound.error &&
      scaled.error < tolerance * std::abs(scaled.scale)) {
    return {
        found_wrong(
            "height-scale",
            fmt::format(
                "{} changes by {:.3g} m for each metre that the ground does. Multiply the map's value by the "
                "height scale once, as the vertex shader does.",
                subject, scaled.scale)),
        scaled};
  }
  const bool is_doubtful =
      sound.error > std::min({faulty.error * kLeastMargin, scaled.error * kLeastMargin, tolerance});
  if (is_doubtful && margin > 2 * kLeastMargin)
    return {not_known("The drive is too short to tell a bug from chance. Drive further.")};
  if (sound.error > tolerance) {
    return {found_wrong(
        "no-height",
        fmt::format(
            "{} is off the ground by about {:.2f} m, in a way that no usual bug explains. Check the map "
            "and its scale, the way from x and z to a column and a row, and the interpolation.",
            subject, typical_size(series_of(minus(evidence.heights, truth), [&](double gap) {
              return gap - sound.lift;
            }))))};
  }
  // On a plane, reading the wrong place only adds a constant, which cannot be told from the eye's height.
  const Lookup shifted{.place = [](const Vec2& sample, const Vec2& /*last*/) { return sample + 0.5; }};
  const Series change = minus(evidence.ground_by(shifted), truth);
  if (quantile(change, 0.85) - quantile(change, 0.15) < 1e-3 * evidence.surface.cell_length())
    return {
        not_known(
            "The ground is too flat to tell: its slope hardly changes along the route. Drive over a hill."),
        sound};
  return {found_right(fmt::format("{} fits the true ground to within {:.3f} m.", subject, sound.error)),
          sound};
}

/// `clearances` are the eye's heights over the ground that the program believes in.
Finding check_clearance(const HeightModel& model, const Series& clearances, double cell) {
  const double lift = model.lift, least = std::max(5e-3 * std::min(cell, 1.0), 4 * model.error);
  // Both must say so. The lift is unsure on a steady slope, and smoothing lowers the clearance on the way up.
  if (lift > least || quantile(clearances, 0.5) > 1e-3 * cell + spread_of(clearances))
    return found_right(fmt::format("The eye rides {:.3g} m above the ground.", lift));
  return found_wrong(
      "underground",
      fmt::format("The eye rides {}, so the near plane cuts into it. Add the eye's height to the ground's.",
                  lift < -least ? fmt::format("{:.3g} m under the ground", -lift) : "on the very ground"));
}

Finding stays_level(const char* subject, const Series& heights, const Series& truth, const char* mend) {
  return found_wrong(
      "no-height",
      fmt::format("{} stays at {:.4g} m, while the ground goes from {:.4g} to {:.4g} m. {}", subject,
                  quantile(heights, 0.5), quantile(truth, 0), quantile(truth, 1), mend));
}

bool is_level(const Series& heights, const Series& truth) {
  return quantile(heights, 0.9) - quantile(heights, 0.1) < 1e-4 * spread_of(truth) &&
         quantile(truth, 0.9) > quantile(truth, 0.1);
}

constexpr const char* kSetTheEye = "In each frame, set it to the height there plus the eye's height.";

BelievedGround ground_of(const HeightModel& model) { return {*model.lookup, model.scale}; }

/// The starter logs its lookup apart from the eye, and unsmoothed. So step 7 is judged against that column.
HeightFindings check_starter(const HeightEvidence& eye, const Series& truth) {
  const Series believed =
      series_of(eye.log.poses, [](const LoggedPose& pose) { return pose.starter.height_at; });
  if (is_level(believed, truth)) {
    return {stays_level("height_at", believed, truth, "Look the height up in the map."),
            not_known("This can be judged once step 6 gives heights.")};
  }
  const double between_sound_ones =
      typical_size(minus(eye.ground_by({Interpolation::kOtherDiagonal}), truth));
  const auto [lookup, model] = check_lookup({eye.log, eye.surface, believed}, truth, "height_at",
                                            2 * between_sound_ones + 3e-4 * spread_of(truth));
  const std::optional<BelievedGround> ground = model ? std::optional(ground_of(*model)) : std::nullopt;
  if (is_level(eye.heights, believed))
    return {lookup, stays_level("The eye's y", eye.heights, truth, kSetTheEye), ground};
  const HeightModel ride = eye.fit(believed, false);
  if (ride.error > 0.1 * spread_of(believed)) {
    return {lookup,
            found_wrong("no-height", fmt::format("The eye's y strays from height_at by about {:.2f} m. {}",
                                                 ride.error, kSetTheEye)),
            ground};
  }
  return {lookup, check_clearance(ride, minus(eye.heights, believed), eye.surface.cell_length()), ground,
          ride.lift};
}

/// In any other log, the eye's y must tell of both steps.
HeightFindings check_eye_alone(const HeightEvidence& eye, const Series& truth) {
  const Finding later = not_known("This can be judged once the eye follows the ground.");
  if (is_level(eye.heights, truth))
    return {later, stays_level("The eye's y", eye.heights, truth, kSetTheEye), BelievedGround{}};
  const auto [lookup, model] = check_lookup(eye, truth, "The eye's y", 0.25 * spread_of(truth));
  if (!model) return {lookup.is_wrong() ? later : lookup, lookup};
  if (std::abs(model->scale - 1) > kScaleTolerance)
    return {lookup, found_right("The eye rises and falls with the heights that step 6 gives."),
            ground_of(*model)};
  const Series clearances = minus(eye.heights, eye.ground_by(*model->lookup));
  return {lookup, check_clearance(*model, clearances, eye.surface.cell_length()), ground_of(*model),
          model->lift};
}

}  // namespace

double cells_driven(const PoseLog& log, const Surface& surface) {
  double cells = 0;
  for (std::size_t row = 1; row < log.poses.size(); ++row)
    cells += std::min(
        glm::length(on_map(log.poses[row].eye - log.poses[row - 1].eye)) / surface.cell_length(), 1.0);
  return cells;
}

HeightFindings check_heights(const PoseLog& log, const Surface& surface) {
  HeightEvidence eye{log, surface, series_of(log.poses, [](const LoggedPose& pose) { return pose.eye.y; }),
                     series_of(log.poses, [](const LoggedPose& pose) { return pose.seconds; })};
  eye.lags = likely_lags(eye.seconds);
  for (const double lag : likely_lags(eye.seconds)) {
    if (lag < 0.5) eye.lags.push_back(-lag);  // A camera with front wheels feels the ground early.
  }
  const Series truth = eye.ground_by({});
  if (spread_of(truth) < 0.005 * surface.cell_length()) {
    const Finding flat = not_known(fmt::format(
        "The ground is too flat to tell: it varies by {:.2g} m along the route. Drive over a hill.",
        quantile(truth, 1) - quantile(truth, 0)));
    const Series clearances = minus(eye.heights, truth);
    const Finding clearance =
        check_clearance({.lift = mean_of(clearances), .error = 0}, clearances, surface.cell_length());
    return {flat, clearance.is_wrong() ? clearance : flat, BelievedGround{}};
  }
  return log.is_from_starter ? check_starter(eye, truth) : check_eye_alone(eye, truth);
}

}  // namespace vantage
