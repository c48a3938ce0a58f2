#include "server/service.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "api/failure.hpp"
#include "server/endpoints.hpp"
#include "server/exchange.hpp"
#include "server/http/compression.hpp"
#include "server/http/conditions.hpp"
#include "server/http/preflight.hpp"
#include "server/http/refusal.hpp"
#include "server/settings.hpp"
#include "server/status.hpp"

namespace starlane::server {
namespace {

constexpr std::string_view content_policy =
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; "
    "img-src 'self' data: blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
constexpr std::size_t most_bytes_of_notes = 4000;

/// None unless `path` fits the endpoint. Traveller Map's paths ignore letter case.
std::optional<api::PathSteps> steps_under(const Endpoint& endpoint,
                                          const std::vector<std::string>& path) {
  api::PathSteps steps;
  std::string_view rest = std::string_view(endpoint.pattern).substr(1);
  for (const std::string& step : path) {
    const std::string_view wanted = rest.substr(0, rest.find('/'));
    rest.remove_prefix(std::min(rest.size(), wanted.size() + 1));
    if (wanted.starts_with('{')) {
      steps[std::string(wanted.substr(1, wanted.size() - 2))] = step;
    } else if (wanted.empty() ||
               wanted != (endpoint.is_traveller_maps() ? lower_case(step) : step)) {
      return std::nullopt;
    }
  }
  return rest.empty() ? std::optional(std::move(steps)) : std::nullopt;
}

bool leads_to_traveller_map(const std::vector<std::string>& path) {
  for (const Endpoint& endpoint : all_endpoints()) {
    if (steps_under(endpoint, path)) return endpoint.is_traveller_maps();
  }
  return false;
}

void attach(const std::vector<std::string>& notes, Reply& reply) {
  std::string lines;
  for (const std::string& sentence : notes) {
    const std::string line = percent_encoded((lines.empty() ? "" : "\n") + sentence);
    if (lines.size() + line.size() <= most_bytes_of_notes) lines += line;
  }
  if (!lines.empty()) reply.headers.emplace_back("X-Notes", lines);
}

}  // namespace

struct Service::Match {
  const Endpoint* endpoint = nullptr;
  api::PathSteps steps;
  api::Audience audience = api::Audience::player;
  std::vector<std::string_view> other_methods;  ///< Those that the path would take.
  bool is_open_to_other_origins = false;
  std::optional<api::Inquiry> inquiry;  ///< Once the request is being answered.

