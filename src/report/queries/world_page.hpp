#pragma once

#include <string_view>

#include "campaign/queries/dossier.hpp"
#include "report/document/output.hpp"
#include "report/document/schema.hpp"

namespace starlane::report {

/// A world's profile, trade and partners. CSV is the world's row alone. People read `postscript`
/// at the end, if there is one.
void write_world_page(const Output& output, const campaign::Run& run,
                      const campaign::Dossier& dossier, std::string_view postscript = {});

Schema world_page_schema();

}  // namespace starlane::report
