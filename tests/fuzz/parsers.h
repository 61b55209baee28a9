// What each fuzz target does with its input. A refusal is a FormatError; anything else is a fault.
#pragma once

#include <string_view>

namespace vantage {

void try_pgm(std::string_view bytes);
void try_raw(std::string_view bytes);
void try_ascii_grid(std::string_view bytes);
void try_scene(std::string_view bytes);
void try_tour(std::string_view bytes);

}  // namespace vantage
