#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "gl/objects.h"

namespace vantage {

/// Vertex data that is new for each view. It is padded to a size that rarely changes, so that a driver can
/// use the same memory again.
class StreamBuffer {
 public:
  void bind() const { glBindBuffer(GL_ARRAY_BUFFER, buffer_.name()); }

  /// Requires at least one value.
  template <class T>
  void fill(const std::vector<T>& values) {
    const std::size_t bytes = std::span(values).size_bytes();
    if (bytes > padded_.size() || bytes < padded_.size() / 2) padded_.resize(bytes + bytes / 4);
    std::ranges::copy(std::as_bytes(std::span(values)), padded_.begin());
    fill_buffer(GL_ARRAY_BUFFER, buffer_, padded_, GL_STREAM_DRAW);
  }

 private:
  Buffer buffer_;
  std::vector<std::byte> padded_;
};

}  // namespace vantage
