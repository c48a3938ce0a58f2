#pragma once

#include <functional>
#include <mutex>
#include <set>
#include <string>
#include <string_view>

#include "render/drawing/scene.hpp"

namespace starlane::render {

/// Told one sentence for the user.
using Warn = std::function<void(std::string_view)>;

/// Gathers the texts that the installed fonts cannot show, to warn of all at once.
class MissingLetters {
 public:
  /// Many threads may call it.
  void look_at(const Scene& scene);

  /// Says nothing if no letter is missing.
  void report(const Warn& warn) const;

 private:
  mutable std::mutex mutex_;
  std::set<std::string> texts_;
  std::string unused_families_;
};

}  // namespace starlane::render
