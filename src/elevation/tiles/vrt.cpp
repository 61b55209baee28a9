#include "elevation/tiles/vrt.h"

#include <fmt/format.h>

#include "base/text.h"
#include "elevation/archives/unpack_folder.h"
#include "elevation/gis/gdal_xml.h"

namespace vantage {
namespace {

namespace fs = std::filesystem;
using tinyxml2::XMLElement;

FormatError needs_translating(std::string_view what) {
  return FormatError{fmt::format(
      "is a VRT that {}, which Vantage does not do; make a GeoTIFF of it with gdal_translate", what)};
}

void check_vrt(bool is_sound) {
  if (!is_sound) throw FormatError("is a damaged or cut-off VRT; build it again with gdalbuildvrt");
}

std::optional<CellBox> box_in(const XMLElement& source, const char* name) {
  const XMLElement* element = source.FirstChildElement(name);
  if (element == nullptr) return std::nullopt;
  const CellBox box{{element->DoubleAttribute("xOff"), element->DoubleAttribute("yOff")},
                    {element->DoubleAttribute("xSize"), element->DoubleAttribute("ySize")}};
  check_vrt(glm::length(box.corner) < 1e10 && glm::length(box.size) < 1e10 &&
            std::min(box.size.x, box.size.y) > 1e-6);
  return box;
}

/// A name that is not relative to the VRT often comes from another computer, so it is looked for beside it
/// too.
fs::path file_of(const XMLElement& source, const fs::path& folder) {
  std::string name = text_of(source, "SourceFilename");
  check_vrt(!name.empty());
  std::ranges::replace(name, '\\', '/');
  const bool is_share = name.starts_with("//") || name.starts_with("/?");  // Windows would connect to it.
  if (name.starts_with("/vsi") || has_text(name, "://") || is_share) {
    throw FormatError(fmt::format(
        "is a VRT that names {}, and only plain local files are read; download or unpack its tiles, "
        "and open those",
        name.substr(0, 200)));
  }
  const fs::path path = from_utf8(name);
  const bool is_relative = source.FirstChildElement("SourceFilename")->BoolAttribute("relativeToVRT");
  std::vector<fs::path> places{is_relative ? folder / path : path, folder / path, folder / path.filename()};
  // Unpacking changes a name that some system cannot hold, and a VRT from the same archive has the old one.
  const fs::path inside = (folder / path).lexically_relative(folder);
  if (!inside.empty() && *inside.begin() != "..") places.push_back(folder / harmless_path(to_utf8(inside)));
  for (const fs::path& place : places) {
    if (std::error_code ignored; fs::is_regular_file(place, ignored)) return place;
  }
  return folder / path;
}

VrtSource source_in(const XMLElement& element, const fs::path& folder) {
  if (number_of(element, "SourceBand").value_or(1) != 1)
    throw needs_translating("picks one of a file's later bands");
  for (const char* name : {"LUT", "Exponent", "Kernel", "ColorTableComponent"}) {
    if (element.FirstChildElement(name) != nullptr) throw needs_translating("computes its values");
  }
  return {file_of(element, folder),
          box_in(element, "SrcRect"),
          box_in(element, "DstRect"),
          {.scale = number_of(element, "ScaleRatio").value_or(1),
           .offset = number_of(element, "ScaleOffset").value_or(0),
           .nodata = number_of(element, "NODATA")}};
}

}  // namespace

bool is_vrt(std::string_view start) {
  const std::string text = decode_text(start);
  const auto first = std::ranges::find_if_not(text, is_space);
  return first != text.end() && *first == '<' && has_text(text, "<VRTDataset");
}

Vrt parse_vrt(std::string_view bytes, const fs::path& folder) {
  tinyxml2::XMLDocument document;
  check_vrt(document.Parse(decode_text(bytes).c_str()) == tinyxml2::XML_SUCCESS);
  const XMLElement* dataset = document.FirstChildElement("VRTDataset");
  const XMLElement* band = dataset != nullptr ? dataset->FirstChildElement("VRTRasterBand") : nullptr;
  if (dataset != nullptr && dataset->Attribute("subClass") != nullptr)
    throw needs_translating("warps or processes its files");
  check_vrt(band != nullptr);
  if (band->Attribute("subClass") != nullptr &&
      band->Attribute("subClass", "VRTSourcedRasterBand") == nullptr)
    throw needs_translating("runs a function, or reads bare bytes");

  Vrt vrt{.size = {dataset->IntAttribute("rasterXSize"), dataset->IntAttribute("rasterYSize")},
          .is_8_bit = band->Attribute("dataType", "Byte") != nullptr,
          .is_coloured = text_of(*band, "ColorInterp") == "Red"};
  read_declarations(*dataset, band, vrt.declared);
  for (const XMLElement* child = band->FirstChildElement(); child != nullptr;
       child = child->NextSiblingElement()) {
    if (std::string_view(child->Name()).ends_with("Source")) vrt.sources.push_back(source_in(*child, folder));
  }
  check_vrt(!vrt.sources.empty());
  return vrt;
}

}  // namespace vantage
