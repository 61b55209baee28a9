#include "elevation/tiles/layer_choice.h"

#include <fmt/format.h>

#include "elevation/tiles/likeness.h"
#include "io/text.h"

namespace vantage {

LayerChoice choose_layers(std::vector<Layer> layers, const Reading& reading) {
  std::ranges::stable_sort(layers, std::greater(), score_unread);
  std::vector<const Layer*> rivals;
  for (const Layer& layer : layers) {
    if (score_unread(layer) + kContentScore >= score_unread(layers.front())) rivals.push_back(&layer);
  }
  LayerChoice choice{{likeliest(rivals, reading)}};
  std::vector<std::string> others;
  for (const Layer& layer : layers) {
    if (layer.name != choice.tiles.front().name) others.push_back(layer.name);
  }
  if (!others.empty()) {
    choice.notices.push_back(fmt::format("heights are read from {}, and not from {} (choose with --layer)",
                                         choice.tiles.front().name, listed(others)));
  }
  return choice;
}

}  // namespace vantage
