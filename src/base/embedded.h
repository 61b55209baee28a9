// The files compiled into the program: shaders/, assets/, samples/, the source that lessons show, the panels'
// fonts, and glad/ for the starter.
#pragma once

#include <map>
#include <string_view>

namespace vantage {

/// Contents by path from the project's root, such as "shaders/sky.frag".
using EmbeddedFiles = std::map<std::string_view, std::string_view>;

/// Defined in a source file that cmake/embed.cmake writes.
const EmbeddedFiles& embedded_files();

}  // namespace vantage
