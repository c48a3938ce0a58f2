#include "server/http/address.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <charconv>
#include <iterator>

#include "server/http/refusal.hpp"
#include "text/printable.hpp"
#include "text/whole_number.hpp"

namespace starlane::server {
namespace {

/// Far above any name. The search for a similar name takes time in proportion.
constexpr std::size_t most_value_bytes = 400;

/// A stray % stands for itself. The result is valid UTF-8 without control characters.
std::string decoded(std::string_view text, bool plus_is_space) {
  std::string bytes;
  for (std::size_t at = 0; at < text.size(); ++at) {
    unsigned char byte = 0;
    const char* const digits = text.data() + at + 1;
    if (text[at] == '%' && at + 2 < text.size() &&
        std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2) {
      bytes += static_cast<char>(byte);
      at += 2;
    } else {
      bytes += plus_is_space && text[at] == '+' ? ' ' : text[at];
    }
  }
  if (bytes.size() > most_value_bytes) {
    throw Refusal(HttpStatus::address_too_long, ErrorKind::limit,
                  fmt::format("a part of the address exceeds {} bytes", most_value_bytes));
  }
  return text::printable(bytes);
}

/// Removes what comes before `separator` from `text`, and the separator too.
std::string_view take_until(std::string_view& text, char separator) {
  const std::string_view taken = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(text.size(), taken.size() + 1));
  return taken;
}

}  // namespace

std::string percent_encoded(std::string_view text) {
  std::string encoded;
  for (const unsigned char byte : text) {
    const bool plain = (byte < 128 && std::isalnum(byte) != 0) ||
                       std::string_view("-._~").find(static_cast<char>(byte)) != std::string::npos;
    encoded += plain ? std::string(1, static_cast<char>(byte)) : fmt::format("%{:02X}", byte);
  }
  return encoded;
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& letter : lower) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return lower;
}

std::vector<std::string> path_of(std::string_view target) {
  if (!target.starts_with('/')) throw Error(ErrorKind::usage, "the address must start with /");
  std::vector<std::string> steps;
  for (std::string_view path = take_until(target, '?').substr(1); !path.empty();) {
    steps.push_back(decoded(take_until(path, '/'), false));
  }
  return steps;
}

Query::Query(std::string_view target) {
  take_until(target, '?');
  while (!target.empty()) {
    std::string_view pair = take_until(target, '&');
    if (pair.empty()) continue;
    std::string name = decoded(take_until(pair, '='), true);
    given_.emplace_back(std::move(name), decoded(pair, true));
  }
}

std::optional<std::string> Query::lenient(std::string_view name) const {
  for (const auto& [key, value] : given_) {
    if (lower_case(key) == name) return value;
  }
  return std::nullopt;
}

std::string Query::with(std::string_view name, std::string_view value) const {
  std::string query;
  for (const auto& [key, old_value] : given_) {
    if (key != name)
      query += fmt::format("{}={}&", percent_encoded(key), percent_encoded(old_value));
  }
  return query + fmt::format("{}={}", name, percent_encoded(value));
}

}  // namespace starlane::server
