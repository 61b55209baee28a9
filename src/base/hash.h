#pragma once

#include <cstdint>

namespace vantage {

/// FNV-1a, of a range of bytes. It is the same on every system and in every release, as std::hash is not.
template <class Iterator>
std::uint64_t hash_of_bytes(Iterator begin, Iterator end) {
  std::uint64_t hash = 0xCBF29CE484222325;
  for (; begin != end; ++begin) hash = (hash ^ static_cast<unsigned char>(*begin)) * 0x100000001B3;
  return hash;
}

}  // namespace vantage
