#include "app/window/window_report.h"

#include "app/commands/json_output.h"
#include "base/files.h"
#include "base/system.h"
#include "ui/control_names.h"

namespace vantage {

Json report_controls() {
  Json controls = Json::array();
  for (const auto& [panel, name, area] : named_controls())
    controls.push_back(
        {{"panel", panel}, {"name", name}, {"corner", to_json(area.corner)}, {"size", to_json(area.size)}});
  return controls;
}

WindowReport::WindowReport() : file_(from_utf8(environment_variable("VANTAGE_WINDOW_REPORT"))) {}

void WindowReport::update(int pings, bool is_idle) {
  const std::pair state(pings, is_idle);
  if (!is_wanted() || std::exchange(written_, state) == state) return;
  const Json report{{"pings", pings}, {"is_idle", is_idle}, {"controls", report_controls()}};
  write_file(file_, report.dump(-1, ' ', false, Json::error_handler_t::replace));
}

}  // namespace vantage
