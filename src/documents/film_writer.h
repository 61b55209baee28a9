#pragma once

#include "base/files.h"
#include "documents/image_writer.h"
#include "documents/video_encoder.h"

namespace vantage {

/// Writes a tour's frames: as one .mp4 or .gif, and otherwise as numbered PNGs. A file gets
/// its name only once it is whole. Throws FileError.
class FilmWriter {
 public:
  FilmWriter(std::filesystem::path name, Int2 size, double fps, std::int64_t frame_count);

  void add(std::int64_t frame, const Picture& picture);
  void finish();
  /// For the next frame, or after finish() to be destroyed.
  bool is_ready() { return !encoder_ || encoder_->is_ready(); }

  static bool is_video(const std::filesystem::path& name);

 private:
  std::filesystem::path name_;
  std::unique_ptr<VideoEncoder> encoder_;  ///< Null for PNGs.
};

/// How many frames a film of this length has: at least one.
std::int64_t frames_in(double seconds, double fps);

/// The number goes in place of a %d or %04d in the file's name, or else before its extension.
std::filesystem::path numbered_name(const std::filesystem::path& name, std::int64_t frame);

}  // namespace vantage
