#pragma once

#include "ui/requests.h"

namespace vantage {

/// A latitude and a longitude to go to or to fetch, and the route.
class PlacePage {
 public:
  void draw(const Stage& stage, const TourEditor& editor, bool has_just_opened, Requests& requests);

 private:
  void draw_place(const Stage& stage, bool has_just_opened, Requests& requests);

  std::string typed_;
  double radius_ = ranges::kUsualRadius;
};

}  // namespace vantage
