#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>

#include "api/state/workspace.hpp"
#include "base/job_queue.hpp"
#include "campaign/runs/access.hpp"
#include "server/access_control.hpp"
#include "server/http/responder.hpp"

namespace starlane::server {

/// Hears why the server failed a request, on any thread.
using Log = std::function<void(std::string_view line)>;

/// All that the server does, as a function from request to reply. It touches no socket.
class Service final : public Responder {
 public:
  /// Opens `favourite`, or else the latest finished run, or else the sample. Throws `Error` if it
  /// cannot. `port` goes into the addresses that it hands out. Without `schedule`, trials get a
  /// thread.
  Service(const campaign::Campaign& campaign, std::optional<campaign::RunId> favourite,
          std::uint16_t port, Log log, const api::Scheduler& schedule = {});
  ~Service() override;

  const AccessControl& access() const { return access_; }
  /// Such as "run 2" or "the sample galaxy".
  std::string default_title();

  Admission admit(const Request& head) override;
  Reply respond(const Request& request) override;
  Reply refuse(HttpStatus status, std::string_view why) override;

 private:
  struct Match;

  /// Fills in `match` as far as it gets. Throws `Error` unless the client may make this request.
  /// Only an OPTIONS request passes without an endpoint.
  void screen(const Request& request, Match& match) const;
  Reply reply_to_failure(const Match& match) const;
  static Reply dressed(Reply reply, const Match& match);

  Options options_;
  AccessControl access_;
  Log log_;
  api::Workspace workspace_;
  JobQueue trial_jobs_;  ///< Last, so that its thread ends before what it uses goes away.
};

}  // namespace starlane::server
