#include "elevation/textures/exif.h"

#include "base/bytes.h"

namespace vantage {
namespace {

std::string_view part_of(std::string_view bytes, std::size_t at, std::size_t count = std::string_view::npos) {
  return bytes.substr(std::min(at, bytes.size()), count);
}

/// Each of the formats is a chain of pieces that state their lengths.
std::string_view exif_in(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xD8")) {
    for (std::size_t at = 2; part_of(bytes, at, 1) == "\xFF";
         at += 2 + big_endian(part_of(bytes, at + 2, 2))) {
      if (part_of(bytes, at + 1, 1) == "\xE1" && part_of(bytes, at + 4, 4) == "Exif")
        return part_of(bytes, at + 4);
    }
  } else if (bytes.starts_with("\x89PNG")) {
    for (std::uint64_t at = 8; at < bytes.size();
         at += std::uint64_t{12} + big_endian(part_of(bytes, at, 4))) {
      if (part_of(bytes, at + 4, 4) == "eXIf") return part_of(bytes, at + 8);
    }
  } else if (bytes.starts_with("RIFF")) {
    for (std::uint64_t at = 12; at < bytes.size();
         at += (std::uint64_t{9} + little_endian(part_of(bytes, at + 4, 4))) / 2 * 2) {
      if (part_of(bytes, at, 4) == "EXIF") return part_of(bytes, at + 8);
    }
  }
  return bytes;
}

}  // namespace

// The data is laid out as a TIFF is: a byte order, and the place of a list of 12-byte tags.
int exif_orientation(std::string_view bytes) {
  constexpr std::size_t kOrientationTag = 274;
  std::string_view exif = exif_in(bytes);
  if (exif.starts_with("Exif")) exif = part_of(exif, 6);
  if (!exif.starts_with("II") && !exif.starts_with("MM")) return 1;
  const auto number = [&](std::size_t at, std::size_t length) -> std::size_t {
    return (exif[0] == 'I' ? little_endian : big_endian)(part_of(exif, at, length));
  };
  const std::size_t list = number(4, 4);
  for (std::size_t each = 0; number(2, 2) == 42 && each < number(list, 2); ++each) {
    const std::size_t value = number(list + 12 * each + 10, 2);
    if (number(list + 12 * each + 2, 2) == kOrientationTag && value >= 1 && value <= 8)
      return static_cast<int>(value);
  }
  return 1;
}

Grid<Rgba> turned_upright(Grid<Rgba> colours, int orientation) {
  if (orientation > 4) {  // These have rows and columns swapped.
    colours = make_grid<Rgba>({colours.height(), colours.width()},
                              [&](int across, int down) { return colours(down, across); });
    orientation -= 4;
  }
  colours.mirror(orientation == 2 || orientation == 3, orientation >= 3);
  return colours;
}

}  // namespace vantage
