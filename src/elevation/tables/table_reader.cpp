#include "elevation/tables/table_reader.h"

#include <fmt/format.h>

#include "base/text.h"
#include "elevation/cut_number.h"
#include "elevation/tables/matrix.h"
#include "elevation/tables/points.h"

namespace vantage {

bool could_be_table(std::string_view start) {
  const std::string text = decode_text(start);
  const auto is_binary = [](unsigned char letter) {
    return letter < ' ' && !is_space(static_cast<char>(letter)) && letter != 0x1A;
  };
  const auto begins_it = [&](const char* mark) { return trimmed_cell(text).starts_with(mark); };
  const bool is_usgs_dem = text.size() > 864 && text.find_first_of("\r\n,;\t") > 800 &&
                           text.substr(150, 5) == "     " && text.substr(156, 4) == "    " &&
                           has_text(text.substr(168, 700), "+0");
  return std::ranges::none_of(text, is_binary) && !is_usgs_dem &&
         std::ranges::none_of(
             std::array{"<", "DSAA", "PDS_VERSION", "ODL_VERSION", "CCSD", "NJPL", "Object ", "LBLSIZE"},
             begins_it);
}

std::optional<Raster> read_table(std::string_view bytes, const Reading& reading) {
  const std::string decoded = is_utf16(bytes) ? decode_text(bytes) : "";
  const std::string_view text = is_utf16(bytes) ? decoded : without_byte_order_mark(bytes);
  Table table = parse_table(text);
  if (table.rows() < 2) return std::nullopt;
  std::optional<Raster> raster = raster_of_points(table, reading);
  if (!raster) raster = raster_of_matrix(table, reading);
  if (!table.footer) refuse_cut_number(text, Neighbours::kAbove);
  if (table.footer)
    raster->facts.notices.push_back(fmt::format("the rows from \"{}\" on are left out", *table.footer));
  if (table.dialect.is_doubtful) {
    raster->facts.notices.push_back(
        fmt::format("a number such as 1,234 is read as {} (if that is wrong, set --height-range)",
                    table.dialect.thousands_mark != 0 ? "1234" : "1.234"));
  }
  return raster;
}

}  // namespace vantage
