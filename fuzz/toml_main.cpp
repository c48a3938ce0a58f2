#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

#include "formats/scan.hpp"
#include "formats/settings.hpp"
#include "journey/settings.hpp"
#include "market/settings.hpp"
#include "scenario/resolution.hpp"
#include "scenario/stored_form.hpp"
#include "settings/document.hpp"
#include "starlane/base/error.hpp"
#include "text/toml.hpp"
#include "text/toml_depth.hpp"
#include "trade/settings/rules.hpp"
#include "trading/settings.hpp"
#include "trading/ship_settings.hpp"

/// Feeds any bytes to the readers of TOML: as a settings file, as assignments and as a scenario;
/// and to that of a table of goods.
namespace starlane::fuzz {
namespace {

void promise(bool kept, const char* what) {
  if (!kept) throw std::logic_error(what);
}

/// Whether `read` takes its input. To refuse it is no broken promise.
bool accepts(const auto& read) try {
  read();
  return true;
} catch (const Error&) {
  return false;
}

void ignore_note(std::string_view /*note*/) {}

int depth_of(const toml::node& node) {
  int below = 0;
  if (const auto* table = node.as_table()) {
    for (const auto& [key, value] : *table) below = std::max(below, depth_of(value));
  } else if (const auto* list = node.as_array()) {
    for (const toml::node& item : *list) below = std::max(below, depth_of(item));
  }
  return below + 1;
}

void read_as_settings(std::string_view toml) {
  settings::Document document;
  if (!accepts([&] { document.merge_text(toml, "fuzz.toml"); })) return;
  // The rest takes far longer, whatever the input, so only some inputs get there.
  if (toml.size() % 8 != 0) return;
  accepts([&] { trade::read_rules(document); });
  accepts([&] { formats::read_options(document); });
  accepts([&] { journey::read_options(document); });
  accepts([&] { market::read_terms(document); });
  accepts([&] { trading::read_book(document, ignore_note); });
  accepts([&] { trading::read_ships(document); });
  const std::string printed = document.commented_toml();
  promise(accepts([&] { settings::Document().merge_text(printed, "printed"); }),
          "printed settings can be read");
}

void read_as_scenario(std::string_view toml) {
  static const Galaxy galaxy{
      {{.name = "Home", .abbreviation = "Home"}},
      {{.hex = to_hex({0, 0}, {1, 1}), .name = "A", .uwp = "C776977-7", .remarks = "Hi In"},
       {.hex = to_hex({0, 0}, {2, 1}), .name = "B", .uwp = "B564500-B", .allegiance = "ImDd"},
       {.hex = to_hex({0, 0}, {3, 3}), .name = "Wreck", .anomaly = true}}};
  const PolityLore lore{.families = {{"Im", {"ImDd"}}}};
  scenario::Alterations alterations;
  const auto resolve = [&] {
    alterations =
        scenario::resolve(scenario::parse_scenario(toml, "fuzz"), galaxy, lore).alterations;
  };
  if (!accepts(resolve)) return;
  const std::string stored = scenario::to_toml(alterations, galaxy.sectors());
  promise(scenario::from_toml(stored, galaxy.sectors()) == alterations,
          "a stored scenario reads back");
}

void read_toml(std::string_view toml) {
  std::string_view rest = toml;
  accepts([&] { settings::Document().assign(formats::take_until(rest, '\n')); });
  accepts([&] {
    trading::read_goods(trading::split_goods_file(toml, "fuzz.csv"), {{"Cheap on", 1, -1}},
                        ignore_note);
  });
  int depth = 0;
  if (!accepts([&] { depth = depth_of(text::parse_toml_table(toml, "fuzz.toml")); })) return;
  // A header may name a list of tables at each level, and a key below it has its own levels.
  promise(depth <= 3 * (text::most_toml_levels + 2), "the guard bounds the depth");
  read_as_settings(toml);
  read_as_scenario(toml);
}

}  // namespace
}  // namespace starlane::fuzz

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chose the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  starlane::fuzz::read_toml({reinterpret_cast<const char*>(data), size});
  return 0;
}
