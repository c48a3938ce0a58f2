#pragma once

namespace starlane::cli {

enum class Format { table, json, csv, markdown, mediawiki };

}  // namespace starlane::cli
