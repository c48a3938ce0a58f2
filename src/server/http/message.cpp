#include "server/http/message.hpp"

#include <cstddef>

#include "text/scan.hpp"

namespace starlane::server {

std::vector<std::string_view> Headers::items(std::string_view name) const {
  std::vector<std::string_view> found;
  for (const auto& [key, value] : *this) {
    if (key != name) continue;
    bool is_quoted = false;
    for (std::size_t start = 0, at = 0; at <= value.size(); ++at) {
      if (at < value.size() && value[at] == '"') is_quoted = !is_quoted;
      if (at < value.size() && (is_quoted || value[at] != ',')) continue;
      const std::string_view item = text::trim(std::string_view(value).substr(start, at - start));
      if (!item.empty()) found.push_back(item);
      start = at + 1;
    }
  }
  return found;
}

}  // namespace starlane::server
