#pragma once

#include <optional>
#include <string_view>

#include "api/context.hpp"
#include "api/state/workspace.hpp"

namespace starlane::api {

/// The context of a request to a front end that keeps a workspace.
class ClientContext final : public Context {
 public:
  ClientContext(Workspace& workspace, campaign::Observer& listener)
      : Context(workspace.campaign, listener), workspace_(workspace) {}

  SharedRun open_run(std::optional<std::string_view> id) override {
    return workspace_.open(id ? std::string(*id) : run_id.value_or("latest"));
  }
  Workspace& workspace() override { return workspace_; }
  DatedRuns& dated_runs() override { return workspace_.dated_runs; }

 private:
  Workspace& workspace_;
};

}  // namespace starlane::api
