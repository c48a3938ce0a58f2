#include "server/failure.hpp"

#include <system_error>

#include "base/faulty_input.hpp"
#include "base/remedy.hpp"
#include "report/document/json.hpp"
#include "server/api/ship_order.hpp"
#include "server/http/refusal.hpp"

namespace starlane::server {
namespace {

Complaint complaint_of_kind(ErrorKind kind) {
  switch (kind) {
    case ErrorKind::usage:
      return {HttpStatus::bad_request, "usage"};
    case ErrorKind::bad_input:
      return {HttpStatus::bad_request, "bad_input"};
    case ErrorKind::not_found:
      return {HttpStatus::not_found, "not_found"};
    case ErrorKind::limit:
      return {HttpStatus::past_limit, "limit"};
    case ErrorKind::busy:
      return {HttpStatus::too_many_requests, "busy"};
    case ErrorKind::cancelled:
      return {HttpStatus::conflict, "cancelled"};
    case ErrorKind::damaged:
      return {HttpStatus::failed, "damaged"};
    case ErrorKind::system:
      break;
  }
  return {HttpStatus::failed, "failed"};
}

void replace_each(std::string& text, const std::string& old, const std::string& fresh) {
  for (std::size_t at = 0; (at = text.find(old, at)) != std::string::npos; at += fresh.size()) {
    text.replace(at, old.size(), fresh);
  }
}

/// The store names the database as it was given, or as the file behind any symbolic links.
std::string without_folders(std::string message, const std::filesystem::path& database) {
  if (message.find('/') == std::string::npos) return message;
  std::error_code unknown;
  for (const auto& path : {std::filesystem::weakly_canonical(database, unknown),
                           std::filesystem::absolute(database, unknown), database}) {
    if (path.has_parent_path()) replace_each(message, path.string(), database.filename().string());
  }
  return message;
}

Complaint complaint_of(const Error& error, const std::filesystem::path& database) {
  Complaint complaint = complaint_of_kind(error.kind());
  complaint.message = without_folders(error.what(), database);
  if (complaint.status == HttpStatus::failed) {
    complaint.for_the_log = error.what();
    // A library's own words may name any file.
    if (complaint.message.find('/') != std::string::npos) {
      complaint.message = "the server failed, as from a full or faulty disk";
    }
  }
  if (const auto* refusal = dynamic_cast<const Refusal*>(&error)) {
    complaint.status = refusal->status();
    if (complaint.status == HttpStatus::forbidden) complaint.kind = "forbidden";
  }
  if (const auto* input = dynamic_cast<const FaultyInput*>(&error)) {
    complaint.faults = input->faults();
  }
  if (const auto* remediable = dynamic_cast<const RemediableError*>(&error);
      remediable != nullptr) {
    const std::string& setting = remediable->remedy().setting;
    if (has_parameter(setting)) replace_each(complaint.message, setting, parameter_for(setting));
  }
  return complaint;
}

}  // namespace

Complaint complaint_about(const std::exception_ptr& failure,
                          const std::filesystem::path& database) {
  try {
    std::rethrow_exception(failure);
  } catch (const Error& error) {
    return complaint_of(error, database);
  } catch (const std::exception& error) {
    return complaint_of({ErrorKind::system, error.what()}, database);
  }
}

Reply as_json(const Complaint& complaint) {
  report::JsonObject error;
  error.add("kind", complaint.kind)
      .add("message", complaint.message)
      .add("faults", complaint.faults);
  return reply_with(json_type, report::JsonObject().add("error", error).text() + '\n',
                    complaint.status);
}

Reply as_plain_text(const Complaint& complaint) {
  return reply_with(text_type, complaint.message + '\n', complaint.status);
}

}  // namespace starlane::server
