#pragma once

#include <exception>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "server/http/message.hpp"

namespace starlane::server {

/// An error as a client may hear of it: it names no path on the server.
struct Complaint {
  HttpStatus status = HttpStatus::failed;
  std::string_view kind;
  std::string message;
  std::vector<std::string> faults;
  std::string for_the_log;  ///< The whole truth, where the server is at fault.
};

Complaint complaint_about(const std::exception_ptr& failure, const std::filesystem::path& database);

Reply as_json(const Complaint& complaint);
/// As Traveller Map answers.
Reply as_plain_text(const Complaint& complaint);

}  // namespace starlane::server
