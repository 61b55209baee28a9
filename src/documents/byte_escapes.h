// JSON is Unicode, and on Linux a file's name may be any bytes. So in a saved name, a byte that is no part of
// UTF-8 is written as the private-use character U+EF00 plus its value. MirBSD's OPTU-8 uses the same range.
#pragma once

#include <string>
#include <string_view>

namespace vantage {

std::string with_bytes_escaped(std::string_view name);
std::string with_bytes_restored(std::string_view name);

}  // namespace vantage
