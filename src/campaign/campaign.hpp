#pragma once

#include <filesystem>

#include "campaign/audience.hpp"
#include "settings/document.hpp"

namespace starlane::campaign {

/// A referee's database, with the settings in force. Every use case starts from one.
struct Campaign {
  std::filesystem::path database = "starlane.db";
  settings::Document settings;
  int threads = 0;  ///< 0 means one a core.
  /// For a player, whatever reads the database leaves out the secrets, and nothing may change it.
  Audience audience = Audience::referee;

  Campaign seen_by(Audience other) const { return {database, settings, threads, other}; }
};

}  // namespace starlane::campaign
