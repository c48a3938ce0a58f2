#include "api/questions/upload_reading.hpp"

#include <vector>

#include "formats/preview.hpp"
#include "formats/settings.hpp"

namespace starlane::api {

formats::LoadOptions options_for(const campaign::Campaign& campaign, const Upload& upload) {
  formats::LoadOptions options = formats::read_options(campaign.settings);
  options.positions = upload.positions;
  for (const auto& [file, fields] : upload.columns) {
    if (upload.files.contains(file)) options.columns[file] = fields;
  }
  options.skip_bad_lines = upload.skip_bad_lines;
  options.derive_trade_codes = upload.derive_trade_codes.value_or(options.derive_trade_codes);
  options.threads = campaign.threads;
  return options;
}

campaign::Findings read_upload(const campaign::Campaign& campaign, const Upload& upload,
                               bool as_written) {
  std::vector<formats::MemoryFile> files;
  files.reserve(upload.files.size());
  for (const auto& [name, content] : upload.files) files.push_back({name, *content});
  formats::LoadOptions options = options_for(campaign, upload);
  if (as_written) options.derive_trade_codes = false;

  // A user who assigns columns one at a time passes through assignments that make no sense.
  std::vector<formats::Diagnostic> faults;
  std::erase_if(options.columns, [&](const auto& entry) {
    const auto fault = formats::fault_in_columns(entry.second);
    if (fault) faults.push_back({formats::Severity::error, entry.first, 0, *fault});
    return fault.has_value();
  });
  campaign::Findings findings = campaign::check_files(files, options);
  findings.loaded.diagnostics.insert(findings.loaded.diagnostics.begin(), faults.begin(),
                                     faults.end());
  findings.errors += std::ssize(faults);
  return findings;
}

}  // namespace starlane::api
