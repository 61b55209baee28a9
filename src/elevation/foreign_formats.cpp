#include "elevation/foreign_formats.h"

#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "base/text.h"

namespace vantage {
namespace {

struct ForeignFormat {
  const char* what;
  const char* advice;
  std::vector<std::string_view> starts;   ///< Of the file.
  std::vector<std::string_view> words;    ///< Anywhere near the start of XML or JSON, in lower case.
  std::vector<std::string_view> endings;  ///< Of its name.
};

/// The first that fits counts.
const std::vector<ForeignFormat>& foreign_formats() {
  constexpr const char* kGetADem = "get an elevation model of the same area, such as an SRTM tile";
  constexpr const char* kDownload =
      "the download failed, so check the address and any login, and download it again";
  static const std::vector<ForeignFormat> formats{
      {"a point cloud",
       "make a grid of it first, with PDAL, CloudCompare or QGIS",
       {"LASF", "ASTM-E57", "# .PCD"},
       {},
       {".pcd", ".ptx"}},
      {"a mesh or a point cloud",
       "bake it to a heightmap in Blender, or make a grid of it in CloudCompare",
       {"ply\n", "ply\r"}},
      {"a mesh",
       "bake it to a heightmap first, in a program such as Blender",
       {"glTF", "solid ", "Kaydara FBX", "BLENDER", "mtllib ", "# Blender"},
       {"<collada", "\"asset\""},
       {".obj", ".stl", ".fbx", ".off", ".3ds", ".terrain"}},
      {"a GPX track", "give it with --route", {}, {"<gpx"}},
      {"a drawing of points and lines",
       "if it is a route, give it with --route",
       {},
       {"<kml", "\"featurecollection\"", "linestring\""},
       {".kmz"}},
      {"a drawing of points and lines", kGetADem, {}, {"<osm", "<svg"}, {".shp", ".dxf", ".dwg"}},
      {"a workbook",
       "save the sheet as CSV",
       {"\xD0\xCF\x11\xE0"},
       {},
       {".xlsx", ".xlsm", ".ods", ".numbers"}},
      {"a MATLAB file", "save the matrix as text, with writematrix", {"MATLAB "}},
      {"a Python pickle, which could run code",
       "save the array with numpy.save",
       {},
       {},
       {".pkl", ".pickle"}},
      {"an archive of a kind that Vantage does not unpack",
       "unpack it first",
       {"7z\xBC\xAF", "Rar!\x1A", "BZh9", "\xFD\x37zXZ", "\x28\xB5\x2F\xFD"}},
      {"a PDF", "give an elevation file, such as a GeoTIFF", {"%PDF"}},
      {"a GIF", "save it as a PNG", {"GIF8"}},
      {"a picture of a kind that Vantage does not read",
       "save it as a PNG",
       {"8BPS", "DDS ", "gimp xcf", "#?RADIANCE"},
       {},
       {".avif", ".heic", ".jxl"}},
      {"the header of another file", "open the file that it describes", {"BYTEORDER", "ENVI\n", "ENVI\r"}},
      {"a Git LFS pointer, not the file itself", "run 'git lfs pull'", {"version https://git-lfs"}},
      {"a web page (HTML)", kDownload, {}, {"<!doctype html", "<html", "<head", "<body"}},
      {"a server's error message",
       kDownload,
       {},
       {"exception", "<error", "\"error", "\"message\"", "\"detail\""}},
  };
  return formats;
}

}  // namespace

void refuse_foreign_format(const std::filesystem::path& file, std::string_view start) {
  std::string markup = lower_case(decode_text(start));
  markup.erase(markup.begin(), std::ranges::find_if_not(markup, is_space));
  const bool is_json = markup.starts_with('{') && has_text(markup, "\":");
  const bool is_xml = markup.starts_with('<') && markup.find('>') != std::string::npos;
  // Samples with no header may begin with any byte, but are never all letters.
  const bool is_markup =
      (is_json || is_xml) && std::ranges::none_of(markup, [](unsigned char letter) { return letter < '\t'; });
  const auto begins_it = [&](std::string_view mark) { return start.starts_with(mark); };
  const auto is_in_it = [&](std::string_view word) { return is_markup && has_text(markup, word); };
  for (const ForeignFormat& format : foreign_formats()) {
    if (std::ranges::any_of(format.starts, begins_it) || std::ranges::any_of(format.words, is_in_it) ||
        std::ranges::count(format.endings, extension_of(file)) > 0)
      throw NotAMap(fmt::format("is not a map, but {}; {}", format.what, format.advice));
  }
  if (start.starts_with("CDF") && has_text(start, "xysize"))
    throw NotAMap("is a grid in the format of GMT 3, which is not read; convert it with 'gmt grdconvert'");
  if (is_markup && is_json)
    throw NotAMap("is not a map, but JSON; if a server sent it, open it as text to see why");
}

}  // namespace vantage
