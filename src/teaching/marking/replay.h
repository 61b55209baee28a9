#pragma once

#include "stage/stage.h"
#include "teaching/marking/charts.h"
#include "teaching/marking/verdict.h"

namespace vantage {

/// A log that the window's camera rides along, round and round, with its verdict.
class Replay {
 public:
  Replay(std::string file_name, PoseLog log) : name(std::move(file_name)), log_(std::move(log)) {}

  std::string name;
  bool is_playing = true;

  /// Call it every frame. If the map or its scale has changed, it judges the log again.
  void pass_time(Stage& stage, double seconds);
  void seek(Stage& stage, std::size_t row);

  [[nodiscard]] const Verdict& verdict() const { return verdict_; }
  [[nodiscard]] const LogCharts& charts() const { return charts_; }
  /// The last one that the camera has reached.
  [[nodiscard]] std::size_t row() const { return row_; }

 private:
  void put_camera(Stage& stage) const;

  PoseLog log_;
  std::optional<Surface> judged_on_;
  Verdict verdict_;
  LogCharts charts_;
  std::size_t row_ = 0;
  double since_row_ = 0;  ///< Seconds.
};

/// A log does not say which map it is of. It is taken for the starter's if the starter wrote it, or if the
/// map on stage is a built-in one that the log does not fit.
bool belongs_on_starter_map(const PoseLog& log, const Stage& stage);

}  // namespace vantage
