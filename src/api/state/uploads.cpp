#include "api/state/uploads.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>

#include "api/failure.hpp"
#include "base/token.hpp"

namespace starlane::api {

Upload Uploads::add() {
  const std::scoped_lock lock(mutex_);
  uploads_.push_front({.id = 'u' + random_token(8)});
  if (std::ssize(uploads_) > quotas_.uploads) uploads_.pop_back();
  return uploads_.front();
}

Upload Uploads::get(std::string_view id) {
  const std::scoped_lock lock(mutex_);
  return find(id);
}

Upload Uploads::change(std::string_view id, const std::function<void(Upload&)>& edit) {
  const std::scoped_lock lock(mutex_);
  Upload& upload = find(id);
  Upload changed = upload;
  edit(changed);
  expect_at_most(std::ssize(changed.files), quotas_.upload_files, "files", "upload_files");
  expect_at_most(std::ssize(changed.positions), quotas_.upload_files, "positions", "upload_files");
  std::int64_t bytes = 0;
  for (const auto& [name, content] : changed.files) bytes += std::ssize(*content);
  if (bytes > std::int64_t{quotas_.upload_megabytes} << 20) {
    throw TooLarge(
        fmt::format("the files together exceed the {} MB that serve.upload_megabytes allows",
                    quotas_.upload_megabytes));
  }
  ++changed.revision;
  return upload = changed;
}

void Uploads::forget(std::string_view id) {
  const std::scoped_lock lock(mutex_);
  find(id);
  uploads_.pop_front();
}

Upload& Uploads::find(std::string_view id) {
  const auto found = std::ranges::find(uploads_, id, &Upload::id);
  if (found == uploads_.end()) {
    throw Error(ErrorKind::not_found,
                fmt::format("there is no upload \"{}\"; it may have been forgotten", id));
  }
  uploads_.splice(uploads_.begin(), uploads_, found);
  return *found;
}

}  // namespace starlane::api
