#pragma once

#include <span>
#include <string_view>

#include "base/embedded_file.hpp"
#include "settings/entries.hpp"

namespace starlane::settings {

/// Those of data/defaults/.
std::span<const EmbeddedFile> default_files();

/// The entries of one of them.
Entries parse_default_file(const EmbeddedFile& file);

/// The first name of a dotted key: "trade" for "trade.min_btn".
inline std::string_view top_table_of(std::string_view key) { return key.substr(0, key.find('.')); }

/// The defaults of the top table of `key`; none if there is no such table. Each is parsed when it
/// is first asked for, since a command reads few of them. Any thread may ask.
const Entries& defaults_beside(std::string_view key);

}  // namespace starlane::settings
