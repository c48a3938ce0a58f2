#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "render/drawing/picture.hpp"
#include "render/options.hpp"
#include "render/subject.hpp"
#include "server/call.hpp"
#include "starlane/journey/journey.hpp"

namespace starlane::server {

/// The look of a sheet that a request asks for.
struct PictureOrder {
  /// Throws `Error` for a PNG of too many pixels.
  explicit PictureOrder(Call& call, bool is_poster = false);

  /// `bytes` as a download called `stem` and the format's extension.
  Reply download(std::string bytes, std::string_view stem) const;
  /// The sheet of `subject` around a journey that has stops, as a download named after its title.
  Reply route_download(render::Subject subject, const journey::Journey& journey,
                       Notes& notes) const;

  render::PictureFormat format;
  render::Options options;
};

/// The settings for maps, in another theme or on other paper if one is given.
render::Options map_options(const campaign::Campaign& campaign,
                            const std::optional<std::string>& theme,
                            const std::optional<std::string>& paper = {});

}  // namespace starlane::server
