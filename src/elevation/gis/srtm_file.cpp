#include "elevation/gis/srtm_file.h"

#include "base/paths.h"
#include "base/text.h"

namespace vantage {
namespace {

/// Samples are 3, 1 or half an arc second apart. Far from the equator, some tiles keep every other column.
std::optional<Int2> tile_size(std::uint64_t bytes) {
  for (const Int2& size : {Int2(1201), Int2(3601), Int2(1801, 3601), Int2(7201)}) {
    if (bytes == std::uint64_t{2} * size.x * size.y) return size;
  }
  return std::nullopt;
}

/// A tile says where it is only by its name: N46E007 has its south-west sample at 7 east, 46 north.
std::optional<Vec2> south_west_in(const std::filesystem::path& file) {
  const std::string name = lower_case(to_utf8(file.filename()));
  std::string form = name.substr(0, 7);
  std::ranges::replace_if(form, is_digit, '0');
  if (form != "n00e000" && form != "n00w000" && form != "s00e000" && form != "s00w000") return std::nullopt;
  return Vec2(std::stoi(name.substr(4, 3)) * (name[3] == 'w' ? -1 : 1),
              std::stoi(name.substr(1, 2)) * (name[0] == 's' ? -1 : 1));
}

class SrtmFile final : public GisFile {
 public:
  explicit SrtmFile(SourceFile file) : file_(std::move(file)) {
    header_.facts.format = "SRTM";
    header_.size = tile_size(file_.size).value();
    header_.vertical.unit = 1;
    header_.nodata = -32768;
    const Vec2 step = 1.0 / Vec2(header_.size - 1);
    if (const std::optional<Vec2> south_west = south_west_in(file_.name)) {
      header_.where = Georeference{*south_west + Vec2(-step.x / 2, 1 + step.y / 2),
                                   {step.x, 0},
                                   {0, -step.y},
                                   Crs{.is_geographic = true}};
    } else {
      header_.facts.cell_size = 111'000.0 * step;
      header_.facts.notices = {
          "its name is not like N46E007.hgt, so it is scaled as at the equator (set it with --cell-size)"};
    }
  }

  void read(const SampleTarget& target, Progress& /*progress*/) override {
    float* next = std::get<float*>(target.first);
    const Int2 kept = header_.size / target.stride;
    std::vector<std::uint8_t> bytes(2 * static_cast<std::size_t>(header_.size.x));
    for (int row = 0; row < kept.y; ++row) {
      file_.stream->seekg(std::ssize(bytes) * (row * target.stride.y + target.stride.y / 2));
      if (!file_.stream->read(reinterpret_cast<char*>(bytes.data()), std::ssize(bytes)))
        throw FormatError("cannot be read to its end; copy it again");
      for (int col = 0; col < kept.x; ++col) {
        const std::uint8_t* sample = &bytes[2 * (col * target.stride.x + target.stride.x / 2)];
        *next++ = static_cast<std::int16_t>(sample[0] << 8 | sample[1]);
      }
    }
  }

 private:
  SourceFile file_;
};

}  // namespace

bool is_srtm(const std::filesystem::path& name, std::uint64_t bytes) {
  return extension_of(name) == ".hgt" && tile_size(bytes);
}

std::unique_ptr<GisFile> open_srtm(SourceFile file) { return std::make_unique<SrtmFile>(std::move(file)); }

}  // namespace vantage
