// A thin owner of libtiff's handle. A TIFF holds one image or several, each described by numbered tags.
#pragma once

#include <vector>

#include "elevation/gis/source_file.h"

struct tiff;

namespace vantage {

/// By its first four bytes. BigTIFF counts.
bool is_tiff(std::string_view start);

class Tiff {
 public:
  /// Starts at the first image. Throws FormatError.
  explicit Tiff(SourceFile file);
  Tiff(const Tiff&) = delete;
  Tiff& operator=(const Tiff&) = delete;
  ~Tiff();

  [[nodiscard]] tiff* handle() const { return handle_; }
  [[nodiscard]] const SourceFile& file() const { return file_; }

  /// The present image's tags that libtiff has no names for, such as GeoTIFF's. Empty if it lacks that one.
  [[nodiscard]] std::vector<double> numbers(std::uint32_t tag) const;
  [[nodiscard]] std::string text(std::uint32_t tag) const;

  /// Throws FormatError if a call of libtiff's failed, or if any has read past the file's end.
  void check(bool succeeded) const;

 private:
  SourceFile file_;
  bool ran_out_ = false;  ///< libtiff would only drop the tags that are cut off, and go on.
  tiff* handle_ = nullptr;
};

}  // namespace vantage
