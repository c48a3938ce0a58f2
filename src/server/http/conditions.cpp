#include "server/http/conditions.hpp"

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "server/http/refusal.hpp"

namespace starlane::server {
namespace {

std::string_view without_weak_mark(std::string_view tag) {
  return tag.starts_with("W/") ? tag.substr(2) : tag;
}

bool has_star(const Request& request, std::string_view header) {
  return std::ranges::count(request.headers.items(header), std::string_view("*")) > 0;
}

Refusal unmet_condition(const std::string& why) {
  return {HttpStatus::precondition_failed, ErrorKind::usage, why};
}

}  // namespace

void check_if_match(const Request& request) {
  if (request.headers.items("if-match").empty() || has_star(request, "if-match")) return;
  throw unmet_condition("If-Match needs a strong ETag, and this server gives none");
}

void check_conditions_of_change(const Request& request, bool exists) {
  check_if_match(request);
  if (exists && has_star(request, "if-none-match")) {
    throw unmet_condition("If-None-Match: * forbids a change to what exists");
  }
  if (!exists && has_star(request, "if-match")) {
    throw unmet_condition("If-Match: * forbids making what does not exist");
  }
}

void apply_if_none_match(Reply& reply, const Request& request) {
  if (reply.status != HttpStatus::ok) return;
  const std::string_view tag = without_weak_mark(reply.headers.get("ETag"));
  const auto matches = [&](std::string_view held) {
    return held == "*" || (!tag.empty() && without_weak_mark(held) == tag);
  };
  if (std::ranges::none_of(request.headers.items("if-none-match"), matches)) return;
  reply.status = HttpStatus::not_modified;
  reply.body = nullptr;
  std::erase_if(reply.headers,
                [](const auto& header) { return header.first.starts_with("Content-"); });
}

}  // namespace starlane::server
