#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "campaign/secrets/handout.hpp"

namespace starlane::api {

/// The file starlane.html, which has the whole program in it, and a place for a handout.
class PortablePage {
 public:
  /// Throws `Error` unless `html` is that file, of a Starlane that can open this one's databases.
  explicit PortablePage(std::string html);

  /// Where the program was installed or built with one.
  static std::optional<std::filesystem::path> installed();

  /// The page, opening on the handout and as a player.
  std::string with(const campaign::Handout& handout) const;

 private:
  std::string before_;  ///< The handout's place.
  std::string after_;
};

}  // namespace starlane::api
