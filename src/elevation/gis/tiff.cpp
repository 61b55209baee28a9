#include "elevation/gis/tiff.h"

#include <tiffio.h>

#include <cstring>

namespace vantage {
namespace {

struct TagValue {
  TIFFDataType type = TIFF_NOTYPE;
  const void* items = nullptr;
  std::uint32_t count = 0;
};

// How libtiff hands a tag over depends on who registered it: nobody, a later libtiff, or GDAL.
TagValue value_of(TIFF* tiff, std::uint32_t tag) {
  const TIFFField* field = TIFFFindField(tiff, tag, TIFF_ANY);
  if (field == nullptr) return {};
  TagValue value{TIFFFieldDataType(field)};
  if (TIFFFieldPassCount(field) == 0) {
    if (value.type == TIFF_ASCII && TIFFGetField(tiff, tag, &value.items) != 0 && value.items != nullptr)
      value.count = static_cast<std::uint32_t>(std::strlen(static_cast<const char*>(value.items)));
  } else if (TIFFFieldReadCount(field) == TIFF_VARIABLE2) {
    TIFFGetField(tiff, tag, &value.count, &value.items);
  } else if (std::uint16_t count = 0; TIFFGetField(tiff, tag, &count, &value.items) != 0) {
    value.count = count;
  }
  return value.items != nullptr ? value : TagValue{};
}

template <class T>
std::vector<double> as_doubles(const TagValue& value) {
  const auto* first = static_cast<const T*>(value.items);
  return std::vector<double>(first, first + value.count);
}

}  // namespace

bool is_tiff(std::string_view start) {
  using namespace std::string_view_literals;
  const std::string_view mark = start.substr(0, 4);
  return mark == "II*\0"sv || mark == "MM\0*"sv || mark == "II+\0"sv || mark == "MM\0+"sv;
}

Tiff::Tiff(SourceFile file) : file_(std::move(file)) {
  // It would print to standard error. Its results say all that is needed.
  [[maybe_unused]] static const bool silenced =
      (TIFFSetErrorHandler(nullptr), TIFFSetWarningHandler(nullptr), true);
  const auto read = [](thandle_t self, void* into, tmsize_t count) -> tmsize_t {
    Tiff& tiff = *static_cast<Tiff*>(self);
    tiff.ran_out_ = !tiff.file_.stream->read(static_cast<char*>(into), count) || tiff.ran_out_;
    return tiff.file_.stream->gcount();
  };
  const auto seek = [](thandle_t self, toff_t offset, int from) -> toff_t {
    Tiff& tiff = *static_cast<Tiff*>(self);
    const std::ios::seekdir origin = from == SEEK_SET   ? std::ios::beg
                                     : from == SEEK_CUR ? std::ios::cur
                                                        : std::ios::end;
    tiff.ran_out_ = offset > tiff.file_.size ||
                    !tiff.file_.stream->seekg(static_cast<std::streamoff>(offset), origin) || tiff.ran_out_;
    return tiff.ran_out_ ? ~toff_t{0} : static_cast<toff_t>(tiff.file_.stream->tellg());
  };
  const auto write = [](thandle_t /*self*/, void* /*from*/, tmsize_t /*count*/) -> tmsize_t { return -1; };
  const auto close = [](thandle_t /*self*/) { return 0; };
  const auto size = [](thandle_t self) -> toff_t { return static_cast<Tiff*>(self)->file_.size; };
  handle_ = TIFFClientOpen("map", "rm", this, read, write, seek, close, size, nullptr, nullptr);
  if (handle_ == nullptr) check(false);
}

Tiff::~Tiff() { TIFFClose(handle_); }

std::vector<double> Tiff::numbers(std::uint32_t tag) const {
  const TagValue value = value_of(handle_, tag);
  if (value.type == TIFF_DOUBLE) return as_doubles<double>(value);
  if (value.type == TIFF_FLOAT) return as_doubles<float>(value);
  return value.type == TIFF_SHORT ? as_doubles<std::uint16_t>(value) : std::vector<double>();
}

std::string Tiff::text(std::uint32_t tag) const {
  const TagValue value = value_of(handle_, tag);
  if (value.type != TIFF_ASCII) return "";
  const std::string_view letters(static_cast<const char*>(value.items), value.count);
  return std::string(letters.substr(0, letters.find('\0')));
}

void Tiff::check(bool succeeded) const {
  if (!succeeded || ran_out_) throw FormatError("is a damaged or cut-off TIFF; copy or download it again");
}

}  // namespace vantage
