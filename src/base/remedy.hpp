#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>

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

  Action action;
  std::optional<std::int64_t> run;  ///< The one to resume, if it is known.
  std::string setting;              ///< The key to change, which the error's message names too.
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
