#include "io/map_reader.h"

#include <fmt/format.h>
#include <stb_image.h>

#include "io/embedded.h"
#include "io/files.h"
#include "scene/setting_value.h"
#include "terrain/generate.h"

namespace vantage {
namespace {

HeightField decode(std::string_view bytes, int largest_side, MapFacts& facts) {
  const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
  const int length = static_cast<int>(bytes.size());
  Int2 size;
  int channels = 0;
  if (stbi_info_from_memory(data, length, &size.x, &size.y, &channels) == 0)
    throw FormatError("is not an image");
  if (std::min(size.x, size.y) < 2 || std::max(size.x, size.y) > largest_side) {
    throw FormatError(fmt::format("is {} x {}, but a map must be from 2 to {} samples a side", size.x, size.y,
                                  largest_side));
  }
  const bool deep = stbi_is_16_bit_from_memory(data, length) != 0;
  const std::unique_ptr<stbi_us, decltype(&stbi_image_free)> pixels(
      stbi_load_16_from_memory(data, length, &size.x, &size.y, &channels, 1), stbi_image_free);
  if (!pixels) throw FormatError("is damaged or cut off; copy or download it again");
  facts = {.format = "image", .values = {0, deep ? 65535.0 : 255.0}};
  return HeightField(make_grid<std::uint16_t>(size, [&](int col, int row) {
    return pixels.get()[static_cast<std::size_t>(row) * size.x + col] >> (deep ? 0 : 8);
  }));
}

}  // namespace

std::shared_ptr<const Map> read_map(const MapSource& source, int largest_side, Progress& progress) {
  progress.report("Reading", 0.1);
  MapFacts facts;
  if (source.file.empty() && source.builtin == BuiltinMap::kHills) {
    facts = {
        .format = "built-in", .values = {0, 65535}, .heights = Interval{0, 0.3}, .cell_size = Vec2(1.0 / 16)};
    return std::make_shared<const Map>(make_map("Practice hills", HeightField(generate_hills()), facts));
  }
  if (source.file.empty()) {
    HeightField field = decode(embedded_files().at("assets/island.png"), largest_side, facts);
    facts.heights = kGeneratedHeights;
    facts.cell_size = Vec2(kGeneratedExtent) / Vec2(field.size() - 1);
    facts.opening = {{815, 335}, 250};
    return std::make_shared<const Map>(make_map("The island", std::move(field), facts));
  }
  try {
    HeightField field = decode(read_file(source.file, 2'000'000'000), largest_side, facts);
    progress.report("Measuring", 0.5);
    return std::make_shared<const Map>(make_map(to_utf8(source.file.filename()), std::move(field), facts));
  } catch (const FormatError& error) {
    throw FileError(source.file, error.what());
  }
}

Scene builtin_scene() { return {.terrain = {.water = 0.0}, .look = {.biome = Biome::kAlpine}}; }

}  // namespace vantage
