// Statistics of a quantity that has one value for each row of a log. No series may be empty.
#pragma once

#include <algorithm>
#include <vector>

namespace vantage {

using Series = std::vector<double>;

template <class Rows, class Function>
Series series_of(const Rows& rows, const Function& value_of) {
  Series values(rows.size());
  std::ranges::transform(rows, values.begin(), value_of);
  return values;
}
Series minus(Series one, const Series& other);

double mean_of(const Series& values);
double covariance(const Series& one, const Series& other);
/// The standard deviation.
double spread_of(const Series& values);
/// Pearson's: 1 if the two rise and fall together, and -1 if one rises as the other falls. 0 if either is
/// constant.
double correlation(const Series& one, const Series& other);
/// The value that this share of them do not exceed.
double quantile(Series values, double share);
/// The size that four in five do not exceed. So a start from rest, or a jump across the map, does not count.
double typical_size(Series values);

/// Exponential smoothing, which lags by `lag` seconds. A negative lag runs it backward in time.
Series smoothed(Series values, const Series& seconds, double lag);
/// The lags worth trying: the time between rows, three times that, and so on up to an eighth of the log.
Series likely_lags(const Series& seconds);

struct LinearFit {
  Series weights;    ///< One for each column.
  double error = 0;  ///< The typical size of what is left over.
};
/// The weighted sum of the columns that is nearest to `wanted`, by trimmed least squares: it fits, sets the
/// worst rows aside, and fits again.
LinearFit least_squares(const std::vector<Series>& columns, const Series& wanted);

}  // namespace vantage
