#include <fmt/format.h>

#include <algorithm>

#include "base/files.h"
#include "base/platform.h"
#include "base/system.h"
#include "base/text.h"
#include "documents/video_encoder.h"

namespace vantage {
namespace {

std::vector<std::string> encoding_options(const std::filesystem::path& name, Int2 size, double fps,
                                          std::int64_t frames) {
  const double pixels = static_cast<double>(size.x) * size.y;
  if (extension_of(name) == ".mp4") {
    // Players want even sides, and take HD video to have BT.709 colours. The encoder depends on how ffmpeg
    // was built, and each heeds another measure of quality: x264 -crf, MPEG-4 -q:v, and OpenH264 the bit
    // rate.
    const std::string bit_rate = fmt::format("{:.0f}", std::clamp(0.5 * pixels * fps, 1e5, 2e8));
    return {"-vf",         "pad=ceil(iw/2)*2:ceil(ih/2)*2,scale=out_color_matrix=bt709",
            "-colorspace", "bt709",
            "-pix_fmt",    "yuv420p",
            "-crf",        "19",
            "-q:v",        "2",
            "-b:v",        bit_rate,
            "-f",          "mp4"};
  }
  // One palette for all frames means holding them all in memory.
  return {"-vf",
          pixels * static_cast<double>(frames) < 2e8
              ? "split[a][b];[a]palettegen[p];[b][p]paletteuse=dither=bayer:bayer_scale=5"
              : "split[a][b];[a]palettegen=stats_mode=single[p];[b][p]paletteuse=new=1",
          "-f", "gif"};
}

FileError ffmpeg_error(const std::filesystem::path& name, const std::string& words) {
  return {name, fmt::format("cannot be written (ffmpeg: {}); choose another place, or write PNGs",
                            words.empty() ? "it stopped" : words)};
}

class FfmpegEncoder : public VideoEncoder {
 public:
  FfmpegEncoder(std::filesystem::path name, Int2 size, double fps, std::int64_t frame_count);

  void add(const Picture& picture) override {
    if (ffmpeg_->feed(bytes_of(picture))) return;
    ffmpeg_->finish();
    throw ffmpeg_error(name_, ffmpeg_->first_words());
  }

  void finish() override {
    // It can report a full disk and still exit with 0.
    if (!ffmpeg_->finish() || !ffmpeg_->first_words().empty())
      throw ffmpeg_error(name_, ffmpeg_->first_words());
    if (encoded_.path() != video_.temporary()) video_.copy_from(encoded_.path());
    video_.commit();
  }

 private:
  std::filesystem::path name_;
  PendingFile video_{name_};
  UnlinkedFile encoded_{
      video_.temporary()};              ///< What ffmpeg writes to, so that a killed film leaves nothing.
  std::optional<ChildProcess> ffmpeg_;  ///< Last, so that it has stopped before the file is removed.
};

FfmpegEncoder::FfmpegEncoder(std::filesystem::path name, Int2 size, double fps, std::int64_t frame_count)
    : name_(std::move(name)) {
  std::vector<std::string> arguments{"ffmpeg",
                                     "-loglevel",
                                     "error",
                                     "-y",
                                     "-f",
                                     "rawvideo",
                                     "-pixel_format",
                                     "rgb24",
                                     "-video_size",
                                     fmt::format("{}x{}", size.x, size.y),
                                     "-framerate",
                                     fmt::format("{}", fps),
                                     "-i",
                                     "pipe:0"};
  std::ranges::move(encoding_options(name_, size, fps, frame_count), std::back_inserter(arguments));
  arguments.push_back("file:" +
                      to_utf8(encoded_.path()));  // So that no name is taken for an option or a URL.
  try {
    ffmpeg_.emplace(arguments);
  } catch (const std::system_error& error) {
    throw FileError(name_, fmt::format("needs ffmpeg, which cannot be started ({}); {}, or write "
                                       "PNGs with a name such as frame%04d.png",
                                       error.code().message(), how_to_get(Extra::kFfmpeg)));
  }
}

}  // namespace

std::unique_ptr<VideoEncoder> encode_with_ffmpeg(const std::filesystem::path& name, Int2 size, double fps,
                                                 std::int64_t frame_count) {
  if (is_pipe_or_device(name)) throw FileError(name, "is not a regular file; choose another name");
  return std::make_unique<FfmpegEncoder>(name, size, fps, frame_count);
}

}  // namespace vantage
