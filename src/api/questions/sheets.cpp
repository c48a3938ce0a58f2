#include "api/common/measures.hpp"
#include "api/common/sheet.hpp"
#include "api/common/viewpoint.hpp"
#include "api/questions/run_subject.hpp"
#include "api/state/workspace.hpp"
#include "campaign/maps/subject.hpp"

namespace starlane::api {
namespace {

struct SheetsRequest {
  render::Scope scope = render::Scope::sector;
  std::vector<std::string> sectors;
  std::optional<std::string> since;
  campaign::CouriersShown couriers = campaign::CouriersShown::if_stored;
  std::optional<campaign::Measure> colour;
  render::PictureFormat format = render::PictureFormat::pdf;
  bool is_plain = false;
  bool shows_mains = false;
};

void declare_sheets(Parameters& parameters, SheetsRequest& request) {
  parameters.choice("--scope SCOPE", request.scope, scope_choices(),
                    "What one sheet shows (default sector)");
  parameters.option("--sector NAME", request.sectors, "Draw only this sector's sheets; repeatable");
  parameters.option("--since RUN", request.since, "Show the gains and losses since that run");
  declare_couriers_shown(parameters, request.couriers);
  declare_colouring(parameters, request.colour);
  declare_plain(parameters, request.is_plain);
  declare_mains(parameters, request.shows_mains);
  declare_picture(parameters, request.format);
}

void answer_sheets(const SheetsRequest& request, Context& context) {
  const bool is_poster = request.scope == render::Scope::region;
  const render::Options options = picture_options(request.format, is_poster, context);
  RunSubject whole(request.since,
                   couriers_on_chart(request.couriers, request.is_plain, request.since.has_value()),
                   context);
  whole.title = title_as_asked(*whole.run, context);
  if (request.is_plain) warn_of_secrets(*whole.run, context);
  const render::SheetOrder order{
      .scopes = {request.scope},
      .sectors = find_sectors(whole.run->galaxy().sectors(), request.sectors)};
  render::Subject subject = whole.subject(context.campaign());
  if (request.colour)
    subject.shading = measure_worlds(context.campaign(), whole.run->shipping(), *request.colour);
  subject.shows_mains = request.shows_mains;
  const render::MapContent map(request.is_plain ? as_plain_chart(std::move(subject))
                               : request.couriers == campaign::CouriersShown::alone
                                   ? campaign::couriers_alone(std::move(subject), whole.title)
                                   : std::move(subject),
                               options);
  expect_at_most(count_sheets(map, order), context.workspace().quotas.sheets, "sheets", "sheets");
  context.outcome.picture = picture_of(
      sheets_as_one_file(map, order, request.format, warnings_to(context.observer),
                         progress_to(context.observer)),
      request.format,
      request.sectors.size() == 1 && !is_poster ? request.sectors.front() : map.region_name());
}

}  // namespace

Questions sheet_questions() {
  return {{.id = "sheets",
           .summary = "Draw a run in one file, as `starlane map` does in a folder",
           .bind = answered_by(declare_sheets, answer_sheets),
           .path = "/runs/{run}/sheets",
           .content = Content::picture,
           .effort = Effort::drawing,
           .details = "Several sheets, up to `serve.sheets`, are bound as one PDF; SVG and PNG "
                      "hold only one. Here `paper` holds for a poster too."}};
}

}  // namespace starlane::api
