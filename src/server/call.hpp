#pragma once

#include <map>
#include <string>
#include <string_view>

#include "report/document/json.hpp"
#include "server/http/address.hpp"
#include "server/http/message.hpp"
#include "server/notes.hpp"
#include "server/state/holdings.hpp"

namespace starlane::server {

/// One request, as its handler sees it.
struct Call {
  Holdings& holdings;
  const Request& request;
  Role role;
  std::map<std::string_view, std::string> steps;  ///< Of the path, by their names in the pattern.
  Query query;
  Notes notes;

  const campaign::Campaign& campaign() const { return holdings.campaign; }
  const Limits& limits() const { return holdings.options.limits; }

  /// The run that the path names. Call it once the query is read: it refuses what is left of that.
  SharedRun open_run() {
    query.refuse_the_rest();
    return holdings.open(steps.at("run"));
  }
};

inline Reply reply_with(const report::JsonObject& object, HttpStatus status = HttpStatus::ok) {
  return reply_with(json_type, object.text() + '\n', status);
}

}  // namespace starlane::server
