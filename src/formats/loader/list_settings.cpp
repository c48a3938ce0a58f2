#include "formats/loader/list_settings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <string>

#include "formats/scan.hpp"
#include "text/fold.hpp"

namespace starlane::formats {
namespace {

/// The keys that stand for `file`, the most particular first.
std::array<std::string, 5> keys_for(const std::filesystem::path& file) {
  return {text::fold(file.string()), text::fold(file.filename().string()),
          text::fold(file.stem().string()), text::fold("*" + file.extension().string()), "*"};
}

template <class Value>
const Value* setting_for(const std::map<std::string, Value>& by_file,
                         const std::filesystem::path& file) {
  if (by_file.empty()) return nullptr;
  for (const std::string& wanted : keys_for(file)) {
    for (const auto& [key, value] : by_file) {
      if (text::fold(key) == wanted) return &value;
    }
  }
  return nullptr;
}

}  // namespace

const std::vector<std::string>* columns_for(const LoadOptions& options,
                                            const std::filesystem::path& file) {
  return setting_for(options.columns, file);
}

ListSettings list_settings(const LoadOptions& options, const std::filesystem::path& file) {
  ListSettings settings;
  if (const auto* columns = columns_for(options, file)) settings.columns = named_layout(*columns);
  if (const auto* letters = setting_for(options.base_letters, file)) settings.letters = *letters;
  return settings;
}

void warn_of_idle_settings(const LoadOptions& options,
                           const std::vector<std::filesystem::path>& files,
                           std::vector<Diagnostic>& diagnostics) {
  const auto warn = [&](std::string_view setting, const std::string& key) {
    const auto is_meant = [&](const std::filesystem::path& file) {
      return std::ranges::count(keys_for(file), text::fold(key)) > 0;
    };
    if (std::ranges::any_of(files, is_meant)) return;
    diagnostics.push_back(
        {Severity::warning, "", 0, fmt::format("{}: no file is called {}", setting, excerpt(key))});
  };
  for (const auto& entry : options.columns) warn("input.columns", entry.first);
  for (const auto& entry : options.base_letters) warn("input.base_letters", entry.first);
}

}  // namespace starlane::formats
