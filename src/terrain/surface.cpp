#include "terrain/surface.h"

#include <array>

#include "viewing/frames.h"

namespace vantage {

Surface::Surface(std::shared_ptr<const Terrain> terrain, const MapScale& scale, std::optional<double> water,
                 std::shared_ptr<const FoundWater> found_water)
    : terrain_(std::move(terrain)),
      scale_(scale),
      water_(water),
      found_water_(std::move(found_water)),
      half_size_(Vec2(field().size() - 1) * scale.cell / 2.0) {}

Mat4 Surface::world_from_model() const {
  return translation(at_height(-half_size_, scale_.base)) *
         scaling(at_height(scale_.cell, scale_.metres_per_value));
}

Box Surface::bounds(const Node& node) const {
  const double one_end = scale_.y_of(tree()[node].lowest);
  const double other_end = scale_.y_of(tree()[node].highest);
  return {at_height(position_of(node.first_sample()), std::min(one_end, other_end)),
          at_height(position_of(tree().last_sample(node)), std::max(one_end, other_end))};
}

std::optional<double> Surface::sea_level() const {
  const std::optional<double> found = found_water_ ? found_water_->sea() : std::nullopt;
  return water_ || !found ? water_ : scale_.y_of(*found);
}

bool Surface::is_wet(const Vec2& position) const {
  return (water_ && height_at(position) < *water_) ||
         (found_water_ && found_water_->is_wet(sample_at(position)));
}

Land Surface::land() const {
  const double base = std::max(bounds().low.y, sea_level().value_or(-kInfinity));
  return {base, std::max(bounds().high.y - base, 1e-9)};
}

// The CPU reads the same heights as shaders/terrain.vert, and interpolates over the same triangle. It finds
// the cell, then which side of the cell's diagonal the position is on. That triangle is flat, so its value is
// the north-west corner's, plus its change toward the east and the south times how far along each we are.
Surface::Facet Surface::facet_at(const Vec2& sample) const {
  const Int2 cell = glm::min(Int2(sample), field().size() - 2);
  const Vec2 within = sample - Vec2(cell);
  const double north_west = field().value(cell.x, cell.y);
  const double south_east = field().value(cell.x + 1, cell.y + 1);
  // The third corner is the north-east one (0) or the south-west one (1). A branch here would be guessed
  // wrong half of the time.
  const int half = within.x >= within.y ? 0 : 1;
  const double third = field().value(cell.x + 1 - half, cell.y + half);
  const std::array rises{third - north_west, south_east - third};
  const Vec2 change(rises[half], rises[1 - half]);
  return {north_west + glm::dot(change, within), change};
}

double Surface::height_at(const Vec2& position) const {
  return scale_.y_of(facet_at(sample_at(clamp(position))).value);
}

Vec3 Surface::normal_at(const Vec2& position) const {
  const Vec2 gradient =
      facet_at(sample_at(clamp(position))).change_per_cell * scale_.metres_per_value / scale_.cell;
  return glm::normalize(at_height(-gradient, 1));
}

}  // namespace vantage
