#include "settings/input.hpp"

#include "formats/limits.hpp"
#include "text/decode.hpp"

namespace starlane::settings {
namespace {

std::map<std::string, SectorPosition> read_positions(const Document& document) {
  std::map<std::string, SectorPosition> positions;
  for (const std::string& name : document.names_in("input.positions")) {
    const std::string key = Document::child("input.positions", name);
    const auto figures =
        document.integers(key, -formats::max_sector_coordinate, formats::max_sector_coordinate);
    if (figures.size() != 2) document.reject(key, "must be two numbers, [X, Y]");
    positions[name] = {figures[0], figures[1]};
  }
  return positions;
}

/// The codes whose spelling matters to the trade rules.
std::vector<std::string> read_allegiance_codes(const Document& document) {
  std::vector<std::string> codes = document.texts("trade.allies.unaligned");
  for (const std::string& family : document.names_in("trade.allies.families")) {
    const auto members = document.texts(Document::child("trade.allies.families", family));
    codes.push_back(family);
    codes.insert(codes.end(), members.begin(), members.end());
  }
  return codes;
}

}  // namespace

formats::LoadOptions read_input(const Document& document) {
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
          .code_page = code_page};
}

}  // namespace starlane::settings
