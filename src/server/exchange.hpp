#pragma once

#include "api/operation.hpp"
#include "api/state/workspace.hpp"
#include "server/http/address.hpp"
#include "server/http/message.hpp"

namespace starlane::server {

/// Gathers the notes that go with a reply, and cancels the work once nobody waits for it.
class RequestObserver final : public campaign::Observer {
 public:
  explicit RequestObserver(const Request& request) : request_(request) {}

  void note(std::string_view sentence) override { notes.emplace_back(sentence); }
  bool wants_to_cancel() override { return request_.is_abandoned(); }

  std::vector<std::string> notes;

 private:
  const Request& request_;
};

/// One request that was admitted, as its handler sees it.
struct Exchange {
  api::Workspace& workspace;
  const Request& request;
  api::Audience audience;
  const api::PathSteps& steps;
  api::Inquiry& inquiry;
  Query query{request.target};
  RequestObserver observer{request};
};

}  // namespace starlane::server
