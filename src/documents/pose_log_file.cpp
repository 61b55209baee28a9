#include "documents/pose_log_file.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "base/tab_memory.h"
#include "base/tables/cell.h"
#include "base/tables/dialect.h"
#include "base/text.h"

namespace vantage {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kLargestLog = (kIsBrowser ? 64 : 256) << 20;
constexpr std::size_t kHeaderWithin = 1 << 16;  // Bytes. A program may print other things first.

// Every log has the first nine.
constexpr std::array kLogColumns{
    "x",        "y", "z", "fx", "fy", "fz", "ux", "uy", "uz", "t", "route_x", "route_z", "route_heading",
    "height_at"};
constexpr std::size_t kPoseColumns = 9, kTimeColumn = 9;

struct LogHeader {
  Dialect dialect;
  std::array<std::optional<std::size_t>, kLogColumns.size()> places;
  std::size_t width = 0;
  std::string_view rest;  ///< The text under it.

  [[nodiscard]] std::vector<std::string> missing() const {
    std::vector<std::string> names;
    for (std::size_t each = 0; each < kPoseColumns; ++each) {
      if (!places[each]) names.emplace_back(kLogColumns[each]);
    }
    return names;
  }
};

/// "# X (m)" is x.
std::string log_column_name(std::string_view cell) {
  std::string name = lower_case(std::string(cell.substr(0, cell.find_first_of("(["))));
  std::erase_if(name, [](char letter) { return is_space(letter) || has_any_of("#%/\"'", {&letter, 1}); });
  return name == "time" || name == "seconds" ? "t" : name;
}

LogHeader as_log_header(std::string_view text, const Dialect& dialect) {
  LogHeader header{dialect};
  std::vector<std::string_view> cells;
  take_row(text, dialect, cells);
  for (const std::string_view cell : cells) {
    const std::string name = log_column_name(cell);
    if (name.empty() && dialect.separator == ' ') continue;  // A comment's sign, or a unit.
    const std::size_t column = std::ranges::find(kLogColumns, name) - kLogColumns.begin();
    if (column < kLogColumns.size() && !header.places[column]) header.places[column] = header.width;
    ++header.width;
  }
  header.rest = text;
  return header;
}

/// The first line that names every column, or else the one that names most.
LogHeader find_log_header(std::string_view text) {
  LogHeader best;
  for (std::size_t start = 0; start < std::min(text.size(), kHeaderWithin) && !best.missing().empty();) {
    const std::string_view line = text.substr(start, text.find_first_of("\r\n", start) - start);
    // A spreadsheet may have put whole rows in quotes.
    for (const bool has_quotes : {true, false}) {
      for (const char separator : {',', ';', '\t', '|', ' '}) {
        if (line.size() > kHeaderWithin || !has_any_of(line, "xXyYzZ")) break;
        const LogHeader header = as_log_header(text.substr(start), {separator, has_quotes});
        if (header.missing().size() < best.missing().size()) best = header;
      }
    }
    start += line.size() + 1;
  }
  return best;
}

/// The rows may be parted otherwise than their header, as when NumPy is given the header as one string.
Dialect dialect_of_rows(const LogHeader& header) {
  return has_text(header.rest, {&header.dialect.separator, 1})
             ? header.dialect
             : Dialect{dialect_of(header.rest).separator, header.dialect.has_quotes};
}

/// Empty unless the cells are a row under that header. What is no number, such as NaN, is kBlankCell.
std::optional<std::array<double, kLogColumns.size()>> log_values(std::vector<std::string_view> cells,
                                                                 const LogHeader& header) {
  while (cells.size() > header.width && trimmed_cell(cells.back()).empty()) cells.pop_back();
  // R, and pandas when it prints, put a row's number first and give it no heading.
  const std::size_t shift =
      cells.size() == header.width + 1 && cells[0].find('.') == std::string_view::npos ? 1 : 0;
  if (cells.size() > header.width + shift) return std::nullopt;
  std::array<double, kLogColumns.size()> values{};
  for (std::size_t column = 0; column < values.size(); ++column) {
    if (!header.places[column]) continue;
    const std::size_t place = *header.places[column] + shift;
    values[column] = place < cells.size() && !trimmed_cell(cells[place]).empty()
                         ? read_cell(cells[place]).value
                         : kTextCell;
    if (values[column] == kTextCell && column < kPoseColumns) return std::nullopt;
    if (std::abs(values[column]) > 1e12) values[column] = kBlankCell;
  }
  return values;
}

void settle_times(std::vector<LoggedPose>& poses) {
  if (poses.empty() || (std::ranges::all_of(poses, is_number, &LoggedPose::seconds) &&
                        std::ranges::is_sorted(poses, {}, &LoggedPose::seconds) &&
                        poses.back().seconds > poses.front().seconds))
    return;
  for (std::size_t row = 0; row < poses.size(); ++row) poses[row].seconds = static_cast<double>(row) / 60;
}

}  // namespace

