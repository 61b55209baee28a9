#include "teaching/marking/series.h"

#include <Eigen/Cholesky>
#include <cmath>
#include <numeric>

namespace vantage {

Series minus(Series one, const Series& other) {
  std::ranges::transform(one, other, one.begin(), std::minus());
  return one;
}

double mean_of(const Series& values) {
  return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

double covariance(const Series& one, const Series& other) {
  const double one_mean = mean_of(one), other_mean = mean_of(other);
  double sum = 0;
  for (std::size_t row = 0; row < one.size(); ++row) sum += (one[row] - one_mean) * (other[row] - other_mean);
  return sum / static_cast<double>(one.size());
}

double spread_of(const Series& values) { return std::sqrt(covariance(values, values)); }

double correlation(const Series& one, const Series& other) {
  return covariance(one, other) / (spread_of(one) * spread_of(other) + 1e-12);
}

double quantile(Series values, double share) {
  const auto place = values.begin() + std::lround(share * static_cast<double>(values.size() - 1));
  std::nth_element(values.begin(), place, values.end());
  return *place;
}

double typical_size(Series values) {
  for (double& value : values) value = std::abs(value);
  return quantile(std::move(values), 0.8);
}

Series smoothed(Series values, const Series& seconds, double lag) {
  for (std::size_t each = 1; each < values.size(); ++each) {
    const std::size_t row = lag > 0 ? each : values.size() - 1 - each;
    const std::size_t before = lag > 0 ? row - 1 : row + 1;
    const double step = (seconds[row] - seconds[before]) / lag;
    values[row] = (values[before] + step * values[row]) / (1 + step);
  }
  return values;
}

Series likely_lags(const Series& seconds) {
  const double duration = seconds.back() - seconds.front();
  Series lags;
  for (double lag = duration / static_cast<double>(seconds.size()); lag < duration / 8 && lags.size() < 7;
       lag *= 3)
    lags.push_back(lag);
  return lags;
}

LinearFit least_squares(const std::vector<Series>& columns, const Series& wanted) {
  constexpr std::size_t kEnoughRows = 500;
  const std::size_t stride = std::max<std::size_t>(wanted.size() / kEnoughRows, 1);
  const auto rows = static_cast<Eigen::Index>(wanted.size() / stride);
  Eigen::MatrixXd a(rows, columns.size());
  Eigen::VectorXd b(rows), weights;
  for (Eigen::Index row = 0; row < rows; ++row) {
    b[row] = wanted[row * stride];
    for (Eigen::Index column = 0; column < a.cols(); ++column) a(row, column) = columns[column][row * stride];
  }
  Eigen::VectorXd is_kept = Eigen::VectorXd::Ones(rows);
  double error = 0;
  for (int round = 0; round < 4; ++round) {
    // The normal equations. A little is added to the diagonal, since two columns may be all but the same.
    const Eigen::MatrixXd kept = is_kept.asDiagonal() * a;
    Eigen::MatrixXd squares = kept.transpose().lazyProduct(a);
    squares.diagonal() *= 1 + 1e-9;
    weights = squares.ldlt().solve(kept.transpose().lazyProduct(b));
    const Eigen::VectorXd left_over = (b - a.lazyProduct(weights)).cwiseAbs();
    error = typical_size({left_over.data(), left_over.data() + rows});
    is_kept = (left_over.array() <= 1.5 * error).cast<double>();
  }
  return {{weights.data(), weights.data() + weights.size()}, error};
}

}  // namespace vantage
