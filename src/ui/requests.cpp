#include "ui/requests.h"

namespace vantage {

// Not inline: it would be compiled again for every kind of request in every panel.
void Requests::add(const Request& wanted) { list_.push_back(wanted); }

}  // namespace vantage
