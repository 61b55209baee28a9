// The samples of one image in a TIFF.
#pragma once

#include "elevation/gis/gis_file.h"
#include "elevation/gis/tiff.h"

namespace vantage {

/// How an image is stored. It is cut into blocks, each packed by itself: square tiles, or strips of whole
/// rows.
struct TiffImage {
  int index = 0;  ///< Its place in the file.
  Int2 size{0};
  Int2 block{0};
  int bits = 0;    ///< Of one sample.
  int format = 0;  ///< libtiff's SAMPLEFORMAT_: unsigned, signed or floating point.
  int bands = 1;
  bool has_planes = false;  ///< Each band has blocks of its own. Otherwise a pixel's bands lie together.
  bool is_rgb = false;
  bool has_alpha = false;  ///< As its last band.
  bool is_overview = false;
  bool is_mask = false;
};

/// The first image, and the overviews and masks that follow it.
std::vector<TiffImage> images_in(const Tiff& tiff);

/// Throws NeedsGdal if libtiff cannot decode it, and FormatError if some of it is missing.
void check_decodable(const Tiff& tiff, const TiffImage& image);

struct TiffReading {
  Int2 full_size;  ///< What the target's stride applies to. An overview is stretched over it.
  int first_band = 0;
  double blank = 0;  ///< The value of a block that was never written.
};
void read_samples(const Tiff& tiff, const TiffImage& image, const TiffReading& reading,
                  const SampleTarget& target, Progress& progress);

}  // namespace vantage
