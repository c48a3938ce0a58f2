#pragma once

#include "download/options.hpp"
#include "settings/document.hpp"

namespace starlane::settings {

download::Options read_download(const Document& document);

}  // namespace starlane::settings
