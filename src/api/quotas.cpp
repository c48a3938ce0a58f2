#include "api/quotas.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>

#include "starlane/base/error.hpp"
#include "text/replace.hpp"

namespace starlane::api {

std::size_t bytes_in(int count, int unit) {
  return static_cast<std::size_t>(std::min<std::uint64_t>(std::uint64_t{1} * count * unit,
                                                          std::numeric_limits<std::size_t>::max()));
}

Quotas read_quotas(const settings::Document& settings) {
  Quotas quotas;
  for (const auto& [key, member, greatest] : quota_fields) {
    quotas.*member = settings.integer(fmt::format("serve.{}", key), 1, greatest);
  }
  return quotas;
}

std::string with_quotas_for_settings(std::string text) {
  text::replace_all(text, "search.most_states", "serve.search_states");
  text::replace_all(text, "market.effort", "serve.circuit_steps");
  return text;
}

void expect_at_most(std::int64_t count, std::int64_t most, std::string_view things,
                    std::string_view key) {
  if (count <= most) return;
  throw Error(ErrorKind::limit, fmt::format("{} {} are more than the {} that serve.{} allows",
                                            count, things, most, key));
}

}  // namespace starlane::api
