#include "ui/option_names.h"

#include <array>
#include <utility>

#include "base/text.h"

namespace vantage {
namespace {

/// Whole phrases come before the options in them.
constexpr std::array<std::pair<std::string_view, std::string_view>, 23> kControls{{
    {"flood it with --water 0", "tick Water, and set it to 0"},
    {"turn that off with --water off", "untick Water to turn that off"},
    {"choose a --biome", "choose a Ground cover in Sun and colours"},
    {"give --nodata 0", "tick No data, and set it to 0"},
    {"try a smaller map or --size", "try a smaller map or window"},
    {"try a smaller --size", "try a smaller window"},
    {"play it with --tour", "open it by itself"},
    {"open its folder with --lessons", "open them together"},
    {"leave --layer out", "set Layer to As detected"},
    {"leave --encoding out", "set Encoding to Auto"},
    {"give --layer one of", "it has"},
    {"--cell-size", "Cell size"},
    {"--despike", "Remove spikes"},
    {"--encoding", "Encoding"},
    {"--flip", "Flip"},
    {"--height-range", "Heights"},
    {"--height-unit", "Height unit"},
    {"--layer", "Layer"},
    {"--nodata", "No data"},
    {"--texture", "Texture"},
    {"--vertical", "Values are"},
    {"(set them with --raw-size and --raw-type)", "(set them with RAW layout)"},
    {"check --raw-size and --raw-type", "check RAW layout"},
}};

/// It stands as words of its own there, and so is not part of a file's name.
bool stands_alone(std::string_view text, std::size_t at, std::size_t length) {
  const std::size_t end = at + length;
  return at > 0 && has_any_of(text.substr(at - 1, 1), " (") &&
         (end == text.size() || has_any_of(text.substr(end, 1), " ),;"));
}

}  // namespace

std::string naming_controls(std::string notice) {
  for (const auto& [option, control] : kControls) {
    for (std::size_t at = 0; (at = notice.find(option, at)) != std::string::npos; ++at) {
      if (stands_alone(notice, at, option.size())) notice.replace(at, option.size(), control);
    }
  }
  if (has_text(notice, " --raw-")) notice += ", when you start Vantage from a command line";
  return notice;
}

}  // namespace vantage
