#include "elevation/gis/tiff_file.h"

#include <fmt/format.h>
#include <tiffio.h>

#include "base/paths.h"
#include "base/text.h"
#include "elevation/gis/geo_keys.h"
#include "elevation/gis/tiff_image.h"

namespace vantage {
namespace {

constexpr std::uint32_t kCellSizeTag = 33550, kTiePointsTag = 33922, kMatrixTag = 34264;
constexpr std::uint32_t kBandFactsTag = 42112, kNoDataTag = 42113;

/// GDAL keeps facts about bands as XML: <Item name="SCALE" sample="0" role="scale">0.5</Item>.
std::string first_bands_fact(std::string_view xml, std::string_view role,
                             std::string_view attribute = "role") {
  const std::string wanted = fmt::format("{}=\"{}\"", attribute, role);
  for (std::size_t at = xml.find(wanted); at != std::string_view::npos; at = xml.find(wanted, at + 1)) {
    const std::size_t start = xml.rfind('<', at);
    const std::size_t end = xml.find('>', at);
    if (start < end && end != std::string_view::npos &&
        has_text(xml.substr(start, end - start), "sample=\"0\""))
      return std::string(xml.substr(end + 1, xml.find('<', end) - end - 1));
  }
  return "";
}

std::optional<double> stated_number(const std::string& text) {
  const std::optional<LeadingNumber> number = leading_number(text);
  return number ? std::optional(number->value) : std::nullopt;
}

/// Either one sample's place and the size of a cell, or a whole 4 x 4 matrix.
std::optional<Georeference> place_in_tags(const Tiff& tiff) {
  const std::vector<double> cell = tiff.numbers(kCellSizeTag);
  const std::vector<double> tie = tiff.numbers(kTiePointsTag);  // Column, row, value; then x, y, z.
  if (cell.size() >= 2 && cell[0] != 0 && cell[1] != 0 && tie.size() >= 6) {
    const Vec2 step(cell[0], -std::abs(cell[1]));  // Some writers give it the sign that is already implied.
    return Georeference{Vec2(tie[3], tie[4]) - Vec2(tie[0], tie[1]) * step, {step.x, 0}, {0, step.y}};
  }
  const std::vector<double> m = tiff.numbers(kMatrixTag);
  if (m.size() != 16) return std::nullopt;
  return Georeference{{m[3], m[7]}, {m[0], m[4]}, {m[1], m[5]}};
}

std::vector<Rgba> palette_of(const Tiff& tiff, const TiffImage& image) {
  const std::uint16_t *red = nullptr, *green = nullptr, *blue = nullptr;
  if (image.bits > 16 || image.bands > 2 ||
      TIFFGetField(tiff.handle(), TIFFTAG_COLORMAP, &red, &green, &blue) == 0)
    return {};
  std::vector<Rgba> palette(std::size_t{1} << image.bits);
  // Its values have 16 bits, but some old programs fill only 8.
  const auto is_wide = [&](const std::uint16_t* values) {
    return *std::max_element(values, values + palette.size()) > 255;
  };
  const int shift = is_wide(red) || is_wide(green) || is_wide(blue) ? 8 : 0;
  for (std::size_t each = 0; each < palette.size(); ++each)
    palette[each] = Rgba(red[each] >> shift, green[each] >> shift, blue[each] >> shift, 255);
  return palette;
}

class TiffFile final : public GisFile {
 public:
  explicit TiffFile(SourceFile file) : tiff_(std::move(file)), images_(images_in(tiff_)) {
    const TiffImage& image = images_.front();
    check_decodable(tiff_, image);
    const std::string facts = tiff_.text(kBandFactsTag);
    header_.facts.format = "GeoTIFF";
    header_.size = image.size;
    header_.is_tiff = true;
    header_.bands = image.bands;
    header_.palette = palette_of(tiff_, image);
    if (image.format == SAMPLEFORMAT_UINT && image.bits <= 16)
      header_.type = image.bits <= 8 ? SampleType::kByte : SampleType::kUInt16;
    header_.is_coloured =
        image.bands >= 3 && (image.is_rgb || first_bands_fact(facts, "colorinterp") == "Red");
    header_.has_overviews = std::ranges::any_of(images_, &TiffImage::is_overview);
    header_.nodata = stated_number(tiff_.text(kNoDataTag));
    header_.has_mask =
        std::ranges::any_of(images_, &TiffImage::is_mask) || (image.has_alpha && image.bands > 1);
    header_.vertical = Vertical::named(
        first_bands_fact(facts, "unittype"),
        first_bands_fact(facts, "description") + ' ' + first_bands_fact(facts, "NETCDF_VARNAME", "name"));
    header_.vertical.take_positive(first_bands_fact(facts, "positive", "name"));
    find_place();
    header_.scale = stated_number(first_bands_fact(facts, "scale")).value_or(header_.scale);
    header_.offset = stated_number(first_bands_fact(facts, "offset")).value_or(header_.offset);
    look_for_side_files();
  }

