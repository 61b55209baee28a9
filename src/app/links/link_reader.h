// From a link to the options that it gives. docs/browser.md has the format.
#pragma once

#include "app/links/query.h"
#include "app/options.h"

namespace vantage {

struct OpenedLink {
  Options options;
  Scene scene;                      ///< That they give.
  std::vector<std::string> faults;  ///< A sentence for each field that was left out.
};

/// Each field is checked as its option is on the command line. One that is wrong is left out, and so is any
/// that would name a file. So whatever a link holds, it opens, and reads nothing.
OpenedLink open_link(const QueryFields& fields);

/// Whether a link may hold it.
bool travels_in_links(const Setting& setting);

}  // namespace vantage
