#include <fmt/format.h>

#include <variant>

#include "api/common/cargo.hpp"
#include "api/common/trading_choices.hpp"
#include "api/common/travel.hpp"
#include "api/common/viewpoint.hpp"
#include "api/operation.hpp"
#include "api/state/workspace.hpp"
#include "campaign/queries/measures.hpp"
#include "report/document/json.hpp"

namespace starlane::api {
namespace {

Parameters ship_parameters() {
  Parameters parameters(Form::data);
  declare_ship(parameters);
  declare_search(parameters);
  return parameters;
}

Parameters cargo_parameters() {
  Parameters parameters(Form::data);
  declare_cargo(parameters);
  return parameters;
}

/// The value that each of these settings has unless a request gives another.
report::JsonObject usual_values(const Parameters& parameters, const settings::Document& settings) {
  report::JsonObject values;
  for (const Parameter& parameter : parameters.all()) {
    const auto add = [&]<class Value>(const Value& value) {
      if constexpr (std::is_same_v<Value, double>) {
        values.add(parameter.name, report::Decimal{value, 3});
      } else if constexpr (std::is_same_v<Value, std::vector<settings::Value>>) {
        values.add(parameter.name,
                   fmt::to_string(fmt::join(settings.texts(parameter.setting), ",")));
      } else {
        values.add(parameter.name, value);
      }
    };
    std::visit(add,
               static_cast<const settings::Value::variant&>(settings.value(parameter.setting)));
  }
  return values;
}

report::Schema usual_values_schema(const Parameters& parameters) {
  report::Schema values = report::object_of({});
  for (const Parameter& each : parameters.all())
    values.members.push_back({each.name, schema_of(each)});
  return values;
}

std::string default_run_for(Context& context) {
  if (sees_as_party(context)) return open_base({}, {.is_dated = true}, context)->description().id;
  Workspace& workspace = context.workspace();
  return context.audience == Audience::referee ? workspace.library.default_id()
                                               : workspace.players.default_id();
}

void answer_session(Context& context) {
  Workspace& workspace = context.workspace();
  report::JsonObject limits;
  for (const QuotaField& field : quota_fields)
    limits.add(field.key, workspace.quotas.*field.member);
  report::JsonObject figures;
  for (const auto& measure : campaign::all_measures()) figures.add(measure.key, measure.title);
  const TradingChoices trading(context.campaign());
  write_json(context.output,
             report::JsonObject()
                 .add("version", STARLANE_VERSION)
                 .add("role", context.audience == Audience::referee ? "referee" : "player")
                 .add("shared", workspace.sharing.is_shared)
                 .add("player_addresses", workspace.sharing.player_addresses)
                 .add("default_run", default_run_for(context))
                 .add("ship", usual_values(ship_parameters(), context.settings()))
                 .add("figures", figures)
                 .add("cargo", usual_values(cargo_parameters(), trading.settings))
                 .add("trading", trading.json)
                 .add("limits", limits));
}

report::Schema session_schema() {
  using namespace report;
  return object_of(
             {
                 {"version", holds::text},
                 {"role", holds::one_of("referee|player"),
                  "A player may only GET or use a permit, and may list neither trials nor "
                  "uploads."},
                 {"shared", holds::flag},
                 {"player_addresses", holds::texts, "The addresses to hand out, if it is shared."},
                 {"default_run", holds::text,
                  "The latest finished run that the asker may see, or else `sample`. For players "
                  "who see what the party has heard, it is the run that those events change."},
                 {"ship", usual_values_schema(ship_parameters()),
                  "The defaults of these parameters."},
                 {"figures", dictionary_of(holds::text),
                  "The titles of the figures that worlds can be coloured by, under their keys."},
                 {"cargo", usual_values_schema(cargo_parameters()),
                  "The defaults of these parameters."},
                 {"trading", TradingChoices::schema()},
                 {"limits", dictionary_of(holds::integer),
                  "The limits under `[serve]`, by their keys."},
             })
      .named("Session");
}

}  // namespace

Questions session_questions() {
  return {{.id = "session",
           .summary = "Say who is asking, and what the server offers",
           .bind = answered_by(answer_session),
           .path = "/session",
           .schema = session_schema,
           .details = "A wrong secret gives a player's session."}};
}

}  // namespace starlane::api