  bool is_traveller_maps() const { return endpoint != nullptr && endpoint->is_traveller_maps(); }
};

Service::Service(const campaign::Campaign& campaign, std::optional<campaign::RunId> favourite,
                 std::uint16_t port, Log log, const api::Scheduler& schedule)
    : options_(read_options(campaign.settings)),
      access_(options_, port, campaign.audience),
      log_(std::move(log)),
      workspace_(
          campaign, favourite, {access_.is_shared(), access_.player_addresses()},
          schedule ? schedule
                   : [this](std::function<void()> slice) { trial_jobs_.push(std::move(slice)); }),
      trial_jobs_(!schedule) {}

Service::~Service() { workspace_.trials.close(); }

std::string Service::default_title() {
  campaign::Observer deaf;
  return workspace_.open("latest", access_.highest_audience(), deaf)->description().title;
}

Admission Service::admit(const Request& head) {
  Match match;
  try {
    screen(head, match);
  } catch (...) {
    return {.refusal = dressed(reply_to_failure(match), match)};
  }
  if (match.endpoint == nullptr) return {};
  const api::Body body = match.endpoint->question().body;
  Admission admission{.effort = match.endpoint->operation.effort(),
                      .changes_campaign = match.endpoint->question().changes_campaign};
  // Or a table of players would take all the threads that keep the referee's page quick.
  if (match.audience == api::Audience::player && workspace_.players.is_computing())
    admission.effort = std::max(admission.effort, api::Effort::query);
  if (body == api::Body::json) {
    admission.most_body_bytes = api::bytes_in(workspace_.quotas.body_kilobytes, 1 << 10);
    admission.body_limit = "serve.body_kilobytes";
  } else if (body == api::Body::file) {
    admission.most_body_bytes = api::bytes_in(workspace_.quotas.upload_megabytes, 1 << 20);
    admission.body_limit = "serve.upload_megabytes";
  }
  return admission;
}

Reply Service::respond(const Request& request) {
  Match match;
  try {
    screen(request, match);
    if (match.is_open_to_other_origins && request.method == "OPTIONS") {
      return dressed(reply_to_preflight(request), match);
    }
    if (match.endpoint == nullptr) return dressed({HttpStatus::no_content}, match);
    Exchange exchange{workspace_, request, match.audience, match.steps,
                      match.inquiry.emplace(match.endpoint->operation)};
    // Only the handler of a PUT knows whether its target exists.
    if (request.method != "GET" && request.method != "PUT")
      check_conditions_of_change(request, true);
    Reply reply = match.endpoint->handler(exchange);
    attach(exchange.observer.notes, reply);
    compress(reply, request);
    if (request.method == "GET") {
      check_if_match(request);
      apply_if_none_match(reply, request);
    }
    return dressed(std::move(reply), match);
  } catch (...) {
    return dressed(reply_to_failure(match), match);
  }
}

Reply Service::refuse(HttpStatus status, std::string_view why) {
  const bool is_too_large = status == HttpStatus::body_too_large ||
                            status == HttpStatus::address_too_long ||
                            status == HttpStatus::headers_too_large;
  const char* kind = is_too_large ? "limit" : status == HttpStatus::conflict ? "busy" : "usage";
  return dressed(reply_with(json_type, api::to_json({kind, std::string(why)}), status), {});
}

void Service::screen(const Request& request, Match& match) const {
  access().check_host(request);
  if (request.method == "OPTIONS" && request.target == "*") return;
  const std::vector<std::string> path = path_of(request.target);
  match.is_open_to_other_origins = options_.cross_origin && leads_to_traveller_map(path);
  if (match.is_open_to_other_origins && request.method == "OPTIONS") return;
  AccessControl::check_origin(request);
  match.audience = access().audience_of(request);
  std::string_view pattern;
  for (const Endpoint& endpoint : all_endpoints()) {
    if (!pattern.empty() && endpoint.pattern != pattern) continue;
    auto steps = steps_under(endpoint, path);
    if (!steps) continue;
    pattern = endpoint.pattern;
    if (endpoint.question().method != request.method) {
      match.other_methods.push_back(endpoint.question().method);
      if (endpoint.question().method == "GET") match.other_methods.emplace_back("HEAD");
      continue;
    }
    match.endpoint = &endpoint;
    match.steps = *std::move(steps);
    if (match.audience >= endpoint.question().audience) return;
    throw api::Forbidden("only the referee may do this, with the address that holds the secret");
  }
  if (pattern.empty()) throw Error(ErrorKind::not_found, "there is nothing at this address");
  if (match.is_open_to_other_origins) match.other_methods.emplace_back("OPTIONS");
  throw Refusal(HttpStatus::wrong_method, ErrorKind::usage,
                fmt::format("this address takes {}", fmt::join(match.other_methods, " or ")));
}

Reply Service::reply_to_failure(const Match& match) const {
  const std::exception_ptr thrown = std::current_exception();
  const report::Output wording = match.inquiry ? match.inquiry->wording() : report::Output();
  const api::Failure failure = api::failure_of(thrown, workspace_.campaign.database, wording);
  if (!failure.for_the_log.empty()) log_(failure.for_the_log);
  Reply reply = match.is_traveller_maps()
                    ? reply_with(text_type, failure.message + '\n', status_of(thrown))
                    : reply_with(json_type, to_json(failure, wording), status_of(thrown));
  if (reply.status == HttpStatus::wrong_method) {
    reply.headers.emplace_back("Allow", fmt::to_string(fmt::join(match.other_methods, ", ")));
  }
  return reply;
}

Reply Service::dressed(Reply reply, const Match& match) {
  Headers& headers = reply.headers;
  headers.emplace_back("Content-Security-Policy", content_policy);
  headers.emplace_back("X-Content-Type-Options", "nosniff");
  headers.emplace_back("Referrer-Policy", "same-origin");
  if (headers.get("Cache-Control").empty()) headers.emplace_back("Cache-Control", "no-store");
  if (match.is_open_to_other_origins) {
    headers.emplace_back("Access-Control-Allow-Origin", "*");
  } else {
    headers.emplace_back("Cross-Origin-Resource-Policy", "same-origin");
  }
  return reply;
}

}  // namespace starlane::server
