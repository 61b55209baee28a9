#include "scene/settings.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cstdlib>
#include <sstream>

#include "explain/matrix_pair.h"

namespace vantage {
namespace {

void check(const Setting& setting, const SwitchType& /*type*/, SettingValue& value) {
  if (!std::holds_alternative<bool>(value)) throw InvalidSetting(setting.name, "must be true or false");
}

void check(const Setting& setting, const PathType& /*type*/, SettingValue& value) {
  if (!std::holds_alternative<std::string>(value))
    throw InvalidSetting(setting.name, "must be a file's name");
}

void check(const Setting& setting, const PathListType& /*type*/, SettingValue& value) {
  const auto* names = std::get_if<Names>(&value);
  if (names == nullptr || std::ranges::count(*names, "") > 0)
    throw InvalidSetting(setting.name, "must be a list of files' names, in square brackets");
}

void check(const Setting& setting, const NameType& /*type*/, SettingValue& value) {
  if (!std::holds_alternative<std::string>(value))
    throw InvalidSetting(setting.name, setting.form == "TEXT" ? "must be text" : "must be a name");
}

void check(const Setting& setting, const ChoiceType& type, SettingValue& value) {
  const auto* word = std::get_if<std::string>(&value);
  if (word == nullptr || std::ranges::find(type.names, *word) == type.names.end())
    throw InvalidSetting(setting.name, fmt::format("must be one of {}", fmt::join(type.names, ", ")));
}

void check(const Setting& setting, const NumbersType& type, SettingValue& value) {
  const std::size_t count = type.ranges.size();
  auto* numbers = std::get_if<Numbers>(&value);
  if (numbers != nullptr && numbers->size() == 1 && type.one_serves_for_all)
    *numbers = Numbers(count, numbers->front());
  if (numbers == nullptr || numbers->size() != count) {
    throw InvalidSetting(setting.name, count == 1
                                           ? "must be a number"
                                           : fmt::format("must be {} numbers, {}", count, setting.form));
  }
  for (std::size_t each = 0; each < count; ++each) {
    const Interval range = type.ranges[each].valid;
    const double number = (*numbers)[each];
    if (!range.contains(number)) {
      throw InvalidSetting(setting.name,
                           fmt::format("must be from {:g} to {:g}, not {:g}", range.low, range.high, number));
    }
    if (type.are_whole && number != std::floor(number))
      throw InvalidSetting(setting.name, fmt::format("must be whole numbers, not {:g}", number));
  }
}

void check(const Setting& setting, const LinesType& /*type*/, SettingValue& value) {
  if (value == SettingValue(Names())) value = MarkedLines();  // An empty list has no type of its own.
  const auto* lines = std::get_if<MarkedLines>(&value);
  if (lines == nullptr) {
    throw InvalidSetting(
        setting.name,
        R"(must be a list such as [{"from": [0, 0, -4], "to": [0, 2, -4], "hold": "vertical"}]; )"
        "a hold is straight, vertical or horizontal");
  }
  if (lines->size() > ranges::kMostLines)
    throw InvalidSetting(setting.name, fmt::format("must be at most {} lines", ranges::kMostLines));
  const double limit = ranges::kCoordinate.valid.high;
  for (const MarkedLine& line : *lines) {
    if (line.from == line.to ||
        !glm::all(glm::lessThanEqual(glm::max(glm::abs(line.from), glm::abs(line.to)), Vec3(limit))))
      throw InvalidSetting(setting.name,
                           fmt::format("must each have two different ends, within {:g} of 0", limit));
  }
}

MarkedLines parse_lines(const Setting& setting, const std::string& text) {
  MarkedLines lines;
  std::istringstream parts(text);
  for (std::string part; std::getline(parts, part, '/');) {
    const std::size_t comma = part.rfind(',');
    const auto hold = std::ranges::find(kHoldNames, part.substr(comma + 1)) - kHoldNames.begin();
    const bool has_hold = hold < std::ssize(kHoldNames);
    const Numbers ends = parse_numbers(has_hold ? part.substr(0, comma) : part);
    if (ends.size() != 6) {
      throw InvalidSetting(setting.name,
                           "must be each line's two ends as X,Y,Z,X,Y,Z, with ,vertical or ,horizontal "
                           "if wanted, and a / between lines");
    }
    lines.push_back({{ends[0], ends[1], ends[2]},
                     {ends[3], ends[4], ends[5]},
                     has_hold ? static_cast<Hold>(hold) : Hold::kStraight});
  }
  return lines;
}

std::string wide_angle_names() {
  std::vector<const char*> names;
  for (std::size_t each = 0; each < kProjectionNames.size(); ++each) {
    if (is_wide_angle(static_cast<Projection>(each))) names.push_back(kProjectionNames[each]);
  }
  return fmt::format("{} and {}", fmt::join(names.begin(), names.end() - 1, ", "), names.back());
}

void validate_your_matrix(const char* name, const MatrixText& text) {
  if (text.empty()) return;
  if (text.string().size() > ranges::kLongestYourMatrix)
    throw InvalidSetting(name, fmt::format("must be at most {} bytes; give only the lines round the matrix",
                                           ranges::kLongestYourMatrix));
  const MatrixSearch& search = text.search();
  const MatrixPair pair = pair_among(search.matrices);
  if (!pair.view && !pair.projection)
    throw InvalidSetting(name, "must hold a view or a projection: " +
                                   (search.matrices.empty() ? search.problem : "found only a viewport"));
}

}  // namespace

std::string Setting::key() const {
  std::string text = group + "." + name;
  std::ranges::replace(text, '-', '_');
  return text;
}

void Setting::set(Scene& scene, SettingValue value) const {
  if (!may_be_unset || !std::holds_alternative<std::monostate>(value))
    std::visit([&](const auto& own_type) { check(*this, own_type, value); }, type);
  put(scene, value);
}

void Setting::set_from_text(Scene& scene, const std::string& text) const {
  const auto* numbers = std::get_if<NumbersType>(&type);
  if (is<LinesType>()) {
    set(scene, parse_lines(*this, text));
  } else if (numbers == nullptr) {
    set(scene, text);
  } else if (may_be_unset && text == numbers->unset_word) {
    set(scene, {});
  } else if (numbers->is_place) {
    const std::optional<LatLon> place = parse_place(text);
    if (!place)
      throw InvalidSetting(name, "must be a latitude and a longitude, such as 46.56,7.96 or 46°33'N 7°58'E");
    set(scene, value_of(*place));
  } else {
    set(scene, parse_numbers(text));
  }
}

std::string InvalidSetting::with_key() const { return fmt::format("\"{}\" {}", setting_->key(), what()); }

const Setting& setting_named(std::string_view name) {
  const auto found = std::ranges::find(all_settings(), name, &Setting::name);
  if (found == all_settings().end()) throw std::logic_error(fmt::format("no setting is named {}", name));
  return *found;
}

void validate(const Scene& scene) {
  if (scene.terrain.source.file.empty() && !scene.terrain.source.more_files.empty())
    throw InvalidSetting("more-files", "needs a file to be joined to");
  const std::optional<Interval>& heights = scene.terrain.height_range;
  if (heights && heights->low > heights->high)
    throw InvalidSetting("height-range", "must give the lower height first");

  const CameraSettings& camera = scene.camera;
  if (camera.eye && !camera.target) throw InvalidSetting("eye", "needs a target to look at");
  if (camera.target && !camera.eye) throw InvalidSetting("target", "needs an eye to look from");
  if (camera.eye && camera.target) {
    if (glm::distance(*camera.eye, *camera.target) < 1e-9) {
      throw InvalidSetting("target", "must differ from the eye, or there is no direction to look in");
    }
    if (!defines_frame({*camera.eye, *camera.target, camera.up})) {
      throw InvalidSetting("up", fmt::format("is {:g},{:g},{:g}, and must not be zero or parallel to the "
                                             "gaze; to look straight down, give 0,0,-1",
                                             camera.up.x, camera.up.y, camera.up.z));
    }
  }

  const Lens& lens = scene.lens;
  if (!is_wide_angle(lens.projection) && lens.fov >= 180)
    throw InvalidSetting("fov", fmt::format("must be less than 180; {} can go wider", wide_angle_names()));
  if (lens.projection != Projection::kMercator && lens.fov >= 360)
    throw InvalidSetting("fov", "must be less than 360");
  if (lens.bounds && is_wide_angle(lens.projection))
    throw InvalidSetting("bounds", "does not apply to a wide-angle projection; give its fov");
  if (lens.bounds &&
      std::min(lens.bounds->right - lens.bounds->left, lens.bounds->top - lens.bounds->bottom) < 1e-9) {
    throw InvalidSetting("bounds", "must have left less than right, and bottom less than top");
  }
  if (lens.z_near && lens.z_far && *lens.z_near >= *lens.z_far) {
    throw InvalidSetting("near", fmt::format("must be less than far, but {:g} is not less than {:g}",
                                             *lens.z_near, *lens.z_far));
  }
  if (lens.depth_range.from == lens.depth_range.to) {
    throw InvalidSetting("depth-range", "must be two different depths, or near cannot be told from far");
  }
  validate_your_matrix("your-matrix", scene.yours.text);
  validate_your_matrix("your-original", scene.yours.original);
}

void validate_edit(const Scene& before, const Scene& after) {
  Scene scratch;
  for (const Setting& setting : all_settings()) {
    if (setting.get(after) != setting.get(before)) setting.set(scratch, setting.get(after));
  }
  validate(after);
}

Numbers parse_numbers(std::string_view text) {
  Numbers numbers;
  while (true) {
    const std::size_t separator = text.find_first_of(",xX");
    const std::string word(text.substr(0, separator));
    char* end = nullptr;
    numbers.push_back(std::strtod(word.c_str(), &end));
    if (word.empty() || *end != '\0' || !std::isfinite(numbers.back())) return {};
    if (separator == std::string_view::npos) return numbers;
    text.remove_prefix(separator + 1);
  }
}

}  // namespace vantage
