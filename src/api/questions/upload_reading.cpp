#include "api/questions/upload_reading.hpp"

#include <vector>

#include "formats/settings.hpp"

namespace starlane::api {

campaign::Findings read_upload(const campaign::Campaign& campaign, const Upload& upload,
                               bool as_written) {
  std::vector<formats::MemoryFile> files;
  files.reserve(upload.files.size());
  for (const auto& [name, content] : upload.files) files.push_back({name, *content});
  formats::LoadOptions options = formats::read_options(campaign.settings);
  options.positions = upload.positions;
  options.skip_bad_lines = upload.skip_bad_lines;
  options.derive_trade_codes = options.derive_trade_codes && !as_written;
  options.threads = campaign.threads;
  return campaign::check_files(files, options);
}

}  // namespace starlane::api
