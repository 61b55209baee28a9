// A texture's pixels, as 8-bit colours.
#pragma once

#include "elevation/pixels.h"

namespace vantage {

struct PlacedPicture {
  Grid<Rgba> colours;
  std::optional<Georeference> where;
};

/// What a picture's values mean, beyond red, green and blue.
struct ColourRules {
  std::vector<Rgba> palette;     ///< If it is not empty, a value is an index into it.
  std::optional<double> nodata;  ///< A pixel with this in every channel is transparent.
};

/// Shrunk by whole factors, if need be, to at most `largest_side`. Values of over 8 bits are stretched so
/// that the brightest are white, since a camera's 12 bits in a file's 16 would be nearly black.
template <class T>
Grid<Rgba> colours_of(const Pixels<T>& pixels, const ColourRules& rules, int largest_side);

/// Gives transparent texels a colour like their neighbours', so that filtering makes no dark rim.
void colour_the_transparent(Grid<Rgba>& colours);

}  // namespace vantage
