#include "server/api/map_order.hpp"

#include <fmt/core.h>

#include <array>
#include <utility>

#include "render/settings.hpp"
#include "render/sheets.hpp"
#include "server/api/presentation.hpp"
#include "text/printable.hpp"

namespace starlane::server {
namespace {

using render::PictureFormat;

/// At four bytes each. A3 at 240 dpi has eleven million.
constexpr double most_pixels = 25e6;

}  // namespace

PictureOrder::PictureOrder(Call& call, bool is_poster)
    : format(call.query.choice<PictureFormat>("as", {{"pdf", PictureFormat::pdf},
                                                     {"svg", PictureFormat::svg},
                                                     {"png", PictureFormat::png}})) {
  const auto theme = call.query.text("theme");
  const auto chosen_paper = call.query.text("paper");
  options = map_options(call.campaign(), theme, chosen_paper);
  if (chosen_paper) options.poster_paper = options.paper;
  const auto [width, height] = is_poster ? options.poster_paper : options.paper;
  const double pixels_a_point = (is_poster ? options.poster_dpi : options.dpi) / 72.0;
  if (format == PictureFormat::png &&
      width * height * pixels_a_point * pixels_a_point > most_pixels) {
    throw Error(ErrorKind::limit,
                fmt::format("a PNG may have {:.0f} million pixels; take smaller paper, or PDF",
                            most_pixels / 1e6));
  }
}

Reply PictureOrder::route_download(render::Subject subject, const journey::Journey& journey,
                                   Notes& notes) const {
  for (const journey::Stop& stop : journey.stops) subject.route.push_back(stop.hex);
  const render::MapContent map(std::move(subject), options);
  return download(route_sheet(map, format, [&](std::string_view warning) { notes.note(warning); }),
                  route_view(map).title);
}

Reply PictureOrder::download(std::string bytes, std::string_view stem) const {
  constexpr std::array types{"application/pdf", "image/svg+xml", "image/png"};
  return as_download(reply_with(types.at(static_cast<std::size_t>(format)), std::move(bytes)),
                     fmt::format("{}{}", stem, extension_of(format)));
}

render::Options map_options(const campaign::Campaign& campaign,
                            const std::optional<std::string>& theme,
                            const std::optional<std::string>& paper) {
  settings::Document document = campaign.settings;
  for (const auto& [name, value] : {std::pair("theme", theme), std::pair("paper", paper)}) {
    if (!value) continue;
    std::string assignment = fmt::format("map.{}=", name);
    text::append_quoted(assignment, *value);
    document.assign(assignment, fmt::format("`{}`", name));
  }
  return render::read_options(document);
}

}  // namespace starlane::server
