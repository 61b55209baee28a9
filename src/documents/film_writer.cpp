#include "documents/film_writer.h"
#include <fmt/format.h>
#include <algorithm>
#include "base/page.h"
#include "base/paths.h"
#include "base/text.h"
#include "documents/image_writer.h"

namespace vantage {
bool FilmWriter::is_video(const std::filesystem::path& name) {
  return extension_of(name) == ".mp4" || extension_of(name) == ".gif";
}

FilmWriter::FilmWriter(std::filesystem::path name, Int2 size, double fps, std::int64_t frame_count)
    : name_(std::move(name)) {
  if (kIsBrowser) {
    encoder_ = encode_in_page(name_, size, fps);
  } else if (is_video(name_)) {
    encoder_ = encode_with_ffmpeg(name_, size, fps, frame_count);
  }
}

void FilmWriter::add(std::int64_t frame, const Picture& picture) {
  encoder_ ? encoder_->add(picture) : write_file(numbered_name(name_, frame), encode_png(picture));
}

void FilmWriter::finish() {
  if (encoder_) encoder_->finish();
}

std::int64_t frames_in(double seconds, double fps) {
  return static_cast<std::int64_t>(std::max(std::ceil(seconds * fps - 1e-6), 1.0));
}

std::filesystem::path numbered_name(const std::filesystem::path& name, std::int64_t frame) {
  const std::string stem = to_utf8(name.stem());
  std::string numbered = fmt::format("{}{:04}", stem, frame);
  for (std::size_t start = stem.find('%'); start != std::string::npos; start = stem.find('%', start + 1)) {
    const std::size_t end = stem.find_first_not_of("0123456789", start + 1);
    if (end == std::string::npos || stem[end] != 'd' || end > start + 3) continue;
    numbered = fmt::format("{}{:0{}}{}", stem.substr(0, start), frame,
                           std::strtol(&stem[start + 1], nullptr, 10), stem.substr(end + 1));
  }
  return name.parent_path() / from_utf8(numbered + to_utf8(name.extension()));
}

}  // namespace vantage
