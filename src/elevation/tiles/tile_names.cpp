#include "elevation/tiles/tile_names.h"

#include "base/text.h"

namespace vantage {
namespace {

struct NumberedName {
  std::string pattern;  ///< With # for each number and the dashes before it.
  std::vector<int> numbers;
  std::vector<int> dashes;  ///< How many stand before each.
  std::string labels;       ///< The letter before those.
  const Layer* layer = nullptr;
};

NumberedName numbered_name_of(const Layer& layer) {
  const std::string name = lower_case(to_utf8(std::filesystem::absolute(layer.file).lexically_normal()));
  NumberedName parts{.layer = &layer};
  for (std::size_t at = 0, end = 0; at < name.size(); at = std::max(end, at + 1)) {
    end = std::min(name.find_first_not_of("0123456789", at), name.size());
    if (end > at) {
      for (parts.dashes.push_back(0); parts.pattern.ends_with('-'); parts.pattern.pop_back())
        ++parts.dashes.back();
      parts.labels += parts.pattern.empty() ? ' ' : parts.pattern.back();
      parts.numbers.push_back(std::stoi(name.substr(at, std::min<std::size_t>(end - at, 9))));
    }
    parts.pattern += end > at ? '#' : name[at];
  }
  return parts;
}

/// Empty unless the name ends in a zoom, a column and a row.
std::optional<int> web_zoom_of(const NumberedName& name) {
  const std::size_t count = name.numbers.size();
  const Layer& tile = *name.layer;
  if (count < 3 || !tile.is_coloured || (tile.size != Int2(256) && tile.size != Int2(512)))
    return std::nullopt;
  const int zoom = name.numbers[count - 3];
  const bool fits = zoom <= 24 && std::max(name.numbers[count - 2], name.numbers[count - 1]) < 1 << zoom;
  return fits ? std::optional(zoom) : std::nullopt;
}

/// A dash that every name has there only parts words, as in "land-0-1". One more is a minus sign, and so is
/// one after another mark, as in "land_-1".
void apply_signs(std::vector<NumberedName>& names, std::size_t place) {
  int usual =
      std::ranges::min(names, {}, [&](const NumberedName& name) { return name.dashes[place]; }).dashes[place];
  if (names.front().labels[place] == '_' || names.front().labels[place] == '/') usual = 0;
  for (NumberedName& name : names) name.numbers[place] *= name.dashes[place] > usual ? -1 : 1;
}

/// UDIM numbers the tiles of a texture from 1001, ten to a row, from the south-west.
bool is_udim(const std::vector<NumberedName>& names, std::size_t place) {
  const std::vector<int>& first = names.front().numbers;
  // One row could as well be tiles that are simply counted.
  const bool has_rows =
      std::ranges::any_of(names, [&](const NumberedName& name) { return name.numbers[place] > 1010; });
  return has_rows && std::ranges::all_of(names, [&](const NumberedName& name) {
           return name.numbers[place] > 1000 && name.numbers[place] < 2000 &&
                  (place == 0 || name.numbers[place - 1] == first[place - 1]);
         });
}

}  // namespace

TileNames read_tile_names(const std::vector<Layer>& layers) {
  std::vector<NumberedName> names(layers.size());
  std::ranges::transform(layers, names.begin(), numbered_name_of);
  const NumberedName model = *std::ranges::max_element(names, {}, web_zoom_of);
  if (model.numbers.empty()) return {};

  // Without labels, they are the last two before the ending, which may itself be such as ".r16".
  const std::size_t last =
      model.numbers.size() - (model.numbers.size() > 1 && model.pattern.ends_with(".r#") ? 2 : 1);
  std::size_t first = last - (last > 0 ? 1 : 0), second = last;
  TileNames found{.web_zoom = web_zoom_of(model)};
  int southward = 1;
  for (const char* labels : {"uv", "xy"}) {
    const std::size_t across = model.labels.rfind(labels[0]), along = model.labels.rfind(labels[1]);
    if (across == std::string::npos || along == std::string::npos) continue;
    first = across;
    second = along;
    southward = labels[1] == 'v' ? -1 : 1;
    found.is_conventional = true;
  }
  std::erase_if(names, [&](NumberedName name) {
    if (name.pattern != model.pattern || name.layer->size != model.layer->size) return true;
    for (const std::size_t place : {first, second}) name.numbers[place] = model.numbers[place];
    return name.numbers != model.numbers;
  });
  apply_signs(names, first);
  if (second != first) apply_signs(names, second);

  const bool has_udim = !found.is_conventional && !found.web_zoom && is_udim(names, second);
  for (const NumberedName& name : names) {
    const int one = first == second ? 0 : name.numbers[first], other = name.numbers[second];
    found.tiles.emplace(
        has_udim ? TileIndex((other - 1001) % 10, -((other - 1001) / 10)) : TileIndex(one, southward * other),
        name.layer);
  }
  found.is_conventional |= has_udim || found.web_zoom;
  return found;
}

}  // namespace vantage
