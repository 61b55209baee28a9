#include "elevation/textures/overlay.h"
#include "elevation/gis/gis_reader.h"
#include "elevation/image_reader.h"

namespace vantage {
namespace {

const std::array kHatch{Vec3(92, 96, 102), Vec3(108, 112, 118)};

Grid<Rgba> read_texture(const std::filesystem::path& file, int largest_side) {
  try {
    const std::string start = read_start(file, 64);
    const char* format = image_format(start);
    if (format == nullptr && could_be_tga(start, readable_size(file), false)) format = "TGA";
    if (format != nullptr) return read_colour_image(read_file(file, kLargestImageFile), format, largest_side);
    if (std::optional<Grid<Rgba>> colours = read_gis_colours(file, largest_side)) return std::move(*colours);
    throw FormatError("is not a picture that Vantage reads; a texture must be a PNG, JPEG, BMP, TGA or TIFF");
  } catch (const FormatError& error) {
    throw FileError(file, error.what());
  }
}

}  // namespace

void add_overlay(Map& map, const std::filesystem::path& texture, int largest_side) {
  constexpr int kSharpEnough = 2048;
  map.is_draped = !texture.empty();
  if (map.is_draped) map.overlay = read_texture(texture, std::min(largest_side, 8192));
  const Grid<SampleOrigin>& origins = map.voids.origins;
  if (std::ranges::find(origins.cells(), SampleOrigin::kNoData) == origins.cells().end()) return;
  if (!map.is_draped)
    map.overlay = Grid<Rgba>(glm::min(origins.size() * 4, kSharpEnough), Rgba(kHatch[0], 0));

  const Int2 size = map.overlay.size();
  const Vec2 samples_per_texel = Vec2(origins.size()) / Vec2(size);
  const double stripe = std::max(origins.width(), origins.height()) / 150.0;
  for (int row = 0; row < size.y; ++row) {
    for (int col = 0; col < size.x; ++col) {
      const Vec2 sample = (Vec2(col, row) + 0.5) * samples_per_texel - 0.5;
      if (map.voids.at(sample) != SampleOrigin::kNoData) continue;
      map.overlay(col, row) = Rgba(
          glm::mix(kHatch[0], kHatch[1], 0.5 + 0.5 * std::sin((sample.x + sample.y) * kPi / stripe)), 255);
    }
  }
}

}  // namespace vantage
