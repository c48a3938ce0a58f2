#include "report/trading/port.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "api/common/arrivals.hpp"
#include "api/common/table_sheet.hpp"
#include "api/common/trading.hpp"
#include "report/document/page.hpp"

namespace starlane::api {
namespace {

struct PortRequest : CallRequest {
  std::optional<std::string> list;
  bool with_rolls = false;
  SheetRequest sheet;
  ShipListRequest ships;
};

void declare_port(Parameters& parameters, PortRequest& request) {
  declare_call(parameters, request);
  declare_ship_list(parameters, request.ships);
  declare_sheet(parameters, request.sheet, "the week on one page,", "--sheet FILE");
  if (parameters.form() == Form::sheet) return;
  Choices<std::string> tables;
  for (const char* key : {"lots", "offers", "fares", "prices", "ships", "rolls"})
    tables.emplace_back(key, key);
  parameters.choice("--list TABLE", request.list, tables, "The one table of a CSV (default lots)");
  if (parameters.for_command()) parameters.flag("--rolls", request.with_rolls, "Show every roll");
}

void write_port(const report::Output& output, const report::PortWriter& writer,
                const PortRequest& request) {
  if (output.format == report::Format::json) return write_json(output, writer.to_json());
  report::Sections sections = writer.sections();
  if (request.with_rolls || request.list == "rolls") sections.push_back(writer.rolls());
  if (output.format == report::Format::csv) {
    const std::string key = request.list.value_or(request.with_rolls ? "rolls" : "lots");
    const report::Section& section = *std::ranges::find(sections, key, &report::Section::key);
    return section.write({output, section.columns});
  }
  report::Page page(output);
  page.paragraph(writer.title());
  for (const report::Section& section : sections) {
    if (section.key != request.list.value_or(section.key) || section.is_empty()) continue;
    page.heading(section.heading);
    section.write(page.table(section.columns));
  }
  const bool is_of_ships = request.list == "ships" && writer.arrivals;
  for (const std::string& sentence :
       is_of_ships ? writer.arrivals->sentences() : writer.sentences_with_arrivals())
    page.paragraph(sentence);
}

/// None for a galaxy from files, which has no trade.
std::optional<report::ArrivalsWriter> arrivals_for(const PortRequest& request, const Travel& travel,
                                                   const campaign::Trader& trader, WorldId port,
                                                   Context& context) {
  constexpr int ships_beside_the_goods = 12;
  const bool is_the_list = request.list == "ships";
  if (!travel.run()) {
    if (!is_the_list && !request.ships.is_narrowed()) return std::nullopt;
    throw usage_error("the ships in port follow from a stored run's trade, not from --input");
  }
  const bool is_whole = is_the_list && !is_for_people(context.output.format);
  return OpenPort(*travel.run(), trader.book, port, state_on(request.occasion, context), context)
      .list(request.ships, is_whole ? std::nullopt : std::optional(ships_beside_the_goods));
}

void answer_port(const PortRequest& request, Context& context) {
  const Travel travel(request.travel, context, true);
  const campaign::Trader trader = trader_in(travel, context);
  const campaign::PortVisit visit = visit_for(request, travel, trader, context);
  const report::PortWriter writer{trader, visit,
                                  arrivals_for(request, travel, trader, visit.call.port, context)};
  if (request.sheet.is_asked(context)) {
    print_sections(request.sheet, context, writer.title(), writer.sentences_with_arrivals(),
                   writer.sections());
  }
  context.outcome.title = "port-" + request.list.value_or("lots");
  write_port(context.output, writer, request);
  if (writer.arrivals &&
      (request.list == "ships" || (!request.list && is_for_people(context.output.format))))
    report_ship_page(*writer.arrivals, context);
}

}  // namespace

Questions port_questions() {
  return {{.id = "port",
           .summary = "Roll a port's week: lots, prices, freight, passengers, mail and ships",
           .bind = answered_by(declare_port, answer_port),
           .command = "port",
           .examples = {"starlane port Lumine --date 187-1107 --ship far-trader --sheet week.pdf",
                        "starlane port Lumine --black-market --hire 2 --rolls --roll 'lots=6'"},
           .path = "/runs/{run}/port",
           .content = Content::table,
           .schema = [] { return report::port_schema().named("Port"); },
           .sheet_of = "week",
           .effort = Effort::query,
           .details = "The rolls depend only on the seed, the world's place and the week."}};
}

}  // namespace starlane::api
