#include "formats/settings.hpp"

#include <fmt/core.h>

#include <utility>

#include "formats/limits.hpp"
#include "formats/worlds/header.hpp"
#include "formats/worlds/make_world.hpp"
#include "starlane/base/error.hpp"
#include "text/decode.hpp"

namespace starlane::formats {
namespace {

std::map<std::string, SectorPosition> read_positions(const settings::Document& document) {
  std::map<std::string, SectorPosition> positions;
  for (const std::string& name : document.names_in("input.positions")) {
    const std::string key = settings::Document::child("input.positions", name);
    const auto figures = document.integers(key, -max_sector_coordinate, max_sector_coordinate);
    if (figures.size() != 2) document.reject(key, "must be two numbers, [X, Y]");
    positions[name] = {figures[0], figures[1]};
  }
  return positions;
}

std::map<std::string, std::vector<std::string>> read_columns(const settings::Document& document) {
  std::map<std::string, std::vector<std::string>> columns;
  for (const std::string& file : document.names_in("input.columns")) {
    const std::string key = settings::Document::child("input.columns", file);
    columns[file] = document.texts(key);
    try {
      named_layout(columns[file]);
    } catch (const Error& fault) {
      document.reject(key, fmt::format("cannot be used: {}", fault.what()));
    }
  }
  return columns;
}

std::map<std::string, BaseLetters> read_base_letters(const settings::Document& document) {
  using enum BaseLetters;
  const auto named = [](BaseLetters each) { return std::pair(to_string(each), each); };
  std::map<std::string, BaseLetters> letters;
  for (const std::string& file : document.names_in("input.base_letters")) {
    letters[file] = document.choice<BaseLetters>(
        settings::Document::child("input.base_letters", file),
        {named(second_survey), named(legacy), named(either), named(cepheus)});
  }
  return letters;
}

/// The codes whose spelling matters to the trade rules.
std::vector<std::string> read_allegiance_codes(const settings::Document& document) {
  std::vector<std::string> codes = document.texts("trade.allies.unaligned");
  for (const std::string& family : document.names_in("trade.allies.families")) {
    const auto members = document.texts(settings::Document::child("trade.allies.families", family));
    codes.push_back(family);
    codes.insert(codes.end(), members.begin(), members.end());
  }
  return codes;
}

}  // namespace

LoadOptions read_options(const settings::Document& document) {
  const std::string code_page = document.text("input.code_page");
  if (!code_page.empty() && !text::is_known_code_page(code_page)) {
    document.reject("input.code_page",
                    R"(must name a code page such as "windows-1252"; Unicode needs none)");
  }
  return {.positions = read_positions(document),
          .deep_space_stations = document.texts("input.deep_space_stations"),
          .allegiance_codes = read_allegiance_codes(document),
          .derive_trade_codes = document.flag("input.derive_trade_codes"),
          .skip_bad_lines = document.flag("input.skip_bad_lines"),
          .code_page = code_page,
          .columns = read_columns(document),
          .base_letters = read_base_letters(document)};
}

}  // namespace starlane::formats
