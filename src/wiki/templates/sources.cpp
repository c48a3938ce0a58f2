#include "wiki/templates/sources.hpp"

#include <fmt/core.h>

#include <span>
#include <system_error>

#include "base/embedded_file.hpp"
#include "starlane/base/error.hpp"
#include "text/decode.hpp"

namespace starlane::wiki {

std::span<const EmbeddedFile> template_files();

Sources built_in_sources() {
  Sources sources;
  for (const auto& [name, content] : template_files()) {
    sources.emplace(name.substr(0, name.size() - template_extension.size()), content);
  }
  return sources;
}

Sources read_sources(const std::filesystem::path& folder) {
  std::error_code error;
  const std::filesystem::directory_iterator entries(folder, error);
  if (error) {
    throw Error(ErrorKind::not_found, fmt::format("cannot read the templates in {}: {}",
                                                  folder.string(), error.message()));
  }
  Sources sources;
  for (const std::filesystem::directory_entry& entry : entries) {
    const std::string name = entry.path().stem().string();
    // Editors and macOS leave hidden files beside the real ones.
    if (entry.path().extension() != template_extension || name.starts_with('.')) continue;
    sources[name] = text::read_text_file(entry.path());
  }
  if (sources.empty()) {
    throw Error(ErrorKind::not_found, fmt::format("{} holds no template: their names end in {}",
                                                  folder.string(), template_extension));
  }
  return sources;
}

}  // namespace starlane::wiki
