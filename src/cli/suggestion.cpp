#include "cli/suggestion.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

namespace starlane::cli {

std::string suggestion(const Context& context, std::string_view words,
                       std::optional<std::int64_t> run) {
  std::string line = fmt::format("starlane {}", words);
  if (run) line += fmt::format(" --run {}", *run);
  if (context.database != "starlane.db") line += " --db " + shell_word(context.database.string());
  return line;
}

std::string shell_word(std::string_view word) {
  const auto plain = [](unsigned char byte) {
    return std::isalnum(byte) != 0 || byte >= 0x80 || byte == '.' || byte == '/' || byte == '_' ||
           byte == '-';
  };
  if (!word.empty() && std::ranges::all_of(word, plain)) return std::string(word);
  std::string quoted = "'";
  for (const char letter : word) quoted += letter == '\'' ? "'\\''" : std::string(1, letter);
  return quoted + "'";
}

}  // namespace starlane::cli
