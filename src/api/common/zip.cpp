#include "api/common/zip.hpp"

#include <cstddef>
#include <cstdint>

#include "api/common/gzip.hpp"
#include "starlane/base/error.hpp"

namespace starlane::api {
namespace {

/// The lowest byte first.
std::string zip_field(std::uint64_t value, int bytes) {
  std::string field;
  for (; bytes > 0; --bytes, value >>= 8) field += static_cast<char>(value & 0xFF);
  if (value > 0)
    throw Error(ErrorKind::limit, "the files are too many or too large for a ZIP file");
  return field;
}

}  // namespace

std::string zipped(std::span<const formats::MemoryFile> files) {
  constexpr int version = 20;
  constexpr int utf8_names = 0x800;
  constexpr int deflated = 8;
  constexpr int first_of_january_1980 = 0x210000;
  std::string archive;
  std::string directory;
  for (const auto& [name, content] : files) {
    // gzip has the same stream, between a header of 10 bytes and the checksum and size, of 4 each.
    const std::string packed = gzipped(content, 6);
    const std::size_t stream_bytes = packed.size() - 18;
    const std::string description = zip_field(version, 2) + zip_field(utf8_names, 2) +
                                    zip_field(deflated, 2) + zip_field(first_of_january_1980, 4) +
                                    packed.substr(packed.size() - 8, 4) +
                                    zip_field(stream_bytes, 4) + zip_field(content.size(), 4) +
                                    zip_field(name.size(), 2) + zip_field(0, 2);
    // It has no comment, and no attributes.
    directory.append("PK\1\2").append(zip_field(version, 2)).append(description).append(10, '\0');
    directory.append(zip_field(archive.size(), 4)).append(name);
    archive.append("PK\3\4").append(description).append(name).append(packed, 10, stream_bytes);
  }
  const std::string count = zip_field(files.size(), 2);
  return archive + directory + "PK\5\6" + zip_field(0, 4) + count + count +
         zip_field(directory.size(), 4) + zip_field(archive.size(), 4) + zip_field(0, 2);
}

}  // namespace starlane::api
