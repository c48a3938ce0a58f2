#pragma once

#include <cstdint>
#include <functional>
#include <string>

#include "render/sheets.hpp"

/// A sector to print on both sides of the paper: a cover, its map and a key, and then each
/// subsector's map facing the list of its worlds. Subsectors without a world are left out.
namespace starlane::render {

std::int64_t count_booklet_pages(const Galaxy& galaxy, const Sector& sector);

/// Hands over the pages in their order.
void compose_booklet(const MapContent& map, const Sector& sector,
                     const std::function<void(const Scene&, Book::Level)>& take);

/// The bytes of its PDF. Throws `Error`.
std::string booklet_pdf(const MapContent& map, const Sector& sector, const Warn& warn,
                        const SheetProgress& progress = {});

}  // namespace starlane::render
