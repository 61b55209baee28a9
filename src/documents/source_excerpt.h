// Lines of Vantage's own source, for a lesson's card. The files that the lessons name are compiled in.
#pragma once

#include <string>
#include <string_view>

namespace vantage {

/// A function's definition, from its first line to its closing brace. Empty if there is none. To choose among
/// overloads, go on into the parameters: "view_matrix(const Camera".
std::string_view definition_in(std::string_view source, std::string_view function);

/// The same from one of the compiled-in files, by its path from the project's root.
std::string embedded_definition(std::string_view file, std::string_view function);

/// The same for anyone's source, in a language such as C++, GLSL, Rust, JavaScript or Python. It goes by the
/// indents, and takes off that of the first line.
std::string definition_by_indent(const std::string& source, const std::string& function);

}  // namespace vantage
