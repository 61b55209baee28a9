#include "elevation/fetch/tile_fetch.h"

#include <fmt/format.h>

#include "elevation/image_reader.h"

namespace vantage {
namespace {

constexpr std::size_t kTilesAtOnce = 4;
constexpr std::array kRetryPauses{std::chrono::milliseconds(400), std::chrono::milliseconds(1600)};
constexpr Interval kEarthsHeights{-12000, 9500};

/// Empty unless it is a whole Terrarium tile, of 256 or 512 pixels a side. An error can be a picture too, but
/// its colours then decode to heights that the Earth does not have.
std::optional<Grid<float>> terrarium_heights(std::string_view bytes) {
  const char* format = image_format(bytes);
  if (format == nullptr) return std::nullopt;
  try {
    const ImageHeader header = read_image_header(bytes, format);
    const int stride = header.size.x / kTilePixels;
    const bool is_cut = bytes.starts_with("\x89PNG") && bytes.rfind("IEND") + 8 != bytes.size();
    if (is_cut || header.is_lossy || header.channels < 3 || stride < 1 || stride > 2 ||
        header.size != Int2(stride * kTilePixels))
      return std::nullopt;
    Raster raster = read_image(bytes, format, Encoding::kTerrarium, header.size.x);
    const Grid<float>& read = raster.floats();
    Grid<float> heights = make_grid<float>(Int2(kTilePixels), [&](int col, int row) {
      const Vec2 middle = (Vec2(col, row) + 0.5) * static_cast<double>(stride) - 0.5;
      const float height = stride == 1
                               ? read(col, row)
                               : read.blended(static_cast<float>(middle.x), static_cast<float>(middle.y));
      return kEarthsHeights.contains(height) ? height : std::nanf("");
    });
    const auto believable =
        std::ranges::count_if(heights.cells(), [](float height) { return !std::isnan(height); });
    return 2 * believable > std::ssize(heights.cells()) ? std::optional(std::move(heights)) : std::nullopt;
  } catch (const FormatError&) {
    return std::nullopt;
  }
}

}  // namespace

TileFetch::TileFetch(const TileWindow& window, TileServer server)
    : window_(window), server_(std::move(server)), cache_(server_), heights_(window.size, std::nanf("")) {
  for (const Int2& tile : window_.tiles()) {
    const std::optional<std::string> kept = cache_.find(window_.zoom, window_.numbered(tile));
    if (!kept || !paste(tile, *kept)) waiting_.push_back(tile);
  }
}

std::string TileFetch::what_it_needs() const {
  return fmt::format("{} tile{} round {} from {}", waiting_.size(), waiting_.size() == 1 ? "" : "s",
                     place_text(window_.centre.place()), server_.host());
}

double TileFetch::fraction() const {
  return 1 -
         static_cast<double>(waiting_.size() + in_hand_.size()) / static_cast<double>(window_.tiles().size());
}

bool TileFetch::paste(Int2 tile, std::string_view bytes) {
  const std::optional<Grid<float>> heights = terrarium_heights(bytes);
  if (!heights) return false;
  const Int2 corner = tile * kTilePixels - window_.first;
  for (int row = 0; row < kTilePixels; ++row) {
    for (int col = 0; col < kTilePixels; ++col) {
      if (heights_.contains(corner.x + col, corner.y + row))
        heights_(corner.x + col, corner.y + row) = (*heights)(col, row);
    }
  }
  ++pasted_;
  return true;
}

bool TileFetch::settle(Attempt& attempt, const Download::Reply& reply) {
  constexpr int kMostFailuresInARow = 8;
  if (reply.status == 200 && paste(attempt.tile, reply.body)) {
    is_cached_ &= cache_.keep(window_.zoom, window_.numbered(attempt.tile), reply.body);
    failures_in_a_row_ = 0;
    return true;
  }
  problem_ = !reply.has_reached_server ? "cannot be reached; check the network"
             : reply.status == 0       ? "cut its reply off"
             : reply.status == 200     ? "sent something that is not a Terrarium tile"
                                       : fmt::format("answered with status {}", reply.status);
  // Amazon's S3 says 403 of a file that it does not have.
  if (reply.status == 404 || reply.status == 403 || reply.status == 204) return true;
  if (attempt.tries <= std::ssize(kRetryPauses)) {
    attempt.not_before = Clock::now() + kRetryPauses.at(attempt.tries - 1);
    return false;
  }
  // A server that is down should not be asked for all the rest.
  failures_in_a_row_ += reply.has_reached_server ? 1 : kMostFailuresInARow / 2;
  if (failures_in_a_row_ >= kMostFailuresInARow) waiting_.clear();
  return true;
}

void TileFetch::poll() {
  for (auto attempt = in_hand_.begin(); attempt != in_hand_.end();) {
    const std::optional<Download::Reply> reply = attempt->download ? attempt->download->poll() : std::nullopt;
    if (reply) attempt->download.reset();
    attempt = reply && settle(*attempt, *reply) ? in_hand_.erase(attempt) : std::next(attempt);
  }
  for (; in_hand_.size() < kTilesAtOnce && !waiting_.empty(); waiting_.pop_front())
    in_hand_.push_back({waiting_.front()});
  for (Attempt& attempt : in_hand_) {
    if (attempt.download || Clock::now() < attempt.not_before) continue;
    attempt.download = std::make_unique<Download>(
        server_.url_of(window_.zoom, window_.numbered(attempt.tile)), attempt.tries++ > 0);
  }
  if (!needs_network()) cache_.trim();
}

Raster TileFetch::take_raster() {
  if (pasted_ == 0)
    throw std::runtime_error(
        fmt::format("no ground for {}: {} {}", place_text(window_.centre.place()), server_.host(), problem_));
  Raster raster{.samples = std::move(heights_),
                .facts = {.format = fmt::format("Terrarium tiles at zoom {}", window_.zoom)},
                .are_lengths = true,
                .declared = {.where = window_.where(), .vertical = {Vertical::Way::kUp, 1}}};
  raster.facts.credit = {server_.short_credit(), server_.credit()};
  if (const std::size_t all = window_.tiles().size(); pasted_ < all) {
    raster.facts.notices.push_back(fmt::format("{} of the {} tiles {} missing, and left as a void: {} {}",
                                               all - pasted_, all, all - pasted_ == 1 ? "is" : "are",
                                               server_.host(), problem_));
  }
  if (!is_cached_)
    raster.facts.notices.emplace_back(
        "the tiles cannot be kept in the cache folder, so they will be fetched again");
  return raster;
}

}  // namespace vantage
