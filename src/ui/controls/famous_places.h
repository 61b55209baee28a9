#pragma once

#include <array>

#include "ui/requests.h"

namespace vantage {

struct FamousPlace {
  const char* name;
  request::FetchGround ground;
};

inline constexpr std::array<FamousPlace, 7> kFamousPlaces{{
    {"The Matterhorn", {{45.9836, 7.7600}, 12000}},
    {"The Grand Canyon", {{36.0617, -112.1077}, 16000}},
    {"Yosemite Valley", {{37.7230, -119.6450}, 10000}},
    {"Mount Fuji", {{35.4300, 138.7400}, 18000}},
    {"Mount Everest", {{27.9958, 86.8284}, 15000}},
    {"Milford Sound", {{-44.6720, 167.9260}, 12000}},
    {"Table Mountain", {{-33.9200, 18.4050}, 10000}},
}};

}  // namespace vantage
