#include "server/http/compression.hpp"

#include <fmt/core.h>

#include <functional>
#include <utility>

#include "api/common/gzip.hpp"
#include "server/http/address.hpp"
#include "text/scan.hpp"

namespace starlane::server {
namespace {

/// A journey stays below it: compressing one would take longer than planning it.
constexpr std::size_t least_bytes_to_compress = 64 << 10;
/// Higher levels take twice as long over an atlas, for a few per cent.
constexpr int level_for_resources = 4;
constexpr int level_for_replies = 1;

std::shared_ptr<const std::string> gzipped(std::string_view plain, int level) {
  return std::make_shared<const std::string>(api::gzipped(plain, level));
}

bool accepts_gzip(const Request& request) {
  bool accepts_any = false;
  for (const std::string_view item : request.headers.items("accept-encoding")) {
    std::string_view weight = item;
    const std::string coding = lower_case(text::trim(text::take_until(weight, ';')));
    const bool accepted = weight.empty() || weight.find_first_of("123456789") != std::string::npos;
    if (coding == "gzip" || coding == "x-gzip") return accepted;
    if (coding == "*") accepts_any = accepted;
  }
  return accepts_any;
}

}  // namespace

Resource::Resource(std::string_view type, std::string content)
    : type_(type),
      plain_(std::make_shared<const std::string>(std::move(content))),
      tag_(fmt::format("W/\"{:x}\"", std::hash<std::string>()(*plain_))) {}

Reply Resource::reply_to(const Request& request) const {
  Reply reply{.headers = {{"Content-Type", type_},
                          {"ETag", tag_},
                          {"Cache-Control", "private, no-cache"},
                          {"Vary", "Accept-Encoding"}}};
  if (accepts_gzip(request)) {
    reply.headers.emplace_back("Content-Encoding", "gzip");
    std::call_once(compressing_, [this] { gzipped_ = gzipped(*plain_, level_for_resources); });
    reply.body = gzipped_;
  } else {
    reply.body = plain_;
  }
  return reply;
}

void compress(Reply& reply, const Request& request) {
  if (!reply.body || reply.body->size() < least_bytes_to_compress) return;
  const std::string_view type = reply.headers.get("Content-Type");
  const bool is_text = type == json_type || type.starts_with("text/") || type.ends_with("xml");
  // A `Resource` has made its choice already.
  if (!is_text || !reply.headers.get("Vary").empty()) return;
  reply.headers.emplace_back("Vary", "Accept-Encoding");
  if (!accepts_gzip(request)) return;
  reply.body = gzipped(*reply.body, level_for_replies);
  reply.headers.emplace_back("Content-Encoding", "gzip");
}

}  // namespace starlane::server
