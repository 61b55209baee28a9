#include "elevation/tiles/found_layers.h"

#include <fmt/format.h>

#include "base/paths.h"
#include "base/text.h"
#include "elevation/foreign_formats.h"
#include "elevation/formats.h"

namespace vantage {
namespace {

namespace fs = std::filesystem;

/// With no letter or digit next to it.
bool has_whole_word(const std::string& text, const std::string& word) {
  const auto is_gap = [&](std::size_t at) {
    return at >= text.size() || std::isalnum(static_cast<unsigned char>(text[at])) == 0;
  };
  for (std::size_t at = text.find(word); at != std::string::npos; at = text.find(word, at + 1)) {
    if (is_gap(at - 1) && is_gap(at + word.size())) return true;
  }
  return false;
}

/// If --layer names files, it keeps only those. Gives what is left of the name for a file's own reader.
std::string keep_wanted(std::vector<FoundFile>& files, const std::string& layer) {
  const std::string wanted = lower_case(layer);
  const auto keep = [&](const auto& matches) {
    const auto is_other = [&](const FoundFile& file) { return !matches(lower_case(file.name)); };
    if (std::ranges::all_of(files, is_other)) return false;
    std::erase_if(files, is_other);
    return true;
  };
  if (wanted.empty() || keep([&](const std::string& name) { return name == wanted; })) return "";
  if (keep([&](const std::string& name) { return wanted.starts_with(name + ':'); }))
    return layer.substr(files.front().name.size() + 1);
  if (files.size() > 1 && keep([&](const std::string& name) { return has_whole_word(name, wanted); }))
    return "";
  return layer;
}

std::uintmax_t bytes_in(const FoundFile& file) {
  std::error_code error;
  const std::uintmax_t size = fs::file_size(file.path, error);
  return error ? 0 : size;
}

/// `variable` is what --layer asks of the file.
Layer as_part_of(const FoundFile& file, Layer layer, const std::string& variable, bool is_only_file) {
  layer.name = layer.name.empty() ? file.name : is_only_file ? layer.name : file.name + ':' + layer.name;
  layer.file = file.shown;
  layer.is_named = file.is_named;
  layer.read = [read = layer.read, shown = file.shown, variable](const Reading& how) {
    MapSource source = how.source;
    source.layer = variable;
    try {
      return read({source, how.largest_side, how.progress});
    } catch (const FormatError& error) {
      throw FileError(shown, error.what());
    }
  };
  return layer;
}

[[noreturn]] void refuse_all(const std::vector<FoundFile>& files, const MapSource& source) {
  const char* what = fs::is_directory(source.file) ? "is a folder that holds" : "holds";
  if (files.empty()) throw FileError(source.file, fmt::format("{} no map; name an elevation file", what));
  if (files.size() > 1 && !source.layer.empty()) {
    std::vector<std::string> names(files.size());
    std::ranges::transform(files, names.begin(), &FoundFile::name);
    throw FileError(source.file, fmt::format("has no layer named {}; give --layer one of {}", source.layer,
                                             listed(names, 20)));
  }
  const FoundFile& largest = *std::ranges::max_element(files, {}, bytes_in);
  if (largest.is_named || largest.is_damaged) throw FileError(largest.shown, largest.problem);
  throw FileError(source.file, fmt::format("{} no map: {} {}", what, largest.name, largest.problem));
}

}  // namespace

std::vector<Layer> find_layers(std::vector<FoundFile>& files, const Reading& reading) {
  MapSource source = reading.source;
  source.layer = keep_wanted(files, source.layer);
  std::vector<Layer> layers;
  double done = 0;
  for (FoundFile& file : files) {
    reading.progress.report("Reading", 0.1 + 0.1 * done++ / static_cast<double>(files.size()));
    stop_if_interrupted();
    if (!file.problem.empty()) continue;
    try {
      const Reading how{source, reading.largest_side, reading.progress, reading.most_files, files.size() > 1};
      for (Layer& layer : layers_in(file.path, how))
        layers.push_back(as_part_of(file, std::move(layer), source.layer, files.size() == 1));
    } catch (const FormatError& error) {
      file.problem = error.what();
      file.is_damaged = dynamic_cast<const NotAMap*>(&error) == nullptr;
    }
  }
  if (layers.empty()) refuse_all(files, source);
  return layers;
}

std::vector<std::string> judge_unread(const std::vector<FoundFile>& files, const Layer& chosen) {
  constexpr std::size_t kMostNotices = 5;
  const FoundFile& read = *std::ranges::find(files, chosen.file, &FoundFile::shown);
  const bool is_only_a_picture = chosen.is_8_bit && !chosen.declared.where;
  std::vector<std::string> notices, further;
  for (const FoundFile& file : files) {
    if (file.problem.empty()) continue;
    // A label and its samples are two files of one name.
    const bool is_partner = file.path.stem() == read.path.stem() && !is_only_a_picture;
    const bool is_larger = bytes_in(file) > bytes_in(read) && !is_partner;
    const bool is_like_it = extension_of(file.path) == extension_of(read.path);
    if (file.is_damaged && (file.is_named || is_like_it || (is_larger && is_only_a_picture)))
      throw FileError(file.shown, file.problem);
    if (!(file.is_named && !is_partner) && !is_like_it && !is_larger && !(file.is_damaged && !is_partner))
      continue;
    if (notices.size() == kMostNotices) {
      further.push_back(file.name);
      continue;
    }
    notices.push_back(fmt::format("{} is left out{}: it {}", file.name,
                                  is_larger && !is_like_it ? ", and may be the real map" : "", file.problem));
  }
  if (!further.empty()) notices.push_back(fmt::format("also left out: {}", listed(further)));
  return notices;
}

}  // namespace vantage