  void read(const SampleTarget& target, Progress& progress) override {
    read_samples(tiff_, *smallest_for(target, false), {header_.size, 0, header_.nodata.value_or(0)}, target,
                 progress);
  }

  void read_mask(const SampleTarget& target, Progress& progress) override {
    const TiffImage* mask = smallest_for(target, true);
    // With no mask of its own, it is the alpha band.
    read_samples(tiff_, mask != nullptr ? *mask : *smallest_for(target, false),
                 {header_.size, mask != nullptr ? 0 : images_.front().bands - 1}, target, progress);
  }

 private:
  /// The smallest image or mask that still has a sample for each one wanted.
  [[nodiscard]] const TiffImage* smallest_for(const SampleTarget& target, bool is_mask) const {
    const Int2 wanted = header_.size / target.stride;
    const TiffImage* best = is_mask ? nullptr : &images_.front();
    for (const TiffImage& image : images_) {
      const bool is_enough = image.size.x >= wanted.x && image.size.y >= wanted.y;
      if (image.is_mask == is_mask && (best == nullptr || (is_enough && image.size.x < best->size.x)))
        best = &image;
    }
    return best;
  }

  void find_place() {
    const GeoKeys keys(tiff_);
    std::optional<Georeference> where = place_in_tags(tiff_);
    if (where && keys.places_samples()) where->corner -= (where->per_column + where->per_row) / 2.0;
    if (!where) where = place_in_world_file(tiff_.file().name);
    if (!where) return;
    where->crs = keys.crs();
    header_.where = if_meaningful(*where);
    if (!where->crs) header_.vertical = header_.vertical.or_else(keys.vertical());
    if (where->crs && (where->crs->has_unknown_projection || !where->crs->vertical.unknown.empty()))
      leave_to_gdal();
    // Where heights have a coordinate system too, their scale and offset are kept with those of x and y.
    const std::vector<double> cell = tiff_.numbers(kCellSizeTag);
    const std::vector<double> tie = tiff_.numbers(kTiePointsTag);
    if (!where->crs || !where->crs->vertical.unit || cell.size() < 3 || cell[2] == 0 || tie.size() < 6)
      return;
    header_.scale = cell[2];
    header_.offset = tie[5] - tie[2] * cell[2];
  }

  /// GDAL's own files beside a TIFF can overrule it. Most hold only statistics and overviews.
  void look_for_side_files() {
    const std::filesystem::path& name = tiff_.file().name;
    const auto with = [&](const char* ending) { return std::filesystem::path(name) += ending; };
    const auto instead = [&](const char* ending) {
      return std::filesystem::path(name).replace_extension(ending);
    };
    for (const std::filesystem::path& side :
         {with(".aux.xml"), with(".msk"), with(".ovr"), instead(".aux"), instead(".tab")}) {
      if (std::error_code ignored; !std::filesystem::is_regular_file(side, ignored)) continue;
      leave_to_gdal();
      if (side.extension() == ".msk") {
        leave_to_gdal(fmt::format("{} needs GDAL, and is left out: check the voids (set them with --nodata)",
                                  to_utf8(side.filename())));
      }
    }
  }

  Tiff tiff_;
  std::vector<TiffImage> images_;
};

}  // namespace

std::unique_ptr<GisFile> open_tiff(SourceFile file) { return std::make_unique<TiffFile>(std::move(file)); }

}  // namespace vantage
