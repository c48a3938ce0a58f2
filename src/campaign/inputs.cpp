#include "campaign/inputs.hpp"

#include <algorithm>
#include <string>

#include "formats/memory_check.hpp"
#include "sample/files.hpp"

namespace starlane::campaign {
namespace {

void count_faults(Findings& findings) {
  const auto count = [&](formats::Severity severity) {
    return std::ranges::count(findings.loaded.diagnostics, severity,
                              &formats::Diagnostic::severity);
  };
  findings.errors = count(formats::Severity::error);
  findings.warnings = count(formats::Severity::warning);
}

}  // namespace

formats::Loaded load_inputs(const std::vector<std::filesystem::path>& paths,
                            const formats::LoadOptions& options) {
  if (!paths.empty()) return formats::load(paths, options);
  std::vector<formats::MemoryFile> files;
  for (const auto& [name, content] : sample::files()) {
    files.push_back({std::string(name), std::string(content)});
  }
  return formats::load_from_memory(files, options);
}

Findings check_inputs(const std::vector<std::filesystem::path>& paths,
                      const formats::LoadOptions& options, bool explain) {
  Findings findings;
  findings.loaded = explain ? formats::check(paths, options, findings.explanations.emplace())
                            : formats::check(paths, options);
  count_faults(findings);
  return findings;
}

Findings check_files(const std::vector<formats::MemoryFile>& files,
                     const formats::LoadOptions& options) {
  Findings findings;
  findings.loaded = formats::check_in_memory(files, options, findings.unplaced);
  count_faults(findings);
  return findings;
}

}  // namespace starlane::campaign
