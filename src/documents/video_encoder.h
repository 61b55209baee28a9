#pragma once

#include <filesystem>
#include <memory>
#include <string_view>

#include "base/picture.h"

namespace vantage {

/// Makes one video file of a film's frames. Destroying it unfinished leaves no file. Throws FileError.
class VideoEncoder {
 public:
  VideoEncoder() = default;
  VideoEncoder(const VideoEncoder&) = delete;
  VideoEncoder& operator=(const VideoEncoder&) = delete;
  virtual ~VideoEncoder() = default;

  virtual void add(const Picture& picture) = 0;
  virtual void finish() = 0;
  /// False while it works on what it was last given. Only one that cannot wait, as in a browser, ever is.
  virtual bool is_ready() { return true; }

 protected:
  static std::string_view bytes_of(const Picture& picture) {
    return {reinterpret_cast<const char*>(picture.cells().data()), picture.cells().size() * sizeof(Rgb)};
  }
};

/// An .mp4 or a .gif.
std::unique_ptr<VideoEncoder> encode_with_ffmpeg(const std::filesystem::path& name, Int2 size, double fps,
                                                 std::int64_t frame_count);
/// An .mp4, by the browser's WebCodecs.
std::unique_ptr<VideoEncoder> encode_in_page(const std::filesystem::path& name, Int2 size, double fps);

}  // namespace vantage
