#include "elevation/gis/side_files.h"

#include <fmt/format.h>

#include "base/files.h"
#include "base/paths.h"
#include "base/text.h"
#include "elevation/gis/crs_text.h"
#include "elevation/gis/gdal_xml.h"

namespace vantage {
namespace {

namespace fs = std::filesystem;

/// The file's name with each ending in turn, in small letters and in capitals.
std::vector<fs::path> with_endings(const fs::path& file, const std::vector<std::string>& endings) {
  std::vector<fs::path> names;
  for (std::string ending : endings) {
    names.push_back(fs::path(file).replace_extension(from_utf8(ending)));
    for (char& letter : ending)
      letter = letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
    names.push_back(fs::path(file).replace_extension(from_utf8(ending)));
  }
  return names;
}

/// For map.png they are map.pgw, map.pngw and map.wld.
std::vector<fs::path> world_file_names(const fs::path& file) {
  const std::string ending = extension_of(file);
  if (ending.size() < 3 || std::ranges::any_of(ending, [](unsigned char letter) { return letter > 127; }))
    return with_endings(file, {".wld"});
  return with_endings(file, {fmt::format(".{}{}w", ending[1], ending.back()), ending + "w", ".wld"});
}

fs::path aux_xml_name(const fs::path& file) { return fs::path(file) += ".aux.xml"; }

/// Of the first of them that is there. Empty if none is.
std::string text_of_first(const std::vector<fs::path>& names) {
  constexpr std::size_t kMostBytes = 16 << 20;  // An .aux.xml can hold long histograms.
  for (const fs::path& name : names) {
    if (std::error_code ignored; fs::is_regular_file(name, ignored) && !fs::is_empty(name, ignored))
      return read_start(name, kMostBytes);
  }
  return "";
}

}  // namespace

// Six lines: x and y of a step along a row, of a step down, and of the first sample.
std::optional<Georeference> parse_world_file(std::string_view bytes) {
  std::string text = decode_text(bytes);
  std::ranges::replace(text, ',', '.');
  const std::vector<double> w = numbers_listed_in(text);
  if (w.size() < 6) return std::nullopt;
  return if_meaningful({{w[4] - (w[0] + w[2]) / 2, w[5] - (w[1] + w[3]) / 2}, {w[0], w[1]}, {w[2], w[3]}});
}

void parse_aux_xml(std::string_view bytes, Declarations& declared) {
  tinyxml2::XMLDocument document;
  if (document.Parse(decode_text(bytes).c_str()) != tinyxml2::XML_SUCCESS) return;
  if (const tinyxml2::XMLElement* dataset = document.FirstChildElement("PAMDataset"))
    read_declarations(*dataset, dataset->FirstChildElement("PAMRasterBand"), declared);
}

std::optional<Georeference> place_in_world_file(const fs::path& file) {
  return parse_world_file(text_of_first(world_file_names(file)));
}

void read_side_files(const fs::path& file, Declarations& declared) {
  if (!declared.where) declared.where = place_in_world_file(file);
  parse_aux_xml(text_of_first({aux_xml_name(file)}), declared);
  read_prj(file, declared);
}

void read_prj(const fs::path& file, Declarations& declared) {
  if (!declared.where) return;
  const std::string text = decode_text(text_of_first(with_endings(file, {".prj"})));
  std::optional<Crs>& crs = declared.where->crs;
  if (!crs) crs = crs_described_by(text);
  if (const std::optional<Crs> written = crs_written_in(text); written && crs)
    crs->vertical = crs->vertical.or_else(written->vertical);
}

std::vector<fs::path> side_file_names(const fs::path& file) {
  std::vector<fs::path> names = with_endings(file, {".prj", ".hdr", ".sgrd", ".rdc", ".lbl"});
  std::ranges::copy(world_file_names(file), std::back_inserter(names));
  names.push_back(aux_xml_name(file));
  return names;
}

bool is_side_file(const fs::path& file) {
  constexpr std::array kEndings{".prj", ".hdr",  ".sgrd", ".mgrd", ".rdc", ".ref", ".aux",  ".ovr",
                                ".msk", ".rrd",  ".stx",  ".tab",  ".wld", ".tfw", ".tifw", ".tiffw",
                                ".pgw", ".pngw", ".jgw",  ".jpgw", ".bpw", ".j2w"};
  return std::ranges::count(kEndings, extension_of(file)) > 0 || extension_of(file.stem()) == ".aux";
}

}  // namespace vantage
