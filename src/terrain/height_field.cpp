#include "terrain/height_field.h"

#include <utility>

namespace vantage {
namespace {

template <class T>
Interval range_of(const Grid<T>& samples) {
  T lowest = samples(0, 0);
  T highest = lowest;
  for (const T sample : samples.cells()) {
    lowest = std::min(lowest, sample);
    highest = std::max(highest, sample);
  }
  return {static_cast<double>(lowest), static_cast<double>(highest)};
}

}  // namespace

HeightField::HeightField(Grid<std::uint16_t> samples)
    : integers_(std::move(samples)), size_(integers_.size()), range_(range_of(integers_)) {}

HeightField::HeightField(Grid<float> samples)
    : floats_(std::move(samples)), size_(floats_.size()), range_(range_of(floats_)) {}

void HeightField::copy_row(int row, std::span<float> values) const {
  if (floats_.empty()) {
    std::copy_n(&integers_(0, row), size_.x, values.begin());
  } else {
    std::copy_n(&floats_(0, row), size_.x, values.begin());
  }
}

}  // namespace vantage
