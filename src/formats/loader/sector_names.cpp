#include "formats/loader/sector_names.hpp"

#include "formats/scan.hpp"
#include "text/fold.hpp"
#include "text/suggest.hpp"

namespace starlane::formats {

void SectorNames::add(std::size_t number, const Sector& sector, const std::filesystem::path& file) {
  const auto enter = [&](Rank rank, std::string key) {
    if (key.empty()) return;
    auto& numbers = numbers_[rank][std::move(key)];
    if (numbers.empty() || numbers.back() != number) numbers.push_back(number);
  };
  enter(file_name, text::fold(file.stem().native()));
  enter(file_name, text::fold(file.filename().native()));
  enter(own_name, text::fold(sector.name));
  enter(same_letters, letters_of(sector.name));
  enter(same_letters, letters_of(file.stem().native()));
  enter(abbreviation, text::fold(sector.abbreviation));
  for (const std::string& name : sector.other_names) enter(other_name, text::fold(name));
  names_.push_back(sector.name);
}

std::vector<std::size_t> SectorNames::find(std::string_view name) const {
  for (const Rank rank : {file_name, own_name, abbreviation, other_name, same_letters}) {
    const auto found =
        numbers_[rank].find(rank == same_letters ? letters_of(name) : text::fold(name));
    if (found != numbers_[rank].end()) return found->second;
  }
  return {};
}

std::string SectorNames::suggestion(std::string_view name) const {
  return text::did_you_mean(name, names_);
}

}  // namespace starlane::formats
