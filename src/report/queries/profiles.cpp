#include "report/queries/profiles.hpp"

#include <array>
#include <string_view>

#include "report/figures.hpp"

namespace starlane::report {
namespace {

struct FieldName {
  std::string_view key;
  std::string_view title;
};

/// In the order of `ProfileField`.
constexpr auto field_names = std::to_array<FieldName>({{"starport", "Starport"},
                                                       {"size", "Size"},
                                                       {"atmosphere", "Atmosphere"},
                                                       {"hydrographics", "Hydrographics"},
                                                       {"population", "Population"},
                                                       {"government", "Government"},
                                                       {"law", "Law"},
                                                       {"tech_level", "Tech level"},
                                                       {"trade_code", "Trade code"}});

Columns profile_columns(Focus focus) {
  const bool shares = focus != Focus::figures;
  return Columns{{"field"}, {"", "Field"}, {"value", "Value"}} +
         shown_if(shares, {{"meaning", "Meaning"}}) +
         Columns{{"worlds", "Worlds"},
                 {"population", "Population", Digits::rounded},
                 {"gwp", "GWP", Digits::rounded}} +
         shown_if(shares, {{"worlds_percent", "% of worlds"},
                           {"population_percent", "% of people"},
                           {"gwp_percent", "% of GWP"}}) +
         shown_if(!shares, asset_columns());
}

}  // namespace

void write_profiles(const Output& output, std::span<const campaign::ProfileGroup> groups,
                    const campaign::FigureSums& all, Focus focus) {
  Table table(output, profile_columns(focus));
  for (const auto& [field, value, meaning, sums] : groups) {
    const FieldName& name = field_names.at(static_cast<std::size_t>(field));
    const auto [population, product] = sums.wealth;
    Row row{name.key,
            name.title,
            value,
            meaning,
            sums.worlds,
            Decimal{population, 0},
            Decimal{product, 0},
            percentage(sums.worlds, all.worlds),
            percentage(population, all.wealth.population),
            percentage(product, all.wealth.gross_product)};
    add_assets(row, sums.assets);
    table.row(row);
  }
  table.finish();
}

}  // namespace starlane::report
