#include "text/shell_word.hpp"

#include <algorithm>
#include <cctype>

namespace starlane::text {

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

}  // namespace starlane::text
