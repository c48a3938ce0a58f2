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
  return Columns{{"field", holds::one_of("starport|size|atmosphere|hydrographics|population|"
                                         "government|law|tech_level|trade_code")},
                 {"", "Field"},
                 {"value", "Value", holds::text}} +
         shown_if(shares, {{"meaning", "Meaning", holds::text}}) +
         Columns{{"worlds", "Worlds"},
                 {"population", "Population", holds::number, Digits::rounded},
                 {"gwp", "GWP", holds::number, Digits::rounded}} +
         shown_if(shares, {{"worlds_percent", "% of worlds", holds::number.or_null()},
                           {"population_percent", "% of people", holds::number.or_null()},
                           {"gwp_percent", "% of GWP", holds::number.or_null()}}) +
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

Schema profiles_schema() {
  return array_of(row_of(profile_columns(Focus::trade)).named("ProfileGroup"));
}

}  // namespace starlane::report
