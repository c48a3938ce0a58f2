#include "api/failure.hpp"

#include <new>
#include <system_error>

#include "api/quotas.hpp"
#include "base/faulty_input.hpp"
#include "text/replace.hpp"

namespace starlane::api {
namespace {

std::string_view kind_word(ErrorKind kind) {
  switch (kind) {
    case ErrorKind::usage:
      return "usage";
    case ErrorKind::bad_input:
      return "bad_input";
    case ErrorKind::not_found:
      return "not_found";
    case ErrorKind::limit:
      return "limit";
    case ErrorKind::busy:
      return "busy";
    case ErrorKind::cancelled:
      return "cancelled";
    case ErrorKind::damaged:
      return "damaged";
    case ErrorKind::system:
      break;
  }
  return "failed";
}

/// The store names the database as it was given, or as the file behind any symbolic links.
std::string without_folders(std::string message, const std::filesystem::path& database) {
  if (message.find('/') == std::string::npos) return message;
  std::error_code unknown;
  for (const auto& path : {std::filesystem::weakly_canonical(database, unknown),
                           std::filesystem::absolute(database, unknown), database}) {
    if (path.has_parent_path())
      text::replace_all(message, path.string(), database.filename().string());
  }
  return message;
}

Failure failure_of_error(const Error& error, const std::filesystem::path& database,
                         const report::Output& wording) {
  Failure failure{kind_word(error.kind()),
                  with_quotas_for_settings(without_folders(error.what(), database))};
  if (error.kind() == ErrorKind::damaged || error.kind() == ErrorKind::system) {
    failure.for_the_log = error.what();
    // A library's own words may name any file.
    if (failure.message.find('/') != std::string::npos) {
      failure.message = "the server failed, as from a full or faulty disk";
    }
  }
  if (dynamic_cast<const Unreachable*>(&error) != nullptr) failure.kind = "unreachable";
  if (dynamic_cast<const Forbidden*>(&error) != nullptr) failure.kind = "forbidden";
  if (const auto* input = dynamic_cast<const FaultyInput*>(&error))
    failure.faults = input->faults();
  if (const auto* remediable = dynamic_cast<const RemediableError*>(&error)) {
    const Remedy& remedy = failure.remedies.emplace_back(remediable->remedy());
    if (remedy.setting.find('.') != std::string::npos)
      text::replace_all(failure.message, remedy.setting, wording.control(remedy.setting));
  }
  return failure;
}

}  // namespace

Failure failure_of(const std::exception_ptr& thrown, const std::filesystem::path& database,
                   const report::Output& wording) {
  try {
    std::rethrow_exception(thrown);
  } catch (const Error& error) {
    return failure_of_error(error, database, wording);
  } catch (const std::bad_alloc&) {
    return failure_of_error({ErrorKind::limit, "there is not enough memory for that"}, database,
                            wording);
  } catch (const std::exception& error) {
    return failure_of_error({ErrorKind::system, error.what()}, database, wording);
  }
}

std::string to_json(const Failure& failure, const report::Output& wording) {
  report::JsonObject error;
  error.add("kind", failure.kind).add("message", failure.message).add("faults", failure.faults);
  add_remedies(error, wording, report::Suggestions{{failure.message, failure.remedies}});
  return report::JsonObject().add("error", error).text() + '\n';
}

report::Schema failure_schema() {
  using namespace report;
  const Schema error = object_of({
      {"kind", holds::one_of("usage|bad_input|not_found|forbidden|limit|busy|cancelled|damaged|"
                             "unreachable|failed")},
      {"message", holds::text},
      {"faults", holds::texts, "Each fault, where the input has several."},
      {"remedies", remedies_schema()},
  });
  return object_of({{"error", error}}).named("Failure");
}

}  // namespace starlane::api
