#pragma once

#include <span>

#include "formats/worlds/layout.hpp"

/// Tests of a layout against the values of its rows, for what a heading or a single cell cannot
/// tell.
namespace starlane::formats {

/// Where the values show it, lets a headed column take in the columns without a heading after it,
/// or hold fields that have no column.
void join_and_split_columns(Layout& layout, std::span<const WorldLine> lines);

/// Whether the column of remarks holds sentences rather than trade codes.
bool are_remarks_prose(const Layout& layout, std::span<const WorldLine> lines);

/// Whether a sentence stands in some cell of the remarks, after its codes or in place of them.
bool do_remarks_end_in_prose(const Layout& layout, std::span<const WorldLine> lines);

/// Whether the list's "x" stands beside blanks or a "no", and so is a tick rather than "none".
bool is_none_mark_a_tick(const Layout& layout, std::span<const WorldLine> lines);

/// Whether the bases G and P stand where Cepheus Engine puts pirates, and not where the old
/// editions put the naval bases of the Vargr and the Droyne.
bool are_g_and_p_pirates(const Layout& layout, std::span<const WorldLine> lines);

}  // namespace starlane::formats
