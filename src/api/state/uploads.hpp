#pragma once

#include <cstdint>
#include <functional>
#include <list>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "api/quotas.hpp"
#include "starlane/hex/hex.hpp"

namespace starlane::api {

/// A folder of sector files that exists only in memory. A copy shares the files' bytes.
struct Upload {
  std::string id;
  std::uint64_t revision = 0;  ///< Each change makes it greater.
  std::map<std::string, std::shared_ptr<const std::string>> files;
  std::map<std::string, SectorPosition> positions;
  std::map<std::string, std::vector<std::string>> columns;  ///< By file, as `input.columns`.
  bool skip_bad_lines = false;
  std::optional<bool> derive_trade_codes;  ///< If it is not as the settings say.
};

/// Any thread may call it. Whatever takes an id throws `Error` if there is no such upload.
class Uploads {
 public:
  explicit Uploads(const Quotas& quotas) : quotas_(quotas) {}

  /// It may displace the one least recently used.
  Upload add();
  Upload get(std::string_view id);
  /// Throws `Error`, and changes nothing, if `edit` takes the upload past a limit.
  Upload change(std::string_view id, const std::function<void(Upload&)>& edit);
  void forget(std::string_view id);

 private:
  /// Moves it to the front. It needs the lock.
  Upload& find(std::string_view id);

  Quotas quotas_;
  std::mutex mutex_;
  std::list<Upload> uploads_;  ///< The most recently used first.
};

}  // namespace starlane::api
