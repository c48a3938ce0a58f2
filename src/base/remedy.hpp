#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <variant>

#include "starlane/base/error.hpp"

namespace starlane {

/// The way out of an error. Each front end words it for its own users, as a command or a button.
struct Remedy {
  enum class Action {
    compute_run,
    list_runs,
    resume_run,
    check_database,
    check_input,
    list_settings,
    change_setting
  };

  /// As a value: the parameter is not to be given.
  struct LeaveOut {};
  using Value = std::variant<LeaveOut, bool, std::int64_t, std::string>;

  static Remedy change(std::string key, Value to) {
    return {.action = Action::change_setting, .setting = std::move(key), .value = std::move(to)};
  }

  Action action;
  std::optional<std::int64_t> run;  ///< The one to resume, if it is known.
  /// The key to change, which an error's message names too; or, without a dot, a parameter.
  std::string setting;
  std::optional<Value> value;  ///< For that, if one is known to work.
};

/// An error with a way out. Its message is whole without the remedy.
class RemediableError : public Error {
 public:
  RemediableError(ErrorKind kind, const std::string& message, Remedy remedy)
      : Error(kind, message), remedy_(std::move(remedy)) {}

  const Remedy& remedy() const { return remedy_; }

 private:
  Remedy remedy_;
};

}  // namespace starlane
