#pragma once

#include <gmock/gmock.h>

#include <filesystem>
#include <ostream>
#include <string>
#include <vector>

#include "starlane/formats/load.hpp"
#include "support/files.hpp"

namespace starlane {

/// As "0101|Name|UWP|bases|remarks|zone|PBG|allegiance|stars".
std::string spelt_out(const World& world);
std::ostream& operator<<(std::ostream& out, const World& world);

}  // namespace starlane

namespace starlane::formats {

/// Every file under forms/. Each gives the worlds of the `clean.tab` beside it.
std::vector<std::filesystem::path> form_files();

/// A download of one world, called `world`. `position` is as its comment gives it.
std::string tiny_download(const std::string& name, const std::string& position,
                          const std::string& world = "Home");

/// Gives each test an empty folder to fill and load.
class FolderTest : public ::testing::Test {
 protected:
  Loaded loaded() const { return load({folder.path()}, options); }

  /// What `check` finds, without the folder's path. Missing trade codes are among it.
  std::vector<std::string> findings() const { return findings({folder.path()}); }
  std::vector<std::string> findings(const std::vector<std::filesystem::path>& inputs) const;

  /// Each sector as "Name X,Y".
  std::vector<std::string> sectors() const { return sectors({folder.path()}); }
  std::vector<std::string> sectors(const std::vector<std::filesystem::path>& inputs) const;

  testing::TempDir folder;
  LoadOptions options;
};

}  // namespace starlane::formats
