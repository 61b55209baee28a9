// Zip, gzip and tar. They are unpacked to disk, so that every reader can treat what they hold as any file.
#pragma once

#include "base/files.h"
#include "base/parallel.h"

namespace vantage {

/// Reading must stop altogether, and not go on with the next file.
class PastTheLimit : public FormatError {
 public:
  using FormatError::FormatError;
};

/// How much one archive may unpack, with all the archives in it. A few kilobytes can be made to hold
/// terabytes.
class Allowance {
 public:
  static constexpr std::size_t kMostFiles = 20'000;

  explicit Allowance(std::uint64_t packed_bytes);
  [[nodiscard]] bool has_left(std::uint64_t bytes) const { return bytes <= most_bytes_ - bytes_; }
  /// Throws PastTheLimit.
  void spend(std::uint64_t bytes, std::size_t files);

 private:
  std::uint64_t most_bytes_;
  std::uint64_t bytes_ = 0;
  std::size_t files_ = 0;
};

enum class Packing { kNone, kZip, kGzip, kTar };

/// By the file's first 512 bytes.
Packing packing_of(std::string_view start);

/// Whether one of a zip's first few small files with this ending passes a test. False for a damaged zip, or
/// any other file.
bool zip_holds(const std::filesystem::path& archive, std::string_view ending,
               const std::function<bool(std::string_view bytes)>& test);

/// Writes its regular files into `folder`, and nowhere else. Throws FormatError.
void unpack(const std::filesystem::path& archive, Packing packing, const std::filesystem::path& folder,
            Allowance& allowance, Progress& progress);

}  // namespace vantage
