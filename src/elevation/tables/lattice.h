// Evenly spaced lines, fitted to coordinates that may be rounded, a little off, or missing.
#pragma once

#include <optional>
#include <vector>

#include "viewing/math.h"

namespace vantage {

struct Lattice {
  double first = 0;
  double step = 1;
  int count = 0;

  [[nodiscard]] int line_of(double coordinate) const {
    return static_cast<int>(std::lround((coordinate - first) / step));
  }
};

/// Each that all of these lie on, coarsest first. There may be several: which differences are only noise
/// cannot be told along one axis. None has over `most` lines with a coordinate on them.
std::vector<Lattice> lattices_through(std::vector<double> coordinates, std::size_t most);

/// If they go up, or down, by even steps. The step may then be negative.
std::optional<Lattice> progression_of(const std::vector<double>& values);

}  // namespace vantage
