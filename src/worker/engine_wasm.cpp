#include <deque>
#include <exception>
#include <functional>
#include <memory>
#include <nlohmann/json.hpp>
#include <string>
#include <utility>

#include "campaign/runs/catalogue.hpp"
#include "campaign/settings.hpp"
#include "platform/host.hpp"
#include "worker/engine.hpp"

namespace starlane::worker {
namespace {

using platform::call_host;

struct Engine {
  campaign::Campaign campaign;
  std::deque<std::function<void()>> slices;
  std::unique_ptr<server::Service> service;
};

std::unique_ptr<Engine>& the_engine() {
  static std::unique_ptr<Engine> engine;
  return engine;
}

server::Reply reply_to(const nlohmann::json& head, server::Service& service) {
  server::Request request{head.at("method"), head.at("target")};
  for (const auto& header : head.at("headers"))
    request.headers.emplace_back(header.at(0), header.at(1));
  const server::Admission admission = service.admit(request);
  if (admission.refusal) return *admission.refusal;
  if (admission.changes_campaign && head.value("isOutdated", false)) {
    return service.refuse(server::HttpStatus::conflict,
                          "not kept: another tab has changed the campaign. Load its changes first");
  }
  if (head.at("bodyBytes").get<double>() > static_cast<double>(admission.most_body_bytes))
    return service.refuse(server::HttpStatus::body_too_large, admission.why_too_large());
  request.body = call_host("body");
  return service.respond(request);
}

/// No exception may reach JavaScript, which could not read it.
void telling_failure(const auto& action) {
  try {
    action();
  } catch (const std::exception& failure) {
    call_host("fail", failure.what());
  }
}

}  // namespace

server::Service& open(const campaign::Campaign& campaign, std::optional<campaign::RunId> favourite,
                      std::uint16_t port, server::Log log) {
  the_engine().reset();
  auto engine = std::make_unique<Engine>(Engine{campaign});
  // No other writer could finish while this thread waited for it.
  engine->campaign.settings.assign("store.wait_seconds=0");
  engine->service =
      std::make_unique<server::Service>(engine->campaign, favourite, port, std::move(log),
                                        [&slices = engine->slices](std::function<void()> slice) {
                                          slices.push_back(std::move(slice));
                                        });
  the_engine() = std::move(engine);
  return *the_engine()->service;
}

// What JavaScript calls. Each takes its argument from the host's `argument`.
extern "C" {

void starlane_open() {
  telling_failure([] {
    const auto order = nlohmann::json::parse(call_host("argument"));
    campaign::Campaign campaign{.database = order.at("database").get<std::string>()};
    if (order.contains("handoutSettings")) {
      campaign.audience = campaign::Audience::player;
      campaign.settings.merge_text(order.at("handoutSettings").get<std::string>(), "the handout");
    }
    for (const auto& assignment : order.at("settings"))
      campaign.settings.assign(assignment.get<std::string>());
    campaign::validate_settings(campaign.settings);
    open(campaign, std::nullopt, 0, [](std::string_view line) { call_host("log", line); });
  });
}

void starlane_close() { the_engine().reset(); }

void starlane_ask() {
  telling_failure([] {
    const server::Reply reply =
        reply_to(nlohmann::json::parse(call_host("argument")), *the_engine()->service);
    const std::vector<std::pair<std::string, std::string>>& headers = reply.headers;
    nlohmann::json head{{"status", static_cast<int>(reply.status)},
                        {"headers", nlohmann::json::array()},
                        {"patience", reply.hold.count()}};
    for (const auto& [name, value] : headers)
      head["headers"].push_back(nlohmann::json::array({name, value}));
    call_host("reply", head.dump(), reply.body ? std::string_view(*reply.body) : "");
  });
}

/// Does one slice of work, if there is any. Tells whether there is more.
bool starlane_work() {
  if (!the_engine() || the_engine()->slices.empty()) return false;
  auto& slices = the_engine()->slices;
  const std::function<void()> slice = std::move(slices.front());
  slices.pop_front();
  slice();
  return !slices.empty();
}

/// Leaves the whole database in its one file.
void starlane_checkpoint() {
  telling_failure([] {
    campaign::Observer deaf;
    campaign::checkpoint(the_engine()->campaign, deaf);
  });
}
}

}  // namespace starlane::worker
