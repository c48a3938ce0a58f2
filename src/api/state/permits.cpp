#include "api/state/permits.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <fstream>
#include <nlohmann/json.hpp>
#include <utility>

#include "base/token.hpp"
#include "starlane/base/error.hpp"

namespace starlane::api {

std::string Permits::issue(const PermittedTrial& trial, campaign::Observer& observer) {
  constexpr int permit_bytes = 10;
  const std::scoped_lock lock(mutex_);
  read_file_once();
  const auto [entry, is_new] = permits_.try_emplace(trial, random_token(permit_bytes));
  const std::string& permit = entry->second;
  if (!is_new) return permit;

  const nlohmann::json line =
      nlohmann::json::array({permit, trial.run, trial.started, trial.request});
  std::ofstream file(file_, std::ios::app | std::ios::binary);
  // The line break comes first, so that a line which a crash cut short spoils no other.
  if (!(file << '\n' << line.dump() << std::flush)) {
    observer.note(
        fmt::format("The players' link to this what-if will not outlast the server, as "
                    "{} cannot be written.",
                    file_.filename().string()));
  }
  return permit;
}

PermittedTrial Permits::find(std::string_view permit) {
  const std::scoped_lock lock(mutex_);
  read_file_once();
  for (const auto& [trial, its_permit] : permits_) {
    if (its_permit == permit) return trial;
  }
  throw Error(ErrorKind::not_found,
              "this server does not know that link; ask the referee for a new one");
}

void Permits::read_file_once() {
  if (std::exchange(has_read_file_, true)) return;
  std::ifstream file(file_, std::ios::binary);
  for (std::string text; std::getline(file, text);) {
    const auto line = nlohmann::json::parse(text, nullptr, false);
    const bool is_whole = line.is_array() && line.size() == 4 &&
                          std::ranges::all_of(line, &nlohmann::json::is_string);
    if (!is_whole) continue;
    const auto field = [&](std::size_t index) { return line[index].get<std::string>(); };
    permits_.emplace(PermittedTrial{field(1), field(2), field(3)}, field(0));
  }
}

}  // namespace starlane::api
