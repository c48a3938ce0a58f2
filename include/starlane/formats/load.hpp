#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "starlane/formats/diagnostic.hpp"
#include "starlane/galaxy/galaxy.hpp"

namespace starlane::formats {

/// What the letters in a file's column of bases stand for.
enum class BaseLetters {
  second_survey,  ///< A letter a base.
  legacy,         ///< One letter for all of a world's bases.
  either,         ///< A letter that the Second Survey lacks is a legacy one.
  cepheus,        ///< A is naval and scout, G scout and pirate, and P pirate.
};

/// Wherever these name a sector, its name, abbreviation or file stem will do, in any letter case.
struct LoadOptions {
  /// The sectors to keep; all if empty.
  std::vector<std::string> sectors;
  /// Where sectors lie, whatever their files say.
  std::map<std::string, SectorPosition> positions;
  /// Each is a name, or a sector and a hex such as "Reft 0618".
  std::vector<std::string> deep_space_stations;
  /// Codes as they should be spelt, for files that are all in capitals or in lower case.
  std::vector<std::string> allegiance_codes;
  /// Add the trade codes that a world's UWP implies to its remarks.
  bool derive_trade_codes = false;
  /// Leave out the lines that cannot be read, where otherwise the first would be an error.
  bool skip_bad_lines = false;
  /// The code page of files that are not Unicode. If empty, Windows-1252 with a warning.
  std::string code_page;
  /// 0 means one a core.
  int threads = 0;
  /// The fields of a file's columns, whatever it says itself: "name", "hex", "uwp", "skip"…
  /// The key is the file's path as given, its name or its stem, or else "*.ext" or "*".
  std::map<std::string, std::vector<std::string>> columns;
  /// By file, as `columns` is. Without it, a file's columns decide.
  std::map<std::string, BaseLetters> base_letters;
};

struct Loaded {
  Galaxy galaxy;
  std::vector<Diagnostic> diagnostics;  ///< By file, then line.
  int skipped_lines = 0;
};

struct MemoryFile {
  std::string name;
  std::string content;
};

/// Reads sector files, folders and milieu indexes. Throws `Error` with the first error in them.
Loaded load(const std::vector<std::filesystem::path>& inputs, const LoadOptions& options = {});

/// As `load`, but it returns all the errors, with as much of the galaxy as could be read. It throws
/// only if an input or a wanted sector does not exist, or the whole is past a limit.
Loaded check(const std::vector<std::filesystem::path>& inputs, const LoadOptions& options = {});

/// As `load`, from the files of a folder that exists only in memory.
Loaded load_from_memory(const std::vector<MemoryFile>& files, const LoadOptions& options = {});

/// The names in a file that lists sectors, one a line. Throws `Error`.
std::vector<std::string> read_sector_list(const std::filesystem::path& file);

}  // namespace starlane::formats
