#include "app/links/link_writer.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>

#include "app/links/link_reader.h"
#include "app/setup.h"

namespace vantage {
namespace {

/// Ten digits place an eye to a hundredth of a millimetre, on a map of 100 km.
std::string numbers_text(const Numbers& numbers) { return fmt::format("{:.10g}", fmt::join(numbers, ",")); }

std::string lines_text(const MarkedLines& lines) {
  std::vector<std::string> parts;
  for (const auto& [from, to, hold] : lines) {
    parts.push_back(fmt::format("{},{}", numbers_text({from.x, from.y, from.z, to.x, to.y, to.z}),
                                kHoldNames.at(static_cast<std::size_t>(hold))));
  }
  return fmt::format("{}", fmt::join(parts, "/"));
}

/// The inverse of Setting::set_from_text.
QueryField field_of(const Setting& setting, const Scene& scene) {
  const SettingValue value = setting.get(scene);
  if (const auto* is_on = std::get_if<bool>(&value)) return {(*is_on ? "" : "no-") + setting.name};
  if (const auto* numbers = std::get_if<Numbers>(&value)) return {setting.name, numbers_text(*numbers)};
  if (const auto* words = std::get_if<std::string>(&value)) return {setting.name, *words};
  if (const auto* lines = std::get_if<MarkedLines>(&value)) return {setting.name, lines_text(*lines)};
  const auto* type = std::get_if<NumbersType>(&setting.type);
  return {setting.name, type != nullptr ? type->unset_word : ""};
}

/// What means anything without its map.
Scene moved_to_island(const Scene& scene) {
  Scene moved = builtin_scene();
  moved.lens = scene.lens;
  moved.lens.lines.clear();
  moved.picture = scene.picture;
  moved.look.sun = scene.look.sun;
  moved.teaching.layout = scene.teaching.layout;
  moved.yours = scene.yours;
  moved.yours.world.reset();
  return moved;
}

/// One option can change another setting, as a position clears an exact pose. So it adds one at a time, until
/// the scene that they give is the one wanted.
QueryFields differences(const Scene& base, const Scene& wanted) {
  std::set<const Setting*> given;
  while (true) {
    Options options;
    for (const Setting* setting : given) options.overrides.emplace_back(setting, setting->get(wanted));
    Scene opened = base;
    lay_options_over(opened, options);
    const auto missing = std::ranges::find_if(all_settings(), [&](const Setting& setting) {
      return travels_in_links(setting) && !given.contains(&setting) &&
             field_of(setting, opened) != field_of(setting, wanted);
    });
    if (missing == all_settings().end()) break;
    given.insert(&*missing);
  }
  QueryFields fields;
  for (const Setting* setting : given) fields.push_back(field_of(*setting, wanted));  // In the table's order.
  return fields;
}

}  // namespace

Link link_to(const Scene& scene, const std::optional<LessonPlace>& place) {
  const MapSource& source = scene.terrain.source;
  Link link{.leaves_map = !source.file.empty() || (source.is_fetched() && !source.place),
            .leaves_texture = !source.texture.empty(),
            .leaves_route = !source.route.empty(),
            .leaves_lesson = place && !place->lesson->file.empty()};
  Scene base = builtin_scene();
  if (place && !link.leaves_lesson && !link.leaves_map) {
    base = place->lesson->parts.at(place->part).scene;
    link.fields.push_back({"lesson", place->lesson->name});
    if (place->part > 0) link.fields.push_back({"part", std::to_string(place->part + 1)});
  }
  std::ranges::move(differences(base, link.leaves_map ? moved_to_island(scene) : scene),
                    std::back_inserter(link.fields));
  return link;
}

std::string address_of(const Link& link, const std::string& page) {
  constexpr std::size_t kLongestQuery = 1800;
  const std::string query = print_query(link.fields);
  return query.empty() ? page : page + (query.size() > kLongestQuery ? "#" : "?") + query;
}

}  // namespace vantage
