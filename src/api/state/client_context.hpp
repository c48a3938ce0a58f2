#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "api/context.hpp"
#include "api/state/workspace.hpp"

namespace starlane::api {

/// The context of a request to a front end that keeps a workspace.
class ClientContext final : public Context {
 public:
  ClientContext(Workspace& workspace, campaign::Observer& listener,
                Audience asker = Audience::referee)
      : Context(asker == Audience::player ? workspace.players_campaign : workspace.campaign,
                listener),
        workspace_(workspace) {}

  SharedRun open_run(std::optional<std::string_view> id) override {
    return workspace_.open(id ? std::string(*id) : run_id.value_or("latest"), audience, observer);
  }
  std::unique_ptr<Context> for_players(std::optional<std::string> id) override {
    auto players = std::make_unique<ClientContext>(workspace_, observer, Audience::player);
    players->form = form;
    players->run_id = std::move(id);
    return players;
  }
  Workspace& workspace() override { return workspace_; }
  DatedRuns& dated_runs() override { return workspace_.dated_runs; }

 private:
  Workspace& workspace_;
};

}  // namespace starlane::api
