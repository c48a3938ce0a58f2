#include "formats/loader/source.hpp"

#include <fmt/core.h>

#include "starlane/base/error.hpp"
#include "text/tidy.hpp"

namespace starlane::formats {
namespace {

[[noreturn]] void throw_part_gone(const InputFile& file) {
  if (!file.failure.empty()) throw Error(ErrorKind::bad_input, file.failure);
  throw Error(ErrorKind::busy,
              fmt::format("{} changed while it was read; try again", file.path.string()));
}

}  // namespace

Listing& FilePart::listing() const {
  if (!file->worlds || index >= file->worlds->listings.size()) throw_part_gone(*file);
  return file->worlds->listings[index];
}

const Description& FilePart::description() const {
  if (!file->metadata) return listing().description;
  if (index >= file->metadata->sectors.size()) throw_part_gone(*file);
  return file->metadata->sectors[index];
}

std::vector<FilePart> Source::lists() const {
  std::vector<FilePart> all = additions;
  if (worlds.file != nullptr) all.insert(all.begin(), worlds);
  return all;
}

std::vector<FilePart> Source::parts() const {
  std::vector<FilePart> all = lists();
  all.insert(all.begin(), metadata.begin(), metadata.end());
  return all;
}

Description Source::describe() const {
  Description whole{.position = given_position};
  for (const FilePart& part : parts()) whole.absorb(part.description());
  if (worlds.file == nullptr) return whole;

  const std::string& label = worlds.listing().label;
  if (label.size() > abbreviation_size) {
    whole.add_name(label);
  } else if (whole.sector.abbreviation.empty()) {
    whole.sector.abbreviation = label;
  }
  if (whole.sector.name.empty()) {
    const bool by_label = own_file().empty() && !label.empty();
    whole.add_name(by_label ? label : text::tidy_words(worlds.file->path.stem().native()));
  }
  if (whole.sector.name.empty()) whole.add_name("Unnamed");
  return whole;
}

std::filesystem::path Source::own_file() const {
  const bool own =
      worlds.file != nullptr && worlds.file->worlds && worlds.file->worlds->listings.size() == 1;
  return own ? worlds.file->path : std::filesystem::path();
}

}  // namespace starlane::formats
