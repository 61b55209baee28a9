#include "elevation/raw_reader.h"
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <bit>
#include "base/text.h"

namespace vantage {
namespace {

constexpr std::int64_t kProbes = 6000;

int width_in_bytes(RawType type) {
  return type >= RawType::kF32Le ? 4 : 1 + static_cast<int>(type != RawType::kU8);
}

/// A file's bytes, taken as samples of one type.
struct Samples {
  std::string_view bytes;
  RawType type;

  [[nodiscard]] std::int64_t count() const { return std::ssize(bytes) / width_in_bytes(type); }
  float operator[](std::int64_t index) const {
    const int width = width_in_bytes(type);
    const bool big_endian = type == RawType::kU16Be || type == RawType::kI16Be || type == RawType::kF32Be;
    std::uint32_t bits = 0;
    for (int each = 0; each < width; ++each)
      bits = bits << 8U |
             static_cast<std::uint8_t>(bytes[index * width + (big_endian ? each : width - 1 - each)]);
    if (width == 4) return std::bit_cast<float>(bits);
    return type >= RawType::kI16Le ? static_cast<float>(static_cast<std::int16_t>(bits))
                                   : static_cast<float>(bits);
  }

  /// The mean of `measure(index)` over indices spread through the file, short of its last `margin`.
  /// Measures that touch a void are left out.
  template <class Measure>
  [[nodiscard]] double mean(std::int64_t margin, const Measure& measure) const {
    const std::int64_t span = count() - margin;
    Vec2 sum;
    for (std::int64_t probe = 0; probe < std::min(span, kProbes); ++probe) {
      const double value = measure(span <= kProbes ? probe : probe * 2654435761 % span);
      if (value < 1e7) sum += Vec2(value, 1);
    }
    return sum.y > 0 ? sum.x / sum.y : kInfinity;
  }
  [[nodiscard]] double step(std::int64_t index, std::int64_t lag) const {
    const double from = (*this)[index];
    const double to = (*this)[index + lag];
    const bool is_void = type >= RawType::kI16Le && (from == -32768 || to == -32768);
    return is_void ? 0 : to - from;
  }
  /// How much samples `lag` apart differ.
  [[nodiscard]] double roughness(std::int64_t lag) const {
    return mean(lag, [&](std::int64_t index) { return std::abs(step(index, lag)); });
  }
  /// How much they differ from row to row in slope, with rows of this width.
  [[nodiscard]] double twist(std::int64_t width) const {
    return mean(width + 1,
                [&](std::int64_t index) { return std::abs(step(index + 1, width) - step(index, width)); });
  }
  /// How much unrelated samples differ.
  [[nodiscard]] double spread() const {
    return mean(0, [&](std::int64_t index) {
      return std::abs(step(index, (index * 7919 + count() / 3) % count() - index));
    });
  }
};

bool is_plausible(const Samples& samples) {
  if (samples.type == RawType::kU8) {
    // The two bytes of wider samples take turns.
    const auto steps_from = [&](int parity) {
      return samples.mean(
          2, [&](std::int64_t index) { return std::abs(samples.step(index / 2 * 2 + parity, 1)); });
    };
    return samples.count() < 64 || steps_from(0) >= steps_from(1) / 4;
  }
  if (width_in_bytes(samples.type) != 4) return true;
  return samples.mean(0, [&](std::int64_t index) {
    const float size = std::abs(samples[index]);
    return (size > 0 && size < 1e-12F) || (size > 1e6F && size < 3e38F) ? 1.0 : 0.0;
  }) < 0.02;
}

/// Of the types of one width, the one whose neighbours differ least. Ties go to the commoner.
std::optional<RawType> smoothest_type(std::string_view bytes, int width) {
  std::optional<RawType> best;
  double least = kInfinity;
  for (std::size_t each = 0; each < kRawTypeNames.size(); ++each) {
    const Samples samples{bytes, static_cast<RawType>(each)};
    if (width_in_bytes(samples.type) != width || !is_plausible(samples)) continue;
    // Swapped, 8-bit data that was stored times 256 is smoother still, but not right.
    if (best && width == 2 && samples.mean(0, [&](std::int64_t index) {
          return samples[index] >= 256 || samples[index] < 0 ? 1.0 : 0.0;
        }) == 0)
      continue;
    const double roughness = samples.roughness(1);
    if (best && roughness >= 0.9 * least) continue;
    best = samples.type;
    least = roughness;
  }
  // Signed numbers that are all below 0 are as smooth when read as unsigned, but no map uses only the top
  // sixth.
  if (!best || (best != RawType::kU16Le && best != RawType::kU16Be)) return best;
  const Samples samples{bytes, *best};
  const bool is_sea_floor = samples.spread() > 0 && samples.mean(0, [&](std::int64_t index) {
    return samples[index] < 54000 ? 1.0 : 0.0;
  }) == 0;
  return !is_sea_floor ? best : best == RawType::kU16Le ? RawType::kI16Le : RawType::kI16Be;
}

struct Trial {
  RawType type = RawType::kU8;
  std::int64_t width = 0;
  bool is_square = false;
  double roughness = kInfinity;  ///< Near 0 for smooth ground, and 1 for noise.
};

Trial with_width(const Samples& samples, std::int64_t width) {
  const double spread = samples.spread();
  const double roughness = (samples.roughness(1) + samples.roughness(width)) / (2 * spread);
  return {samples.type, width, width * width == samples.count(),
          spread > 0 && std::isfinite(roughness) ? roughness : 1};
}

/// At the true width, each sample is like the one a row on.
std::optional<Trial> with_best_width(const Samples& samples, int largest_side) {
  constexpr std::int64_t kLongest = 16;  // Times its breadth. Samples in one row are alike too.
  std::vector<std::pair<double, std::int64_t>> widths;
  for (std::int64_t width = 2; width <= largest_side; ++width) {
    const std::int64_t height = samples.count() / width;
    if (width * height == samples.count() && height >= 2 && height <= largest_side &&
        std::max(width, height) <= kLongest * std::min(width, height)) {
      widths.emplace_back(samples.roughness(width), width);
    }
  }
  if (widths.empty()) return std::nullopt;
  std::ranges::sort(widths);
  const auto [least, best] = widths.front();
  for (const auto& [roughness, width] : widths) {
    if (width * width == samples.count() &&
        (roughness <= 1.1 * least || samples.twist(width) <= 0.5 * samples.twist(best)))
      return with_width(samples, width);
  }
  // A wrong width that is near the true one still looks smooth, but less so than its neighbours.
  const bool is_clear = (widths.size() == 1 || widths[1].first > 1.15 * least) &&
                        least <= std::min(samples.roughness(best - 1), samples.roughness(best + 1)) * 1.5;
  return is_clear ? std::optional(with_width(samples, best)) : std::nullopt;
}

std::vector<Trial> possible_readings(std::string_view bytes, const MapSource& source, int largest_side) {
  const std::string extension = extension_of(source.file);
  std::vector<Trial> readings;
  for (const int width : {2, 4, 1}) {
    const bool is_named = (extension != ".r16" || width == 2) && (extension != ".r32" || width == 4);
    if (bytes.size() % width != 0 ||
        (source.raw_type ? width_in_bytes(*source.raw_type) != width : !is_named && !source.raw_size))
      continue;
    if (source.raw_size && std::int64_t{source.raw_size->x} * source.raw_size->y * width != std::ssize(bytes))
      continue;
    std::optional<RawType> type = source.raw_type ? source.raw_type : smoothest_type(bytes, width);
    if (!type && source.raw_size && width == 1) type = RawType::kU8;
    if (!type) continue;
    const std::optional<Trial> reading = source.raw_size ? with_width({bytes, *type}, source.raw_size->x)
                                                         : with_best_width({bytes, *type}, largest_side);
    if (reading) readings.push_back(*reading);
  }
  return readings;
}

Trial choose_reading(std::string_view bytes, const MapSource& source, int largest_side) {
  constexpr double kSmooth = 0.6;
  std::vector<Trial> readings = possible_readings(bytes, source, largest_side);
  if (source.raw_size) {
    if (!readings.empty()) return readings.front();
    throw FormatError(fmt::format(
        "is {} bytes, which is not {}x{} samples of {}; check --raw-size and --raw-type", bytes.size(),
        source.raw_size->x, source.raw_size->y,
        source.raw_type ? kRawTypeNames[static_cast<std::size_t>(*source.raw_type)] : "any type"));
  }
  std::ranges::stable_sort(
      readings, {}, [](const Trial& reading) { return reading.roughness * (reading.is_square ? 0.8 : 1); });
  if (!readings.empty() && readings.front().roughness < kSmooth) return readings.front();
  // The data tells nothing: it is flat, or noise. A square will do if there is only one.
  std::erase_if(readings, [](const Trial& reading) { return !reading.is_square; });
  if (readings.size() == 1 && (source.raw_type || extension_of(source.file) != ".raw" ||
                               Samples{bytes, readings.front().type}.spread() == 0))
    return readings.front();
  throw FormatError(
      fmt::format("is {} bytes with no header, and its layout is unclear or it is cut off; give --raw-size "
                  "WxH and --raw-type {}",
                  bytes.size(), fmt::join(kRawTypeNames, "|")));
}

}  // namespace

Raster read_raw(std::string_view bytes, const MapSource& source, int largest_side) {
  // Among all sizes, or one past this limit could be taken for a smaller one of another shape.
  const Trial reading = choose_reading(bytes, source, kLargestSide);
  const Samples samples{bytes, reading.type};
  const Int2 size(reading.width, samples.count() / reading.width);
  check_map_size(size.x, size.y, largest_side);
  const char* type_name = kRawTypeNames[static_cast<std::size_t>(reading.type)];
  Raster raster{.facts = {.format = fmt::format("RAW, {}", type_name)}};
  if (!source.raw_size || !source.raw_type) {
    raster.facts.notices.push_back(fmt::format(
        "no header: read as {}x{} {} (set them with --raw-size and --raw-type)", size.x, size.y, type_name));
  }
  const auto sample = [&](int col, int row) { return samples[std::int64_t{row} * size.x + col]; };
  if (reading.type <= RawType::kU16Be) {
    raster.samples = make_grid<std::uint16_t>(
        size, [&](int col, int row) { return static_cast<std::uint16_t>(sample(col, row)); });
    raster.facts.values = {0, reading.type == RawType::kU8 ? 255.0 : 65535.0};
    raster.facts.level_step = reading.type == RawType::kU8 ? 1 : 0;
  } else {
    raster.samples = make_grid<float>(size, sample);
    raster.are_lengths = true;
    if (reading.type <= RawType::kI16Be) raster.facts.values = {0, 32767};
  }
  return raster;
}

}  // namespace vantage
