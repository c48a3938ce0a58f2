#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "api/context.hpp"
#include "campaign/comms/drawing.hpp"
#include "render/sheets.hpp"

namespace starlane::api {

/// The map of an answer: a file that a command writes beside it, or all that a client wants.
struct SheetRequest {
  std::optional<std::filesystem::path> file;
  render::PictureFormat format = render::PictureFormat::pdf;

  bool is_asked(const Context& context) const { return file || context.form == Form::sheet; }
};

/// `what` goes into a command's help, as in "the journey".
void declare_sheet(Parameters& parameters, SheetRequest& request, std::string_view what,
                   std::string_view usage = "--map FILE");

render::Options sheet_options(const SheetRequest& request, Context& context);

/// Writes it to the request's file, or makes it the answer.
void deliver_sheet(const SheetRequest& request, Context& context, render::TitledSheet sheet);

/// Draws one sheet around the route or the reach of `subject()`, if the request asks for it.
void draw_if_asked(const SheetRequest& request, Context& context,
                   const std::function<render::Subject()>& subject);

void declare_theme(Parameters& parameters);
void declare_paper(Parameters& parameters, std::string_view help);
/// A client's choice of format, theme and paper.
void declare_picture(Parameters& parameters, render::PictureFormat& format);
void declare_couriers_shown(Parameters& parameters, campaign::CouriersShown& shown);
void declare_plain(Parameters& parameters, bool& is_plain);
void declare_mains(Parameters& parameters, bool& shows_mains);
Choices<render::Scope> scope_choices();

/// Throws `Error` if a client asks for a PNG of too many pixels. `advice` says how to get fewer.
void expect_few_pixels(double pixels, std::string_view advice);

/// Tells a referee that `run`'s sheets for players show what is secret, if they do.
void warn_of_secrets(const OpenRun& run, Context& context);

std::string_view media_type_of(render::PictureFormat format);

/// The settings for a client's picture. Throws `Error` for a PNG of too many pixels.
render::Options picture_options(render::PictureFormat format, bool is_poster, Context& context);

/// `stem` may be any text.
Outcome::Picture picture_of(std::string bytes, render::PictureFormat format, std::string_view stem);

}  // namespace starlane::api
