#pragma once

#include "server/options.hpp"
#include "settings/document.hpp"

namespace starlane::server {

Options read_options(const settings::Document& document);

[[noreturn]] void throw_cannot_listen(const Options& options, std::string_view why);

}  // namespace starlane::server
