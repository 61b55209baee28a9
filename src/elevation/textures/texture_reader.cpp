#include "elevation/textures/texture_reader.h"

#include "elevation/gis/gis_reader.h"
#include "elevation/image_reader.h"
#include "elevation/textures/exif.h"
#include "elevation/tiles/found_files.h"

namespace vantage {
namespace {

namespace fs = std::filesystem;

/// Empty if it is no picture.
std::optional<PlacedPicture> read_plain_texture(const fs::path& file, int largest_side) {
  const std::string start = read_start(file, 4096);
  const char* format = image_format(start);
  if (format == nullptr && could_be_tga(start, readable_size(file), false)) format = "TGA";
  if (format == nullptr) {
    std::optional<PlacedPicture> picture = read_gis_picture(file, largest_side);
    if (picture && !picture->where)
      picture->colours =
          turned_upright(std::move(picture->colours), exif_orientation(read_start(file, 256 << 20)));
    return picture;
  }
  const std::string bytes = read_file(file, kLargestImageFile);
  PlacedPicture picture{read_colour_image(bytes, format, largest_side)};
  Declarations declared;
  read_side_files(file, declared);
  picture.where = declared.where;
  // A world file describes the pixels as they are stored.
  if (picture.where) picture.where->thin(read_image_header(bytes, format).size / picture.colours.size());
  if (!picture.where) picture.colours = turned_upright(std::move(picture.colours), exif_orientation(bytes));
  return picture;
}

}  // namespace

PlacedPicture read_texture(const fs::path& file, int largest_side) {
  readable_size(file);
  UnpackFolder unpacked;
  Progress unwatched;
  std::vector<FoundFile> files = find_files({{.file = file}, largest_side, unwatched}, unpacked);
  std::ranges::stable_sort(files, std::greater(), [](const FoundFile& found) {
    std::error_code ignored;
    return fs::file_size(found.path, ignored);
  });
  for (const FoundFile& found : files) {
    try {
      if (found.is_damaged) throw FormatError(found.problem);
      if (std::optional<PlacedPicture> picture = read_plain_texture(found.path, largest_side))
        return std::move(*picture);
    } catch (const FormatError& error) {
      throw FileError(found.shown, error.what());
    }
  }
  throw FileError(file,
                  "is not a picture that Vantage reads; a texture must be a PNG, JPEG, WebP, BMP, TGA, TIFF "
                  "or, with GDAL, JPEG 2000");
}

}  // namespace vantage
