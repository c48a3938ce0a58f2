#pragma once

#include <string>
#include <vector>

#include "settings/document.hpp"
#include "trading/book.hpp"
#include "trading/reading/goods_rows.hpp"

namespace starlane::trading {

/// `[cepheus]`. It opens `cepheus.goods_file`, if that names one.
Book read_book(const settings::Document& document, const Note& note);

/// The goods as they are written there, or in that file.
GoodsRows read_goods_rows(const settings::Document& document);

/// With `goods` in place of those.
Book read_book(const settings::Document& document, const GoodsRows& goods, const Note& note);

/// The keys of a book whose values are not the built-in ones.
std::vector<std::string> changed_book_keys(const settings::Document& document);

Carriage read_carriage(const settings::Document& document);

/// That of the ship under `[ship]`.
Room read_room(const settings::Document& document);

}  // namespace starlane::trading
