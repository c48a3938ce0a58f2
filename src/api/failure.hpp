#pragma once

#include <exception>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "report/remedies.hpp"

namespace starlane::api {

/// The thing asked for is there, but not in a state to allow the request.
class Conflict : public Error {
 public:
  explicit Conflict(const std::string& message) : Error(ErrorKind::busy, message) {}
};

/// What the client has sent is more than there is room for.
class TooLarge : public Error {
 public:
  explicit TooLarge(const std::string& message) : Error(ErrorKind::limit, message) {}
};

/// Another server, which the request needs, is out of reach or out of order.
class Unreachable : public Error {
 public:
  explicit Unreachable(const std::string& message) : Error(ErrorKind::busy, message) {}
};

/// The client may not make the request.
class Forbidden : public Error {
 public:
  explicit Forbidden(const std::string& message) : Error(ErrorKind::usage, message) {}
};

/// An error as a client may hear of it: it names no folder of the machine.
struct Failure {
  std::string_view kind;
  std::string message;
  std::vector<std::string> faults;
  std::vector<Remedy> remedies;
  std::string for_the_log;  ///< The whole truth, where the client is not at fault.
};

/// `wording` names the parameters of the request.
Failure failure_of(const std::exception_ptr& thrown, const std::filesystem::path& database,
                   const report::Output& wording = {});

std::string to_json(const Failure& failure, const report::Output& wording = {});
report::Schema failure_schema();

}  // namespace starlane::api
