#include "api/common/sheet.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "base/atomic_file.hpp"
#include "base/remedy.hpp"
#include "campaign/maps/subject.hpp"
#include "campaign/secrets/secrets.hpp"
#include "render/settings.hpp"

namespace starlane::api {

using render::PictureFormat;

void declare_sheet(Parameters& parameters, SheetRequest& request, std::string_view what,
                   std::string_view usage) {
  if (parameters.form() == Form::sheet) declare_picture(parameters, request.format);
  if (!parameters.for_command()) return;
  // A file of no known format is refused before any work is done.
  parameters.add(usage, fmt::format("Draw {} as PDF, SVG or PNG", what)).take =
      [&request](std::string_view /*label*/, const std::string& name) {
        request.format = render::format_of(request.file.emplace(platform::path_as_typed(name)));
      };
}

render::Options sheet_options(const SheetRequest& request, Context& context) {
  return request.file ? render::read_options(context.settings())
                      : picture_options(request.format, false, context);
}

void deliver_sheet(const SheetRequest& request, Context& context, render::TitledSheet sheet) {
  if (request.file) {
    write_file_atomically(*request.file, sheet.bytes);
    context.hint(fmt::format("Drew {}.", request.file->string()));
  } else {
    context.outcome.picture = picture_of(std::move(sheet.bytes), request.format, sheet.title);
  }
}

void draw_if_asked(const SheetRequest& request, Context& context,
                   const std::function<render::Subject()>& subject) {
  if (!request.is_asked(context)) return;
  const render::MapContent map(subject(), sheet_options(request, context));
  deliver_sheet(request, context,
                travel_sheet(map, request.format, warnings_to(context.observer),
                             progress_to(context.observer)));
}

void declare_theme(Parameters& parameters) {
  parameters.setting("--theme NAME", "map.theme", "light, dark, or mono for black ink alone");
}

void declare_paper(Parameters& parameters, std::string_view help) {
  parameters.setting("--paper SIZE", "map.paper",
                     fmt::format("a4, letter, a3, tabloid, a2, a1 or a0{}", help));
}

void declare_picture(Parameters& parameters, PictureFormat& format) {
  parameters.choice<PictureFormat>(
      "--as KIND", format,
      {{"pdf", PictureFormat::pdf}, {"svg", PictureFormat::svg}, {"png", PictureFormat::png}},
      "The kind of file (default pdf)");
  declare_theme(parameters);
  declare_paper(parameters, "");
}

void declare_couriers_shown(Parameters& parameters, campaign::CouriersShown& shown) {
  using enum campaign::CouriersShown;
  parameters.choice<campaign::CouriersShown>(
      "--comms HOW", shown,
      {{"stored", if_stored}, {"with", with_trade}, {"alone", alone}, {"none", never}},
      "Draw the courier networks (default: with the trade, if stored)");
}

void declare_plain(Parameters& parameters, bool& is_plain) {
  parameters.flag("--plain", is_plain, "Draw a chart for players, without the trade");
}

void declare_mains(Parameters& parameters, bool& shows_mains) {
  parameters.flag("--mains", shows_mains, "Show the chains of worlds that are one parsec apart");
}

Choices<render::Scope> scope_choices() {
  using enum render::Scope;
  return {{"sector", sector}, {"subsector", subsector}, {"region", region}};
}

void expect_few_pixels(double pixels, std::string_view advice) {
  constexpr double most_pixels = 25e6;  // At four bytes each. A3 at 240 dpi has eleven million.
  if (pixels <= most_pixels) return;
  throw RemediableError(
      ErrorKind::limit,
      fmt::format("a PNG may have {:.0f} million pixels; {}", most_pixels / 1e6, advice),
      Remedy::change("as", "pdf"));
}

void warn_of_secrets(const OpenRun& run, Context& context) {
  if (context.audience != Audience::referee) return;
  const auto is_in_run = [&](const auto& secret) {
    return campaign::body_at(run.galaxy(), secret.first) != nullptr;
  };
  if (std::ranges::none_of(campaign::read_secrets(context.campaign()).worlds, is_in_run)) return;
  context.observer.note(
      fmt::format("This shows the worlds that you keep secret. {} to get the players' view.",
                  context.is_command() ? "Add --as-player" : "Ask as a player"));
}

std::string_view media_type_of(PictureFormat format) {
  constexpr std::array types{"application/pdf", "image/svg+xml", "image/png"};
  return types.at(static_cast<std::size_t>(format));
}

render::Options picture_options(PictureFormat format, bool is_poster, Context& context) {
  render::Options options = render::read_options(context.settings());
  if (std::ranges::count(context.changed_settings(), "map.paper", &SettingChange::key) > 0) {
    options.poster_paper = options.paper;
  }
  const auto [width, height] = is_poster ? options.poster_paper : options.paper;
  const double pixels_a_point = (is_poster ? options.poster_dpi : options.dpi) / 72.0;
  if (format == PictureFormat::png)
    expect_few_pixels(width * height * pixels_a_point * pixels_a_point,
                      "take smaller paper, or PDF");
  return options;
}

Outcome::Picture picture_of(std::string bytes, PictureFormat format, std::string_view stem) {
  return {fmt::format("{}{}", stem, extension_of(format)), media_type_of(format), std::move(bytes)};
}

}  // namespace starlane::api
