#pragma once

#include <filesystem>
#include <map>
#include <mutex>
#include <string>
#include <string_view>

#include "campaign/observer.hpp"

namespace starlane::api {

/// A trial that the referee asked for, in a form that lasts longer than the trial does.
struct PermittedTrial {
  std::string run;      ///< The id of the run that it varies.
  std::string started;  ///< When that run began, which tells it from one of another database.
  std::string request;  ///< The body that asked for it.

  friend auto operator<=>(const PermittedTrial&, const PermittedTrial&) = default;
};

/// Tokens that let a player have a trial computed again, also after a restart. They are kept in a
/// file with a line of JSON for each. Any thread may call it.
class Permits {
 public:
  explicit Permits(std::filesystem::path file) : file_(std::move(file)) {}

  /// The same trial always has the same permit. The observer hears if it could not be saved.
  std::string issue(const PermittedTrial& trial, campaign::Observer& observer);

  /// Throws `Error` if there is no such permit.
  PermittedTrial find(std::string_view permit);

 private:
  /// It needs the lock.
  void read_file_once();

  std::filesystem::path file_;
  std::mutex mutex_;
  bool has_read_file_ = false;
  std::map<PermittedTrial, std::string> permits_;
};

}  // namespace starlane::api
