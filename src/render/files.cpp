#include "render/files.hpp"

#include <fmt/core.h>

#include "starlane/base/error.hpp"
#include "text/file_name.hpp"

namespace starlane::render {

IdVector<SectorId, std::string> sector_file_names(const Galaxy& galaxy) {
  text::DistinctFileNames distinct;
  distinct.claim(poster_file_name);
  distinct.claim(book_file_name);
  IdVector<SectorId, std::string> names;
  for (const Sector& sector : galaxy.sectors()) names.push_back(distinct.claim(sector.name));
  return names;
}

void make_folder(const std::filesystem::path& folder) {
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  if (error)
    throw Error(ErrorKind::system,
                fmt::format("cannot make folder {}: {}", folder.string(), error.message()));
}

}  // namespace starlane::render
