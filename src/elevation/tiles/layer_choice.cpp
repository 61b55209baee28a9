#include "elevation/tiles/layer_choice.h"

#include <fmt/format.h>

#include <map>
#include <set>
#include <span>

#include "base/text.h"
#include "elevation/tiles/footprints.h"
#include "elevation/tiles/likeness.h"
#include "elevation/tiles/numbered_tiles.h"

namespace vantage {
namespace {

/// Of those that show the same ground as the first, and might beat it once they are read.
const Layer& best_of(const std::vector<Layer>& layers, const Reading& reading) {
  constexpr std::size_t kMostRead = 8;
  const Layer& first = layers.front();
  std::vector<const Layer*> rivals;
  for (const Layer& layer : layers) {
    const bool is_elsewhere = first.declared.where && layer.declared.where &&
                              !is_same_ground(footprint_of(first), footprint_of(layer));
    if (rivals.size() < kMostRead && !is_elsewhere &&
        score_unread(layer) + kContentScore >= score_unread(first))
      rivals.push_back(&layer);
  }
  return likeliest(rivals, reading);
}

/// Those that could be tiles of one map with it. It comes first, and then those with the most similar names.
std::vector<Layer> layers_like(const Layer& best, const std::vector<Layer>& layers) {
  std::vector<Layer> alike{best};
  std::ranges::copy_if(layers, std::back_inserter(alike), [&](const Layer& layer) {
    return layer.name != best.name && is_same_kind(best, layer);
  });
  const std::vector<std::string> words = words_in(best.name);
  std::ranges::stable_sort(alike, std::greater(), [&](const Layer& layer) {
    const std::vector<std::string> own = words_in(layer.name);
    return 2 * std::ranges::count_if(
                   own, [&](const std::string& word) { return std::ranges::count(words, word) > 0; }) -
           std::ssize(own);
  });
  return alike;
}

struct Group {
  std::vector<Layer> tiles;
  std::optional<Mosaic> mosaic;                     ///< If there are several.
  std::map<std::string, std::vector<Layer>> apart;  ///< By why they cannot be joined.
};

/// Grows a map outward from the first. A second layer of ground that is covered already is passed over.
Group group_around_first(const std::vector<Layer>& layers) {
  const Layer& seed = layers.front();
  Group group{{seed}};
  std::vector<const Layer*> waiting;
  std::vector<Footprint> covered{footprint_of(seed)};
  for (const Layer& layer : std::span(layers).subspan(1)) {
    if (const char* obstacle = obstacle_between(seed, layer)) {
      group.apart[obstacle].push_back(layer);
    } else if (const Footprint own = footprint_of(layer); std::ranges::none_of(
                   covered, [&](const Footprint& other) { return is_same_ground(own, other); })) {
      covered.push_back(own);
      waiting.push_back(&layer);
    }
  }
  Footprint all = covered.front();
  const auto joins = [&](const Layer* layer) {
    const Footprint own = footprint_of(*layer);
    const Vec2 gap = all.with(own).size() - all.size() - own.size();
    // A wider gap would leave a map that is nearly all void.
    const Vec2 widest =
        glm::max(4.0 * covered.front().size(), own.size() * glm::max(1024.0 / Vec2(layer->size), 4.0));
    if (gap.x > widest.x || gap.y > widest.y) return false;
    all = all.with(own);
    group.tiles.push_back(*layer);
    return true;
  };
  while (std::erase_if(waiting, joins) > 0) {
  }
  for (const Layer* layer : waiting) group.apart["too far away"].push_back(*layer);
  return group;
}

/// The first may itself be the odd one out.
Group largest_group(std::vector<Layer> layers) {
  gather_at_date_line(layers);
  Group group = group_around_first(layers);
  for (const auto& [reason, apart] : decltype(group.apart)(group.apart)) {
    if (apart.size() <= group.tiles.size()) continue;
    const auto seed = std::ranges::find(layers, apart.front().name, &Layer::name);
    std::rotate(layers.begin(), seed, seed + 1);
    if (Group other = group_around_first(layers); other.tiles.size() > group.tiles.size())
      group = std::move(other);
  }
  if (group.tiles.size() > 1) group.mosaic = mosaic_of(group.tiles);
  return group;
}

Group group_of(const std::vector<Layer>& alike, const Reading& reading) {
  std::vector<Layer> placed, unplaced;
  for (const Layer& layer : alike) (layer.declared.where ? placed : unplaced).push_back(layer);
  Group group{{alike.front()}};
  if (alike.front().declared.where) {
    group = largest_group(placed);
  } else if (group.mosaic = mosaic_by_names(unplaced, reading); group.mosaic) {
    group.tiles.clear();
    for (const PlacedTile& tile : group.mosaic->tiles) group.tiles.push_back(tile.layer);
  }
  // In a folder or an archive, such a file is more likely another layer than a tile.
  for (const Layer& layer : unplaced) {
    if (layer.is_named && std::ranges::count(group.tiles, layer.file, &Layer::file) == 0)
      group.apart["without coordinates, or a name such as land_x0_y1"].push_back(layer);
  }
  return group;
}

std::vector<std::string> names_of(const std::vector<Layer>& layers) {
  std::vector<std::string> names(layers.size());
  std::ranges::transform(layers, names.begin(), &Layer::name);
  return names;
}

std::vector<std::string> notices_for(const Group& group, std::vector<Layer> others) {
  std::vector<std::string> notices;
  const std::vector<std::string> read = names_of(group.tiles);
  std::set<std::string> mentioned(read.begin(), read.end());
  for (const auto& [reason, apart] : group.apart) {
    const std::vector<std::string> names = names_of(apart);
    if (apart.front().is_named) {
      throw FileError(apart.front().file,
                      fmt::format("is {}, so it cannot be joined to {}; open {} apart", reason,
                                  listed(read, 2), names.size() > 1 ? listed(names) : "it"));
    }
    notices.push_back(
        fmt::format("cannot be joined, being {}: {} (open one with --layer)", reason, listed(names)));
    mentioned.insert(names.begin(), names.end());
  }
  std::erase_if(others, [&](const Layer& layer) { return mentioned.contains(layer.name); });
  if (!others.empty()) {
    notices.push_back(fmt::format("heights are read from {}, and not from {} (choose with --layer)",
                                  listed(read, 2), listed(names_of(others))));
  }
  return notices;
}

}  // namespace

LayerChoice choose_layers(std::vector<Layer> layers, const Reading& reading) {
  if (layers.size() == 1) return {layers.front()};
  std::ranges::stable_sort(layers, std::greater(), [](const Layer& layer) {
    return std::pair(score_unread(layer), glm::length(Vec2(layer.size)));
  });
  const Group group = group_of(layers_like(best_of(layers, reading), layers), reading);
  std::vector<std::string> names = names_of(layers);
  const std::vector<std::string> joined = group.mosaic ? names_of(group.tiles) : std::vector<std::string>();
  std::erase_if(names, [tiles = std::set(joined.begin(), joined.end())](const std::string& name) {
    return tiles.contains(name);
  });
  return {group.tiles.front(), group.mosaic, notices_for(group, layers), names};
}

}  // namespace vantage