PoseLog parse_pose_log(std::string_view bytes) {
  const std::string text = decode_text(bytes);
  const LogHeader header = find_log_header(text);
  if (header.missing().size() > kPoseColumns - 3)
    throw FormatError("is not a camera's log, which has a header that names x,y,z,fx,fy,fz,ux,uy,uz");
  if (!header.missing().empty())
    throw FormatError(
        fmt::format("has no column named {}; a log needs x,y,z,fx,fy,fz,ux,uy,uz", listed(header.missing())));

  PoseLog log{.is_from_starter = std::all_of(header.places.begin() + kTimeColumn + 1, header.places.end(),
                                             [](const auto& place) { return place.has_value(); })};
  const Dialect dialect = dialect_of_rows(header);
  std::size_t passed_over = 0, most_cells = 0;
  std::vector<std::string_view> cells;
  for (std::string_view rest = header.rest; !rest.empty();) {
    take_row(rest, dialect, cells);
    most_cells = std::max(most_cells, cells.size());
    const auto values = log_values(cells, header);
    if (!values) {
      passed_over +=
          std::ranges::any_of(cells, [](auto cell) { return !trimmed_cell(cell).empty(); }) ? 1 : 0;
      continue;
    }
    const auto [x, y, z, fx, fy, fz, ux, uy, uz, t, route_x, route_z, heading, height_at] = *values;
    if (std::all_of(values->begin(), values->begin() + kPoseColumns, is_number) &&
        (!log.is_from_starter || is_number(route_x + route_z + heading + height_at))) {
      log.poses.push_back(
          {t, {x, y, z}, {fx, fy, fz}, {ux, uy, uz}, {{route_x, route_z}, heading, height_at}});
    } else {
      ++log.rows_not_finite;
    }
  }
  if (most_cells > header.width + 1 && passed_over > log.poses.size() + log.rows_not_finite) {
    throw FormatError(
        fmt::format("has rows of {} cells under a header of {}; if its numbers have decimal commas, part "
                    "them with semicolons",
                    most_cells, header.width));
  }
  if (log.poses.empty() && log.rows_not_finite == 0 && passed_over > 0)
    throw FormatError("has no row of numbers under its header, with one in each of x,y,z,fx,fy,fz,ux,uy,uz");
  if (passed_over > 0)
    log.notices.push_back(fmt::format("Lines that are no whole row were passed over: {}.", passed_over));
  settle_times(log.poses);
  return log;
}

PoseLog open_pose_log(const fs::path& file) {
  try {
    return parse_pose_log(is_pipe_or_device(file) ? read_stream_start(file, kLargestLog)
                                                  : read_file(file, kLargestLog));
  } catch (const FormatError& error) {
    throw FileError(file, error.what());
  }
}

bool is_pose_log(const fs::path& file) {
  std::error_code ignored;
  if (!fs::is_regular_file(file, ignored) || fs::file_size(file, ignored) == 0) return false;
  const std::string start = decode_text(read_start(file, kHeaderWithin));
  return has_text(lower_case(start), "fx") && find_log_header(start).missing().empty();
}

std::optional<fs::path> take_pose_log_from(FileList& files) {
  const auto first = std::ranges::find_if(files, is_pose_log);
  if (first == files.end()) return std::nullopt;
  if (std::any_of(first + 1, files.end(), is_pose_log))
    throw FileError(*first, "is one of several logs, and the window replays one; 'vantage check' marks many");
  fs::path log = *first;
  files.erase(first);
  return log;
}

// A table is taken for a log whatever it holds, so that a broken one is reported. In a subfolder, a text file
// is more likely to be a CMakeLists.txt.
FileList pose_logs_in(const fs::path& folder) {
  FileList logs;
  std::error_code error, ignored;
  for (fs::recursive_directory_iterator each(folder, fs::directory_options::skip_permission_denied, error);
       !error && each != fs::recursive_directory_iterator(); each.increment(error)) {
    const std::string name = to_utf8(each->path().filename()), ending = extension_of(each->path());
    const bool is_hidden = name.starts_with('.') || name == "__MACOSX";
    if (is_hidden) each.disable_recursion_pending();
    if (is_hidden || each->is_directory(ignored) || is_pipe_or_device(each->path())) continue;
    const bool is_text = ending == ".txt" || ending == ".log";
    try {
      if (ending == ".csv" || ending == ".tsv" ||
          (is_text && each.depth() == 0 && name != "CMakeLists.txt") ||
          ((is_text || each.depth() == 0) && is_pose_log(each->path())))
        logs.push_back(each->path());
    } catch (const FileError&) {
      logs.push_back(each->path());  // Opening it will say why it cannot be read.
    }
  }
  if (error) throw FileError(folder, fmt::format("cannot be read as a folder of logs ({})", error.message()));
  if (logs.empty()) throw FileError(folder, "holds no log; each is a .csv, .tsv, .txt or .log file");
  std::ranges::sort(logs);
  return logs;
}

}  // namespace vantage
