// How much a grid looks like heights, and not like a quality mask, a preview or a hillshade.
#pragma once

#include "elevation/layer.h"

namespace vantage {

/// 1 if the name says heights, -1 if it says something else, and otherwise 0.
int hint_in_name(const std::string& name);

/// By its name, unit, type and place. Only the difference between two layers' scores has a meaning.
int score_unread(const Layer& layer);

/// The one that is most like heights. If there are several, each is read.
const Layer& likeliest(const std::vector<const Layer*>& rivals, const Reading& reading);

/// Whether they could be tiles of one map, as far as their names and types tell.
bool is_same_kind(const Layer& one, const Layer& other);

/// The most that reading a layer adds to its score.
inline constexpr int kContentScore = 4;

}  // namespace vantage
