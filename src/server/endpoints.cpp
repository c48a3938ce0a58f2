#include "server/endpoints.hpp"

#include <utility>
#include <vector>

#include "server/openapi.hpp"
#include "server/page_files.hpp"
#include "server/questions.hpp"
#include "server/traveller_map/handlers.hpp"

namespace starlane::server {
namespace {

constexpr std::string_view api_root = "/api/v1";

std::vector<Endpoint> list_endpoints() {
  using Family = Endpoint::Family;
  std::vector<Endpoint> endpoints;
  for (const api::Operation& operation : api::all_operations()) {
    endpoints.push_back(
        {Family::questions, std::string(api_root) + operation.path(), operation, answer});
  }
  const auto add_own = [&](Family family, std::string_view root, std::span<const OwnQuestion> own) {
    for (const auto& [description, handler] : own) {
      endpoints.push_back({family, std::string(root) += description.path, {&description}, handler});
    }
  };
  add_own(Family::questions, api_root, description_questions());
  add_own(Family::traveller_map, "", traveller_map::own_questions());
  add_own(Family::page, "", page_questions());
  return endpoints;
}

}  // namespace

api::Binder described_by(std::vector<api::Parameter> parameters) {
  return [described = std::move(parameters)](api::Parameters& declared) {
    for (const api::Parameter& each : described) declared.add(each.name, each.help) = each;
    return api::Answerer();
  };
}

std::span<const Endpoint> all_endpoints() {
  static const std::vector<Endpoint> endpoints = list_endpoints();
  return endpoints;
}

}  // namespace starlane::server
